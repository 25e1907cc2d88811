package org.whittle.search.internal.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/** Records why no convergent state of an invariant costs less than some bound, as lines that a certificate repeats. */
public final class Derivation implements DerivationLog {

    private final List<Line> lines = new ArrayList<>();
    private final long mostNumbers;
    private long numbers;
    private long paid;

    /** What a line says about its numbers, which are the arguments of the method of {@link DerivationLog} of that name. */
    public enum Kind {
        CONVERGENCE_CLAUSE,
        LEMMA,
        FORGET,
        MOVE,
        CORE,
        COUNT
    }

    /** One line of the derivation. */
    public record Line(Kind kind, int[] numbers) {}

    Derivation(Tuning tuning) {
        this.mostNumbers = tuning.asLong(Tunable.MOST_DERIVATION_NUMBERS);
    }

    public List<Line> lines() {
        return lines;
    }

    /** The bound: the weights of the cores. */
    public long paid() {
        return paid;
    }

    /** A beginning of a derivation is one too, so a long one just stops. */
    public boolean isFull() {
        return numbers > mostNumbers;
    }

    private void add(Kind kind, int... line) {
        if (!isFull()) {
            numbers += line.length + 8;
            paid += kind == Kind.CORE ? line[0] : 0;
            lines.add(new Line(kind, line));
        }
    }

    @Override
    public void convergenceClause(int[] clause) {
        add(Kind.CONVERGENCE_CLAUSE, clause);
    }

    @Override
    public void lemma(int[] clause) {
        add(Kind.LEMMA, clause);
    }

    @Override
    public void forget(int[] lemma) {
        add(Kind.FORGET, lemma);
    }

    @Override
    public void move(int onto, int from) {
        add(Kind.MOVE, onto, from);
    }

    @Override
    public void core(int weight, int[] literals) {
        add(
                Kind.CORE,
                IntStream.concat(IntStream.of(weight), Arrays.stream(literals)).toArray());
    }

    @Override
    public void count(int core, int lastBoolean) {
        add(Kind.COUNT, core, lastBoolean);
    }
}

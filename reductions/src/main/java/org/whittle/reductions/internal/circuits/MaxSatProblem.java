package org.whittle.reductions.internal.circuits;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Problem;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.Loaded;
import org.whittle.reductions.internal.Request;
import org.whittle.reductions.internal.SourceProblem;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.clauses.ClausesReader;
import org.whittle.reductions.internal.clauses.RandomFormulas;
import org.whittle.reductions.internal.planted.Planted;
import org.whittle.reductions.internal.planted.PlantedFormulas;

/** Weighted partial MaxSAT, with clauses of any length. */
public final class MaxSatProblem implements SourceProblem {
    private static final int HEAVIEST_PLANTED = 9;

    @Override
    public Problem problem() {
        return Problem.MAXSAT;
    }

    @Override
    public Loaded read(Source source, Request request) {
        Clauses formula = ClausesReader.maxSat(source, Integer.MAX_VALUE, request);
        return new Loaded(
                Loaded.built(source, () -> new MaxSatCircuit(formula, List.of(), request)),
                formula.describe(true),
                List.of());
    }

    @Override
    public Construction small(int first, int second, RandomGenerator random, Request request) {
        int variables = SourceProblem.sizeOr(first, 4, random);
        int factor = random.nextInt(1, 3);
        List<Clause> clauses = new ArrayList<>();
        for (int count = SourceProblem.sizeOr(second, 6, random); count > 0; count--) {
            int[] literals =
                    RandomFormulas.literals(random.nextInt(12) == 0 ? 0 : random.nextInt(1, 5), variables, random);
            clauses.add(
                    random.nextInt(3) == 0
                            ? Clauses.hard(literals)
                            : Clauses.soft(factor * random.nextLong(-2, 4), literals));
        }
        return new MaxSatCircuit(new Clauses(variables, clauses), List.of(), request);
    }

    /** Frustrated loops, with further hard and soft clauses that their optimum satisfies, which therefore stays one. */
    @Override
    public Loaded planted(int size, RandomGenerator random, Request request) {
        Planted<Clauses> loops = PlantedFormulas.frustratedLoops(size, random);
        List<Clause> clauses = new ArrayList<>(loops.problem().list());
        for (int added = 0; added < size; ) {
            int[] literals = RandomFormulas.literals(random.nextInt(3, 6), size, random);
            Clause clause = random.nextBoolean()
                    ? Clauses.hard(literals)
                    : Clauses.soft(random.nextInt(1, HEAVIEST_PLANTED + 1), literals);
            if (Clauses.holds(loops.solution(), clause)) {
                clauses.add(clause);
                added++;
            }
        }
        return new Loaded(
                new MaxSatCircuit(new Clauses(size, Planted.shuffled(clauses, random)), List.of(), request),
                "a planted formula",
                loops.solution());
    }

    @Override
    public String ending(Request request) {
        return ".wcnf";
    }

    @Override
    public List<Request> alternatives(Request request) {
        return MaxSatCircuit.alternatives(request);
    }
}

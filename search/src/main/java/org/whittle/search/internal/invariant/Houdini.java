package org.whittle.search.internal.invariant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntKey;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.WorkMeter;

/**
 * Finds an inductive invariant by the Houdini algorithm (Flanagan and Leino, "Houdini, an annotation assistant for
 * ESC/Java").
 *
 * <p>The candidates are the short clauses, on one variable or on two neighbours, that all sampled states satisfy. A
 * candidate that some step can make false is dropped, and replaced by its extensions that the step leaves true. When no
 * step can make any candidate false, those that are left are inductive.
 */
final class Houdini {

    private final Part part;
    private final Neighbourhoods near;
    private final Samples samples;
    private final int mostLiterals;
    private final WorkMeter meter;
    private final ClauseSet clauses;
    private final Set<IntKey> held = new HashSet<>();
    private final Set<IntKey> tried = new HashSet<>();
    private final Deque<int[]> untried = new ArrayDeque<>();
    private final Map<Integer, Runnable> withdrawals = new HashMap<>();
    private @Nullable StepQueries round;
    private int next;
    private boolean dropped = true;

    /** The first candidates are any clauses that hold at the start. */
    Houdini(Part part, Neighbourhoods near, Samples samples, int mostLiterals, List<int[]> first, WorkMeter meter) {
        this.part = part;
        this.near = near;
        this.samples = samples;
        this.mostLiterals = mostLiterals;
        this.meter = meter;
        this.clauses = new ClauseSet(part.size());
        first.forEach(clause -> add(Arrays.stream(clause).sorted().toArray()));
        IntStream.range(0, part.size()).forEach(value -> untried.add(new int[] {ClauseSet.here(value)}));
    }

    /** A call that the end of a turn cuts short can be repeated, and goes on from there. */
    List<int[]> inductive() {
        while (!untried.isEmpty()) {
            meter.spend(part.tuning.asInt(Tunable.TICKS_PER_CANDIDATE));
            int[] clause = untried.remove();
            IntPredicate counterexample = samples.state(ClauseSet.negated(clause));
            if (counterexample == null && !isSubsumed(clause)) {
                add(clause);
            } else if (counterexample != null && tried.size() < part.tuning.asInt(Tunable.MOST_TRIED_CANDIDATES)) {
                extensions(clause, counterexample)
                        .filter(longer -> tried.add(new IntKey(longer)))
                        .forEach(untried::add);
            }
        }
        tried.clear();
        // The solver keeps what it has learnt from dropped clauses, so only a round that drops none is proof.
        while (round != null || dropped) {
            for (StepQueries steps = round == null ? startRound() : round; next < part.size(); next++) {
                dropBrokenBy(next, steps);
            }
            round = null;
        }
        return clauses.from(0);
    }

    private StepQueries startRound() {
        StepQueries steps = new StepQueries(part, meter);
        IntStream.range(0, clauses.end())
                .filter(clauses::has)
                .forEach(number -> withdrawals.put(number, steps.suppose(clauses.get(number))));
        round = steps;
        next = 0;
        dropped = false;
        return steps;
    }

    private void dropBrokenBy(int value, StepQueries steps) {
        int here = ClauseSet.here(value);
        IntList numbers = clauses.with(here);
        IntPredicate afterwards = literal -> literal != here && (literal == -here || steps.holds(literal));
        for (int index = 0; index < numbers.size(); index++) {
            if (clauses.has(numbers.get(index))
                    && steps.canGo(value, ClauseSet.negated(clauses.get(numbers.get(index))))) {
                List<int[]> weaker = new ArrayList<>();
                for (int later = index; later < numbers.size(); later++) {
                    int number = numbers.get(later);
                    if (clauses.has(number) && !ClauseSet.holds(afterwards, clauses.get(number))) {
                        drop(number);
                        extensions(clauses.get(number), afterwards).forEach(weaker::add);
                    }
                }
                for (int[] clause : weaker) {
                    if (!isSubsumed(clause)) {
                        withdrawals.put(clauses.end(), steps.suppose(clause));
                        add(clause);
                    }
                }
            }
        }
    }

    /** The clause with one more literal, which is true in a state that the clause is false in. */
    private Stream<int[]> extensions(int[] sorted, IntPredicate holds) {
        if (sorted.length
                        >= (sorted[0] < 0
                                ? Math.min(mostLiterals, part.tuning.asInt(Tunable.MOST_MIXED_LITERALS))
                                : mostLiterals)
                || clauses.end() >= part.tuning.asInt(Tunable.MOST_CANDIDATES)) {
            return Stream.of();
        }
        return near.sharingAnEdgeWith(sorted)
                .map(value -> holds.test(ClauseSet.here(value)) ? ClauseSet.here(value) : ClauseSet.gone(value))
                .filter(literal -> (literal > 0 || sorted.length < part.tuning.asInt(Tunable.MOST_MIXED_LITERALS))
                        && Arrays.binarySearch(sorted, -literal) < 0)
                .mapToObj(literal -> {
                    int[] longer = Arrays.copyOf(sorted, sorted.length + 1);
                    longer[sorted.length] = literal;
                    Arrays.sort(longer);
                    return longer;
                });
    }

    private boolean isSubsumed(int[] sorted) {
        for (int subset = 1; subset < 1 << sorted.length; subset++) {
            int[] some = new int[Integer.bitCount(subset)];
            for (int rest = subset, size = 0; rest != 0; rest &= rest - 1) {
                some[size++] = sorted[Integer.numberOfTrailingZeros(rest)];
            }
            if (held.contains(new IntKey(some))) {
                return true;
            }
        }
        return false;
    }

    private void add(int[] sorted) {
        if (held.add(new IntKey(sorted))) {
            clauses.add(sorted);
        }
    }

    private void drop(int number) {
        clauses.remove(number);
        held.remove(new IntKey(clauses.get(number)));
        requireNonNull(withdrawals.remove(number)).run();
        dropped = true;
    }
}

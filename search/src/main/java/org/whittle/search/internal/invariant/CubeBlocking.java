package org.whittle.search.internal.invariant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntKey;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.StrongComponents;
import org.whittle.search.internal.model.IncrementalEvaluator;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.WorkMeter;

/**
 * Decides whether a state is reachable, by the blocking of IC3 (Bradley, "SAT-based model checking without unrolling"),
 * without its frames.
 *
 * <p>It walks back from the state, one step at a time, through states that satisfy the invariant. If it arrives at the
 * start, it has found a sequence. At a dead end it finds a small cube, which is a conjunction of literals, that no step can
 * enter from outside. The start is not in that cube, so no reachable state is, and the cube's negation joins the invariant.
 */
final class CubeBlocking {
    private final Samples samples;
    private final RandomGenerator random;
    private final Part part;
    private final ClauseSet clauses;
    private final WorkMeter meter;
    private final StepQueries steps;
    private final Set<IntKey> learnt = new HashSet<>();
    private final double[] activity;

    /** The clauses must be inductive, and stay so as they grow. */
    CubeBlocking(Part part, List<int[]> invariant, Samples samples, RandomGenerator random, WorkMeter meter) {
        this.part = part;
        this.samples = samples;
        this.random = random;
        this.meter = meter;
        this.clauses = new ClauseSet(part.size());
        this.steps = new StepQueries(part, meter);
        invariant.forEach(clauses::add);
        invariant.forEach(steps::suppose);
        this.activity = new double[2 * part.size() + 1];
    }

    /** The invariant, from one of its clauses on. */
    List<int[]> clausesFrom(int first) {
        return clauses.from(first);
    }

    /** An order that reaches a state of the invariant, or null once the invariant has come to exclude the state. */
    int @Nullable [] reach(BitSet state) {
        for (int seen = clauses.end(); ; seen = clauses.end()) {
            int[] order = walk((BitSet) state.clone());
            if (order != null || clauses.from(seen).stream().anyMatch(clause -> !ClauseSet.holds(state, clause))) {
                return order;
            } else if (seen == clauses.end()) {
                throw new IllegalStateException("a dead end taught nothing");
            }
        }
    }

    /** After a dead end the walk goes on as if that part had been undone, to find the other obstacles too. */
    private int @Nullable [] walk(BitSet state) {
        IncrementalEvaluator evaluation = new IncrementalEvaluator(part, true);
        state.stream().forEach(evaluation::eliminate);
        IntList backwards = new IntList();
        boolean blocked = false;
        long charged = 0;
        while (!state.isEmpty()) {
            meter.spend(part.size() + (evaluation.work() - charged) / part.tuning.asLong(Tunable.GATES_PER_TICK));
            charged = evaluation.work();
            int[] gone = state.stream().toArray();
            int before = backwards.size();
            for (int index = 0, first = random.nextInt(gone.length); index < gone.length; index++) {
                int value = gone[(first + index) % gone.length];
                if (evaluation.isTrue(part.root(value))) {
                    state.clear(value);
                    if (clauses.allows(state, ClauseSet.gone(value))) {
                        evaluation.restore(value);
                        backwards.add(value);
                    } else {
                        state.set(value);
                    }
                }
            }
            if (backwards.size() == before) {
                blocked = true;
                for (int literal : block(state, gone[random.nextInt(gone.length)])) {
                    if (literal < 0) {
                        state.clear(ClauseSet.value(literal));
                        evaluation.restore(ClauseSet.value(literal));
                    }
                }
            }
            evaluation.enabled.clear();
        }
        return blocked
                ? null
                : IntStream.range(0, backwards.size())
                        .map(index -> backwards.get(backwards.size() - 1 - index))
                        .toArray();
    }

    /** The values that decide whether one can have been the last to go. */
    private IntStream scope(int value) {
        return Stream.concat(
                        Stream.of(part.goneNeeds[value], part.hereNeeds[value]),
                        Arrays.stream(clauses.with(ClauseSet.gone(value)).toArray())
                                .mapToObj(number -> Arrays.stream(clauses.get(number))
                                        .map(ClauseSet::value)
                                        .toArray()))
                .flatMapToInt(Arrays::stream)
                .distinct();
    }

    /** Learns the negation of a cube of a dead end, and returns the cube. */
    private int[] block(BitSet state, int seed) {
        Map<Integer, int[]> obstacles = new LinkedHashMap<>();
        Set<Integer> cube = new LinkedHashSet<>(List.of(ClauseSet.gone(seed)));
        for (Deque<Integer> open = new ArrayDeque<>(List.of(seed)); !open.isEmpty(); ) {
            int value = open.pop();

            // A value that is here asks for nothing further, so those come before the values that are gone.
            int[] literals = IntStream.concat(
                            cube.stream().mapToInt(literal -> literal),
                            scope(value)
                                    .boxed()
                                    .map(other -> state.get(other) ? ClauseSet.gone(other) : ClauseSet.here(other))
                                    .filter(literal -> !cube.contains(literal))
                                    .sorted(Comparator.<Integer, Boolean>comparing(literal -> literal < 0)
                                            .thenComparingDouble(literal -> -activity[literal + part.size()]))
                                    .mapToInt(literal -> literal))
                    .toArray();
            int[] obstacle = requireNonNull(steps.obstacle(value, literals), "a dead end has a predecessor");
            obstacles.put(value, obstacle);
            for (int literal : obstacle) {
                if (cube.add(literal) && literal < 0) {
                    open.add(ClauseSet.value(literal));
                }
            }
        }
        int[] small = shrink(obstacles);
        for (int literal : small) {
            activity[literal + part.size()]++;
        }
        if (learnt.add(new IntKey(Arrays.stream(small).sorted().toArray()))) {
            clauses.add(ClauseSet.negated(small));
            steps.suppose(ClauseSet.negated(small));
        }
        return small;
    }

    private int[] shrink(Map<Integer, int[]> reasons) {
        Map<Integer, int[]> obstacles = reasons;
        Set<Integer> cube = smallestClosed(obstacles);
        Set<Integer> needed = new HashSet<>();
        for (int literal : cube.stream()
                .sorted(Comparator.comparingDouble(one -> activity[one + part.size()]))
                .toList()) {
            if (cube.contains(literal)) {
                Map<Integer, int[]> fewer = without(cube, literal, obstacles, needed);
                if (fewer == null) {
                    needed.add(literal);
                } else {
                    obstacles = fewer;
                    cube = smallestClosed(obstacles);
                }
            }
        }
        return cube.stream().mapToInt(literal -> literal).toArray();
    }

    /** The largest part of a cube, less one literal, that no step enters; null if there is none. */
    private @Nullable Map<Integer, int[]> without(
            Set<Integer> cube, int literal, Map<Integer, int[]> reasons, Set<Integer> needed) {
        Set<Integer> rest = new LinkedHashSet<>(cube);
        rest.remove(literal);
        Map<Integer, int[]> obstacles = new LinkedHashMap<>(reasons);
        for (boolean shrunk = true; shrunk; ) {
            obstacles.keySet().removeIf(value -> !rest.contains(ClauseSet.gone(value)));
            int[] literals = rest.stream().mapToInt(one -> one).toArray();
            if (obstacles.isEmpty() || samples.reach(literals)) {
                return null;
            }
            shrunk = false;
            for (Map.Entry<Integer, int[]> entry : obstacles.entrySet()) {
                if (!Arrays.stream(entry.getValue()).allMatch(rest::contains)) {
                    int[] obstacle = steps.obstacle(entry.getKey(), literals);
                    if (obstacle == null) {
                        if (needed.contains(ClauseSet.gone(entry.getKey()))) {
                            return null;
                        }
                        shrunk = rest.remove(ClauseSet.gone(entry.getKey()));
                        break;
                    }
                    entry.setValue(obstacle);
                }
            }
        }
        return obstacles;
    }

    /** Among the values gone, a set whose obstacles need no other value gone, with those obstacles. */
    private static Set<Integer> smallestClosed(Map<Integer, int[]> obstacles) {
        int[] values =
                obstacles.keySet().stream().mapToInt(value -> value).sorted().toArray();
        int[][] needs = Arrays.stream(values)
                .mapToObj(value -> Arrays.stream(requireNonNull(obstacles.get(value)))
                        .filter(literal -> literal < 0)
                        .map(literal -> Arrays.binarySearch(values, ClauseSet.value(literal)))
                        .toArray())
                .toArray(int[][]::new);
        Set<Integer> cube = new LinkedHashSet<>();
        for (int member : StrongComponents.of(needs).get(0)) {
            cube.add(ClauseSet.gone(values[member]));
            Arrays.stream(requireNonNull(obstacles.get(values[member]))).forEach(cube::add);
        }
        return cube;
    }
}

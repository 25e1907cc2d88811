package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.core.internal.loop.ActiveFinder;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.testing.NonBinaryInstances;
import org.whittle.testing.Sweep;
import org.whittle.testing.WideInstances;

/** On wide domains both the finders and the checker work on runs. Here each meets the rules applied pair by pair. */
class WideDomainsTest {
    private static final List<Rule> RULES = List.of(Rule.AC, Rule.NS, Rule.SS, Rule.CNS, Rule.SCSS);

    @Test
    void findersAndCheckerFollowTheDefinitions() {
        IntStream.range(0, 6).forEach(seed -> walk(seed, 75, 24));
    }

    @Sweep
    @Test
    void findersAndCheckerFollowTheDefinitionsOnManySeeds() {
        IntStream.range(6, Integer.getInteger("whittle.campaign", 50)).forEach(seed -> walk(seed, 75, 60));
        IntStream.range(0, 6).forEach(seed -> walk(2 + 3 * seed, 420, 4));
    }

    /** Takes steps, removes values that no rule would and puts values back, mostly a few at a time. */
    private static void walk(int seed, int values, int rounds) {
        SplittableRandom random = new SplittableRandom(seed);
        Instance binary = WideInstances.of(seed, values);
        Instance directed = NonBinaryInstances.around(binary, seed);
        Instance instance = seed % 4 == 1 && directed.network().tables().isEmpty() ? directed : binary;
        Agenda agenda = new Agenda(instance, RuleSet.of(Rule.SCSS), Deadline.none());
        PlainState state = new PlainState(instance);
        Definitions definitions = new Definitions(state, agenda.rules());
        for (int round = 0; round < rounds && !state.isWipedOut(); round++) {
            PairByPair expected = new PairByPair(state);
            for (Rule rule : RULES) {
                if (random.nextInt(5) > 0) {
                    compare(agenda, rule, expected, random.nextInt(4) == 0 ? definitions : null, seed);
                }
            }
            int kind = random.nextInt(5);
            for (int left = 1 + random.nextInt(random.nextInt(4) == 0 ? 30 : 3);
                    left > 0 && !state.isWipedOut();
                    left--) {
                if (kind == 0 && !agenda.steps().isEmpty()) {
                    state.undo(agenda.steps().get(agenda.steps().size() - 1));
                    agenda.undo();
                    continue;
                }
                Step step = kind > 2 ? agenda.sample(random) : null;
                step = step == null ? arbitrary(agenda, random) : step;
                agenda.apply(step);
                state.apply(step);
            }
        }
    }

    /** Often the value after the last one removed, so that holes grow. */
    private static Step arbitrary(Agenda agenda, SplittableRandom random) {
        List<Step> steps = agenda.steps();
        Step last = steps.isEmpty() || random.nextInt(4) == 0 ? null : steps.get(steps.size() - 1);
        int x = last == null ? random.nextInt(agenda.domains().instance().variableCount()) : last.variable();
        int[] values = agenda.domains().values(x);
        int value = IntStream.of(values)
                .filter(a -> last != null && a > last.value())
                .findFirst()
                .orElse(values[random.nextInt(values.length)]);
        return new Step(x, value, Rule.AC, Step.NONE, Step.NONE);
    }

    private static void compare(Agenda agenda, Rule rule, PairByPair expected, Definitions checker, int seed) {
        ActiveFinder finder = agenda.finderOf(rule);
        for (int x = 0; x < expected.variables; x++) {
            for (int b : agenda.domains().values(x)) {
                String where = rule + " on v" + x + " at " + b + ", seed " + seed;
                boolean unsupported = expected.allows(Rule.AC, x, b);
                boolean allowed = expected.allows(rule, x, b);
                Step step = finder.worklist().contains(x, b) ? finder.test(x, b) : null;
                // The conditioned finders leave to ac what holds only for want of a support.
                assertEquals(
                        allowed, step != null || (unsupported && rule.includes(Rule.AC) && rule != Rule.AC), where);
                if (checker != null) {
                    assertEquals(allowed, checker.of(rule).prove(Claim.of(x, b)) != null, "checking " + where);
                    if (step != null) {
                        assertNotNull(checker.prove(Claim.of(step)), "witness of " + where);
                    }
                }
            }
        }
    }

    /** The five rules on one state, from nothing but the allowed pairs. */
    private static final class PairByPair {
        final int variables;
        private final PlainState state;

        /** By x, y and a value of x: the values of y that are compatible with it, and those that are not and cannot move. */
        private final BitSet[][][] supports;

        private final BitSet[][][] conflicts;
        private final BitSet[][][] stuck;

        PairByPair(PlainState state) {
            this.state = state;
            variables = state.instance().variableCount();
            supports = table((x, y, a) -> c -> state.instance().allows(x, a, y, c));
            conflicts = table((x, y, a) -> c -> !supports[x][y][a].get(c));
            BitSet[][][] moves = new BitSet[variables][variables][];
            forEachPair((y, x) -> moves[y][x] = IntStream.range(0, supports[y][x].length)
                    .mapToObj(d -> substitutes(y, d, x, conflicts))
                    .toArray(BitSet[]::new));
            stuck = table((x, y, a) -> d -> conflicts[x][y][a].get(d) && !moves[y][x][d].intersects(supports[x][y][a]));
        }

        private interface Row {
            IntPredicate of(int x, int y, int a);
        }

        private interface Pair {
            void accept(int x, int y);
        }

        private void forEachPair(Pair action) {
            IntStream.range(0, variables).forEach(x -> others(x).forEach(y -> action.accept(x, y)));
        }

        private IntStream others(int x) {
            return IntStream.range(0, variables).filter(y -> y != x);
        }

        private BitSet[][][] table(Row row) {
            BitSet[][][] table = new BitSet[variables][variables][];
            forEachPair((x, y) ->
                    table[x][y] = IntStream.range(0, state.instance().domain(x).size())
                            .mapToObj(a -> present(y, row.of(x, y, a)))
                            .toArray(BitSet[]::new));
            return table;
        }

        private BitSet present(int x, IntPredicate wanted) {
            BitSet values = new BitSet();
            state.values(x).stream().filter(wanted).forEach(values::set);
            return values;
        }

        private BitSet substitutes(int x, int b, int ignored, BitSet[][][] blockers) {
            BitSet permitted = state.tables().permitted(x, b);
            return present(x, a -> {
                boolean works = permitted.get(a);
                for (int y = 0; y < variables && works; y++) {
                    works = y == x || y == ignored || !supports[x][y][b].intersects(blockers[x][y][a]);
                }
                return works;
            });
        }

        boolean allows(Rule rule, int x, int b) {
            BitSet[][][] blockers = rule == Rule.SS || rule == Rule.SCSS ? stuck : conflicts;
            if (rule == Rule.AC) {
                return others(x).anyMatch(y -> supports[x][y][b].isEmpty());
            } else if (rule == Rule.NS || rule == Rule.SS) {
                return !substitutes(x, b, -1, blockers).isEmpty();
            }
            return others(x).anyMatch(y -> {
                BitSet uncovered = (BitSet) supports[x][y][b].clone();
                substitutes(x, b, y, blockers).stream().forEach(a -> uncovered.and(blockers[x][y][a]));
                return uncovered.isEmpty();
            });
        }
    }
}

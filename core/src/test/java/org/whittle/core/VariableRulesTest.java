package org.whittle.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Domains;
import org.whittle.testing.RandomInstances;
import org.whittle.testing.Sweep;

/** The claims of Cooper, El Mouelhi and Terrioux, and the rules against their definitions written as nested loops. */
class VariableRulesTest {
    private static Instance instance(int seed) {
        return seed % 2 == 0
                ? RandomInstances.mixed(seed, 6, 4)
                : RandomInstances.uniform(seed, 4 + seed % 3, 4, 0.8, 0.6 + seed % 7 * 0.05);
    }

    private static Instance arcConsistent(int seed) {
        return Elimination.of(instance(seed), RuleSet.of(Rule.AC)).run().reduced();
    }

    private static Set<Integer> eliminable(Instance instance, String rules) {
        return new Agenda(instance, RuleSet.parse(rules), Deadline.none())
                .possible().stream().map(Step::variable).collect(Collectors.toSet());
    }

    private static Set<Integer> counts(Instance instance, String rules) {
        return StateSpace.ends(instance, RuleSet.parse(rules), 1_000_000, Deadline.none()).orElseThrow().stream()
                .map(Sequence::variablesEliminated)
                .collect(Collectors.toSet());
    }

    @Sweep
    @ParameterizedTest
    @CsvSource({"exists-snake,de-snake", "btp,ae-btp", "btp,1-fbtp", "ae-btp,bt-degree", "bt-degree,polyhedron-3"})
    void theSecondRuleStrictlySubsumesTheFirst(String weaker, String stronger) {
        int strict = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Instance instance = instance(seed);
            Set<Integer> fewer = eliminable(instance, weaker);
            Set<Integer> more = eliminable(instance, stronger);
            assertTrue(instance.variableCount() < 3 || more.containsAll(fewer), "seed " + seed);
            strict += fewer.containsAll(more) ? 0 : 1;
        }
        assertTrue(strict > 0);
    }

    @Test
    void fourRulesArePairwiseIncomparable() {
        Set<String> beats = new HashSet<>();
        List<String> rules = List.of("de-snake", "triangle", "bt-degree", "1-fbtp");
        for (int seed = 0; seed < 3000; seed++) {
            Instance instance = arcConsistent(seed);
            Map<String, Set<Integer>> found =
                    rules.stream().collect(Collectors.toMap(rule -> rule, rule -> eliminable(instance, rule)));
            found.forEach((first, ofFirst) -> found.forEach((second, ofSecond) -> {
                if (instance.variableCount() > 2 && !ofSecond.containsAll(ofFirst)) {
                    beats.add(first + ">" + second);
                }
            }));
        }
        assertEquals(12, beats.size(), beats.toString());
    }

    @Sweep
    @ParameterizedTest
    @ValueSource(strings = {"exists-snake", "de-snake", "btp", "ae-btp", "bt-degree", "polyhedron-3", "polyhedron-4"})
    void orderMattersOnlyBelowTheFewestVariables(String rule) {
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = instance(seed);
            Set<Integer> counts = counts(instance, rule);
            int mostLeft = instance.variableCount() - Collections.min(counts);
            assertTrue(
                    counts.size() == 1
                            || (mostLeft > 1 && mostLeft < Rule.named(rule).fewestVariables()),
                    "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({"triangle,860", "1-fbtp,246"})
    void orderMattersWhereAWitnessCanBeEliminated(String rule, int seed) {
        assertTrue(counts(arcConsistent(seed), rule).size() > 1);
    }

    @Test
    void theLastThreeVariablesBreakTheoremEight() {
        InstanceBuilder builder = Instance.builder();
        Stream.of("x", "y", "alone").forEach(name -> builder.addVariable(name, Domain.range(0, 1)));
        builder.constrain(0, 1, (a, b) -> a != b);
        assertEquals(Set.of(1, 3), counts(builder.build(), "bt-degree"));
    }

    @Sweep
    @Test
    void triangleWithSubstitutionIsConfluentOnArcConsistentInstances() {
        for (int seed = 0; seed < 800; seed++) {
            Instance instance = arcConsistent(seed);
            Set<Integer> counts = new HashSet<>();
            for (int run = 0; run < 8; run++) {
                counts.add(Elimination.of(instance, RuleSet.parse("ns,triangle"))
                        .order(StandardOrder.RANDOM)
                        .seed(run)
                        .run()
                        .variablesEliminated());
            }
            assertEquals(1, counts.size(), "seed " + seed);
        }
    }

    @Test
    void anUnconstrainedVariableGoesUnderEveryRule() {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("x", Domain.range(0, 2));
        Instance instance = builder.build();
        RandomInstances.VARIABLE_RULES.forEach(rule -> assertEquals(Set.of(0), eliminable(instance, rule.toString())));
    }

    @Test
    void theRulesAreThoseOfThePaper() {
        for (int seed = 0; seed < 250; seed++) {
            Instance instance = arcConsistent(seed);
            if (instance.variableCount() < 3 || new Domains(instance).isWipedOut()) {
                continue;
            }
            for (String rule : List.of(
                    "exists-snake", "de-snake", "triangle", "btp", "ae-btp", "bt-degree", "1-fbtp", "polyhedron-3")) {
                Set<Integer> expected = IntStream.range(0, instance.variableCount())
                        .filter(x -> new Literal(instance, x).holds(rule))
                        .boxed()
                        .collect(Collectors.toSet());
                assertEquals(expected, eliminable(instance, rule), rule + ", seed " + seed);
            }
        }
    }

    private record Value(int variable, int index) {}

    /** Definitions 3 to 13, quantifier by quantifier, over all variables. */
    private record Literal(Instance instance, int x) {
        Stream<Value> of(int y) {
            return IntStream.range(0, instance.domain(y).size()).mapToObj(a -> new Value(y, a));
        }

        Stream<Integer> others(Value... taken) {
            return IntStream.range(0, instance.variableCount())
                    .filter(y -> y != x && Stream.of(taken).noneMatch(value -> value.variable == y))
                    .boxed();
        }

        Stream<Value> values(Value... taken) {
            return others(taken).flatMap(this::of);
        }

        boolean ok(Value p, Value q) {
            return instance.allows(p.variable, p.index, q.variable, q.index);
        }

        Stream<Value> fitting(Value... base) {
            return of(x).filter(u -> Stream.of(base).allMatch(p -> ok(p, u)));
        }

        boolean keeps(Value from, Value to) {
            return values(from).noneMatch(k -> ok(from, k) && !ok(to, k));
        }

        Stream<Value> apexes(Value forbidder, Value... rest) {
            return fitting(rest).filter(u -> !ok(forbidder, u));
        }

        boolean broken(Value p, Value q) {
            return ok(p, q)
                    && apexes(p, q).findAny().isPresent()
                    && apexes(q, p).findAny().isPresent();
        }

        long degree(Value p, Value u) {
            return others(p)
                    .filter(y -> of(y).anyMatch(q -> broken(p, q) && ok(p, u) != ok(q, u)))
                    .count();
        }

        boolean allPairs(java.util.function.BiPredicate<Value, Value> test) {
            return values().allMatch(p -> values(p).allMatch(q -> !ok(p, q) || test.test(p, q)));
        }

        boolean threeSafe(Value p, Value q) {
            return apexes(p, q).allMatch(u -> apexes(q, p).allMatch(w -> degree(p, u) == 1 || degree(q, w) == 1));
        }

        boolean tetrahedron(Value p, Value q, Value r, Value apex) {
            return ok(p, r)
                    && ok(q, r)
                    && !ok(r, apex)
                    && apexes(p, q, r).findAny().isPresent()
                    && apexes(q, p, r).findAny().isPresent();
        }

        boolean holds(String rule) {
            return switch (rule) {
                case "exists-snake" ->
                    of(x).anyMatch(v ->
                            values().allMatch(d -> ok(v, d) || of(d.variable).allMatch(e -> !ok(v, e) || keeps(d, e))));
                case "de-snake" ->
                    of(x).anyMatch(v ->
                            values().allMatch(d -> ok(v, d) || of(d.variable).anyMatch(e -> ok(v, e) && keeps(d, e))));
                case "triangle" ->
                    others().anyMatch(y -> of(y).allMatch(c ->
                            fitting(c).anyMatch(v -> values(c).allMatch(k -> !ok(c, k) || ok(v, k)))));
                case "btp" -> allPairs((p, q) -> !broken(p, q));
                case "1-fbtp" ->
                    allPairs((p, q) ->
                            !broken(p, q) || others(p, q).anyMatch(y -> of(y).noneMatch(k -> ok(p, k) && ok(q, k))));
                case "ae-btp" -> values().allMatch(p -> fitting(p).anyMatch(u -> degree(p, u) == 0));
                case "bt-degree" ->
                    allPairs((p, q) ->
                            fitting(p, q).anyMatch(u -> threeSafe(p, q) || degree(p, u) == 0 || degree(q, u) == 0));
                default ->
                    allPairs((p, q) ->
                            fitting(p, q).anyMatch(u -> values(p, q).noneMatch(r -> tetrahedron(p, q, r, u))));
            };
        }
    }
}

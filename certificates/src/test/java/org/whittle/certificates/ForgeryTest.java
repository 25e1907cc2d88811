package org.whittle.certificates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.check.rulesets.StateSpace;
import org.whittle.formats.OutputFile;
import org.whittle.search.Goal;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.Programs;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;
import org.whittle.verifier.Verifier;
import org.whittle.verifier.internal.formula.Rules;
import org.whittle.verifier.internal.formula.Values;

/** No change to a certificate, or to its instance, makes it prove a bound that exhaustive search refutes. */
class ForgeryTest {
    private static final List<String> KEYWORDS = List.of(
            "first", "linked", "frozen", "outsiders", "clause", "lemma", "step", "move", "core", "count", "forget");

    @TempDir
    private Path folder;

    private static boolean holds(Instance instance, RuleSet rules, String text) {
        try {
            return new Verifier(instance, rules).verify("forged", text) != null;
        } catch (CheckFailure | InputException refused) {
            return false;
        }
    }

    /** Every other certificate for the longest leaves outsiders. */
    private static Certified honest(KnownEnds one, Goal goal) {
        return goal == Goal.LONGEST && one.seed() % 4 < 2
                ? CertifierTest.localised(one)
                : CertifierTest.certify(one.instance(), one.rules(), goal);
    }

    /** A certificate that takes a whole convergent sequence as its first steps, and freezes the rest. */
    private static String claimingLinks(KnownEnds one, Sequence end, Goal goal) {
        Instance instance = one.instance();
        Values values = new Values(instance, Rules.of(instance, one.rules()), Deadline.none());
        Sequence closure = Elimination.of(instance, RuleSet.parse("ac")).run();
        List<Integer> first = closure.steps().stream()
                .map(step -> values.number(step.variable(), step.value()))
                .toList();
        List<Integer> all = end.steps().stream()
                .map(step -> values.number(step.variable(), step.value()))
                .toList();
        return Stream.of(
                        Stream.of(
                                "whittle-certificate 2",
                                "instance " + instance.fingerprint(),
                                "rules " + one.rules(),
                                "goal " + goal,
                                "bound " + end.eliminated()),
                        first.stream().map(number -> "first " + number),
                        all.stream().filter(number -> !first.contains(number)).map(number -> "linked " + number),
                        values.present().filter(number -> !all.contains(number)).mapToObj(number -> "frozen " + number),
                        Stream.of("converged", "counting", "end"))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    private static boolean acceptsWorstEnd(KnownEnds one) {
        Sequence worst = Collections.min(one.ends(), Comparator.comparingInt(Sequence::eliminated));
        return holds(one.instance(), one.rules(), claimingLinks(one, worst, Goal.LONGEST));
    }

    /** An odd seed leaves one variable without a link. */
    @SampledSweep
    @Test
    void onlyLinksOnEveryVariableMakeAnyEndOptimal() {
        Set<String> seen = new TreeSet<>();
        KnownEnds.linked(1400)
                .limit(Sample.of(200))
                .filter(one ->
                        one.rules().includes(Rule.AC) && !one.ends().get(0).wipesOut())
                .forEach(one -> {
                    boolean orderMatters =
                            one.lengths().getMin() < one.lengths().getMax();
                    boolean accepted = acceptsWorstEnd(one);
                    assertFalse(accepted && orderMatters, one.toString());
                    seen.add(one.rules() + (accepted ? " accepted" : orderMatters ? " refused" : ""));
                });
        assertTrue(seen.containsAll(List.of("ac,ss accepted", "ac,ss refused", "scss refused")), seen.toString());
    }

    /** With an outsider, a step may be possible that the rules never allow, so the verifier has to count it as one. */
    @Test
    void noChoiceOfOutsidersProvesABetterBound() {
        int[] leftOutside = {0};
        KnownEnds.cases(6000).limit(40).forEach(one -> {
            String honest = CertifierTest.localised(one).certificate().text();
            leftOutside[0] += honest.contains("outsiders") ? 1 : 0;
            String better = claiming(honest, one.lengths().getMax() - 1);
            assertFalse(holds(one.instance(), one.rules(), better.replace("outsiders", "frozen")), one.toString());
            assertFalse(holds(one.instance(), one.rules(), better.replace("frozen", "outsiders")), one.toString());
            for (int value = 1; value <= one.instance().valueCount(); value++) {
                String forged = better.replaceFirst("\n(clause|lemma|step|converged)", "\noutsiders " + value + "$0");
                assertFalse(holds(one.instance(), one.rules(), forged), one + "\n" + forged);
            }
        });
        assertTrue(leftOutside[0] > 10);
    }

    private static String claiming(String text, int bound) {
        // The latest format allows the most.
        return text.replaceFirst("bound \\d+", "bound " + bound).replaceFirst("certificate 2", "certificate 3");
    }

    @SampledSweep
    @ParameterizedTest
    @EnumSource(names = {"LONGEST", "SHORTEST"})
    void noMutationProvesABetterBound(Goal goal) {
        int[] harmless = {0};
        Stream.concat(
                        KnownEnds.cases(2000).limit(Sample.of(30)),
                        KnownEnds.linked(2000).limit(Sample.of(15)))
                .forEach(one -> {
                    String honest = honest(one, goal).certificate().text();
                    int refuted = goal == Goal.LONGEST
                            ? one.lengths().getMax() - 1
                            : one.lengths().getMin() + 1;
                    SplittableRandom random = new SplittableRandom(one.seed());
                    for (int attempt = 0; attempt < 60; attempt++) {
                        List<String> lines = new ArrayList<>(honest.lines().toList());
                        IntStream.range(0, attempt % 4)
                                .forEach(change -> mutate(lines, one.instance().valueCount(), goal, random));
                        String forged = String.join("\n", lines);
                        assertFalse(holds(one.instance(), one.rules(), claiming(forged, refuted)), one + "\n" + forged);
                        harmless[0] += attempt % 4 == 1 && holds(one.instance(), one.rules(), forged) ? 1 : 0;
                    }
                });
        assertTrue(harmless[0] > Sample.of(20), "some changes get through to the last line");
    }

    private static void mutate(List<String> lines, int values, Goal goal, SplittableRandom random) {
        int index = 5 + random.nextInt(Math.max(1, lines.size() - 5));
        List<String> words = new ArrayList<>(
                List.of(lines.get(Math.min(index, lines.size() - 1)).split(" ")));
        int word = random.nextInt(words.size());
        int value = 1 + random.nextInt(values);
        switch (random.nextInt(7)) {
            case 0 -> lines.add(index, String.join(" ", words));
            case 1 -> lines.add(index, KEYWORDS.get(random.nextInt(KEYWORDS.size())) + " " + value);
            case 2 -> {
                // The forger's best try: say that a value stays, or goes, and pay for it.
                lines.add(
                        Math.max(5, lines.indexOf("converged")),
                        (random.nextBoolean() ? "clause " : "lemma ") + (goal == Goal.LONGEST ? value : -value));
                lines.add(lines.size() - 1, "core 1 " + (goal == Goal.LONGEST ? value : -value));
            }
            case 3 -> words.clear();
            case 4 -> words.remove(word);
            case 5 ->
                words.set(
                        word, words.get(word).startsWith("-") ? words.get(word).substring(1) : "-" + words.get(word));
            default -> words.set(word, String.valueOf(value));
        }
        if (words.size() != lines.get(Math.min(index, lines.size() - 1)).split(" ").length || random.nextBoolean()) {
            lines.set(Math.min(index, lines.size() - 1), String.join(" ", words));
        }
    }

    @SampledSweep
    @ParameterizedTest
    @EnumSource(names = {"LONGEST", "SHORTEST"})
    void aCertificateProvesNothingFalseOfAnInstanceOneTupleAway(Goal goal) {
        int[] differing = {0};
        Stream.concat(
                        KnownEnds.cases(3000).limit(Sample.of(60)),
                        KnownEnds.linked(3000).limit(Sample.of(20)))
                .forEach(one -> {
                    Certified honest = honest(one, goal);
                    SplittableRandom random = new SplittableRandom(one.seed());
                    for (int attempt = 0; attempt < 8; attempt++) {
                        Instance other = withOneTupleFlipped(one.instance(), random);
                        StateSpace.ends(other, one.rules(), 3000, Deadline.none())
                                .filter(ends -> ends.stream()
                                        .anyMatch(end -> goal.prefers(
                                                end.eliminated(),
                                                honest.optimum().bound())))
                                .ifPresent(ends -> {
                                    differing[0]++;
                                    assertFalse(
                                            holds(
                                                    other,
                                                    one.rules(),
                                                    honest.certificate()
                                                            .text()
                                                            .replace(
                                                                    one.instance()
                                                                            .fingerprint(),
                                                                    other.fingerprint())),
                                            one.toString());
                                });
                    }
                });
        assertTrue(differing[0] > Sample.of(10));
    }

    private static Instance withOneTupleFlipped(Instance instance, SplittableRandom random) {
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, instance.variableCount())
                .forEach(x -> builder.addVariable(
                        instance.name(x), Domain.range(0, instance.domain(x).size() - 1)));
        int chosen = random.nextInt(Math.max(1, instance.constraintCount()));
        for (int x = 0, number = 0; x < instance.variableCount(); x++) {
            int from = x;
            for (int y : Arrays.stream(instance.neighbours(x))
                    .filter(other -> other > from)
                    .toArray()) {
                int first =
                        number++ == chosen ? random.nextInt(instance.domain(x).size()) : -1;
                int second = random.nextInt(instance.domain(y).size());
                builder.constrain(
                        x, y, (a, b) -> instance.allows(from, (int) a, y, (int) b) != (a == first && b == second));
            }
        }
        return builder.build();
    }

    @SampledSweep
    @Test
    void cadicalRefutesEveryObligationAndNeedsTheInvariantToDoSo() {
        Set<String> satisfiableWithoutPremises = new TreeSet<>();
        KnownEnds.cases(4000)
                .limit(Sample.of(60, 25))
                .forEach(one -> CertifierTest.certify(
                                one.instance(), one.rules(), one.seed() % 2 == 0 ? Goal.LONGEST : Goal.SHORTEST)
                        .certificate()
                        .verify(new Verifier(one.instance(), one.rules()).onObligation((name, stream) -> {
                            List<String> lines = stream.toList();
                            assertEquals("s UNSATISFIABLE", cadical(lines), name + ", " + one);
                            // The invariant is among the clauses over values alone.
                            List<String> weakened = lines.stream()
                                    .map(line -> line.matches("[-\\d ]+ 0")
                                                    && Arrays.stream(line.split(" "))
                                                            .allMatch(word -> Math.abs(Integer.parseInt(word))
                                                                    <= one.instance()
                                                                            .valueCount())
                                            ? "1 -1 0"
                                            : line)
                                    .toList();
                            if (cadical(weakened).equals("s SATISFIABLE")) {
                                satisfiableWithoutPremises.add(name);
                            }
                        })));
        assertEquals(Set.of("bound", "cores", "induction"), satisfiableWithoutPremises);
    }

    private String cadical(List<String> lines) {
        Path file = folder.resolve("obligation.cnf");
        OutputFile.write(file, out -> out.write(String.join("\n", lines) + "\n"));
        return Programs.run("cadical", "-q", "-n", file).strip();
    }
}

package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.gadget.GadgetReader;
import org.whittle.reductions.internal.gadget.GadgetSketch;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.gadget.GadgetWriter;
import org.whittle.reductions.internal.proof.Prover;
import org.whittle.search.Engine;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;
import org.whittle.testing.Sweep;

/** Gadget files: reading, reducing, proving and searching, through the public classes. */
class GadgetTest {
    private static String text(String name) throws IOException {
        return Files.readString(Gadgets.FOLDER.resolve(name));
    }

    private static Gadget changed(String name, String from, String to) throws IOException {
        assertTrue(text(name).contains(from), from);
        return Gadget.parse(name, text(name).replace(from, to));
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Gadgets.FOLDER)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @SampledSweep
    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsProvedAndConfirmed(Path file) {
        Gadget gadget = Gadget.read(file);
        GadgetProof proof = gadget.prove(Deadline.none());
        assertEquals(GadgetProof.Verdict.PROVED, proof.verdict(), proof.reason());
        assertTrue(proof.latex().contains("x1\\_head") && proof.argument().contains("x1_head"));
        assertEquals(gadget.text(), Gadget.parse("again", gadget.text()).text());
        for (int seed = 0; seed < Sample.of(6); seed++) {
            Reduction reduction = RandomReductions.small(
                    seed < 4 ? gadget.source() : Problem.SAT, gadget, 3, seed < 4 ? 5 : 2, new SplittableRandom(seed));
            Validation validation = new Validator(gadget.rules().get(0))
                    .engine(Engine.BNB)
                    .everyEnd(true)
                    .validate(reduction);
            assertEquals(Validation.Verdict.CONFIRMED, validation.verdict(), validation.reason());
        }
    }

    /** Stored results name the fingerprint, so it may never change. */
    @Test
    void theBuiltInGadgetKeepsItsInstances() {
        assertEquals(
                "405fd3033f9f410915a58b25ccba9773e8c68c845bb99b66a9dcca32230d7ac3",
                new SourceReader(Problem.MAX2SAT)
                        .parse("weighted", "p wcnf 3 5 99\n4 1 -2 0\n1 -3 0\n-2 2 3 0\n99 -1 3 0\n2 1 -1 0\n")
                        .instance()
                        .fingerprint());
    }

    @Test
    void jsonWithTabsReadsLikeYaml() {
        String json = """
                {"format":1,"source":"max2sat","rules":["ac,ss"],"length":{"variable":1,"clause":0,"satisfied":1},
                \t"variable":{"domains":{"a":["yes","no"]},"ports":{"positive":"a","negative":"a"},
                \t\t"true-when-gone":["a","no"]},
                \t"clause":{"domains":{"c":[2,1]},"constraints":[{"between":["c","q"],"allow":[[2,"yes"]]}]}}
                """;
        String yaml = Gadget.parse("json", json).text();
        assertTrue(yaml.contains("c: [1, 2]") && yaml.contains("allow: [[2, \"yes\"]]"), yaml);
        assertEquals(yaml, Gadget.parse("yaml", yaml).text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1           | format: 2           | :3: format: this release
            rules: [cns]        | rules: [cnr]        | :5: rules: gadgets are for
            rules: [cns]        | rules: [ac,cns]     | :5: rules: write
            satisfied: 1        | satisfied: many     | :6: length.satisfied: expected a number
            head: [0, 1, 2, 3]  | head: [0, 1, 1]     | :9: variable.domains.head: a value is given twice
            head: [0, 1, 2, 3]  | head: [0, 1, a]     | :9: variable.domains.head: the values must
            head: [0, 1, 2, 3]  | head: [0, 1, 2]     | :16: variable.constraints.allow: '3' is not in the domain
            frozen: [guard, not | frozn: [guard, not  | :14: variable.frozn: unknown key
            [head, pivot]       | [head, pivt]        | :16: variable.constraints.between: unknown variable 'pivt'
            [head, pivot]       | [head, head]        | :16: variable.constraints.between: a constraint is between
            [p, middle]         | [p, q]              | :28: clause.constraints.between: p and q
            gone: [head, 0]     | gone: [head]        | :21: variable.true-when-gone: expected a variable and a value
            middle: [0, 1, 2]   | mid<le: [0, 1, 2]   | :24: clause.domains.mid<le: a name has
            """)
    void anErrorNamesLineAndKey(String from, String to, String expected) {
        String message = assertThrows(InputException.class, () -> changed("cns.yaml", from, to))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aWrongGadgetIsRefutedByProverAndValidator() {
        Gadget wrong = Gadget.read(Gadgets.FOLDER.resolve("wrong/unguarded.yaml"));
        GadgetProof.Refutation refutation =
                wrong.prove(Deadline.none()).refutation().orElseThrow();
        Sequence sequence = refutation.sequence().orElseThrow();
        Checker.verify(sequence);
        assertNotEquals(refutation.claimed(), sequence.eliminated());
        Reduction reduction = new SourceReader(Problem.MAX2SAT).gadget(wrong).parse("found", refutation.formula());
        assertEquals(reduction.instance().fingerprint(), sequence.instance().fingerprint());
        assertEquals(
                Validation.Verdict.REFUTED,
                new Validator(refutation.rules())
                        .everyEnd(true)
                        .validate(reduction)
                        .verdict());
    }

    @Test
    void aWrongPathForWeightsIsRefuted() throws IOException {
        Gadget longer = changed("ss.yaml", "times: 3", "times: 4").under(RuleSet.of(Rule.SS));
        assertTrue(longer.prove(Deadline.none()).reason().contains("of weight 2"));
    }

    @Test
    void aStoppedProofOrSearchIsUndecided() throws IOException {
        for (int looks : List.of(0, 5, 50, 200)) {
            AtomicInteger left = new AtomicInteger(looks);
            Deadline deadline = Deadline.none().orWhen(() -> left.decrementAndGet() < 0);
            assertEquals(
                    GadgetProof.Verdict.UNDECIDED,
                    Gadget.parse("cns", text("cns.yaml")).prove(deadline).verdict());
            left.set(looks);
            assertEquals(
                    GadgetSearch.Status.UNDECIDED,
                    GadgetSearch.parse("sketch", text("sketches/head-and-anchor.yaml"))
                            .deadline(Deadline.none().orWhen(() -> left.decrementAndGet() < 0))
                            .run()
                            .status());
        }
    }

    @Sweep
    @Test
    void theSearchFindsHeadAndAnchorAgainAndRepeatsItself() throws IOException {
        GadgetSearch search = GadgetSearch.parse("sketch", text("sketches/head-and-anchor.yaml"));
        Gadget found = search.run().gadget().orElseThrow();
        assertEquals(GadgetProof.Verdict.PROVED, found.prove(Deadline.none()).verdict());
        assertEquals(found.text(), search.run().gadget().orElseThrow().text());
    }

    /** Opens one whole relation, of which some choices of the others leave no right version. */
    @ParameterizedTest
    @CsvSource({"cns.yaml, cns", "ss-three-values.yaml, ss", "ss-three-values.yaml, 'ac,ss'"})
    void theSearchAgreesWithTryingEveryChoice(String file, String rules) {
        Set<GadgetSearch.Status> seen = new HashSet<>();
        SplittableRandom random = new SplittableRandom(1);
        GadgetSpecification right = Gadgets.read(file).under(List.of(RuleSet.parse(rules)));
        for (int round = 0; round < 4; round++) {
            String sketch = GadgetWriter.text(round == 0 ? right : Gadgets.mutated(right, random))
                    .replaceFirst("(?<=\\[pivot, guard], allow: ).*", "open, require: [[1, 0], [1, 1], [1, 2]]}");
            GadgetSpecification open =
                    GadgetReader.sketch(new Source("sketch", sketch)).gadget();
            boolean exists = IntStream.range(0, 64)
                    .mapToObj(bits -> open.map(cell -> cell < GadgetSketch.FIRST_UNKNOWN
                            ? cell
                            : (bits >> (cell - GadgetSketch.FIRST_UNKNOWN) & 1) * 2 - 1))
                    .anyMatch(
                            choice -> Prover.decide(choice, 2, Deadline.none()).counterexample() == null);
            GadgetSearch.Status status =
                    GadgetSearch.parse("sketch", sketch).seed(round).run().status();
            assertEquals(exists, status != GadgetSearch.Status.IMPOSSIBLE, sketch);
            seen.add(status);
        }
        assertEquals(Set.of(GadgetSearch.Status.FOUND, GadgetSearch.Status.IMPOSSIBLE), seen);
    }

    @Test
    void aGadgetThatOnlyManyClausesBreakIsRefutedOrLeftUndecided() {
        GadgetSpecification crowded = Gadgets.read("wrong/crowded.yaml");
        Prover.Outcome unsearched = Prover.decide(crowded, 1, Deadline.none());
        assertTrue(
                unsearched.counterexample() == null && unsearched.obligation().contains("may be stuck"),
                unsearched.toString());
        assertEquals(
                "p cnf 1 2\n1 1 0\n1 1 0\n",
                new Gadget(crowded)
                        .prove(Deadline.none())
                        .refutation()
                        .orElseThrow()
                        .formula());
    }
}

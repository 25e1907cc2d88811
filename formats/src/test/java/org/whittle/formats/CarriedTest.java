package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Checker;
import org.whittle.core.Elimination;
import org.whittle.core.Explanation;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Lifting;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.testing.Locations;
import org.whittle.testing.Sweep;

/** XCSP3 files with an objective, or with constraints that are not tabulated. */
class CarriedTest {
    private static final int VARIABLES = 8;
    private static final int VALUES = 4;

    @TempDir
    Path folder;

    /** A constraint or an objective as XCSP3, beside what it means. */
    private record Written(String text, ToLongFunction<int[]> value) {}

    private static Instance read(String variables, String constraints, String objectives) {
        return new InstanceReader()
                .parse(
                        "mixed.xml",
                        "<instance format='XCSP3' type='COP'>\n<variables>" + variables + "</variables>\n<constraints>"
                                + constraints + "</constraints>\n"
                                + (objectives.isEmpty() ? "" : "<objectives>" + objectives + "</objectives>")
                                + "</instance>");
    }

    private static String words(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(String::valueOf).collect(Collectors.joining(" "));
    }

    private static IntStream terms(int[] coefficients, int[] x) {
        return IntStream.range(0, VARIABLES).map(i -> coefficients[i] * x[i]);
    }

    private static Written constraint(SplittableRandom random) {
        int[] on = random.ints(0, VARIABLES).distinct().limit(3).toArray();
        String three = "x[" + on[0] + "] x[" + on[1] + "] x[" + on[2] + "]";
        int[] coefficients = random.ints(VARIABLES, -1, 3).toArray();
        int limit = random.nextInt(1, 8);
        long pairs = random.nextLong() | random.nextLong();
        return switch (random.nextInt(12)) {
            case 0, 1 ->
                new Written(
                        "<sum><list>x[]</list><coeffs>" + words(coefficients) + "</coeffs><condition>(le," + limit
                                + ")</condition></sum>",
                        x -> terms(coefficients, x).sum() <= limit ? 1 : 0);
            case 2 ->
                new Written(
                        "<count><list>x[]</list><values>3</values><condition>(ge,2)</condition></count>",
                        x -> Arrays.stream(x).filter(a -> a == 3).count() >= 2 ? 1 : 0);
            case 3 ->
                new Written(
                        "<nValues><list>" + three + "</list><condition>(eq,2)</condition></nValues>",
                        x -> Arrays.stream(on).map(i -> x[i]).distinct().count() == 2 ? 1 : 0);
            case 4 ->
                new Written(
                        "<intension>ne(add(x[" + on[0] + "],x[" + on[1] + "]),x[" + on[2] + "])</intension>",
                        x -> x[on[0]] + x[on[1]] != x[on[2]] ? 1 : 0);
            default ->
                new Written(
                        "<extension><list>x[" + on[0] + "] x[" + on[1] + "]</list><supports>"
                                + IntStream.range(0, VALUES * VALUES)
                                        .filter(pair -> (pairs >> pair & 1) == 1)
                                        .mapToObj(pair -> "(" + pair / VALUES + "," + pair % VALUES + ")")
                                        .collect(Collectors.joining())
                                + "</supports></extension>",
                        x -> pairs >> (x[on[0]] * VALUES + x[on[1]]) & 1);
        };
    }

    /** Its value is to be maximised. */
    private static Written objective(SplittableRandom random) {
        int[] coefficients = random.ints(VARIABLES, -2, 4)
                .map(number -> number == 3 ? 0 : number)
                .toArray();
        int sign = random.nextBoolean() ? 1 : -1;
        String tag = sign > 0 ? "maximize" : "minimize";
        String list = "'><list>x[]</list><coeffs>" + words(coefficients) + "</coeffs></" + tag + ">";
        return switch (random.nextInt(5)) {
            case 0 ->
                new Written(
                        "<" + tag + " type='maximum" + list,
                        x -> (long) sign * terms(coefficients, x).max().orElseThrow());
            case 1 ->
                new Written(
                        "<" + tag + " type='nValues'>x[0..2]</" + tag + ">",
                        x -> sign * Arrays.stream(x, 0, 3).distinct().count());
            case 2 ->
                new Written(
                        "<" + tag + ">sub(dist(x[0],x[1]),x[2])</" + tag + ">",
                        x -> (long) sign * (Math.abs(x[0] - x[1]) - x[2]));
            default ->
                new Written(
                        "<" + tag + " type='sum" + list,
                        x -> (long) sign * terms(coefficients, x).sum());
        };
    }

    private static List<int[]> solutions(List<Written> constraints) {
        return IntStream.range(0, 1 << 2 * VARIABLES)
                .mapToObj(code -> {
                    int[] x = new int[VARIABLES];
                    Arrays.setAll(x, i -> code >> 2 * i & 3);
                    return x;
                })
                .filter(x -> constraints.stream()
                        .allMatch(constraint -> constraint.value().applyAsLong(x) == 1))
                .toList();
    }

    @Sweep
    @Test
    void everyRuleKeepsSatisfiabilityAndTheOptimum() {
        int beyondConsistency = 0;
        for (int seed = 0; seed < 120; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Written> constraints = Stream.generate(() -> constraint(random))
                    .limit(random.nextInt(3, 10))
                    .toList();
            Written objective = seed % 5 == 0 ? new Written("", x -> 0) : objective(random);
            // The last constraint is always carried, and always holds.
            Instance instance = read(
                    "<array id='x' size='[8]'>0..3</array><var id='y'>0</var>",
                    constraints.stream().map(Written::text).collect(Collectors.joining())
                            + "<nValues><list>y</list><condition>(eq,1)</condition></nValues>",
                    objective.text());
            List<int[]> solutions = solutions(constraints);
            for (String rules : List.of("ns", "ac,ss", "cns", "scss")) {
                Sequence sequence = Elimination.of(instance, RuleSet.parse(rules))
                        .order(StandardOrder.RANDOM)
                        .seed(seed)
                        .run();
                Checker.verify(sequence);
                State end = sequence.end();
                assertEquals(
                        solutions.stream().mapToLong(objective.value()).max(),
                        solutions.stream()
                                .filter(x -> IntStream.range(0, VARIABLES).allMatch(i -> end.contains(i, x[i])))
                                .mapToLong(objective.value())
                                .max(),
                        rules + ", seed " + seed);
                beyondConsistency += rules.equals("ns") && sequence.eliminated() > 0 && !solutions.isEmpty() ? 1 : 0;
            }
        }
        assertTrue(beyondConsistency > 50, "steps in " + beyondConsistency);
    }

    /** Each constraint is on x[0..3], and the values 0 1 1 2 satisfy it where 2 2 2 2 do not. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<regular><list>x[0..3]</list><transitions>(a,0,b)(b,1,b)(b,2,b)</transitions>"
                        + "<start>a</start><final>b</final></regular>",
                "<mdd><list>x[0..3]</list><transitions>(r,0,a)(a,1,b)(b,1,c)(c,2,t)</transitions></mdd>",
                "<lex><list>x[0] x[1]</list><list>x[2] x[3]</list><operator>lt</operator></lex>",
                "<precedence>x[0..3]</precedence>",
                "<nValues><list>x[0..2]</list><condition>(eq,x[3])</condition></nValues>",
                "<cardinality><list>x[0..2]</list><values closed='false'>1</values><occurs>x[3]</occurs></cardinality>",
                "<maximumArg rank='first'><list>x[0..3]</list><condition>(eq,3)</condition></maximumArg>",
                "<element><matrix>(x[0],x[3],x[0])(x[1],x[2],x[0])(x[0],x[0],x[0])</matrix>"
                        + "<index>x[0] x[1]</index><condition>(gt,x[2])</condition></element>",
                "<noOverlap><origins>(x[0],x[1])(x[2],x[3])</origins><lengths>(1,1)(1,1)</lengths></noOverlap>",
                "<cumulative><origins>x[0..2]</origins><lengths>1x3</lengths>"
                        + "<heights>1 1 1</heights><condition>(le,x[3])</condition></cumulative>",
                "<binPacking><list>x[0..3]</list><sizes>1 1 1 1</sizes><condition>(le,2)</condition></binPacking>",
                "<knapsack><list>x[0..3]</list><weights>1 1 1 1</weights><condition>(le,4)</condition>"
                        + "<profits>1 1 1 1</profits><condition>(ge,1)</condition></knapsack>",
                "<group><nValues><list>%...</list><condition>(eq,%0)</condition></nValues><args>3 x[0..3]</args></group>",
                "<slide><list collect='3'>x[0..3]</list><nValues><list>%0 "
                        + "%1 %2</list><condition>(eq,2)</condition></nValues></slide>"
            })
    void aCarriedConstraintHoldsItsVariablesAndIsWrittenBack(String constraint) {
        Instance instance =
                read("<array id='x' size='[6]'><domain for='x[0..4]'>0..2</domain></array>", constraint, "");
        Sequence sequence = Elimination.of(instance, RuleSet.parse("scss")).run();
        assertEquals(
                List.of(4, 4), sequence.steps().stream().map(Step::variable).toList());
        assertTrue(Explanation.of(sequence, sequence.rules(), 3, 0)
                .get(0)
                .clauses()
                .get(0)
                .matches("x.3. is held by the <\\w+> on line 3"));
        InstanceWriter.write(sequence.reduced(), InstanceFormat.XCSP3, folder.resolve("reduced.xml"));
        Instance again = new InstanceReader().read(folder.resolve("reduced.xml"));
        assertEquals(List.of(1, sequence.reduced().valueCount()), List.of(again.carriedCount(), again.valueCount()));
        assertArrayEquals(new int[] {0, 1, 1, 2, 2}, new Lifting(sequence).one(new int[] {0, 1, 1, 2, 0}));
        assertFalse(again.isSolution(new int[] {2, 2, 2, 2, 0}));
    }

    @Test
    void aValueThatGivesAConstraintItsMeaningStaysDeclared() {
        Instance instance = read(
                "<array id='x' size='[2]'>0..2</array>",
                "<precedence>x[]</precedence><intension>ne(x[0],1)</intension><intension>ne(x[1],1)</intension>",
                "");
        assertTrue(instance.isSolution(new int[] {0, 0}));
        assertFalse(instance.isSolution(new int[] {0, 1}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <permutation><list>x[]</list></permutation>                               |  | constraint <permutation>: this kind
            <nValues><list>x[] y</list><condition>(eq,1)</condition></nValues>        |  | 'y' is not a declared
            <nValues><list>x[]</list></nValues>                                       |  | needs a <condition>
            <circuit><list>x[]</list><weights>1</weights></circuit>                   |  | <weights> inside <circuit>
            <circuit reifiedBy="x[0]">x[]</circuit>                                   |  | reifiedBy
            <circuit>x[]</circuit> | <minimize type="median">x[]</minimize>           | median
            <circuit>x[]</circuit> | <minimize>x[]</minimize>                         | one expression
            """)
    void whatCannotBeReadWholeIsRefused(String constraint, String objective, String expected) {
        String message = assertThrows(
                        InputException.class,
                        () -> read(
                                "<array id='x' size='[3]'>0..2</array>",
                                constraint,
                                objective == null ? "" : objective))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aLexicographicObjectiveProtectsEveryTerm() {
        Instance instance =
                new InstanceReader().read(Locations.ROOT.resolve("formats/src/test/resources/lex-objective.xml"));
        // In the default order, the smaller values of the second term go first even if nothing protects it.
        for (int seed = 0; seed < 20; seed++) {
            Instance left = Elimination.of(instance, RuleSet.parse("scss"))
                    .order(StandardOrder.RANDOM)
                    .seed(seed)
                    .run()
                    .reduced();
            assertEquals("{6} {0}", left.domain(1) + " " + left.domain(2));
        }
    }

    @Test
    void theFingerprintCoversWhatIsCarriedButNotItsLayout() {
        Function<String, String> fingerprint = objective ->
                read("<array id='x' size='[3]'>0..2</array>", "", objective).fingerprint();
        assertEquals(
                fingerprint.apply("<minimize type='sum'>x[0] x[1]</minimize>"),
                fingerprint.apply("\n<minimize note='a' type='sum'> x[0]\r\n\tx[1] </minimize>"));
        assertNotEquals(
                fingerprint.apply("<minimize type='sum'>x[0] x[1]</minimize>"),
                fingerprint.apply("<minimize type='maximum'>x[0] x[1]</minimize>"));
    }
}

package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.search.Engine;
import org.whittle.search.Optimum;

/** The files of weighted covers, of MaxSAT and of graphs. A slash stands for the end of a line. */
class WeightsAndGraphsTest {
    private static final RuleSet CNS = RuleSet.parse("cns");

    private final List<String> notices = new ArrayList<>();

    private Reduction parse(String problem, String format, String lines) {
        return new SourceReader(Problem.named(problem))
                .weighted(problem.equals("set-cover"))
                .format(format == null ? "" : format)
                .rules(CNS)
                .onNotice(notices::add)
                .parse("source", lines.replace('/', '\n'));
    }

    private static Validation confirmed(Reduction reduction) {
        Validation validation = new Validator(CNS).engine(Engine.SAT4J).validate(reduction);
        assertEquals(Validation.Verdict.CONFIRMED, validation.verdict(), validation.reason());
        return validation;
    }

    /** In each, one set holds everything and costs 9, and two others do it for 7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        scp            | 2 3/9 3 4/2 1 2/2 1 3
        rail           | 2 3/9 2 1 2/3 1 1/4 1 2
        costs          | 9 1 2/3 1/4 2
                       | Site,Cost,Serves/All,9,"p, q"/Pier,3,p/Yard,4,q
                       | Site,Price,Serves/All,$9,"p, q"/Pier,$3,p/Yard,$4,q
                       | A = {1, 2}/B = {1}/C = {2}/costs = [9, 3, 4]
        matrix-rows    | Site,p,q,Cost/All,1,1,9/Pier,1,0,3/Yard,0,1,4
        matrix-columns | Town,All,Pier,Yard/p,1,1,0/q,1,0,1/Cost,9,3,4
        long-header    | Site,Town,Cost/All,p,9/All,q,9/Pier,p,3/Yard,q,4
        long-holders-header | Town,Site,Cost/p,A,9/q,A,9/p,B,3/q,C,4
        """)
    void eachLayoutThatHasCostsGivesThem(String format, String lines) {
        Reduction reduction = parse("set-cover", format, lines);
        assertEquals(
                new SourceSolution(List.of(2, 3), 7, true), confirmed(reduction).solution());
        assertFalse(notices.toString().contains("ignored"), notices.toString());
    }

    @Test
    void decimalsAreExact() {
        Reduction reduction = parse("set-cover", "", "Site;Cost;Serves/All;0,31;p, q/Pier;0,1;p/Yard;0,2;q");
        assertEquals(
                new BigDecimal("0.30"),
                reduction.sourceFields(confirmed(reduction)).get("sourceOptimum"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        set-cover           |             | p hs 2 1/1 2                                      | the file has none
        set-cover           |             | Site,Cost,Serves/All,9,"p, q"/Pier,,p/Yard,4,q    | has no cost
        set-cover           |             | Site,Cost,Serves/All,9k,"p, q"/Pier,300,p/Yard,4,q | different units
        set-cover           |             | Site;Cost;Serves/All;1,200;p, q/Pier;300;p/Yard;4;q | thousands or decimals
        set-cover           | matrix-rows | Site,p,q,Cost,Price/All,1,1,9,2/Pier,1,0,3,5      | may hold the costs
        set-cover           | long-header | Site,Town,Cost/All,p,9/All,q,8/Pier,p,3           | cost
        maxsat              |             | p wcnf 2 2/1 1 0/1000000000000 2 0                | past the limit of 50000000
        maxsat              |             | 1 2 3 4 0/2 -1 -3 0                               | CNF or 2022 WCNF
        feedback-vertex-set |             | 3 3 0/2/3                                         | announces 3 arcs
        feedback-vertex-set |             | 3 2 0//2//3                                       | source:5: there are more lines
        feedback-vertex-set |             | 2 1 0/3                                           | source:2: expected a vertex
        feedback-vertex-set |             | 1 2/2 1                                           | --format edges
        vertex-cover        |             | from,to/Ann,Bob/Bob,Cy                            | may be a header
        vertex-cover        |             | 3 2/1 2/2 3                                       | may be a header
        vertex-cover        |             | Ann Bob/Bob Cy Di                                 | source:2: expected the two ends
        vertex-cover        |             | p td 3 2/1 2/2 3 1                                | source:3:
        """)
    void whatIsInDoubtIsRefused(String problem, String format, String lines, String cause) {
        String message = assertThrows(InputException.class, () -> parse(problem, format, lines))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        feedback-vertex-set | % a loop, and a vertex without arcs/3 3 0/1 3//2 | 1
        feedback-vertex-set | /2 2 0//2//1//                                   | 1 or 2
        feedback-vertex-set | 4 3 0/2/1 3/2                                    | refused
        feedback-vertex-set | 4 4 0/2/1 3/2                                    | 2
        feedback-vertex-set | Ann -> Bob/Bob -> Ann/Bob -> Cy Lee/Cy Lee -> Bob | Bob
        vertex-cover        | c PACE/p td 3 2/1 2/c more/2 3                   | 2
        vertex-cover        | p edge 3 4/e 1 2/e 2 1/e 2 3/e 3 2               | 2
        vertex-cover        | # friends/Ann,Bob/Bob,Cy Lee                     | Bob
        vertex-cover        | Ann,"Lee, Bo",/,,/"Lee, Bo",Cy,                  | Lee, Bo
        """)
    void aGraphIsReadInEachFormat(String problem, String lines, String answer) {
        if (answer.equals("refused")) {
            assertThrows(InputException.class, () -> parse(problem, "", lines));
            return;
        }
        Reduction reduction = parse(problem, "", lines);
        assertTrue(String.join(" ", reduction.namesOf(confirmed(reduction).solution()))
                .matches(answer.replace(" or ", "|")));
    }

    @Test
    void verticesThatLookAlikeGetANotice() {
        parse("vertex-cover", "", "Ann,Bob/Bob,Cy/BOB,Di");
        assertEquals(List.of("source: 'Bob' and 'BOB' are read as two vertices"), notices);
    }

    @Test
    void aCommonFactorMakesNoDifferenceToTheInstance() {
        assertEquals(
                parse("maxsat", "", "h 1 2 0/2 -1 0/3 -2 0").instance().fingerprint(),
                parse("maxsat", "", "h 1 2 0/2000000000000 -1 0/3000000000000 -2 0")
                        .instance()
                        .fingerprint());
    }

    @Test
    void aLongClauseKeepsEveryDomainWithinAWord() {
        String literals = Clauses.line(IntStream.rangeClosed(1, 70).toArray()).strip();
        String units = IntStream.rangeClosed(1, 70)
                .mapToObj(x -> "/" + (x == 66 ? 1 : 2) + " -" + x + " 0")
                .collect(Collectors.joining());
        Reduction reduction = parse("maxsat", "", "h " + literals + " 0" + units);
        Instance instance = reduction.instance();
        assertTrue(IntStream.range(0, instance.variableCount())
                .allMatch(x -> instance.domain(x).size() <= Long.SIZE));
        Optimum best = reduction.optimum(CNS, Deadline.none(), notices::add);
        assertEquals(
                List.of(66),
                Clauses.trueVariables(reduction.extract(best.sequence()).items()));
        // The two parts of the clause take a step each, also where the clause fails.
        List<Integer> allFalse = IntStream.rangeClosed(1, 70).mapToObj(x -> -x).toList();
        assertEquals(2 * 70 + 2 + 70, reduction.sequenceOf(allFalse, CNS).eliminated());
    }

    @Test
    void unsatisfiableHardClausesHaveNoOptimum() {
        Reduction reduction = parse("maxsat", "", "h 0/5 1 0");
        Map<String, Object> fields = reduction.sourceFields(confirmed(reduction));
        assertEquals(Arrays.asList(null, null, false), new ArrayList<>(fields.values()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"feedback-vertex-set", "vertex-cover"})
    void aSolverWithoutTimeClaimsNoOptimum(String problem) {
        SourceReader reader = new SourceReader(Problem.named(problem));
        Reduction planted = reader.planted(60, new SplittableRandom(1));
        int best = planted.optimum(CNS, Deadline.none(), notices::add).best();
        Optimum hurried = reader.parse("source", planted.sourceText()).optimum(CNS, Deadline.after(0), notices::add);
        assertFalse(reader.goal().prefers(hurried.best(), best) || reader.goal().prefers(best, hurried.bound()));
        assertFalse(hurried.isOptimal());
    }
}

package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;

/** Texts that invite a misreading, after which a wrong optimum would be confirmed. A slash stands for the end of a line. */
class MisreadingsTest {
    private final List<String> notices = new ArrayList<>();

    private Reduction parse(String problem, String format, String lines) {
        return new SourceReader(Problem.named(problem))
                .format(format == null ? "" : format)
                .onNotice(notices::add)
                .parse("source", lines.replace('/', '\n').replace('~', '\t'));
    }

    private String refusal(String problem, String format, String lines) {
        return assertThrows(InputException.class, () -> parse(problem, format, lines))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Ida: F#, Lisp/Joe: Lisp, Ada/Kay: F#, Ada           |             | 3 sets over 3 | Ida = {"F#", Lisp}
        Skill,p,q/F#,1,1/Ada,0,1                            | matrix-rows | 2 sets over 2 | "F#" = {p, q}
        Pier; old,p,q/Yard,q,r/Mill,r,p                     |             | 3 sets over 3 | "Pier; old" = {p, q}
        Pier~old,p,q/Yard,q,r/Mill,r,p                      |             | 3 sets over 3 | "Pier old" = {p, q}
        Site,p,q,r/Pier,1,~1,0/Yard,0,1,1                   | matrix-rows | 2 sets over 3 | Pier = {p, q}
        Pier,Besanc\u0327on,Lyon/Yard,Besan\u00e7on,Metz    | named       | 2 sets over 3 | Pier = {Besan\u00e7on, Lyon}
        4 7 # the first/7 9 # the second/4 9 11             |             | 3 sets over 4 | {4, 7}, {7, 9}
        """)
    void cellsEndWhereAPersonSeesThemEnd(String lines, String format, String size, String first) {
        Reduction reduction = parse("set-cover", format, lines);
        assertTrue(reduction.description().startsWith(size), reduction.description());
        assertTrue(reduction.firstSets().startsWith(first), reduction.firstSets());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        4 6 9 3/1 2/3 4/5 6/1 3 5                          | 4 sets over 6
        6 4 9/1 2/3 4/5 6/1 3 5                            | 4 sets over 6
        """)
    void numbersThatMayBeCountsAreADoubtWithAtMostThreeOffers(String lines, String size) {
        String message = refusal("set-cover", "", lines);
        List<CoverOffer> offers = CoverOffer.in(message);
        assertTrue(offers.size() <= 3 && message.contains("set-cover-files.md"), message);
        assertTrue(
                offers.stream()
                        .anyMatch(offer -> offer.reader()
                                .parse("source", lines.replace('/', '\n'))
                                .description()
                                .startsWith(size)),
                message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        set-cover |             | 110010/011001/100110                    | apart
        set-cover | matrix-rows | Site,p,q,r/Pier,1,0,1/Yard,0,1          | source:3:
        sat       |             | 3 2/2 0/-2 0                            | lacks its 'p cnf'
        sat       | cnf         | 3 2/2 0/-2 0                            | lacks its 'p cnf'
        max2sat   |             | 2 2 9/9 1 0/4 -1 2 0                    | lacks its 'p cnf'
        sat       |             | -4 1 0/2/-2/1 3 0                       | lines 2, 3 do not end in 0
        sat       |             | 5 2 0/4 -2 0                            | CNF or 2022 WCNF
        max3sat   |             | 1 2 3 0/2 -1 -3 0                       | CNF or 2022 WCNF
        sat       |             | 0 1 0/-1 0                              | numbered from 1
        sat       |             | h 1 0/3 -1 0                            | SAT has no weights
        max2sat   |             | 2 1/-2 1/-1 -2                          | no line ends in 0
        sat       |             | p cnf 2 2/1 2/-1 2                      | no line ends in 0
        sat       |             | p cnf 2 2/1 2 0/-1 2                    | source:3: the clause that starts here
        max2sat   |             | p wcnf 1 1/2.5 1 0                      | whole-number weight
        """)
    void theRefusalNamesTheCause(String problem, String format, String lines, String cause) {
        String message = refusal(problem, format, lines);
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aStatedFormatTurnsOpenLinesIntoANotice() {
        assertEquals(
                "1 clause over 3 variables", parse("sat", "cnf", "-1/2 3 0").description());
        assertEquals(List.of("source: line 1 does not end in 0, so the clause goes on in the next line"), notices);
    }

    @Test
    void aWholeWeightMayBeWrittenAsAFloat() {
        assertTrue(parse("max2sat", "", "p wcnf 2 3 5e+01/50.0 1 0/4.00 -1 2 0/1e1 -2 0")
                .description()
                .endsWith("1 of them hard, the others of total weight 14"));
    }

    @Test
    void aLeadingCountIsNotSilentlyASet(@TempDir Path folder) throws IOException {
        Reduction reduction = parse("set-cover", "lines", "1 4/2 3/1 2/3 4");
        Path file = Files.writeString(folder.resolve("cover"), "2\n3 4\n");
        assertTrue(assertThrows(InputException.class, () -> reduction.readSolution(file, ""))
                .getMessage()
                .contains("--solution-format"));
        assertEquals(List.of(3, 4), reduction.readSolution(file, "pace"));
    }

    @Test
    void aSolverWithoutTimeStillGivesAGreedyCover() {
        // Dropping needless sets from the front would lose the first, which covers everything.
        StringBuilder lines = new StringBuilder("all:");
        StringBuilder others = new StringBuilder();
        for (int element = 1; element <= 40; element++) {
            lines.append(" e").append(element);
            others.append("/s").append(element).append(": e").append(element);
        }
        Reduction reduction = parse("set-cover", "lines", lines.toString() + others);
        assertEquals(
                40,
                reduction
                        .longest(RuleSet.of(Rule.CNS), Deadline.after(0), notices::add)
                        .best());
    }
}

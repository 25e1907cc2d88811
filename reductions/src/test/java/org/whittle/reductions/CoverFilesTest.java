package org.whittle.reductions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.InputException;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.SetCoverConstruction;
import org.whittle.testing.Fuzzer;

/** Set Cover files as people have them. In the samples, a slash ends a line. */
class CoverFilesTest {
    private static final String PLAIN = "1 2 3/3 4/4 5 6/1 6";

    private final List<String> notices = new ArrayList<>();

    private Reduction read(String lines, String format) {
        return new SourceReader(Problem.SET_COVER)
                .format(format)
                .onNotice(notices::add)
                .parse("source", lines.replace('/', '\n'));
    }

    private void assertIsPlain(Reduction reduction) {
        assertEquals(
                read(PLAIN, "").instance().fingerprint(), reduction.instance().fingerprint(), reduction.description());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
        A 1 2 3/B 3 4/C 4 5 6/D 1 6 @ A
        A;1;2;3/B;3;4;/C;4;5;6/D;1;6; @ A
        sep=;/;;;/;A;1,0;2,0;3,0/;B;3;4/;C;4;5;6/;D;1;6 @ A
        Main Street\t1\t2\t3/Old Road\t3\t4/C\t4\t5\t6/D\t1\t6 @ Main Street
        Main Street 1 2 3/Old Road 3 4/C 4 5 6/D 1 6 @ Main Street
        "Smith, J.", "1", 2, 3/B,3,4/C,4,5,6/D,1,6 @ Smith, J.
        Station #1,1,2,3/Station #2,3,4/Station #3,4,5,6 # the best/Station #4,1,6 @ Station #1
        Fire stations 2024/set,elements/A,"1,2,3"/B,"3,4"/C,"4, 5, 6"/D,1 6 @ A
        name,cost,elements/A,7,"[1, 2, 3]"/B,2,"[3, 4]"/C,9,"[4, 5, 6]"/D,1,"[1, 6]" @ A
        id,e1,e2,e3/7,1,2,3/3,3,4,/9,4,5,6/1,1,6, @ 7
        ,0,1,2/0,1,2,3.0/1,3,4,NaN/2,4,5,6.0/3,1,6, @ 0
        1,1,2,3/2,3,4/3,4,5,6/4,1,6 @ 1
        set,element/A,1/A,2/B,3/A,3/B,4/C,4/C,5/C,6/D,1/D,6 @ A
        element,sets/1,A,D/2,A/3,A,B/4,B,C/5,C/6,C,D @ A
        A,B,C,D/1,3,4,1/2,4,5,6/3,,6, @ A
        Example: stations/n = 6/Set 1: 1, 2, 3/Set 2: 3, 4/Set 3: 4, 5, 6/Set 4: 1, 6 @ Set 1
        1) 1 2 3/2) 3 4/3) 4 5 6/4) 1 6 @ 1
        U = {1, 2, 3, 4, 5, 6}/S1 = {1, 2,/3}, S2 = {3, 4}/S3 = {4 5 6}/S4 = {1, 6}. @ S1
        {"A": [1, 2, 3], "B": [3, 4],/"C": [4, 5, 6], "D": [1, 6]} @ A
        {"n": 6, "universe": [1,2,3,4,5,6], "costs": [1,2,3,4], "sets": [[1,2,3],[3,4],[4,5,6],[1,6]]} @ 1
        [{"id":"A","items":[1,2,3]},{"id":"B","items":[3,4]},{"id":"C","items":[4,5,6]},{"id":"D","items":[1,6]}] @ A
        sets = [/  {1, 2, 3},  # first/  set([3, 4]),/  (4, 5, 6),/  frozenset({1, 6}),/] @ 1
        [('A', [1, 2, 3]), ('B', [3, 4]), ('C', [4, 5, 6]), ('D', [1, 6])] @ A
        Instance 3/1 2 3/3 4/4 5 6/1 6 @ 1
        4 6/1 2 3/3 4/4 5 6/1 6 @ 1
        3 1 2 3/2 3 4/3 4 5 6/2 1 6 @ 1
        6 4/3 1 2 3/2 3 4/3 4 5 6/2 1 6 @ 1
        6 4/1 2 3 0/3 4 0/4 5 6 0/1 6 0 @ 1
        6,4/A,1,2,3/B,3,4/C,4,5,6/D,1,6 @ A
        a b c/c d/d e f/a f @ 1
        [['a', 'b', 'c'], ['c', 'd'], ['d', 'e', 'f g'], ['a', 'f g']] @ 1
        Our depots,,/Depot,Members/P,a,b,New York/Q,New York,d/R,d,e,f/S,a,f @ P
        P,"a, b, c"/Q,"c, d"/R,"d, e, f"/S,"a, f" @ P
        | Set | Elements |/|---|---|/| A | 1, 2, 3 |/| B | 3, 4 |/| C | 4, 5, 6 |/| D | 1, 6 | @ A
        set,items/P,"a, b"/P,New York/Q,"New York, d"/R,"d, e, f"/S,"a, f" @ P
        1,a,b,c/2,c,d/3,d,e,f/4,a,f @ 1
        a,b,c/c d/d,e,f/a,f @ 1
        """)
    void readsWithNoFlag(String lines, String firstName) {
        Reduction reduction = read(lines, "");
        assertIsPlain(reduction);
        assertEquals(List.of(firstName), reduction.namesOf(new SourceSolution(List.of(1), 1, false)));
        assertIsPlain(read("\ufeff/" + lines.replace("/", "\r/\r/"), ""));
        Fuzzer.damage(lines, 4, damaged -> read(damaged, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        1 1 1 0 0 0/0 0 1 1 0 0/0 0 0 1 1 1/1 0 0 0 0 1 @ matrix-rows
        1.00e+00 1.00e+00 1.00e+00 0.00e+00 0.00e+00 0.00e+00/0 0 1 1 0 0/0 0 0 1 1 1/1.0E+00 0 0 0 0 1 @ matrix-rows
        4 6/1 1 1 0 0 0/0 0 1 1 0 0/0 0 0 1 1 1/1 0 0 0 0 1 @ matrix-rows
        ,1,2,3,4,5,6/A,x,x,x,,,/B,,,x,x,,/C,,,,x,x,x/D,x,,,,,x @ matrix-rows
        town,A,B,C,D/p,1,0,0,1/q,1,0,0,0/r,1,1,0,0/s,0,1,1,0/t,0,0,1,0/u,0,0,1,1 @ matrix-columns
        101,1,2,3/102,3,4/103,4,5,6/104,1,6 @ named
        1 2 3 0/3 4 0/4 5 6 0/1 6 0 @ terminated
        1 2 3 -1/3 4 -1/4 5 6 -1/1 6 -1 @ terminated
        5 1 2 3/3 3 4/9 4 5 6/2 1 6 @ costs
        4/1 2 3/3 4/4 5 6/1 6 @ lines-header
        0,1,2/1,2,3/3,4,/4,5,6/1,6, @ lines-header
        1,3,4,1/2,4,5,6/3,,6, @ columns
        Who,Where/P,a,b,c/Q,c,d/R,d,e,f/S,a,f @ named-header
        1 2 3/3 4 0/4 5 6/1 6 0 @ terminated
        1 2 3 40/3 4 25/4 5 6 17/1 6 12 @ lines --ignore-columns -1
        A 5 1 2 3/B 3 3 4/C 9 4 5 6/D 2 1 6 @ named --ignore-columns 2
        6 4/3 2 3 5/1 2 3/3 4/4 5 6/1 6 @ lines --skip-lines 2
        p set 6 4/s 1 2 3/s 3 4/s 4 5 6/s 1 6 @ lines-header --ignore-columns 1
        Site,Towns,Note/P,"a, b, c",old/Q,"c, d",new/R,"d, e, f",/S,"a, f",far @ named-header --ignore-columns Note
        Depot,Covers/P,a,b,c,,old/Q,c,d,,,new/R,d,e,f,,/S,a,f,,,far @ named-header --ignore-columns 6
        Depot,Covers/Spring,/P,a,b,c/Q,c,d/R,d,e,f/S,a,f @ named --skip-lines 2
        Town,Site/1,A/1,D/2,A/3,A/3,B/4,B/4,C/5,C/6,C/6,D @ long-holders-header
        p q r s t u/A 1 1 1 0 0 0/B 0 0 1 1 0 0/C 0 0 0 1 1 1/D 1 0 0 0 0 1 @ matrix-rows
        ,p,q,r,s,t,u/A,on,on,on/B,,,on,on/C,,,,on,on,on/D,on,,,,,on/Total,2,1,2,2,1,2 @ matrix-rows
        Nr,Site,Town/1,A,p/2,A,q/3,A,r/4,B,r/5,B,s/6,C,s/7,C,t/8,C,u/9,D,p/10,D,u @ long-header --ignore-columns Nr
        4 6 5 1/2 1 3/4 3/4 5 6/1 6 @ lines-header
        Survey/6 4/1 1 1 1/2 1 4/1 1/2 1 2/2 2 3/1 3/2 3 4 @ scp --skip-lines 1
        """)
    void whereTwoReadingsFitTheRightOneIsOffered(String lines, String flag) {
        String refusal =
                assertThrows(InputException.class, () -> read(lines, "")).getMessage();
        assertTrue(refusal.contains("--format " + flag + " (4 sets over 6 elements"), refusal);
        assertIsPlain(new CoverOffer("--format " + flag).reader().parse("source", lines.replace('/', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
        1 2 3/3 x 4/4 5 6 @ source:2: 'x' is unlike
        A,1,2,x/B,3,4/C,4,5 @ source:1: 'x' is unlike
        S1 = {1, ..., 4}/S2 = {4, 5} @ source:1: '...' is unlike
        A,1,2/B,2,3/Total,3,5 @ source:3: this row looks like a total
        A,1,#REF!,3/B,2,3/C,4,5 @ source:1: '#REF!' is unlike
        A,NaN,2/B,2,3/C,4,5 @ source:1: 'NaN' is unlike
        1-3/3-6 @ source:1: '1-3' is unlike
        1 2/2 3/3 4/Total 6 sets @ source:4:
        A,1,2/A,3,4/B,1 @ source:2: the name 'A' is used twice
        A,0,5,10/B,5,0,7/C,10,7,0 @ not of memberships
        Site,p,q,r/A,12,7,30/B,9,15,4/C,22,3,8 @ not of memberships
        Site,p,q,r/A,kyllä,ei,ei/B,ei,kyllä,kyllä @ the marks of a matrix
        Site,Town,Open/A,p,yes/A,q,maybe/B,q,yes/B,p,no @ source:3: expected a yes, a no or a quantity, found 'maybe'
        Site,Town,Open/A,p,yes/A,p,no/B,q,yes @ source:3: this pair has both
        Depot,Covers/A,p,q/B,q,r/Source: survey @ source:4:
        6/4/3/1 2 3/2/3 4/7/4 5 6/1/1 6 @ so many sets have one element
        111000/101100/100111/100001 @ the marks of a matrix
        A,1,2/B/C,2,3 @ source:2: the set 'B' is empty
        1 2 3/3 4 4/4 5 6 @ source:2: '4' is listed twice
        6 4/1 2 3/3 4 5/4 5 6/1 2 6 @ or --format lines-header
        a;b;c/c;d/d,e;f/a;f;e @ source:3: 'd,e' may be several names
        1 2 4 7/1 2/2 3 4/1 3/2 4/1 3 4/2 3/1 4 @ source:1: the numbers on line 1 may be counts
        3 4 5 6/2 3 4/3 5 6 7/2 4 7 @ choose with --format costs
        6 4/1 1 1 1/2 1 4/1 1/2 1 2/2 2 3/1 3/2 3 @ source:8: the file ends where a set should follow
        p,q,r/A,1,1,0/B,0,0,1/C,1,0,1 @ first A = {p, q}
        p ds 3 2/1 2/2 4 @ source:3: expected a vertex from 1 to 3
        A,"1,2/B,3 @ source:1: a quote is not closed
        [[1, 2], [3, 4] @ source:1: the file ends where ']'
        [[[1, 2], [2, 3]], [[3, 4], [1, 2]]] @ expected one collection
        {"sets": [[1], [2]], "answer": [1, 2]} @ the list 'answer'
        universe = {1, 2, 3}/A = {1}/B = {2} @ element 3 is in no set
        U = {1, 2}/A = {1}/B = {2, 3} @ source:3: the element '3' is not in the universe
        """)
    void whatCannotBeReadSafelyIsRefused(String lines, String message) {
        String actual =
                assertThrows(InputException.class, () -> read(lines, "")).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void aFirstRowThatMayListTheUniverseGetsANotice() {
        read("1 2 3 4 5 6/" + PLAIN, "");
        assertTrue(notices.toString().contains("source:1: this row holds every element"), notices.toString());
    }

    @Test
    void aSteinerTripleSystemIsNoListOfTriples() {
        String affinePlane = "9 12/1 2 3/4 5 6/7 8 9/1 4 7/2 5 8/3 6 9/1 5 9/2 6 7/3 4 8/1 6 8/2 4 9/3 5 7";
        assertTrue(read(affinePlane, "").description().startsWith("9 sets over 12 elements"));
    }

    @Test
    void aLoneNameAmongListsKeepsItsSpaces() {
        assertEquals(
                "A = {\"New York\"}, B = {\"New York\", Boston}",
                read("set,items/A,New York/B,\"New York, Boston\"", "").firstSets());
    }

    /** Random sets of numbers are read as they stand, or not at all. */
    @Test
    void plainLinesKeepTheirMeaning() {
        int refused = 0;
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            SetCover cover = SetCover.random(3 + random.nextInt(9), 7 + random.nextInt(9), 0.5, random);
            List<int[]> sets =
                    cover.sets().stream().filter(set -> set.length > 0).toList();
            String separator = List.of(" ", ",", ", ", "\t", ";").get(seed % 5);
            String text = sets.stream()
                    .map(set -> Arrays.stream(set)
                            .mapToObj(element -> "" + (element + 1))
                            .collect(Collectors.joining(separator)))
                    .map(line -> random.nextInt(9) == 0 ? "{" + line + "}" : line)
                    .collect(Collectors.joining("/"));
            String expected = new SetCoverConstruction(new SetCover(cover.elements(), sets))
                    .instance()
                    .fingerprint();
            assertEquals(expected, read(text, "lines").instance().fingerprint(), text);
            try {
                Reduction reduction = read(text, "");
                assertTrue(
                        expected.equals(reduction.instance().fingerprint())
                                || (sets.get(0).length == 2
                                        && reduction.description().contains("header")),
                        text);
            } catch (InputException ambiguous) {
                assertTrue(
                        CoverOffer.in(ambiguous.getMessage()).contains(new CoverOffer("--format lines")),
                        ambiguous.getMessage() + text);
                refused++;
            }
        }
        assertTrue(refused < 6, "refused " + refused);
    }
}

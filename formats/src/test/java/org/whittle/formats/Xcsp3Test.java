package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.internal.network.Network;

class Xcsp3Test {
    private static final String VARIABLES = "<array id=\"x\" size=\"[3]\"> -1..2 </array>";

    private static Instance parse(String constraints) {
        return Samples.parse(Samples.xcsp3(VARIABLES, constraints));
    }

    private static Arguments meaning(String constraints, Predicate<int[]> holds) {
        return Arguments.of(constraints, holds);
    }

    private static String table(String list, String tag, String tuples) {
        return "<extension><list>" + list + "</list><" + tag + ">" + tuples + "</" + tag + "></extension>";
    }

    static Stream<Arguments> tablesAndExpressions() {
        return Stream.of(
                meaning(table("x[0] x[1]", "conflicts", "(*,0)(1,2)"), x -> x[1] != 0 && !(x[0] == 1 && x[1] == 2)),
                meaning(
                        table("x[1] x[0]", "supports", "(1,1..9) ( 0 , -1 )(7,7)"),
                        x -> x[1] == 1 ? x[0] >= 1 : x[1] == 0 && x[0] == -1),
                meaning(table("x[0] x[1]", "conflicts", ""), x -> true),
                meaning(table("x[0] x[1]", "supports", ""), x -> false),
                meaning(table("x[2]", "conflicts", "-1 1..5"), x -> x[2] == 0),
                meaning(table("x[0] x[0]", "supports", "(0,1)(2,2)(*,1)"), x -> x[0] >= 1),
                meaning(table("x[]", "conflicts", "(0,*,0)"), x -> x[0] != 0 || x[2] != 0),
                meaning(
                        "<group>" + table("%...", "supports", "(0,1)(1,2)")
                                + "<args>x[0..1]</args><args>x[2] 2</args></group>",
                        x -> x[2] == 1 && x[0] >= 0 && x[1] == x[0] + 1),
                meaning("<intension>eq(div(x[0],2),mod(x[1],2))</intension>", x -> x[0] / 2 == x[1] % 2),
                meaning("<intension>ne(div(x[0],x[1]),7)</intension>", x -> x[1] != 0),
                meaning("<intension>eq(lt(x[0],x[1]),true,not(false))</intension>", x -> x[0] < x[1]),
                meaning("<intension><function>notin(pow(x[0],2),set(1,4))</function></intension>", x -> x[0] == 0),
                meaning(
                        "<intension>xor(lt(x[0],x[1],x[2]),imp(ge(x[0],1),eq(if(x[1],1,2),sqr(x[2]))))</intension>",
                        x -> (x[0] < x[1] && x[1] < x[2]) != (x[0] < 1 || (x[1] != 0 ? 1 : 2) == x[2] * x[2])),
                meaning(
                        "<intension>lt(x[0],x[1])</intension><intension>gt(x[0],sub(x[1],2))</intension>",
                        x -> x[1] == x[0] + 1),
                meaning(
                        "<slide><list>x[]</list><intension>le(%0,%1)</intension></slide>",
                        x -> x[0] <= x[1] && x[1] <= x[2]),
                meaning(
                        "<slide circular=\"true\"><list collect=\"2\">x[]</list><intension>le(%0,%1)</intension></slide>",
                        x -> x[0] == x[1] && x[1] == x[2]));
    }

    static Stream<Arguments> zeroDivisorsAndOverflow() {
        String risky = "eq(div(x[0],x[1]),1)";
        Predicate<int[]> quotient = x -> x[1] != 0 && x[0] / x[1] == 1;
        String huge = "gt(pow(add(x[0],3),999999),0)";
        return Stream.of(
                intension("or(" + risky + ",eq(x[2],0))", x -> x[2] == 0 || quotient.test(x)),
                intension("or(eq(x[2],0)," + risky + ")", x -> x[2] == 0 || quotient.test(x)),
                intension("not(and(" + risky + ",ne(x[2],0)))", x -> x[2] == 0 || (x[1] != 0 && !quotient.test(x))),
                intension("not(or(" + risky + ",eq(x[2],0)))", x -> x[2] != 0 && x[1] != 0 && !quotient.test(x)),
                intension("imp(" + risky + ",eq(x[2],0))", x -> x[2] == 0 || (x[1] != 0 && !quotient.test(x))),
                intension("eq(if(eq(x[1],0),x[2],div(x[0],x[1])),1)", x -> x[1] == 0 ? x[2] == 1 : quotient.test(x)),
                intension("and(or(" + huge + ",lt(x[1],5)),eq(x[2],1))", x -> x[2] == 1),
                intension("le(pow(x[0],99),x[1])", x -> x[0] < 2 && x[0] <= x[1]),
                intension("eq(mod(sub(pow(4,40),x[0]),3),x[1])", x -> Math.floorMod(1 - x[0], 3) == x[1]),
                intension("in(mul(x[0],pow(2,70)),set(0,pow(2,71)))", x -> x[0] == 0 || x[0] == 2));
    }

    private static Arguments intension(String expression, Predicate<int[]> holds) {
        return meaning("<intension>" + expression + "</intension>", holds);
    }

    static Stream<Arguments> globals() {
        return Stream.of(
                meaning(
                        "<allDifferent><list>x[]</list><except>0</except></allDifferent>",
                        x -> Arrays.stream(x).filter(v -> v != 0).distinct().count()
                                == Arrays.stream(x).filter(v -> v != 0).count()),
                meaning("<allDifferent>add(x[0],1) x[1]</allDifferent>", x -> x[0] + 1 != x[1]),
                meaning(
                        "<allDifferent><matrix>(x[0],x[1])(x[2],0)</matrix></allDifferent>",
                        x -> x[0] != x[1] && x[0] != x[2] && x[1] != 0 && x[2] != 0),
                meaning(
                        "<sum><list id='l'>x[0..1]</list><condition"
                                + " id='c'>(ge,1)</condition></sum><minimum><list as='l'/><condition as='c'/></minimum>",
                        x -> x[0] >= 1 && x[1] >= 1),
                meaning("<allEqual>x[]</allEqual>", x -> x[0] == x[1] && x[1] == x[2]),
                meaning(
                        "<ordered><list>x[]</list><lengths>1 0</lengths><operator>lt</operator></ordered>",
                        x -> x[0] + 1 < x[1] && x[1] < x[2]),
                meaning("<channel>x[]</channel>", x -> IntStream.range(0, 3).allMatch(i -> x[i] >= 0 && x[x[i]] == i)),
                meaning(
                        "<noOverlap><origins>x[0..1]</origins><lengths>2 1</lengths></noOverlap>",
                        x -> x[0] + 2 <= x[1] || x[1] + 1 <= x[0]),
                meaning(
                        "<instantiation><list>x[1..2]</list><values>2x2</values></instantiation>",
                        x -> x[1] == 2 && x[2] == 2),
                meaning(
                        "<sum><list>x[0..1]</list><coeffs>2 -1</coeffs><condition>(ge,x[2])</condition></sum>",
                        x -> 2 * x[0] - x[1] >= x[2]),
                meaning(
                        "<count><list>x[]</list><values>0 1</values><condition>(in,{0,3})</condition></count>",
                        x -> Arrays.stream(x).filter(v -> v == 0 || v == 1).count() % 3 == 0),
                meaning(
                        "<maximum><list>x[0..1]</list><condition>(eq,1)</condition></maximum>",
                        x -> Math.max(x[0], x[1]) == 1),
                meaning(
                        "<element><list startIndex=\"1\">2 0</list><index>x[0]</index><value>x[1]</value></element>",
                        x -> x[0] >= 1 && x[1] == (x[0] == 1 ? 2 : 0)));
    }

    @ParameterizedTest
    @MethodSource({"tablesAndExpressions", "zeroDivisorsAndOverflow", "globals"})
    void readsWhatAConstraintMeans(String constraints, Predicate<int[]> holds) {
        List<String> expected = IntStream.range(0, 64)
                .mapToObj(code -> new int[] {code / 16 - 1, code / 4 % 4 - 1, code % 4 - 1})
                .filter(holds)
                .map(x -> x[0] + " " + x[1] + " " + x[2])
                .toList();
        assertEquals(expected, Samples.solutions(parse(constraints)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<grammar id='r'><list>x[]</list></grammar> | constraint <grammar> r: this kind of constraint is not supported",
                "<intension reifiedBy='x[2]'>eq(x[0],1)</intension> | the attribute reifiedBy",
                "<intension>eq(x[0],y)</intension> | is not a declared variable",
                "<intension>eq(x[3],1)</intension> | outside the array x",
                "<intension>eq(x[0],1))</intension> | expected an operand",
                "<intension>eq(pow(3,999999),x[0])</intension> | overflows",
                "<extension><list>x[0..1]</list><supports>(0,1)(2)</supports></extension> | has 1 values, and the first has 2",
                "<extension><list>x[0..1]</list><supports>(0,1,2)</supports></extension> | tuples of 3",
                "<extension type='hybrid-1'><list>x[0..1]</list><supports>(0,≠1)</supports></extension> | hybrid tuple",
                "<group><intension>eq(%0,%1)</intension><args>x[]</args></group> | takes 2 argument(s), not 3",
                "<sum><list>x[0]</list><list>x[1]</list><condition>(le,1)</condition></sum> | needs one <list>",
                "<allDifferent>x[0] <list>x[1..2]</list></allDifferent> | stray text",
                "<allDifferent><list>x[0..1] <more>x[2]</more></list></allDifferent> | stray text",
                "<allDifferent><list><more>x[]</more></list></allDifferent> | <more> inside <list>",
                "<allDifferent><list>x[]</list><matrix>(x[0],x[1])</matrix></allDifferent> | <list> inside <allDifferent>",
                "<allDifferent><list as='nothing'/></allDifferent> | names no earlier list",
                "<allDifferent><list offset='2'>x[]</list></allDifferent> | the attribute offset",
                "<slide circular='1'><list>x[]</list><intension>le(%0,%1)</intension></slide> | the attribute circular",
                "<group><intension>eq(%0,1)</intension><args cost='2'>x[0]</args></group> | the attribute cost",
                "<group><intension>eq(%0,%1)</intension><args>x[0] 1..2</args></group> | a range stands where a number",
                "<element><list>x[]</list><value>1</value><condition>(eq,2)</condition></element> | <condition> inside",
                "<sum><list>x[]</list><condition>(add,2)</condition></sum> | expected a comparison"
            },
            quoteCharacter = '`')
    void refusesWithLineConstraintAndReason(String constraint, String reason) {
        String message =
                assertThrows(InputException.class, () -> parse(constraint)).getMessage();
        assertTrue(message.startsWith("sample:4: ") && message.contains(reason), message);
    }

    @Test
    void declarationsRefuseWhatTheyDoNotRead() {
        for (String variables : List.of(
                "<array id='y' size='[2]' startIndex='1'>0 1</array>",
                "<var id='y'>0</var><var id='z' as='y'>1</var>",
                "<array id='y' size='[2]'>5<domain for='y[0]'>0</domain></array>")) {
            assertThrows(InputException.class, () -> Samples.parse(Samples.xcsp3(variables, "")), variables);
        }
    }

    @Test
    void aNumberInThePlaceOfABooleanGetsANotice() {
        List<String> notices = new ArrayList<>();
        InstanceReader reader = new InstanceReader().onNotice(notices::add);
        reader.parse("sample", Samples.xcsp3(VARIABLES, "<intension>or(eq(x[0],1),lt(x[1],1))</intension>"));
        assertEquals(List.of(), notices);
        reader.parse("sample", Samples.xcsp3(VARIABLES, "<intension>or(x[0],lt(x[1],1))</intension>"));
        assertTrue(notices.get(0).startsWith("sample:4: a number stands"));
    }

    @Test
    void anObjectiveIsKeptUnlessIgnored() {
        String text = Samples.xcsp3(VARIABLES, "")
                .replace("</instance>", "<objectives><minimize>x[0]</minimize></objectives></instance>");
        assertTrue(Samples.parse(text).hasObjective());
        assertEquals(
                parse("").fingerprint(),
                new InstanceReader().ignoreObjective(true).parse("sample", text).fingerprint());
    }

    @Test
    void neverResolvesAnEntity(@TempDir Path folder) throws IOException {
        Path values = Files.writeString(folder.resolve("values.txt"), "1 2 3");
        String text = "<!DOCTYPE instance [<!ENTITY e SYSTEM \"" + values.toUri() + "\">]>"
                + Samples.xcsp3("<var id=\"v\">&e;</var>", "");
        assertEquals(
                "sample:1: a DOCTYPE is not allowed",
                assertThrows(InputException.class, () -> Samples.parse(text)).getMessage());
    }

    @Test
    void refusesWhatIsPastALimit() {
        Stream.of(
                        Samples.xcsp3("<var id=\"v\">0..2000000000</var>", ""),
                        Samples.xcsp3("<array id=\"v\" size=\"[99999][99999]\">0 1</array>", ""),
                        Samples.xcsp3(VARIABLES, "<block>".repeat(5000) + "</block>".repeat(5000)),
                        Samples.xcsp3(
                                VARIABLES,
                                "<intension>" + "not(".repeat(5000) + "x[0]" + ")".repeat(5000) + "</intension>"))
                .forEach(text -> assertTrue(assertThrows(InputException.class, () -> Samples.parse(text))
                        .getMessage()
                        .contains("limit")));
    }

    @Test
    void identicalRelationsShareOneMatrix() {
        Network network = parse("<intension>lt(x[0],x[1])</intension><intension>gt(x[2],x[1])</intension>")
                .network();
        assertSame(network.arc(0, 1).relation, network.arc(1, 2).relation);
    }

    @Test
    void carriesWhatIsTooLargeToTabulate() {
        Stream.of(
                        Samples.xcsp3(
                                "<array id='v' size='[2]'>1..90000</array>",
                                "<intension>eq(mod(mul(v[0],v[1]),7),1)</intension>"),
                        Samples.xcsp3("<array id='v' size='[90000]'>0 1</array>", "<allDifferent>v[]</allDifferent>"),
                        Samples.xcsp3(
                                "<array id='v' size='[3]'>0..300</array>",
                                "<intension>eq(v[0],add(v[1],v[2]))</intension>"),
                        Samples.xcsp3(
                                "<array id='v' size='[40]'>0 1</array>",
                                "<extension><list>v[]</list><supports>(" + "*,".repeat(39)
                                        + "1)</supports></extension>"))
                .forEach(text -> assertEquals(1, Samples.parse(text).carriedCount()));
    }
}

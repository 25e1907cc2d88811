package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.Instance;
import org.whittle.core.PairPredicate;

/** Expressions on large domains, which are read without trying every pair where that can be done. */
class WideConstraintsTest {
    record Case(String expression, PairPredicate meaning) {}

    /** The later ones only look as if they depended on a difference. */
    static List<Case> cases() {
        return List.of(
                new Case("or(le(add(x,7),y),le(add(y,30),x))", (x, y) -> x + 7 <= y || y + 30 <= x),
                new Case("eq(dist(x,y),12)", (x, y) -> Math.abs(x - y) == 12),
                new Case("eq(mod(abs(sub(y,x)),3),1)", (x, y) -> Math.abs(y - x) % 3 == 1),
                new Case("lt(mul(2,x),add(y,y,5))", (x, y) -> 2 * x < 2 * y + 5),
                new Case("le(sub(max(x,y),min(x,add(y,4))),9)", (x, y) -> Math.max(x, y) - Math.min(x, y + 4) <= 9),
                new Case("gt(if(lt(x,y),y,x),add(x,2))", (x, y) -> Math.max(x, y) > x + 2),
                new Case("in(sub(x,y),set(-40,3,4))", (x, y) -> x - y == -40 || x - y == 3 || x - y == 4),
                new Case("le(add(x,y),50)", (x, y) -> x + y <= 50),
                new Case("lt(mul(2,x),y)", (x, y) -> 2 * x < y),
                new Case("le(max(x,20),y)", (x, y) -> Math.max(x, 20) <= y),
                new Case("lt(abs(x),abs(y))", (x, y) -> Math.abs(x) < Math.abs(y)),
                new Case("eq(div(x,4),div(y,4))", (x, y) -> x / 4 == y / 4),
                new Case("gt(mul(x,sub(x,y)),0)", (x, y) -> x * (x - y) > 0),
                new Case("or(lt(x,y),eq(x,70))", (x, y) -> x < y || x == 70));
    }

    private static Instance read(String first, String second, String expression) {
        return new InstanceReader()
                .parse(
                        "wide.xml",
                        "<instance format='XCSP3' type='CSP'><variables><var id='x'>" + first + "</var><var id='y'>"
                                + second
                                + "</var></variables><constraints><intension>" + expression
                                + "</intension></constraints></instance>");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyPairIsAsTheExpressionSays(Case one) {
        Instance instance = read("-30..10 14 20..90", "-5..60 100..130", one.expression());
        IntStream.range(0, instance.domain(0).size())
                .forEach(a -> IntStream.range(0, instance.domain(1).size())
                        .forEach(b -> assertEquals(
                                one.meaning()
                                        .test(
                                                instance.domain(0).value(a),
                                                instance.domain(1).value(b)),
                                instance.allows(0, a, 1, b))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gt(dist(x,y),500)", "eq(mod(dist(x,y),7),0)", "le(add(x,y),90000)", "lt(mul(2,x),y)"})
    void memoryFollowsTheDomainsAndNothingIsCarried(String expression) {
        Instance instance = read("0..99999", "0..99999", expression);
        assertNull(instance.network().carried());
        assertTrue(instance.network().arc(0, 1).relation.bytes() < 30 * 100_000);
    }
}

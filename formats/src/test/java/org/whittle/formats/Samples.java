package org.whittle.formats;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Instance;
import org.whittle.testing.BruteForce;

/** A small file in each format that is read, using much of its syntax. */
final class Samples {
    static final String XCSP3 = """
            <?xml version="1.0"?>
            <instance format="XCSP3" type="CSP">
              <!-- für Tests -->
              <variables>
                <var id="größe"> 0..2 5 </var>
                <var id="b" as="größe"/>
                <var id="s" type="symbolic"> red green </var>
                <array id="x" size="[2][2]"> <domain for="x[0][]"> 0 1 2 </domain> <domain for="others"> 1..3 </domain> </array>
              </variables>
              <constraints>
                <group> <intension> ne(add(%0,%2),%1) </intension> <args> größe b 1 </args> <args> x[0][] 0 </args> </group>
                <extension> <list> s b </list> <conflicts> (red,*)(green,1..2) </conflicts> </extension>
                <block> <allDifferent> x[1][] b </allDifferent> </block>
                <slide circular="true"> <list collect="2"> x[][0] </list>
                  <intension> in(dist(%0,%1),set(0,1)) </intension> </slide>
                <sum> <list> x[0][] b </list> <coeffs> 1x3 </coeffs> <condition> (in,1..6) </condition> </sum>
                <ordered> <list> x[][1] </list> <operator> le </operator> </ordered>
              </constraints>
            </instance>
            """;

    static final String XCSP2 = """
            <instance>
              <presentation format="XCSP 2.1" maxConstraintArity="2"/>
              <domains> <domain name="D"> 1..3 </domain> </domains>
              <variables> <variable name="A" domain="D"/> <variable name="B" domain="D"/>
                <variable name="C" domain="D"/> </variables>
              <relations> <relation name="R" arity="2" semantics="conflicts">1 2|2 1</relation> </relations>
              <predicates> <predicate name="P"> <parameters>int X int Y int K</parameters>
                <expression><functional>lt(X,add(Y,K))</functional></expression> </predicate> </predicates>
              <constraints>
                <constraint name="C0" scope="A B" reference="R"/>
                <constraint name="C1" scope="B C" reference="P"> <parameters>C B 0</parameters> </constraint>
                <constraint name="C2" scope="A B C" reference="global:allDifferent"/>
              </constraints>
            </instance>
            """;

    static final String GRAPH = "c a triangle, für Tests\np edge 4 5\ne 1 2\ne 2 1\ne 2 3\ne 1 3\ne 4 4\n";
    static final String CNF = "c p cnf 9 9\np cnf 3 4 2\n1 -2 0 2\n3 0\n-1 -1 0\n3 -3 0\n%\n0\n";
    static final String WCSP =
            "sample 3 3 4 5\n3 2 2\n-2 0 1 0 2\n0 0 5\n1 1 9\n2 0 2 0 -1\n1 0 0 1\n2 5\n3 0 1 2 0 1\n0 1 1 5\n";

    private Samples() {}

    static List<String> all() {
        return List.of(XCSP3, XCSP2, GRAPH, CNF, WCSP);
    }

    static Instance parse(String text) {
        return new InstanceReader().colours(3).parse("sample", text);
    }

    static String xcsp3(String variables, String constraints) {
        return "<instance format=\"XCSP3\" type=\"CSP\">\n<variables>" + variables + "</variables>\n<constraints>\n"
                + constraints + "\n</constraints></instance>";
    }

    /** Every solution, as its values joined by spaces. */
    static List<String> solutions(Instance instance) {
        return BruteForce.solutions(instance).stream()
                .map(solution -> IntStream.range(0, solution.length)
                        .mapToObj(x -> instance.domain(x).label(solution[x]))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}

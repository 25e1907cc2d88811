package org.whittle.pictures.internal.instances;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Domains;
import org.whittle.pictures.Picture;
import org.whittle.pictures.internal.layout.Point;
import org.whittle.pictures.internal.scene.Mark;
import org.whittle.reductions.Problem;
import org.whittle.reductions.SourceReader;
import org.whittle.testing.RandomInstances;

class PictureTest {
    private static String svg(Picture picture, Picture.View view, Sequence sequence) throws IOException {
        StringWriter text = new StringWriter();
        (sequence == null ? picture : picture.after(sequence)).view(view).writeSvg(text);
        return text.toString();
    }

    private static Picture whole(Instance instance) {
        return Picture.of(instance);
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void joinsExactlyTheCompatiblePairs() {
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = RandomInstances.mixed(seed, 7, 4);
            Map<Point, String> dots = new HashMap<>();
            List<Mark> marks = ValuePicture.of(
                            new Excerpt(instance, List.of(), 0, List.of()), new Domains(instance), Map.of())
                    .marks();
            for (Mark mark : marks) {
                if (mark instanceof Mark.Oval oval && oval.key().contains(":")) {
                    dots.keySet()
                            .forEach(
                                    other -> assertTrue(other.minus(oval.from()).length() > 2 * oval.radius()));
                    dots.put(oval.from(), oval.title());
                }
            }
            Set<String> drawn = new HashSet<>();
            for (Mark mark : marks) {
                if (mark instanceof Mark.Line line) {
                    drawn.add(dots.get(line.from()) + " " + dots.get(line.to()));
                }
            }
            assertEquals(instance.valueCount(), dots.size());
            assertEquals(compatiblePairs(instance), drawn);
        }
    }

    private static Set<String> compatiblePairs(Instance instance) {
        Set<String> pairs = new HashSet<>();
        for (int x = 0; x < instance.variableCount(); x++) {
            for (int y : instance.neighbours(x)) {
                for (int a = 0; x < y && a < instance.domain(x).size(); a++) {
                    for (int b = 0; b < instance.domain(y).size(); b++) {
                        if (instance.allows(x, a, y, b)) {
                            pairs.add(instance.describe(x, a) + " " + instance.describe(y, b));
                        }
                    }
                }
            }
        }
        return pairs;
    }

    @Test
    void aLargeInstanceBecomesAShadedGraph() throws Exception {
        Instance instance = RandomInstances.uniform(1, 120, 8, 0.04, 0.4);
        Sequence sequence = Elimination.of(instance, RuleSet.of(Rule.AC)).run();
        String svg = svg(whole(instance), Picture.View.AUTO, sequence);
        assertEquals(
                instance.constraintCount(),
                parse(svg).getElementsByTagName("line").getLength());
        long touched = sequence.steps().stream().map(Step::variable).distinct().count();
        assertEquals(
                touched,
                svg.lines()
                        .filter(line -> line.contains("<title>") && !line.contains("#FFFFFF"))
                        .count());
        assertEquals(svg, svg(whole(instance), Picture.View.AUTO, sequence));
        assertEquals(
                1 + instance.neighbours(7).length, new Excerpt(instance, List.of("v7"), 1, List.of()).variables.length);
    }

    @Test
    void everyVariableOfAGadgetHasARole() {
        Instance cover =
                new SourceReader(Problem.SET_COVER).parse("s", "A: 1 2\nB: 2 3").instance();
        assertEquals(
                Set.of("elements_copy1", "elements_copy2"),
                GadgetRoles.of(cover, Map.of()).keySet());
        Instance formula = new SourceReader(Problem.MAX2SAT)
                .parse("w", "p wcnf 2 1 9\n2 1 -2 0\n")
                .instance();
        Map<String, Role> byName = GadgetRoles.of(formula, Map.of());
        Map<String, Role> byFile = GadgetRoles.of(formula, Map.of("not_head", "mine", "left", "a link"));
        assertEquals(formula.variableCount(), byName.size());
        assertEquals(
                List.of("head", "clause", "frozen copy", "mine", "head", "a link"),
                Stream.of(
                                byName.get("not_x2_head"),
                                byName.get("c1_left2"),
                                byName.get("x1_guard_copy2"),
                                byFile.get("not_x2_head"),
                                byFile.get("x2_head"),
                                byFile.get("c1_left2"))
                        .map(Role::caption)
                        .toList());
        assertEquals(Map.of(), GadgetRoles.of(RandomInstances.mixed(1, 6, 3), Map.of()));
    }

    @ParameterizedTest
    @EnumSource(Picture.View.class)
    void namesStayTextAndOddInstancesAreDrawn(Picture.View view) throws Exception {
        InstanceBuilder builder = Instance.builder();
        builder.addVariable("<b>&\\x_%", Domain.symbolic(List.of("</text>", "\u0001")));
        builder.addVariable("y", Domain.of(1));
        builder.addVariable("z", Domain.of(1, 2));
        builder.addVariable("empty", Domain.of());
        builder.addTable(new int[] {0, 1, 2}, new int[][] {{0, 0, 1}});
        Picture excerpt = whole(builder.build());
        String text = parse(svg(excerpt, view, null)).getDocumentElement().getTextContent();
        assertTrue(text.contains("<b>&\\x_%") && text.contains("three or more variables"));
        StringWriter tikz = new StringWriter();
        excerpt.view(view).writeTikz(tikz);
        assertTrue(tikz.toString().contains("{$<$b$>$\\&\\textbackslash{}x\\_\\%}"));
    }
}

package org.whittle.pictures.internal.instances;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.whittle.core.InputException;
import org.whittle.core.State;
import org.whittle.pictures.internal.layout.Point;
import org.whittle.pictures.internal.layout.StressLayout;
import org.whittle.pictures.internal.scene.Mark;
import org.whittle.pictures.internal.scene.Scene;

/** The constraint graph, with each variable shaded by the share of its values that are eliminated, or else by its role. */
public final class GraphPicture {
    /** For no value, each quarter, and all values or the variable itself. */
    public static final List<Integer> SHADES = List.of(0xFFFFFF, 0xFDE3C8, 0xFDB97D, 0xF5853A, 0xCF4C05, 0x6B2003);

    private static final List<String> SHADE_NAMES = List.of("none", "≤ 25%", "≤ 50%", "≤ 75%", "> 75%", "all");
    private static final int MOST_EDGES = 200_000;
    private static final int MOST_NAMED = 64;

    /** Below a node, and clear of the ring that the stepper draws around it. */
    private static final double NAME_OFFSET = 15;

    private static final double WIDTH = 860;
    private static final double HEIGHT = 620;

    private GraphPicture() {}

    public static Scene of(Excerpt excerpt, State state, boolean withLegend, Map<String, Role> roles) {
        if (excerpt.edges() > MOST_EDGES) {
            throw new InputException("the picture would have " + excerpt.edges() + " edges, past the limit of "
                    + MOST_EDGES + "; choose a neighbourhood with --around");
        }
        int size = excerpt.links.length;
        List<Point> points = fitted(StressLayout.of(excerpt.links));
        double radius = Math.max(2, Math.min(11, 80 / Math.sqrt(size)));
        List<Mark> marks = new ArrayList<>();
        double width = excerpt.edges() > 1000 ? 0.5 : 0.8;
        for (int node = 0; node < size; node++) {
            for (int other : excerpt.links[node]) {
                if (other > node) {
                    marks.add(new Mark.Line(
                            points.get(node),
                            points.get(other),
                            Scene.FAINT,
                            width,
                            false,
                            excerpt.key(node),
                            excerpt.key(other)));
                }
            }
        }
        for (int node = size - 1; node >= 0; node--) {
            Point at = points.get(node);
            if (excerpt.isHub(node)) {
                marks.add(Mark.Oval.disc(at, radius / 3, Scene.INK, Scene.INK, "", ""));
                continue;
            }
            Role role = roles.get(excerpt.name(node));
            int fill = role == null || withLegend ? SHADES.get(shade(state, excerpt.variables[node])) : role.colour();
            marks.add(new Mark.Oval(
                    at, at, radius, fill, Scene.GREY, excerpt.cut.get(node), excerpt.key(node), excerpt.name(node)));
            if (excerpt.variables.length <= MOST_NAMED) {
                marks.add(new Mark.Label(
                        at.plus(new Point(0, radius + NAME_OFFSET)), excerpt.name(node), 11, Scene.INK, ""));
            }
        }
        double below = points.stream().mapToDouble(Point::y).max().orElseThrow() + 55;
        if (!roles.isEmpty() && excerpt.variables.length > MOST_NAMED) {
            nameBlocks(excerpt, points, radius, marks);
        }
        if (withLegend) {
            addLegend(marks, below);
        } else {
            addRoles(
                    marks,
                    IntStream.range(0, excerpt.variables.length)
                            .mapToObj(excerpt::name)
                            .filter(roles::containsKey)
                            .map(roles::get)
                            .distinct()
                            .toList(),
                    below);
        }
        return Scene.of(marks, excerpt.notes());
    }

    /** The stepper's script repeats this rule. */
    private static int shade(State state, int variable) {
        int size = state.instance().domain(variable).size();
        int gone = size - state.size(variable);
        return !state.isActive(variable) || gone == size ? SHADES.size() - 1 : (4 * gone + size - 1) / size;
    }

    private static List<Point> fitted(List<Point> points) {
        double across =
                points.stream().mapToDouble(point -> Math.abs(point.x())).reduce(0.01, Math::max);
        double down = points.stream().mapToDouble(point -> Math.abs(point.y())).reduce(0.01, Math::max);
        double scale = Math.min(Math.min(WIDTH / 2 / across, HEIGHT / 2 / down), 60 * Math.sqrt(points.size()));
        return points.stream().map(point -> point.times(scale)).toList();
    }

    private static void addLegend(List<Mark> marks, double y) {
        marks.add(new Mark.Label(new Point(-230, y), "Values eliminated:", 13, Scene.INK, ""));
        for (int shade = 0; shade < SHADES.size(); shade++) {
            double x = -155 + 75 * shade;
            String name = SHADE_NAMES.get(shade);
            marks.add(Mark.Oval.disc(new Point(x, y), 7, SHADES.get(shade), Scene.GREY, "", ""));
            marks.add(new Mark.Label(new Point(x + 12 + Mark.Label.width(name, 13) / 2, y), name, 13, Scene.INK, ""));
        }
    }

    /** Labels the first variable of each literal and of each clause, as x1, ¬x1 or c1. */
    private static void nameBlocks(Excerpt excerpt, List<Point> points, double radius, List<Mark> marks) {
        Map<String, Point> blocks = new LinkedHashMap<>();
        IntStream.range(0, excerpt.variables.length)
                .forEach(node -> blocks.putIfAbsent(
                        excerpt.name(node).replace("not_x", "¬x").replaceFirst("_.*", ""), points.get(node)));
        if (blocks.size() <= MOST_NAMED) {
            blocks.forEach((name, at) ->
                    marks.add(new Mark.Label(at.minus(new Point(0, radius + 9)), name, 14, Scene.INK, "")));
        }
    }

    private static void addRoles(List<Mark> marks, List<Role> roles, double y) {
        for (int index = 0; index < roles.size(); index++) {
            Role role = roles.get(index);
            int row = index / 3;
            Point at = new Point(-270 + 200 * (index % 3), y + 24 * row);
            marks.add(Mark.Oval.disc(at, 7, role.colour(), Scene.GREY, "", ""));
            marks.add(new Mark.Label(
                    at.plus(new Point(14 + Mark.Label.width(role.caption(), 13) / 2, 0)),
                    role.caption(),
                    13,
                    Scene.INK,
                    ""));
        }
    }
}

package org.whittle.experiments.internal.generators;

import static org.whittle.experiments.internal.generators.Parameter.count;
import static org.whittle.experiments.internal.generators.Parameter.share;

import java.util.List;
import java.util.stream.Collectors;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Names;
import org.whittle.formats.internal.io.Source;

/** The families of random instances. Wallace's three default to the sizes in his paper. */
public enum Family {
    MODEL_B,
    MODEL_RB,
    LIST_COLOURING,
    SET_COVER,
    MAX2SAT,
    GEOMETRIC,
    DISTANCE,
    RELOP,
    OPEN_SHOP,
    JOB_SHOP;

    private static final int MOST = 10_000;

    public static Family named(String name) {
        return Names.lookUp("family", name, values());
    }

    public List<Parameter> parameters() {
        return switch (this) {
            case MODEL_B -> List.of(variables(20), domain(5), share("density", 0.15), share("tightness", 0.3));
            case MODEL_RB ->
                List.of(
                        variables(20),
                        new Parameter("alpha", 0.8, 0, 4, false),
                        new Parameter("r", 0.8, 0, 100, false),
                        share("tightness", 0.25));
            case LIST_COLOURING ->
                List.of(variables(20), count("colours", 6, 1, MOST), count("list", 3, 1, MOST), share("density", 0.2));
            case SET_COVER ->
                List.of(count("sets", 20, 1, MOST), count("elements", 20, 1, MOST), share("density", 0.2));
            case MAX2SAT -> List.of(variables(10), count("clauses", 30, 0, 100 * MOST));
            case GEOMETRIC ->
                List.of(
                        variables(120),
                        domain(20),
                        new Parameter("distance", 0.17, 0, 2, false),
                        count("constraints", 0, 0, 100 * MOST),
                        count("tolerance", 3, 0, MOST),
                        share("loose-share", 0.7),
                        share("loose", 0.2),
                        share("tight", 0.8));
            case DISTANCE -> List.of(variables(50), domain(10), share("density", 0.1), count("k", 3, 0, MOST));
            case RELOP ->
                List.of(
                        variables(40),
                        domain(10),
                        share("density", 0.6),
                        share("ordered", 0.5),
                        count("strict", 0, 0, 1));
            case OPEN_SHOP -> shop(5, 5, 1.05);
            case JOB_SHOP -> shop(6, 6, 1.3);
        };
    }

    private static List<Parameter> shop(int jobs, int machines, double stretch) {
        return List.of(
                count("jobs", jobs, 1, 100),
                count("machines", machines, 1, 50),
                count("horizon", 0, 0, 100 * MOST),
                new Parameter("stretch", stretch, 1, 100, false));
    }

    private static Parameter variables(int byDefault) {
        return count("variables", byDefault, 2, MOST);
    }

    private static Parameter domain(int byDefault) {
        return count("values", byDefault, 1, MOST);
    }

    public Parameter parameter(String name) {
        return parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(this + " has no parameter " + Source.quote(name) + "; it has "
                        + parameters().stream().map(Parameter::name).collect(Collectors.joining(", "))));
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}

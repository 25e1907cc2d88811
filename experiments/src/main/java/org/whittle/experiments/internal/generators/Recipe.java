package org.whittle.experiments.internal.generators;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.whittle.core.InputException;

/**
 * A family with values for its parameters. With a seed, it determines an instance.
 *
 *
 * @param given the parameters that were set, in that order
 */
public record Recipe(Family family, Map<String, Double> given) {
    public static Recipe of(Family family) {
        return new Recipe(family, Map.of());
    }

    /** Throws {@link InputException} if the family has no such parameter, or the value is out of range. */
    public Recipe with(String name, String value) {
        Map<String, Double> more = new LinkedHashMap<>(given);
        more.put(name, family.parameter(name).parse(value));
        return new Recipe(family, more);
    }

    public double number(String name) {
        return given.getOrDefault(name, family.parameter(name).byDefault());
    }

    int count(String name) {
        return (int) number(name);
    }

    /** As the arguments of {@code generate}. */
    @Override
    public String toString() {
        return family
                + given.entrySet().stream()
                        .map(entry -> " " + entry.getKey() + "=" + Parameter.format(entry.getValue()))
                        .collect(Collectors.joining());
    }
}

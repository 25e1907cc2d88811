package org.whittle.experiments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.experiments.internal.generators.Family;
import org.whittle.experiments.internal.generators.Generation;
import org.whittle.experiments.internal.generators.Parameter;
import org.whittle.experiments.internal.generators.Recipe;

/**
 * A family of random instances with values for its parameters. With a seed, it determines an instance. Immutable; methods
 * throw {@link InputException} on an unknown name or a value out of range.
 *
 * <pre>{@code
 * Instance instance = Generator.of("geometric").with("constraints", "540").instance(seed);
 * }</pre>
 */
public final class Generator {
    private final Recipe recipe;

    private Generator(Recipe recipe) {
        this.recipe = recipe;
    }

    public static List<String> families() {
        return Arrays.stream(Family.values()).map(Family::toString).toList();
    }

    public static Generator of(String family) {
        return new Generator(Recipe.of(Family.named(family)));
    }

    public Generator with(String parameter, String value) {
        return new Generator(recipe.with(parameter, value));
    }

    /** Every parameter of the family with its value, given or by default. */
    public Map<String, String> parameters() {
        Map<String, String> values = new LinkedHashMap<>();
        recipe.family()
                .parameters()
                .forEach(parameter -> values.put(parameter.name(), Parameter.format(recipe.number(parameter.name()))));
        return values;
    }

    public Instance instance(long seed) {
        return Generation.instance(recipe, seed);
    }

    /** For {@code set-cover} and {@code max2sat}, the problem that {@link #instance} reduces, as a file. */
    public String sourceText(long seed) {
        return Generation.sourceText(recipe, seed);
    }

    /** As the arguments of {@code whittle generate}. */
    @Override
    public String toString() {
        return recipe.toString();
    }
}

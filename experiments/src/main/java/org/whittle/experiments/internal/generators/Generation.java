package org.whittle.experiments.internal.generators;

import java.util.Random;
import java.util.SplittableRandom;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.reductions.RandomReductions;
import org.whittle.reductions.Reduction;

/** Draws the instance that a {@link Recipe} and a seed determine. */
public final class Generation {
    private Generation() {}

    public static Instance instance(Recipe recipe, long seed) {
        Random random = random(seed);
        return switch (recipe.family()) {
            case MODEL_B -> ClassicModels.modelB(recipe, random);
            case MODEL_RB -> ClassicModels.modelRb(recipe, random);
            case LIST_COLOURING -> ClassicModels.listColouring(recipe, random);
            case SET_COVER, MAX2SAT -> reduction(recipe, random).instance();
            case GEOMETRIC -> WallaceModels.geometric(recipe, random);
            case DISTANCE -> WallaceModels.distance(recipe, random);
            case RELOP -> WallaceModels.relop(recipe, random);
            case OPEN_SHOP -> ShopModels.shop(recipe, false, random);
            case JOB_SHOP -> ShopModels.shop(recipe, true, random);
        };
    }

    /** The Set Cover or Max 2-SAT problem that {@link #instance} reduces, as a file. */
    public static String sourceText(Recipe recipe, long seed) {
        return reduction(recipe, random(seed)).sourceText();
    }

    private static Reduction reduction(Recipe recipe, Random random) {
        return switch (recipe.family()) {
            case SET_COVER ->
                RandomReductions.setCover(
                        recipe.count("sets"), recipe.count("elements"), recipe.number("density"), random);
            case MAX2SAT -> RandomReductions.maxTwoSat(recipe.count("variables"), recipe.count("clauses"), random);
            default -> throw new InputException("only set-cover and max2sat have a source problem");
        };
    }

    /** Java specifies this generator's output. Its first draws from close seeds are close, so the seed is mixed. */
    private static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}

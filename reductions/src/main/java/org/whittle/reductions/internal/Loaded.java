package org.whittle.reductions.internal;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;

/**
 * A source with its construction.
 *
 * @param description what was read, in words
 * @param names of the items that solutions list; empty if they are only numbered
 * @param planted a solution that is optimal by construction; empty if none is known
 * @param sets null unless the source is a file of sets
 */
public record Loaded(
        Construction construction,
        String description,
        List<String> names,
        List<Integer> planted,
        @Nullable Sets sets) {
    /** Enough of a file's sets for a misreading to be seen. */
    public record Sets(String first, String last, int smallest, int largest, boolean costsIgnored) {}

    public Loaded(Construction construction, String description, List<Integer> planted) {
        this(construction, description, List.of(), planted, null);
    }

    /** Builds a file's construction, and names the file if that is past a limit. */
    public static Construction built(Source source, Supplier<Construction> construction) {
        try {
            return construction.get();
        } catch (InputException tooLarge) {
            throw source.error(String.valueOf(tooLarge.getMessage()));
        }
    }
}

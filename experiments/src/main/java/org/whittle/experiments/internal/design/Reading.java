package org.whittle.experiments.internal.design;

import org.jspecify.annotations.Nullable;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceReader;

/**
 * How to read an instance file.
 *
 * @param colours for a graph, or 0
 */
public record Reading(@Nullable InstanceFormat format, int colours, boolean ignoreObjective) {
    public static final Reading PLAIN = new Reading(null, 0, false);

    InstanceReader reader() {
        InstanceReader reader = new InstanceReader().ignoreObjective(ignoreObjective);
        if (format != null) {
            reader.format(format);
        }
        return colours == 0 ? reader : reader.colours(colours);
    }
}

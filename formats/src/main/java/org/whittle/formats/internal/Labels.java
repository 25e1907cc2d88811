package org.whittle.formats.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.whittle.core.Domain;

/** Rebuilds a domain from the labels that {@link Domain#label} gave its values. */
public final class Labels {
    private Labels() {}

    /** A domain with the labels in this order: of integers if they are that and ascend, otherwise of symbols. */
    public static Domain domain(List<String> labels) {
        if (labels.stream()
                .allMatch(label ->
                        label.matches("-?\\d{1,10}") && Long.parseLong(label) == (int) Long.parseLong(label))) {
            int[] values = labels.stream().mapToInt(Integer::parseInt).toArray();
            if (IntStream.range(1, values.length).allMatch(index -> values[index - 1] < values[index])) {
                return Domain.of(values);
            }
        }
        return Domain.symbolic(labels);
    }
}

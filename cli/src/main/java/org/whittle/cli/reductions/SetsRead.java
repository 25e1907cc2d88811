package org.whittle.cli.reductions;

import java.util.List;
import java.util.Map;
import org.whittle.cli.common.Report;
import org.whittle.reductions.Reduction;

/** Shows enough of a Set Cover file's sets for a misreading to be seen. Other sources have none to show. */
final class SetsRead {
    private SetsRead() {}

    private static String sizes(Reduction.SetSummary sets) {
        return sets.smallest() == sets.largest()
                ? Report.count(sets.largest(), "element") + " in each set"
                : sets.smallest() + " to " + sets.largest() + " elements in a set";
    }

    /** The first sets stand at the end, where programs that read the field {@code read} find them. */
    static String sentence(Reduction reduction) {
        return reduction.description()
                + reduction
                        .setSummary()
                        .map(sets -> "; " + sizes(sets) + "; last " + sets.last() + "; first " + reduction.firstSets())
                        .orElse("");
    }

    static List<String> lines(Reduction reduction) {
        return reduction
                .setSummary()
                .map(sets -> List.of(
                        "first:     " + reduction.firstSets(),
                        "last:      " + sets.last(),
                        "sizes:     " + sizes(sets)))
                .orElse(List.of());
    }

    static void addTo(Map<String, Object> document, Reduction reduction) {
        reduction.setSummary().ifPresent(sets -> {
            document.put("firstSets", reduction.firstSets());
            document.put("lastSet", sets.last());
            document.put("smallestSet", sets.smallest());
            document.put("largestSet", sets.largest());
            document.put("costsIgnored", sets.costsIgnored());
        });
    }
}

package org.whittle.cli.sequences;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.whittle.search.MethodStatistics;

/** What {@code optimize --stats} reports: a row for each method of search. */
final class SearchStatistics implements Consumer<List<MethodStatistics>> {
    private static final String ROW = "%-30s %6s %15s %9s %12s %11s";

    private final List<MethodStatistics> methods = new ArrayList<>();

    @Override
    public void accept(List<MethodStatistics> reported) {
        methods.addAll(reported);
    }

    List<Map<String, Object>> fields() {
        return methods.stream().map(SearchStatistics::fields).toList();
    }

    private static Map<String, Object> fields(MethodStatistics method) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("method", method.method());
        fields.put("turns", method.turns());
        fields.put("work", method.work());
        fields.put("seconds", method.seconds());
        fields.put("lengthGain", method.lengthGain());
        fields.put("boundGain", method.boundGain());
        return fields;
    }

    List<String> table() {
        List<String> lines = new ArrayList<>(List.of(
                "",
                String.format(
                        Locale.ROOT, ROW, "method", "turns", "work (ticks)", "seconds", "length gain", "bound gain")));
        methods.forEach(method -> lines.add(String.format(
                Locale.ROOT,
                ROW,
                method.method(),
                method.turns(),
                method.work() == 0 ? "-" : String.format(Locale.ROOT, "%,d", method.work()),
                String.format(Locale.ROOT, "%.3f", method.seconds()),
                method.lengthGain(),
                method.boundGain())));
        return lines;
    }
}

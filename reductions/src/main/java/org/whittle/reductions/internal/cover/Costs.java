package org.whittle.reductions.internal.cover;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.layouts.CoverReading;

/**
 * The costs of the sets, as whole numbers of the smallest decimal place that any of them has.
 *
 * @param decimals that place: 2 for hundredths
 */
@SuppressWarnings("ArrayRecordComponent") // Costs are never compared.
record Costs(long[] units, int decimals) {
    /** A number, perhaps with a currency or a unit on either side. */
    private static final Pattern COST = Pattern.compile(
            "([\\p{Sc}\\p{L}]*+) ?(-?\\d{1,12}(?:[.,]\\d{1,6})?|\\d(?:[.,]\\d{1,6})?[eE]\\+?0?\\d) ?([\\p{Sc}\\p{L}]*+)");

    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

    /** Throws {@link InputException} unless each set has a cost that can be read in one way only. */
    static Costs of(CoverReading file, Source source) {
        if (file.costs().isEmpty()) {
            throw source.error("--weighted needs costs, and as read the file has none: " + file.description());
        }
        List<String> numbers = new ArrayList<>();
        Set<String> units = new LinkedHashSet<>();
        for (String cost : file.costs()) {
            Matcher parts = COST.matcher(cost);
            if (!parts.matches()) {
                throw source.error("the set " + file.show(numbers.size(), numbers.size() + 1)
                        + (cost.isEmpty()
                                ? " has no cost, or more than one"
                                : " has the cost " + Source.quote(cost) + ", which is no number"));
            }
            numbers.add(parts.group(2));
            units.add(parts.group(1) + parts.group(3));
        }
        if (units.size() > 1) {
            throw source.error("the costs have different units: "
                    + units.stream().limit(2).map(Source::quote).collect(Collectors.joining(" and ")));
        }
        requireDecimalMark(numbers, '.', source);
        requireDecimalMark(numbers, ',', source);
        List<BigDecimal> exact = numbers.stream()
                .map(number -> new BigDecimal(number.replace(',', '.')).stripTrailingZeros())
                .toList();
        int decimals =
                Math.max(0, exact.stream().mapToInt(BigDecimal::scale).max().orElseThrow());
        return new Costs(
                exact.stream()
                        .mapToLong(cost -> cost.movePointRight(decimals).longValueExact())
                        .toArray(),
                decimals);
    }

    /** In 1,200 the mark may separate thousands, unless another cost shows that it does not. */
    private static void requireDecimalMark(List<String> numbers, char mark, Source source) {
        List<String> marked =
                numbers.stream().filter(number -> number.indexOf(mark) >= 0).toList();
        if (!marked.isEmpty() && marked.stream().allMatch(THOUSANDS.asMatchPredicate())) {
            throw source.error("the cost " + marked.get(0)
                    + " may have thousands or decimals; write thousands without a mark, or add a 0 to the decimals");
        }
    }

    /** So many units as the file would write them. */
    Number amount(long count) {
        return decimals == 0 ? (Number) count : BigDecimal.valueOf(count, decimals);
    }

    String describe() {
        LongSummaryStatistics range = Arrays.stream(units).summaryStatistics();
        return "with costs from " + amount(range.getMin()) + " to " + amount(range.getMax());
    }
}

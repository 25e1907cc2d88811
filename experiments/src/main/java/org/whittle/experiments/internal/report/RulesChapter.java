package org.whittle.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.StandardOrder;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.figures.Figure;
import org.whittle.search.Goal;

/** Writes the chapter that compares rule sets, both by what one order eliminates and by the proven longest sequences. */
final class RulesChapter {
    private final Map<String, Comparison> byRules = new LinkedHashMap<>();
    private final String order;

    private RulesChapter(List<Comparison> comparisons) {
        comparisons.forEach(comparison -> byRules.put(comparison.rules(), comparison));
        List<String> orders = comparisons.get(0).orders();
        this.order = orders.contains(StandardOrder.byDefault().toString())
                ? StandardOrder.byDefault().toString()
                : orders.get(0);
    }

    /** Empty unless two rule sets that count values have finished some instance. */
    static Optional<Chapter> of(List<Comparison> all) {
        List<Comparison> byValues = all.stream()
                .filter(comparison -> comparison.goal() == Goal.LONGEST)
                .toList();
        return byValues.size() < 2 ? Optional.empty() : new RulesChapter(byValues).build();
    }

    private InstanceResults results(String rules, int instance) {
        return requireNonNull(byRules.get(rules)).byInstance().get(instance);
    }

    private Optional<Chapter> build() {
        List<String> rules = List.copyOf(byRules.keySet());
        int instances = requireNonNull(byRules.get(rules.get(0))).size();
        List<Integer> common = IntStream.range(0, instances)
                .filter(instance ->
                        rules.stream().allMatch(one -> results(one, instance).finished(order)))
                .boxed()
                .toList();
        if (common.isEmpty()) {
            return Optional.empty();
        }
        String basis = "the order " + order + ", on the " + Wording.count(common.size(), "instance")
                + " that it finished under every rule set";
        List<FigureOrTable> figuresAndTables = new ArrayList<>(List.of(totals(rules, common, basis)));
        figuresAndTables.add(OrderTables.duels(
                "rules-wins",
                "The instances on which the row's rule set eliminates more/as many/fewer values than the column's, in "
                        + basis + ".",
                "Rules",
                rules,
                (one, other) -> outcome(common.stream()
                        .mapToDouble(instance -> results(one, instance).mean(order)
                                - results(other, instance).mean(order)))));
        if (byRules.values().stream().anyMatch(comparison -> comparison.count(InstanceResults::longestProven) > 0)) {
            figuresAndTables.add(OrderTables.duels(
                    "rules-wins-longest",
                    "The instances on which the longest sequence under the row's rule set is "
                            + "longer/as long/shorter than under the column's, where both are proven.",
                    "Rules",
                    rules,
                    (one, other) -> outcome(IntStream.range(0, instances)
                            .filter(instance -> results(one, instance).longestProven()
                                    && results(other, instance).longestProven())
                            .mapToDouble(
                                    instance -> results(one, instance).longest().orElseThrow()
                                            - results(other, instance).longest().orElseThrow()))));
        }
        Map<String, Estimate> shares = new LinkedHashMap<>();
        rules.forEach(one -> shares.put(
                one,
                Estimate.of(common.stream()
                        .map(instance -> results(one, instance))
                        .mapToDouble(results -> 100
                                * results.mean(order)
                                / Math.max(1, results.size().orElseThrow()))
                        .toArray())));
        if (shares.values().stream().anyMatch(share -> share.mean() > 0)) {
            figuresAndTables.add(new FigureOrTable.Plot(
                    "rules-shares",
                    "Mean share of an instance's values eliminated in " + basis
                            + ". Intervals are Student's, at 95%, across instances.",
                    new Figure.Intervals(shares, "Values eliminated (%)", true)));
        }
        return Optional.of(new Chapter(
                "Rule set against rule set",
                List.of("In " + basis + ", the mean share of values eliminated is "
                        + shares.entrySet().stream()
                                .map(share -> Wording.fixed(share.getValue().mean(), 1) + "% under " + share.getKey())
                                .collect(Collectors.joining("; "))
                        + ". A wipe-out counts as all values."),
                figuresAndTables));
    }

    private static String outcome(java.util.stream.DoubleStream differences) {
        List<Double> signs = differences.map(Math::signum).boxed().toList();
        return Collections.frequency(signs, 1.0) + "/" + Collections.frequency(signs, 0.0) + "/"
                + Collections.frequency(signs, -1.0);
    }

    private FigureOrTable totals(List<String> rules, List<Integer> common, String basis) {
        Map<String, List<Integer>> families = common.stream()
                .collect(Collectors.groupingBy(
                        instance -> results(rules.get(0), instance).subject().family(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, List<Integer>> addRow = (family, members) -> rows.add(Stream.concat(
                        Stream.of(
                                family,
                                String.valueOf(members.size()),
                                String.valueOf(members.stream()
                                        .mapToLong(instance -> results(rules.get(0), instance)
                                                .size()
                                                .orElseThrow())
                                        .sum())),
                        rules.stream()
                                .map(one -> Wording.fixed(
                                        members.stream()
                                                .mapToDouble(instance ->
                                                        results(one, instance).mean(order))
                                                .sum(),
                                        0)))
                .toList());
        families.forEach(addRow);
        if (families.size() > 1) {
            addRow.accept("All", common);
        }
        return new FigureOrTable.Grid(
                "rules-families",
                "Values eliminated in all, by family, in " + basis + ".",
                Stream.concat(Stream.of("Family", "Instances", "Values"), rules.stream())
                        .toList(),
                rows,
                false);
    }
}

package org.whittle.experiments.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.figures.Figure;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.statistics.AllPairs;
import org.whittle.search.Goal;

/** Writes the chapter that compares rule sets, both by what one order eliminates and by the proven longest sequences. */
final class RulesChapter {
    private final Map<String, Comparison> byRules = new LinkedHashMap<>();
    private final List<String> rules;
    private final int instances;
    private final String order;
    private final AllPairs pairsInOrder;
    private final AllPairs pairsOfLongest;

    private RulesChapter(List<Comparison> comparisons) {
        comparisons.forEach(comparison -> byRules.put(comparison.rules(), comparison));
        this.rules = List.copyOf(byRules.keySet());
        this.instances = comparisons.get(0).size();
        List<String> orders = comparisons.get(0).orders();
        this.order = orders.contains(StandardOrder.byDefault().toString())
                ? StandardOrder.byDefault().toString()
                : orders.get(0);
        this.pairsInOrder = pairs(results -> results.finished(order), results -> results.mean(order));
        this.pairsOfLongest = pairs(
                InstanceResults::longestProven, results -> results.longest().orElseThrow());
    }

    /** Empty unless two rule sets count values. */
    static Optional<RulesChapter> of(List<Comparison> all) {
        List<Comparison> byValues = all.stream()
                .filter(comparison -> comparison.goal() == Goal.LONGEST)
                .toList();
        return byValues.size() < 2 ? Optional.empty() : Optional.of(new RulesChapter(byValues));
    }

    /** Each pair of rule sets, on the instances where both have some quantity. */
    private AllPairs pairs(Predicate<InstanceResults> known, ToDoubleFunction<InstanceResults> quantity) {
        return AllPairs.of(
                rules,
                (first, second) -> IntStream.range(0, instances)
                        .filter(instance ->
                                known.test(results(first, instance)) && known.test(results(second, instance)))
                        .mapToDouble(instance -> quantity.applyAsDouble(results(first, instance))
                                - quantity.applyAsDouble(results(second, instance)))
                        .toArray());
    }

    /** For the CSV file, in which the proven longest stands where an order would. */
    Stream<List<Object>> rows() {
        return Stream.concat(
                PairedFindings.rows(order, pairsInOrder),
                pairsOfLongest.comparisons() == 0
                        ? Stream.empty()
                        : PairedFindings.rows("proven longest", pairsOfLongest));
    }

    /** Sets each rule set against the next best. */
    private List<String> addPairs(List<FigureOrTable> figuresAndTables) {
        PairedFindings inOrder = new PairedFindings(pairsInOrder, "In the order " + order, "values");
        figuresAndTables.add(inOrder.table(
                "rules-paired",
                "Every pair of rule sets, by mean values eliminated in the order " + order + ".",
                inOrder.pairs().tests(),
                false));
        PairedFindings longest = new PairedFindings(pairsOfLongest, "In a longest sequence", "values");
        if (longest.pairs().comparisons() > 0) {
            figuresAndTables.add(longest.table(
                    "rules-paired-longest",
                    "Every pair of rule sets, by their longest sequences where both are proven.",
                    longest.pairs().tests(),
                    true));
        }
        List<String> ranked = inOrder.pairs().bestFirst();
        return IntStream.range(1, ranked.size())
                .boxed()
                .flatMap(place -> inOrder.pairs().between(ranked.get(place - 1), ranked.get(place)).stream())
                .map(inOrder::sentence)
                .toList();
    }

    private InstanceResults results(String ruleSet, int instance) {
        return requireNonNull(byRules.get(ruleSet)).byInstance().get(instance);
    }

    /** Empty if no instance was finished under every rule set. */
    Optional<Chapter> build() {
        List<Integer> common = IntStream.range(0, instances)
                .filter(instance ->
                        rules.stream().allMatch(one -> results(one, instance).finished(order)))
                .boxed()
                .toList();
        if (common.isEmpty()) {
            return Optional.empty();
        }
        String basis = "the order " + order + ", on the " + Words.count(common.size(), "instance")
                + " that it finished under every rule set";
        List<FigureOrTable> figuresAndTables = new ArrayList<>();
        List<String> findings = new ArrayList<>(addPairs(figuresAndTables));
        figuresAndTables.add(totals(common, basis));
        List<FigureOrTable> linked = new ArrayList<>();
        linked.add(OrderTables.duels(
                "rules-wins",
                "The instances on which the row's rule set eliminates more/as many/fewer values than the column's, in "
                        + basis + ".",
                "Rules",
                rules,
                (one, other) -> outcome(common.stream()
                        .mapToDouble(instance -> results(one, instance).mean(order)
                                - results(other, instance).mean(order)))));
        if (byRules.values().stream().anyMatch(comparison -> comparison.count(InstanceResults::longestProven) > 0)) {
            linked.add(OrderTables.duels(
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
            linked.add(new FigureOrTable.Plot(
                    "rules-shares",
                    "Mean share of an instance's values eliminated in " + basis
                            + ". Intervals are Student's, at 95%, across instances.",
                    new Figure.Intervals(shares, "Values eliminated (%)", true)));
        }
        findings.add("In " + basis + ", the mean share of values eliminated is "
                + shares.entrySet().stream()
                        .map(share -> Wording.fixed(share.getValue().mean(), 1) + "% under " + share.getKey())
                        .collect(Collectors.joining("; "))
                + ". A wipe-out counts as all values.");
        return Optional.of(new Chapter("Rule set against rule set", findings, figuresAndTables, linked));
    }

    private static String outcome(DoubleStream differences) {
        List<Double> signs = differences.map(Math::signum).boxed().toList();
        return Collections.frequency(signs, 1.0) + "/" + Collections.frequency(signs, 0.0) + "/"
                + Collections.frequency(signs, -1.0);
    }

    private FigureOrTable totals(List<Integer> common, String basis) {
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
                        false)
                .bestInRows(3, Comparator.reverseOrder());
    }
}

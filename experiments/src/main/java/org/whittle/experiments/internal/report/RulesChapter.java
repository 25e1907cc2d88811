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
import org.whittle.experiments.internal.statistics.Difference;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.wording.Measure;
import org.whittle.experiments.internal.wording.PairedSentences;
import org.whittle.experiments.internal.wording.PairedTables;
import org.whittle.experiments.internal.wording.Wording;
import org.whittle.search.Goal;

/** Writes the chapter that compares rule sets, both by what one order eliminates and by the proven longest sequences. */
final class RulesChapter {
    private static final Measure VALUES = new Measure("eliminate", "values", "the longest sequence known under either");

    private final Map<String, Comparison> byRules = new LinkedHashMap<>();
    private final List<String> rules;
    private final List<String> unranked;
    private final int instances;
    private final String order;
    private final PairedTests pairsInOrder;
    private final PairedTests pairsOfLongest;

    private RulesChapter(List<Comparison> comparisons) {
        comparisons.forEach(comparison -> byRules.put(comparison.rules(), comparison));
        this.rules = List.copyOf(byRules.keySet());
        this.unranked = comparisons.stream()
                .filter(Comparison::removesVariables)
                .map(Comparison::rules)
                .toList();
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
    private PairedTests pairs(Predicate<InstanceResults> known, ToDoubleFunction<InstanceResults> quantity) {
        return PairedTests.ofAllPairs(
                rules,
                (first, second) -> IntStream.range(0, instances)
                        .mapToObj(instance -> List.of(results(first, instance), results(second, instance)))
                        .filter(both -> both.stream().allMatch(known))
                        .map(both -> new Difference(
                                quantity.applyAsDouble(both.get(0)) - quantity.applyAsDouble(both.get(1)),
                                Math.max(
                                        both.get(0).longest().orElseThrow(),
                                        both.get(1).longest().orElseThrow())))
                        .toList());
    }

    /** For the CSV file, in which the proven longest stands where an order would. */
    Stream<List<Object>> rows() {
        return Stream.concat(
                PairedTables.rows(order, pairsInOrder),
                pairsOfLongest.comparisons() == 0
                        ? Stream.empty()
                        : PairedTables.rows("proven longest", pairsOfLongest));
    }

    /**
     * The values of a variable that is removed whole do not count as eliminated, so a rule set that does this would seem the
     * weaker the more it removes. It takes no part in the tests.
     */
    private PairedTests amongRanked(PairedTests all) {
        return new PairedTests(all.tests().stream()
                .filter(test -> !unranked.contains(test.first()) && !unranked.contains(test.second()))
                .toList());
    }

    /** Sets each rule set against the next best. */
    private List<String> addPairs(List<FigureOrTable> figuresAndTables) {
        PairedTests inOrder = amongRanked(pairsInOrder);
        if (inOrder.comparisons() > 0) {
            figuresAndTables.add(PairedTables.ofPairs(
                    "rules-paired",
                    "Pairs of rule sets, by mean values eliminated in the order " + order + ".",
                    VALUES,
                    inOrder,
                    false));
        }
        PairedTests longest = amongRanked(pairsOfLongest);
        if (longest.comparisons() > 0) {
            figuresAndTables.add(PairedTables.ofPairs(
                    "rules-paired-longest",
                    "Pairs of rule sets, by their longest sequences where both are proven.",
                    VALUES,
                    longest,
                    true));
        }
        PairedSentences words = new PairedSentences(
                inOrder,
                "In the order " + order,
                VALUES,
                one -> requireNonNull(byRules.get(one)).statuses(order));
        List<String> ranked = inOrder.bestFirst();
        return IntStream.range(1, ranked.size())
                .boxed()
                .flatMap(place -> inOrder.between(ranked.get(place - 1), ranked.get(place)).stream())
                .map(words::sentence)
                .toList();
    }

    private String notRanked(String ruleSet, List<Integer> common) {
        double share = common.stream()
                .flatMap(instance -> results(ruleSet, instance).runsOf(order).stream())
                .map(run -> requireNonNull(run.counts()))
                .mapToDouble(counts -> 100.0 * counts.variablesEliminated() / Math.max(1, counts.variables()))
                .average()
                .orElseThrow();
        return "The rule set " + ruleSet + " also removes " + Wording.fixed(share, 1)
                + "% of an instance's variables on average."
                + " Their values do not count as eliminated, so it is not ranked by values.";
    }

    /** For the end of a caption. */
    private String caveat() {
        return unranked.isEmpty()
                ? ""
                : " This does not count the variables that go under " + String.join(" and under ", unranked) + ".";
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
        unranked.forEach(one -> findings.add(notRanked(one, common)));
        figuresAndTables.add(totals(common, basis));
        List<FigureOrTable> linked = new ArrayList<>();
        linked.add(OrderTables.duels(
                "rules-wins",
                "The instances on which the row's rule set eliminates more/as many/fewer values than the column's, in "
                        + basis + "." + caveat(),
                "Rules",
                rules,
                (one, other) -> outcome(common.stream()
                        .mapToDouble(instance -> results(one, instance).mean(order)
                                - results(other, instance).mean(order)))));
        if (byRules.values().stream().anyMatch(comparison -> comparison.count(InstanceResults::longestProven) > 0)) {
            linked.add(OrderTables.duels(
                    "rules-wins-longest",
                    "The instances on which the longest sequence under the row's rule set is "
                            + "longer/as long/shorter than under the column's, where both are proven." + caveat(),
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
                            + ". Intervals are Student's, at 95%, across instances." + caveat(),
                    new Figure.Intervals(shares, "Values eliminated (%)", true)));
        }
        findings.add("In " + basis + ", the mean share of values eliminated is "
                + shares.entrySet().stream()
                        .map(share -> Wording.fixed(share.getValue().mean(), 1) + "% under " + share.getKey())
                        .collect(Collectors.joining("; "))
                + ". A wipe-out counts as all values." + caveat());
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
        FigureOrTable.Grid table = new FigureOrTable.Grid(
                "rules-families",
                "Values eliminated in all, by family, in " + basis + "." + caveat(),
                Stream.concat(Stream.of("Family", "Instances", "Values"), rules.stream())
                        .toList(),
                rows,
                false);
        return unranked.isEmpty() ? table.bestInRows(3, Comparator.reverseOrder()) : table;
    }
}

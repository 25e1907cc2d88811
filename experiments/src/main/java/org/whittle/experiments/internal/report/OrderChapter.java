package org.whittle.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.figures.Estimate;
import org.whittle.experiments.internal.figures.Figure;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.store.JobResult;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.experiments.internal.wording.Wording;
import org.whittle.search.Goal;

/**
 * Writes the chapter on how much the order matters under one rule set. Instances with a proven optimum are never pooled
 * with those that have none.
 */
final class OrderChapter {
    private static final int WIDEST_NAMED = 3;

    private final Comparison all;
    private final List<String> findings = new ArrayList<>();
    private final List<FigureOrTable> figuresAndTables = new ArrayList<>();

    private final List<FigureOrTable> linked = new ArrayList<>();

    private OrderChapter(Comparison all) {
        this.all = all;
    }

    /** The map has, for some instances, the values that {@code ac,ns} eliminates. */
    static Chapter of(Comparison comparison, PairedTests pairs, Map<String, Double> forced) {
        return new OrderChapter(comparison).build(pairs, forced);
    }

    private void addSummary(long ranged, boolean searched) {
        long settled = all.count(results -> results.longestProven() && results.shortestProven());
        boolean compared = searched
                || all.orders().size() > 1
                || all.count(results -> results.allLengths().count() > 1) > 0;
        if (all.count(results -> results.longest().isPresent()) == 0) {
            findings.add("No sequence was completed.");
        } else if (!compared) {
            findings.add(
                    "With one sequence on each instance and no search for an optimum, there is nothing to compare.");
        } else {
            findings.add("Sequences of different lengths were found on " + ranged + " of "
                    + Words.count(all.size(), "instance")
                    + (searched
                            ? proven(settled)
                                    + methods("longest", InstanceResults::longestProven, InstanceResults::most)
                                    + methods("shortest", InstanceResults::shortestProven, InstanceResults::fewest)
                            : ". No optimum has been searched for."));
        }
    }

    private boolean asksForShortest() {
        return all.count(results -> results.fewest().status() != JobStatus.MISSING) > 0;
    }

    private String proven(long settled) {
        if (all.count(results -> results.most().status() != JobStatus.MISSING) == 0) {
            return ". The shortest is proven on " + all.count(InstanceResults::shortestProven) + ".";
        }
        return ". The longest is proven on " + all.count(InstanceResults::longestProven)
                + (asksForShortest() ? ", and both extremes on " + settled : "") + ".";
    }

    /** Where the proven optima of one kind come from, if any is from a theorem. */
    private String methods(
            String kind, Predicate<InstanceResults> isProven, Function<InstanceResults, JobResult> optimum) {
        long proven = all.count(isProven);
        long byTheorem =
                all.count(isProven.and(results -> optimum.apply(results).byTheorem()));
        return byTheorem == 0
                ? ""
                : " Of the proven " + kind + ", " + byTheorem
                        + " come from the source's optimum by the reduction's theorem, and " + (proven - byTheorem)
                        + " from the search; the column \"method\" of optima.csv says which.";
    }

    private Chapter build(PairedTests pairs, Map<String, Double> forced) {
        Chapter chapter = new Chapter(
                "Rules " + all.rules() + (all.goal() == Goal.LONGEST ? "" : ", counting variables"),
                findings,
                figuresAndTables,
                linked);
        long ranged = all.count(InstanceResults::hasRange);
        boolean searched = all.count(results -> results.most().status() != JobStatus.MISSING) > 0 || asksForShortest();
        PairedOrders.addTo(chapter, all, pairs);
        addSummary(ranged, searched);
        addWidest();
        long unfinished = all.count(results -> !results.allFinished());
        if (unfinished > 0) {
            addUnfinished();
        }
        long idle = all.count(results -> results.allFinished() && !results.hasStep());
        if (idle > 0) {
            findings.add(
                    "No " + all.unit() + " can go on " + Words.count(idle, "instance") + ", which the gaps leave out.");
        }
        for (boolean proven : new boolean[] {true, false}) {
            addDistribution(proven);
            if (searched || all.orders().size() > 1) {
                addGaps(proven);
            }
        }
        OrderTables.gapsBeyond(all, forced).ifPresent(figuresAndTables::add);
        Comparison bounded = all.finishedAnd(results -> results.hasStep() && results.shortestProven());
        if (ranged > 0 && bounded.size() > 0) {
            linked.add(OrderTables.excesses(bounded));
        }
        if (all.byFamily().size() > 1) {
            linked.add(OrderTables.families(all));
        }
        if (ranged > 0 && all.orders().size() > 1) {
            linked.add(OrderTables.wins(all));
        }
        figuresAndTables.addAll(SweepPlots.of(all, findings));
        addCactus();
        if (unfinished == 0) {
            linked.add(OrderTables.statuses(all));
        }
        figuresAndTables.add(OrderTables.instances(all));
        return chapter;
    }

    private void addUnfinished() {
        Map<String, Predicate<JobStatus>> causes = new LinkedHashMap<>();
        causes.put(
                "reached its time limit or budget before converging",
                status -> status == JobStatus.TIMEOUT || status == JobStatus.UNDECIDED);
        causes.put("failed", JobStatus::isFailure);
        causes.put("has not been made yet", status -> status == JobStatus.MISSING);
        StringJoiner sentences =
                new StringJoiner(" ", "", " Gaps and distributions leave those instances out for every order.");
        causes.forEach((words, cause) -> {
            long instances = all.count(results -> results.hasRun(cause));
            if (instances > 0) {
                sentences.add("On " + Words.count(instances, "instance") + " some run " + words + ".");
            }
        });
        findings.add(sentences.toString());
        figuresAndTables.add(OrderTables.statuses(all));
    }

    private void addWidest() {
        String widest = all.byInstance().stream()
                .filter(InstanceResults::hasRange)
                .sorted(Comparator.comparingDouble(
                        results -> (double) results.shortest().orElseThrow()
                                / results.longest().orElseThrow()))
                .limit(WIDEST_NAMED)
                .map(results ->
                        results.subject().name() + " (" + results.shortest().orElseThrow() + " to "
                                + results.longest().orElseThrow() + ")")
                .collect(Collectors.joining(", "));
        if (!widest.isEmpty()) {
            findings.add("The lengths found differ most, in proportion, on " + widest + ".");
        }
    }

    private String name(String kind, boolean proven) {
        return kind + "-" + all.slug() + (proven ? "" : "-unproven");
    }

    /** A shortest that nobody asked for leaves nothing unproven. It is then only called the shortest known. */
    private void addDistribution(boolean proven) {
        boolean asked = asksForShortest();
        Comparison sample = all.finishedAnd(results ->
                results.hasRange() && (results.longestProven() && (!asked || results.shortestProven())) == proven);
        if (sample.size() == 0) {
            return;
        }
        Map<String, double[]> shares = new LinkedHashMap<>();
        sample.orders().forEach(order -> shares.put(order, sample.places(order)));
        String known = proven ? "" : " known";
        List<String> places = List.of(
                "shortest" + (asked ? known : " known"),
                "0–25% of the way",
                "25–50% of the way",
                "50–75% of the way",
                "75–100% of the way",
                "longest" + known);
        String instances = Words.count(sample.size(), "instance");
        linked.add(new FigureOrTable.Plot(
                name("lengths", proven),
                "Where each order's runs under " + all.rules() + " fall between the "
                        + (proven
                                ? (asked ? "proven shortest and longest" : "shortest known and the proven longest")
                                : "shortest and longest known, not both proven")
                        + ", on the " + instances
                        + " where those differ. The way leads from the one to the other,"
                        + " and each instance has the same weight.",
                new Figure.Shares(
                        shares,
                        places,
                        "Share of runs by length (%), " + all.rules() + ", " + instances
                                + (proven ? "" : ", unproven")),
                name("lengths", proven && asked)));
    }

    private void addGaps(boolean proven) {
        Comparison sample = all.finishedAnd(results -> results.hasStep() && results.longestProven() == proven);
        if (sample.size() == 0) {
            return;
        }
        Map<String, Estimate> gaps = new LinkedHashMap<>();
        sample.orders().forEach(order -> gaps.put(order, sample.relativeGap(order)));
        String target = proven ? "the proven longest" : "the longest known";
        String instances = Words.count(sample.size(), "instance");
        String caption = "Mean gap to " + target + " under " + all.rules() + ", over " + instances
                + (proven ? "" : " with no proven optimum, where the true gap may be larger")
                + ". Intervals are Student's, at 95%, across instances.";
        double least = gaps.values().stream().mapToDouble(Estimate::mean).min().orElseThrow();
        double most = gaps.values().stream().mapToDouble(Estimate::mean).max().orElseThrow();
        String closest = gaps.entrySet().stream()
                .filter(gap -> gap.getValue().mean() == least)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
        String extent = (least == most ? " is " : " runs from " + Wording.fixed(least, 2) + "% (" + closest + ") to ")
                + Wording.fixed(most, 2) + "%.";
        findings.add("Over the " + instances
                + (all.count(results -> results.allFinished() && results.hasStep()) < all.size() ? " left" : "")
                + (proven ? " with a" : " with no") + " proven longest, "
                + (most == 0
                        ? (proven ? "every run reaches it." : "no run falls short of another sequence found.")
                        : "the mean gap to " + (proven ? "it" : target) + extent));
        if (most > 0) {
            linked.add(new FigureOrTable.Plot(
                    name("gap", proven),
                    caption,
                    new Figure.Intervals(
                            gaps, "Gap to " + target + " (%), " + all.rules() + ", " + instances, proven)));
        }
        // The few instances without a proof do not get tables of their own on the page.
        List<FigureOrTable> tables = most > 0 && (proven || 2L * sample.size() > all.count(InstanceResults::hasStep))
                ? figuresAndTables
                : linked;
        tables.add(OrderTables.gaps(sample, name("gap", proven), caption));
        if (most > 0 && all.byFamily().size() > 1) {
            tables.add(OrderTables.gapsByFamily(
                    sample,
                    name("gap-families", proven),
                    "Mean gap (%) to " + target + " under " + all.rules()
                            + ", by family, on the instances that have a step."));
        }
    }

    private void addCactus() {
        Map<String, double[]> times = new LinkedHashMap<>();
        for (String order : all.orders()) {
            times.put(
                    order,
                    all.byInstance().stream()
                            .filter(results -> results.finished(order))
                            .mapToDouble(results -> results.runsOf(order).stream()
                                    .mapToDouble(JobResult::seconds)
                                    .average()
                                    .orElseThrow())
                            .toArray());
        }
        if (times.values().stream().anyMatch(seconds -> seconds.length > 0)) {
            figuresAndTables.add(new FigureOrTable.Plot(
                    "cactus-" + all.slug(),
                    "The instances on which each order converges under " + all.rules() + " within a mean time per run."
                            + " A line that stops short of " + all.size() + " has time-outs or failures.",
                    Figure.Lines.cactus(times, "Instances converged under " + all.rules() + ", of " + all.size())));
        }
    }
}

package org.whittle.experiments.internal.report;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.statistics.PairedTest;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.wording.PairedSentences;
import org.whittle.experiments.internal.wording.PairedTables;
import org.whittle.experiments.internal.wording.Wording;
import org.whittle.search.Goal;

/** The start of a chapter on orders: which is better, instance by instance. */
final class PairedOrders {
    private static final int MOST_LEADING = 3;

    private final Comparison all;
    private final PairedTests pairs;
    private final Chapter chapter;
    private final List<String> ranked;

    private PairedOrders(Comparison all, PairedTests pairs, Chapter chapter) {
        this.all = all;
        this.pairs = pairs;
        this.chapter = chapter;
        this.ranked = pairs.bestFirst();
    }

    static void addTo(Chapter chapter, Comparison all, PairedTests pairs) {
        if (pairs.comparisons() > 0) {
            new PairedOrders(all, pairs, chapter).add();
        }
        for (String order : all.orders()) {
            if (all.orders().size() > 1 && pairs.of(order).isEmpty()) {
                Wording.unfinished(order, all.statuses(order))
                        .ifPresent(cause -> chapter.findings()
                                .add("The order " + cause + " of " + Words.count(all.size(), "instance")
                                        + ", and can be compared with no other."));
            }
        }
    }

    private static boolean isOwn(String order) {
        return Design.builtIn(order).isEmpty();
    }

    /**
     * A claim for an own order is corrected over that order's comparisons alone, since the user has singled it out. A built-in
     * order leads only because it did best, so its claim is corrected over all pairs.
     */
    private PairedTests testsFor(String order) {
        return isOwn(order) ? pairs.only(order) : pairs;
    }

    private PairedSentences sentencesFor(String order) {
        return new PairedSentences(testsFor(order), "Under " + all.rules(), all.measure(), all::statuses);
    }

    /** An own order is set against the best built-in one, and the best order against the default. */
    private PairedTest leadingTest(String order) {
        Stream<String> preferred = isOwn(order)
                ? ranked.stream().filter(other -> !isOwn(other))
                : Stream.of(StandardOrder.byDefault().toString());
        PairedTests tests = testsFor(order);
        return Stream.concat(preferred, ranked.stream())
                .flatMap(other -> tests.between(order, other).stream())
                .findFirst()
                .orElseThrow();
    }

    private void add() {
        List<String> own =
                ranked.stream().filter(PairedOrders::isOwn).limit(MOST_LEADING).toList();
        List<String> leading = own.isEmpty() ? ranked.subList(0, 1) : own;
        Set<Set<String>> told = new HashSet<>();
        for (String order : leading) {
            PairedTest test = leadingTest(order);
            if (told.add(Set.of(order, test.second()))) {
                chapter.findings().add(sentencesFor(order).sentence(test));
                PairedPlots.scatter(all, order, test.second()).ifPresent(chapter.figuresAndTables()::add);
            }
        }
        leading.forEach(order -> sentencesFor(order).standing(order).ifPresent(chapter.findings()::add));
        if (all.goal() == Goal.LONGEST && all.removesVariables()) {
            chapter.findings()
                    .add("These rules also remove variables, whose values do not count here."
                            + " The next part counts the variables.");
        }
        PairedPlots.profile(all).ifPresent(chapter.figuresAndTables()::add);
        addTables(leading.get(0));
    }

    private void addTables(String order) {
        String basis = " under " + all.rules() + ", by mean " + all.unit()
                + " eliminated on the instances that both finished." + all.wipeOutNote();
        boolean differ = pairs.tests().stream().anyMatch(test -> test.ties() < test.instances());
        List<FigureOrTable> tables = differ ? chapter.figuresAndTables() : chapter.linked();
        tables.add(PairedTables.ofOrder(
                "paired-" + all.slug(),
                "The order " + order + " against the others" + basis,
                all.measure(),
                testsFor(order),
                order));
        PairedTest pooled = leadingTest(order);
        Map<String, PairedTest> families = all.pairByFamily(order, pooled.second());
        if (families.size() > 1 && pooled.ties() < pooled.instances()) {
            chapter.findings().add(PairedSentences.byFamily(families));
            tables.add(PairedTables.ofFamilies(
                    "paired-families-" + all.slug(),
                    "Two orders on each family" + basis,
                    all.measure(),
                    pooled,
                    families));
        }
        if (ranked.size() > 2) {
            tables.add(PairedTables.ofPairs(
                    "paired-all-" + all.slug(), "Every pair of orders" + basis, all.measure(), pairs, true));
        }
    }
}

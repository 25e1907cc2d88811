package org.whittle.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Run;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Step;
import org.whittle.experiments.Generator;
import org.whittle.formats.InstanceReader;
import org.whittle.search.Engine;
import org.whittle.search.Regret;

/**
 * What kind of step the cheap orders get wrong under scss. The argument "shops" takes the standard shops whose longest sequence
 * can be proven. The generated instances are kept apart from those that the study reports on.
 */
public final class LosingSteps {
    private static final List<Generator> FAMILIES = List.of(
            Generator.of("model-b").with("variables", "14").with("values", "4").with("density", "0.25"),
            Generator.of("set-cover").with("sets", "24").with("elements", "24").with("density", "0.15"),
            Generator.of("max2sat").with("variables", "8").with("clauses", "30"));

    private static final int FIRST_SEED = 1000;
    private static final int COUNT = 30;
    private static final String PROVABLE_SHOPS = "^(ta4x4_2os|ta5x5_[12]os|gp05-02|ft06|la0[123])$";
    private static final int SECONDS_FOR_A_SHOP = 30;
    private static final RuleSet RULES = RuleSet.parse("scss");

    private LosingSteps() {}

    /** What a step is like. A rival is a step that was possible before it, and is not after it. */
    private record Kind(boolean loses, boolean hasRival, boolean byNs, boolean rivalIsBetter) {}

    public static void main(String[] args) throws IOException {
        if (List.of(args).contains("shops")) {
            shops();
            return;
        }
        Markdown.header(
                "Order",
                "steps",
                "with a rival",
                "losing steps",
                "with a rival",
                "where a rival is the better step",
                "that `ns` allows");
        for (StandardOrder order : List.of(StandardOrder.NS_FIRST, StandardOrder.RANDOM, StandardOrder.LOOK_AHEAD)) {
            List<Kind> steps = FAMILIES.stream()
                    .flatMap(family ->
                            IntStream.range(FIRST_SEED, FIRST_SEED + COUNT).mapToObj(family::instance))
                    .map(instance ->
                            Elimination.of(instance, RULES).order(order).run())
                    .flatMap(sequence ->
                            kinds(sequence, Regret.of(sequence, Engine.AUTO, Deadline.none(), step -> {}), true)
                                    .stream())
                    .toList();
            List<Kind> losing = steps.stream().filter(Kind::loses).toList();
            Markdown.row(
                    "`" + order + "`",
                    steps.size(),
                    steps.stream().filter(Kind::hasRival).count(),
                    losing.size(),
                    losing.stream().filter(Kind::hasRival).count(),
                    losing.stream().filter(Kind::rivalIsBetter).count(),
                    losing.stream().filter(Kind::byNs).count());
        }
    }

    private static void shops() throws IOException {
        Markdown.header(
                "Shop",
                "steps",
                "longest",
                "all proven",
                "losing steps",
                "values lost by each",
                "with a rival",
                "that `ns` allows");
        for (Shops.Shop shop : Shops.matching(PROVABLE_SHOPS)) {
            Sequence sequence = Elimination.of(new InstanceReader().read(shop.write(false, 1)), RULES)
                    .run();
            Regret regret = Regret.of(sequence, Engine.AUTO, Deadline.after(SECONDS_FOR_A_SHOP), step -> {});
            List<Kind> losing = kinds(sequence, regret, false);
            Markdown.row(
                    shop.name(),
                    sequence.eliminated(),
                    regret.longest().found(),
                    regret.isProven(),
                    losing.size(),
                    regret.losses().stream()
                            .map(loss -> loss.before().found() - loss.after().found())
                            .toList(),
                    losing.stream().filter(Kind::hasRival).count(),
                    losing.stream().filter(Kind::byNs).count());
        }
    }

    private static List<Kind> kinds(Sequence sequence, Regret regret, boolean ofEveryStep) {
        Map<Integer, Step> better =
                regret.losses().stream().collect(Collectors.toMap(Regret.Loss::step, Regret.Loss::betterStep));
        Run run = Run.of(sequence.instance(), RULES);
        List<Kind> kinds = new ArrayList<>();
        for (int number = 1; number <= sequence.steps().size(); number++) {
            Step step = sequence.steps().get(number - 1);
            Step instead = better.get(number);
            if (ofEveryStep || instead != null) {
                List<Step> rivals = run.effects(step).prevents();
                kinds.add(new Kind(
                        instead != null,
                        !rivals.isEmpty(),
                        List.of(Rule.AC, Rule.NS).contains(run.weakestRule(step)),
                        instead != null
                                && rivals.stream()
                                        .anyMatch(rival -> rival.variable() == instead.variable()
                                                && rival.value() == instead.value())));
            }
            run.take(step);
        }
        return kinds;
    }
}

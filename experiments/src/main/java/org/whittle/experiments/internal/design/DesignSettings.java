package org.whittle.experiments.internal.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.whittle.core.FirstPass;
import org.whittle.core.InputException;
import org.whittle.core.Pass;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.StandardOrder;
import org.whittle.core.internal.util.Names;
import org.whittle.experiments.internal.generators.Parameter;
import org.whittle.formats.internal.io.Source;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Solver;

/**
 * Declares every setting of an experiment. A setting declared here is read from experiment files, stored in the manifest,
 * and compared when a folder is resumed, with no further code. Jobs read it by {@link Design#get}.
 */
public final class DesignSettings {
    static final int MOST_JOBS = 2_000_000;
    private static final double DEFAULT_SECONDS = 60;
    private static final double MOST_SECONDS = 1e9;
    private static final List<DesignSetting<?>> DECLARED = new ArrayList<>();

    /** The manifest keeps names, so that a report needs no user's class. */
    public static final DesignSetting<List<String>> RULES =
            declare(DesignSetting.list("rules", List.of(Rule.SCSS.toString()), name -> name)
                    .readFromFileBy(setting ->
                            setting.ruleSets().stream().map(RuleSet::toString).toList())
                    .checkedBy(names -> names.stream()
                            .map(RuleSet::parse)
                            .distinct()
                            .map(RuleSet::toString)
                            .toList())
                    .growing(DesignSettings::isWithin));

    public static final DesignSetting<List<String>> ORDERS = declare(
            orders("orders", ordersNamed("all"), DesignSettings::ordersNamed).growing(DesignSettings::isWithin));

    public static final DesignSetting<Integer> RUNS =
            declare(DesignSetting.single("runs", 1, DesignSettings::positive).growing((begun, now) -> begun <= now));

    public static final DesignSetting<Long> SEED = declare(DesignSetting.single("seed", 0L, Long::parseLong));

    public static final DesignSetting<Double> TIME_LIMIT = declare(seconds("time-limit"));

    /** Whether an order that ignores the seed is still run with every seed. */
    public static final DesignSetting<Boolean> REPEAT_UNSEEDED = declare(DesignSetting.flag("repeat-unseeded", true));

    /** Whether the checker replays each run. */
    public static final DesignSetting<Boolean> CHECK = declare(DesignSetting.flag("check", false));

    /** They are applied at the start of each job that has rules. */
    public static final DesignSetting<List<Pass>> PASSES =
            declare(DesignSetting.list("passes", List.of(), FirstPass::parse).since(2));

    /** The dead ends for one test of {@code nic} or {@code cnr}. */
    public static final DesignSetting<Long> BUDGET = declare(
            DesignSetting.single("budget", RuleSet.of(Rule.CNR).budget(), text -> checkedBudget(Long.parseLong(text)))
                    .checkedBy(DesignSettings::checkedBudget)
                    .since(2));

    public static final DesignSetting<List<Goal>> GOALS =
            declare(DesignSetting.list("optima.goals", List.of(), name -> Names.lookUp("goal", name, Goal.values()))
                    .checkedBy(goals -> goals.stream().distinct().sorted().toList())
                    .inBareSection(List.of(Goal.LONGEST, Goal.SHORTEST)));

    public static final DesignSetting<Engine> OPTIMUM_ENGINE =
            declare(DesignSetting.single("optima.engine", Engine.AUTO, Engine::named));

    public static final DesignSetting<Double> OPTIMUM_TIME_LIMIT = declare(seconds("optima.time-limit"));

    /** The orders, or {@linkplain #goalOf goals}, after which instances are solved; empty for no solving. */
    public static final DesignSetting<List<String>> SOLVE_ORDERS = declare(
            orders("solve.orders", List.of(), name -> goalOf(name).isPresent() ? List.of(name) : ordersNamed(name))
                    .growing(DesignSettings::isWithin)
                    .inBareSection(List.of(StandardOrder.byDefault().toString())));

    public static final DesignSetting<Engine> SOLVE_ENGINE =
            declare(DesignSetting.single("solve.engine", Engine.AUTO, DesignSettings::solvingEngine));

    public static final DesignSetting<Double> SOLVE_TIME_LIMIT = declare(seconds("solve.time-limit"));

    private DesignSettings() {}

    private static <T> DesignSetting<T> declare(DesignSetting<T> setting) {
        DECLARED.add(setting);
        return setting;
    }

    /** In the order of the manifest. */
    static List<DesignSetting<?>> all() {
        return Collections.unmodifiableList(DECLARED);
    }

    /** The goal that stands in the place of an order, for solving after a longest or a shortest sequence. */
    public static Optional<Goal> goalOf(String order) {
        return Stream.of(Goal.LONGEST, Goal.SHORTEST)
                .filter(goal -> goal.toString().equals(order))
                .findFirst();
    }

    /** A file names built-in orders only, and a manifest may also name a user's own. */
    private static DesignSetting<List<String>> orders(
            String name, List<String> byDefault, Function<String, List<String>> named) {
        return DesignSetting.list(name, byDefault, order -> order)
                .readFromFileBy(setting -> setting.items().stream()
                        .flatMap(item -> item.as(named).stream())
                        .toList())
                .checkedBy(orders -> orders.stream().distinct().toList());
    }

    /** The built-in order with this name, or those that {@code all} stands for. */
    private static List<String> ordersNamed(String name) {
        if (name.matches(".*[./\\\\].*")) {
            throw new InputException("an experiment file never runs a program; give " + Source.quote(name)
                    + " on the command line, with --order");
        }
        return (name.equals("all") ? StandardOrder.all() : List.of(StandardOrder.named(name)))
                .stream().map(StandardOrder::toString).toList();
    }

    private static DesignSetting<Double> seconds(String name) {
        return DesignSetting.single(name, DEFAULT_SECONDS, text -> checkedSeconds(new BigDecimal(text).doubleValue()))
                .checkedBy(DesignSettings::checkedSeconds);
    }

    private static double checkedSeconds(double seconds) {
        if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
            throw new InputException("a time limit must be more than 0 and at most 1e9 seconds");
        }
        return seconds;
    }

    private static long checkedBudget(long deadEnds) {
        return RuleSet.of(Rule.CNR).withBudget(deadEnds).budget();
    }

    static int positive(String text) {
        return (int) new Parameter("it", 1, 1, MOST_JOBS, true).parse(text);
    }

    private static Engine solvingEngine(String name) {
        Engine engine = Engine.named(name);
        // The solver refuses the engines that cannot solve.
        new Solver().engine(engine);
        return engine;
    }

    private static boolean isWithin(List<String> begun, List<String> now) {
        return Set.copyOf(now).containsAll(begun);
    }
}

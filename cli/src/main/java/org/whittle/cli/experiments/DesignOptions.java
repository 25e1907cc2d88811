package org.whittle.cli.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.options.OrderChoice;
import org.whittle.cli.options.PassOption;
import org.whittle.cli.options.ReadingOptions;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.core.StandardOrder;
import org.whittle.experiments.Experiment;
import org.whittle.reductions.Gadget;
import org.whittle.reductions.Problem;
import org.whittle.search.Goal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what an experiment consists of. Each replaces what an experiment file says. */
final class DesignOptions {
    @Parameters(
            paramLabel = "INPUT",
            description = "Instance files, folders or suites, or one experiment file (.yaml). With none, "
                    + "the experiment in DIR goes on, and --runs, --order, --solve-order and --rules add to it.")
    private List<Path> inputs = new ArrayList<>();

    @Option(names = "--rules", paramLabel = "R", description = "A rule set, such as ac,ss; repeatable. Default: scss.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--order",
            paramLabel = "O",
            description = "Built-in orders, or a .java file, a .py file or an executable, with any "
                    + ":NAME=VALUE after it; repeatable. Default: all.")
    private List<String> orders = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each order, with consecutive seeds. Default: 1.")
    private @Nullable Integer runs;

    @Option(names = "--seed", paramLabel = "S", description = "The first seed. Default: 0.")
    private @Nullable Long seed;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run. Default: 60.")
    private @Nullable Double timeLimit;

    @Option(names = "--longest", description = "Search for the longest sequence of each instance and rule set.")
    private boolean longest;

    @Option(names = "--shortest", description = "Likewise for the shortest convergent sequence.")
    private boolean shortest;

    @Option(names = "--most-variables", description = "Likewise for the most variables eliminated.")
    private boolean mostVariables;

    @Option(names = "--optimum-time-limit", paramLabel = "SECONDS", description = "For each search. Default: 60.")
    private @Nullable Double optimumTimeLimit;

    @Option(names = "--solve", description = "Time solving, without reduction and after each rule set.")
    private boolean solve;

    @Option(
            names = "--solve-order",
            paramLabel = "O",
            description = "Solve after this order, built in or in a file, or after the longest or the shortest; "
                    + "repeatable. Default: ns-first.")
    private List<String> solveOrders = new ArrayList<>();

    @Option(names = "--solve-time-limit", paramLabel = "SECONDS", description = "Reduction included. Default: 60.")
    private @Nullable Double solveTimeLimit;

    @Mixin
    private final PassOption pass = new PassOption();

    @Option(names = "--budget", paramLabel = "N", description = "Dead ends for one nic or cnr test. Default: 10000.")
    private @Nullable Long budget;

    @Option(
            names = "--reduce",
            paramLabel = "PROBLEM",
            description = "The inputs are sources to reduce: ${COMPLETION-CANDIDATES}.")
    private @Nullable Problem reduce;

    @Option(names = "--via", paramLabel = "P", description = "With --reduce sat: set-cover (default) or max2sat.")
    private @Nullable Problem via;

    @Option(names = "--weighted", description = "With --reduce set-cover: add up the file's costs.")
    private boolean weighted;

    @Option(names = "--gadget", paramLabel = "GADGET.yaml", description = "Reduce formulas through this gadget.")
    private @Nullable Path gadget;

    @Mixin
    private final ReadingOptions reading = new ReadingOptions();

    private final List<String> orderArguments = new ArrayList<>();

    /** The options that give the order files of the last {@link #experiment} to another process, from any folder. */
    List<String> orderArguments() {
        return orderArguments;
    }

    private void addOrders(Experiment experiment) {
        orders.stream()
                .flatMap(OrderChoice::listedIn)
                .flatMap(DesignOptions::spelledOut)
                .distinct()
                .map(OrderChoice::new)
                .forEach(choice -> {
                    choice.builtIn().ifPresent(experiment::order);
                    choice.file().ifPresent(file -> {
                        experiment.order(file);
                        orderArguments.add("--order=" + choice.absolute());
                    });
                });
    }

    private Experiment addSolveOrders(Experiment experiment) {
        solveOrders.stream()
                .flatMap(OrderChoice::listedIn)
                .flatMap(DesignOptions::spelledOut)
                .forEach(order -> {
                    if (order.matches("(?i)longest|shortest")) {
                        experiment.alsoSolveAfter(order.toLowerCase(Locale.ROOT));
                        return;
                    }
                    OrderChoice choice = new OrderChoice(order);
                    choice.builtIn().map(StandardOrder::toString).ifPresent(experiment::alsoSolveAfter);
                    choice.file().ifPresent(file -> {
                        experiment.alsoSolveAfter(file);
                        orderArguments.add("--solve-order=" + choice.absolute());
                    });
                });
        return experiment;
    }

    static Stream<String> spelledOut(String order) {
        return order.equals("all") ? StandardOrder.all().stream().map(StandardOrder::toString) : Stream.of(order);
    }

    Experiment experiment(Path folder) {
        if (inputs.isEmpty()) {
            return extended(folder);
        }
        Experiment experiment = fromInputs();
        ifGiven(rules.stream().map(RuleSet::parse).toList(), experiment::onlyRules);
        if (!orders.isEmpty()) {
            addOrders(experiment.onlyOrders(List.of()));
        }
        ifGiven(goals(), experiment::optima);
        ifGiven(pass.get(), experiment::passes);
        Optional.ofNullable(budget).ifPresent(experiment::budget);
        Optional.ofNullable(runs).ifPresent(experiment::runs);
        Optional.ofNullable(seed).ifPresent(experiment::seed);
        Optional.ofNullable(timeLimit).ifPresent(experiment::timeLimit);
        Optional.ofNullable(optimumTimeLimit).ifPresent(experiment::optimumTimeLimit);
        Optional.ofNullable(solveTimeLimit).ifPresent(experiment::solveTimeLimit);
        if (!solveOrders.isEmpty()) {
            return addSolveOrders(experiment.withoutSolving());
        }
        return solve || solveTimeLimit != null ? experiment.solveAfter(List.of()) : experiment;
    }

    private Experiment extended(Path folder) {
        if (solve
                || saysHowToRead()
                || reduces()
                || Stream.of(seed, timeLimit, optimumTimeLimit, solveTimeLimit, budget)
                        .anyMatch(Objects::nonNull)
                || Stream.of(goals(), pass.get()).anyMatch(list -> !list.isEmpty())
                || !Files.exists(folder.resolve("experiment.json"))) {
            throw new InputException("no instances are given; name their files, or an experiment file");
        }
        Experiment experiment = Experiment.storedIn(folder);
        rules.stream().map(RuleSet::parse).forEach(experiment::rules);
        addOrders(experiment);
        addSolveOrders(experiment);
        return runs == null ? experiment : experiment.runs(runs);
    }

    private boolean saysHowToRead() {
        return reading.format != null || reading.colours != null || reading.ignoreObjective;
    }

    private boolean reduces() {
        return reduce != null || via != null || gadget != null || weighted;
    }

    private Experiment fromInputs() {
        if (reading.colours != null && reading.colours < 1) {
            throw new InputException("--colours must be at least 1");
        } else if (inputs.stream().anyMatch(file -> file.toString().matches("(?is).*\\.ya?ml"))) {
            if (inputs.size() > 1 || saysHowToRead() || reduces()) {
                throw new InputException(
                        "an experiment file comes alone: it lists the instances, and how to read them");
            }
            return Experiment.read(inputs.get(0));
        } else if (!reduces()) {
            return Experiment.on(
                    inputs, reading.format, Objects.requireNonNullElse(reading.colours, 0), reading.ignoreObjective);
        } else if (saysHowToRead()) {
            throw new InputException("--format, --colours and --ignore-objective are for "
                    + "instances; an experiment file can give a source's format");
        }
        Gadget own = gadget == null ? null : Gadget.read(gadget);
        return Experiment.onSources(
                inputs,
                Objects.requireNonNullElse(reduce, via == null && own != null ? own.source() : Problem.SAT),
                via,
                own,
                weighted);
    }

    private List<Goal> goals() {
        return Arrays.stream(Goal.values())
                .filter(goal -> switch (goal) {
                    case LONGEST -> longest;
                    case SHORTEST -> shortest;
                    case MOST_VARIABLES -> mostVariables;
                })
                .toList();
    }

    private static <T> void ifGiven(List<T> given, Consumer<List<T>> setting) {
        if (!given.isEmpty()) {
            setting.accept(given);
        }
    }
}

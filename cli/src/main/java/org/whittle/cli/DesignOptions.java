package org.whittle.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.core.StandardOrder;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.DesignDraft;
import org.whittle.experiments.internal.design.ExperimentFile;
import org.whittle.experiments.internal.design.Reading;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.search.Goal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what an experiment consists of. Each replaces what an experiment file says. */
final class DesignOptions {
    @Parameters(
            paramLabel = "INPUT",
            description = "Instance files, or one experiment file (.yaml). With none, the experiment in DIR goes on.")
    private List<Path> inputs = new ArrayList<>();

    @Option(names = "--rules", paramLabel = "R", description = "A rule set, such as ac,ss; repeatable. Default: scss.")
    private List<String> rules = new ArrayList<>();

    @Option(names = "--order", paramLabel = "O", description = "An order of 'eliminate'; repeatable. Default: all.")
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
            description = "Solve after this order; repeatable. Default: ns-first.")
    private List<String> solveOrders = new ArrayList<>();

    @Option(names = "--solve-time-limit", paramLabel = "SECONDS", description = "Reduction included. Default: 60.")
    private @Nullable Double solveTimeLimit;

    @Mixin
    private final ReadingOptions reading = new ReadingOptions();

    Design design(ExperimentFolder folder) {
        if (inputs.isEmpty()) {
            boolean changed = Stream.of(runs, seed, timeLimit, optimumTimeLimit, solveTimeLimit)
                            .anyMatch(Objects::nonNull)
                    || Stream.of(rules, orders, solveOrders, goals()).anyMatch(list -> !list.isEmpty());
            if (changed || solve) {
                throw new InputException("no instances are given; name their files, or an experiment file");
            }
            return folder.manifest().design();
        }
        DesignDraft draft = draft();
        replace(draft.rules, rules.stream().map(RuleSet::parse).toList());
        replace(draft.orders, named(orders));
        replace(draft.solveOrders, named(solveOrders));
        replace(draft.goals, goals());
        draft.runs = Objects.requireNonNullElse(runs, draft.runs);
        draft.seed = Objects.requireNonNullElse(seed, draft.seed);
        draft.timeLimit = Objects.requireNonNullElse(timeLimit, draft.timeLimit);
        draft.optimumTimeLimit = Objects.requireNonNullElse(optimumTimeLimit, draft.optimumTimeLimit);
        draft.solveTimeLimit = Objects.requireNonNullElse(solveTimeLimit, draft.solveTimeLimit);
        if ((solve || solveTimeLimit != null) && draft.solveOrders.isEmpty()) {
            draft.solveOrders.add(StandardOrder.byDefault().toString());
        }
        return draft.build();
    }

    private DesignDraft draft() {
        if (reading.colours != null && reading.colours < 1) {
            throw new InputException("--colours must be at least 1");
        }
        Reading how =
                new Reading(reading.format, Objects.requireNonNullElse(reading.colours, 0), reading.ignoreObjective);
        if (inputs.stream().noneMatch(ExperimentFile::isOne)) {
            DesignDraft draft = new DesignDraft();
            inputs.forEach(file -> draft.addFile(file, how));
            return draft;
        } else if (inputs.size() > 1 || !how.equals(Reading.PLAIN)) {
            throw new InputException("an experiment file comes alone: it lists the instances, and how to read them");
        }
        return ExperimentFile.read(inputs.get(0));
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

    private static List<String> named(List<String> orders) {
        return orders.stream()
                .flatMap(name -> DesignDraft.ordersNamed(name).stream())
                .toList();
    }

    private static <T> void replace(Set<T> setting, List<T> given) {
        if (!given.isEmpty()) {
            setting.clear();
            setting.addAll(given);
        }
    }
}

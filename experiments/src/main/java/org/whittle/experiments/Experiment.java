package org.whittle.experiments;

import static org.whittle.experiments.internal.design.DesignSettings.BUDGET;
import static org.whittle.experiments.internal.design.DesignSettings.GOALS;
import static org.whittle.experiments.internal.design.DesignSettings.OPTIMUM_TIME_LIMIT;
import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.PASSES;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.RUNS;
import static org.whittle.experiments.internal.design.DesignSettings.SEED;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_TIME_LIMIT;
import static org.whittle.experiments.internal.design.DesignSettings.TIME_LIMIT;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Order;
import org.whittle.core.Pass;
import org.whittle.core.RuleSet;
import org.whittle.core.StandardOrder;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.DesignDraft;
import org.whittle.experiments.internal.design.DesignSetting;
import org.whittle.experiments.internal.design.DesignSettings;
import org.whittle.experiments.internal.design.ExperimentFile;
import org.whittle.experiments.internal.design.InputDescription;
import org.whittle.experiments.internal.design.Job;
import org.whittle.experiments.internal.orders.ObjectOrder;
import org.whittle.experiments.internal.orders.OwnOrder;
import org.whittle.experiments.internal.run.JobRunner;
import org.whittle.experiments.internal.run.OwnCode;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.Shard;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Gadget;
import org.whittle.reductions.Problem;
import org.whittle.reductions.SourceReader;
import org.whittle.search.Goal;

/**
 * Runs every rule set in every order on every instance, stores the results in a folder, and writes its report. Methods
 * throw {@link InputException} on bad input.
 *
 * <pre>{@code
 * Experiment.read(Path.of("orders.yaml")).order("mine", new MyOrder()).run(Path.of("out"));
 * }</pre>
 */
public final class Experiment {
    private final DesignDraft draft;
    private final OwnCode own = new OwnCode(new HashMap<>());
    private int threads = Runtime.getRuntime().availableProcessors();
    private Consumer<String> notices = notice -> {};
    private Deadline deadline = Deadline.none();
    private BiConsumer<Integer, Integer> progress = (done, total) -> {};

    private Experiment(DesignDraft draft) {
        this.draft = draft;
    }

    /** The experiment that a YAML file describes. */
    public static Experiment read(Path file) {
        return new Experiment(ExperimentFile.read(file));
    }

    /**
     * An experiment on instance files or folders of them, with no rule sets or orders yet. Left so, it runs scss in the orders of
     * {@link StandardOrder#all}.
     */
    public static Experiment on(List<Path> instances) {
        return on(instances, null, 0, false);
    }

    /** With the options of an {@link org.whittle.formats.InstanceReader}; a null format and 0 colours stand for none given. */
    public static Experiment on(
            List<Path> instances, @Nullable InstanceFormat format, int colours, boolean ignoreObjective) {
        DesignDraft draft = new DesignDraft();
        instances.forEach(
                file -> draft.addFile(file, new InputDescription(format, colours, ignoreObjective, null), ""));
        return new Experiment(draft);
    }

    /** An experiment on the instances of source problems. {@code via} is for SAT; it and the gadget may be null. */
    public static Experiment onSources(
            List<Path> sources, Problem problem, @Nullable Problem via, @Nullable Gadget gadget) {
        return onSources(sources, problem, via, gadget, false);
    }

    /** With the option {@link SourceReader#weighted} too. */
    public static Experiment onSources(
            List<Path> sources, Problem problem, @Nullable Problem via, @Nullable Gadget gadget, boolean weighted) {
        InputDescription.Route route = new InputDescription.Route(
                problem, via, "", gadget == null ? "" : gadget.text(), "", 0, List.of(), weighted, "");
        route.reader();
        DesignDraft draft = new DesignDraft();
        sources.forEach(file -> draft.addFile(file, new InputDescription(null, 0, false, route), ""));
        return new Experiment(draft);
    }

    /** Passes that every job with rules applies first, within its time. */
    public Experiment passes(List<? extends Pass> passes) {
        return with(PASSES, List.<Pass>copyOf(passes));
    }

    /** The dead ends after which a {@code nic} or {@code cnr} test leaves its value undecided. */
    public Experiment budget(long deadEnds) {
        return with(BUDGET, deadEnds);
    }

    /** The experiment that was begun in a folder. */
    public static Experiment storedIn(Path folder) {
        return new Experiment(DesignDraft.of(
                new ExperimentFolder(folder, notice -> {}).manifest().design()));
    }

    /** Replaces the rule sets. */
    public Experiment onlyRules(List<RuleSet> rules) {
        return with(RULES, rules.stream().map(RuleSet::toString).toList());
    }

    /** Replaces the orders. */
    public Experiment onlyOrders(List<StandardOrder> orders) {
        return with(ORDERS, orders.stream().map(StandardOrder::toString).toList());
    }

    /** What to search for on each instance under each rule set. */
    public Experiment optima(List<Goal> goals) {
        return with(GOALS, List.copyOf(goals));
    }

    /** Times solving too, without reduction and after each order. With none given, those so far stay, or else the default. */
    public Experiment solveAfter(List<StandardOrder> orders) {
        List<StandardOrder> wanted = orders.isEmpty() ? List.of(StandardOrder.byDefault()) : orders;
        return orders.isEmpty() && !draft.given(SOLVE_ORDERS).isEmpty()
                ? this
                : with(
                        SOLVE_ORDERS,
                        wanted.stream().map(StandardOrder::toString).toList());
    }

    /**
     * Adds solving after one more order: a built-in one, an own one that has been added, or {@code longest} or {@code shortest}.
     * Those two are searched for within the {@linkplain #optimumTimeLimit limit for optima}.
     */
    public Experiment alsoSolveAfter(String order) {
        boolean asItIs =
                own.orders().containsKey(order) || DesignSettings.goalOf(order).isPresent();
        draft.add(SOLVE_ORDERS, asItIs ? order : StandardOrder.named(order).toString());
        return this;
    }

    /** The same for an order in a file, which need not be among those that are compared. */
    public Experiment alsoSolveAfter(OrderFile file) {
        OwnOrder namesake = own.orders().get(file.name());
        if (namesake == null || !namesake.hash().equals(file.hash())) {
            register(file.name(), file.order);
        }
        return alsoSolveAfter(file.name());
    }

    /** Drops the solving that has been asked for so far. */
    public Experiment withoutSolving() {
        return with(SOLVE_ORDERS, List.of());
    }

    private <T> Experiment with(DesignSetting<T> setting, T value) {
        draft.set(setting, value);
        return this;
    }

    /** The seconds for each run; 60 by default. */
    public Experiment timeLimit(double seconds) {
        return with(TIME_LIMIT, seconds);
    }

    /** The seconds for each search; 60 by default. */
    public Experiment optimumTimeLimit(double seconds) {
        return with(OPTIMUM_TIME_LIMIT, seconds);
    }

    /** The seconds for each solving, reduction included; 60 by default. */
    public Experiment solveTimeLimit(double seconds) {
        return with(SOLVE_TIME_LIMIT, seconds);
    }

    /** Adds a rule set. */
    public Experiment rules(RuleSet rules) {
        draft.add(RULES, rules.toString());
        return this;
    }

    /** Adds a built-in order. */
    public Experiment order(StandardOrder order) {
        draft.add(ORDERS, order.toString());
        return this;
    }

    /**
     * Adds your own order, which several threads call at once. If the code of its class changes, its runs are made again. A
     * folder cannot see the object's fields, so give each setting of them a name of its own.
     */
    public Experiment order(String name, Order order) {
        return add(name, new ObjectOrder(order));
    }

    /** Adds an order from a file, under its {@linkplain OrderFile#name name}. If its code changes, its runs are made again. */
    public Experiment order(OrderFile file) {
        return add(file.name(), file.order);
    }

    private Experiment add(String name, OwnOrder order) {
        register(name, order);
        draft.add(ORDERS, name);
        return this;
    }

    private void register(String name, OwnOrder order) {
        if (name.isBlank() || Design.builtIn(name).isPresent() || own.orders().putIfAbsent(name, order) != null) {
            throw new InputException("an order needs a name of its own, which " + Source.quote(name) + " is not");
        }
    }

    /** Runs each combination with {@code runs} consecutive seeds. */
    public Experiment seeds(long first, int runs) {
        return seed(first).runs(runs);
    }

    /** The first seed; 0 by default. */
    public Experiment seed(long first) {
        return with(SEED, first);
    }

    /** The runs of each order; 1 by default. */
    public Experiment runs(int runs) {
        return with(RUNS, runs);
    }

    /** The runs made at once; by default, one for each core. */
    public Experiment threads(int threads) {
        this.threads = threads;
        return this;
    }

    public Experiment onNotice(Consumer<String> notices) {
        this.notices = notices;
        return this;
    }

    /** Once this passes, the jobs under way are dropped, to be done in full next time. */
    public Experiment deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    /** The listener hears the jobs done and the jobs to do, from any thread. */
    public Experiment onProgress(BiConsumer<Integer, Integer> progress) {
        this.progress = progress;
        return this;
    }

    /** Makes the runs that the folder lacks, then writes {@code results.csv}, {@code report.html}, figures and tables. */
    public void run(Path folder) {
        runShard(folder, 0, 1);
        ExperimentReport.write(folder, notices);
    }

    /** Does what one of several parts, numbered from 0, still lacks, and writes no report. Returns the number of jobs done. */
    public int runShard(Path folder, int shard, int shards) {
        return new JobRunner(new ExperimentFolder(folder, notices), threads, deadline, notices)
                .onProgress(progress)
                .run(draft.build(), own, new Shard(shard, shards));
    }

    /** Begins the folder if it is new, and lists the parts that still have work, for other processes to do. */
    public List<Integer> pendingShards(Path folder, int shards) {

        Design design = draft.build();
        // A mistake is better found here than in every task.
        own.orders().values().forEach(OwnOrder::prepare);
        SortedMap<Integer, List<Job>> pending = new ExperimentFolder(folder, notices)
                .claim(
                        design,
                        own.hashes(design),
                        Shard.WHOLE,
                        study -> Shard.pending(study, new Shard(0, shards).count()));
        pending.values().forEach(own::requireFor);
        return List.copyOf(pending.keySet());
    }
}

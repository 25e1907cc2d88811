package org.whittle.experiments;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Order;
import org.whittle.core.RuleSet;
import org.whittle.core.StandardOrder;
import org.whittle.experiments.internal.design.Design;
import org.whittle.experiments.internal.design.DesignDraft;
import org.whittle.experiments.internal.design.ExperimentFile;
import org.whittle.experiments.internal.design.Reading;
import org.whittle.experiments.internal.report.ReportWriter;
import org.whittle.experiments.internal.run.JobRunner;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.Shard;
import org.whittle.formats.internal.io.Source;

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
    private final Map<String, Order> ownOrders = new HashMap<>();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Consumer<String> notices = notice -> {};

    private Experiment(DesignDraft draft) {
        this.draft = draft;
    }

    /** The experiment that a YAML file describes. */
    public static Experiment read(Path file) {
        return new Experiment(ExperimentFile.read(file));
    }

    /** An experiment on instance files, with no rule sets or orders yet. Left so, it runs scss in every built-in order. */
    public static Experiment on(List<Path> instances) {
        DesignDraft draft = new DesignDraft();
        instances.forEach(file -> draft.addFile(file, Reading.PLAIN));
        return new Experiment(draft);
    }

    /** Adds a rule set. */
    public Experiment rules(RuleSet rules) {
        draft.rules.add(rules);
        return this;
    }

    /** Adds a built-in order. */
    public Experiment order(StandardOrder order) {
        draft.orders.add(order.toString());
        return this;
    }

    /** Adds your own order, which several threads call at once. A folder knows it by name alone: rename it if it changes. */
    public Experiment order(String name, Order order) {
        if (name.isBlank() || Design.builtIn(name).isPresent() || ownOrders.putIfAbsent(name, order) != null) {
            throw new InputException("an order needs a name of its own, which " + Source.quote(name) + " is not");
        }
        draft.orders.add(name);
        return this;
    }

    /** Runs each combination with {@code runs} consecutive seeds. */
    public Experiment seeds(long first, int runs) {
        draft.seed = first;
        draft.runs = runs;
        return this;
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

    /** Makes the runs that the folder lacks, then writes {@code results.csv}, {@code report.html}, figures and tables. */
    public void run(Path folder) {
        ExperimentFolder store = new ExperimentFolder(folder, notices);
        new JobRunner(store, threads, Deadline.none(), notices).run(draft.build(), ownOrders, Shard.WHOLE);
        ReportWriter.write(store.read(), folder, notices);
    }
}

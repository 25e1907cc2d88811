package org.whittle.core;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.orders.Picker;
import org.whittle.core.internal.orders.Pickers;

/**
 * Applies rules until no step is left. The same instance, rules, order and seed give the same sequence.
 *
 * <pre>{@code
 * Sequence sequence = Elimination.of(instance, RuleSet.parse("ac,ss")).run();
 * }</pre>
 */
public final class Elimination {
    private final Instance instance;
    private final RuleSet rules;
    private BiFunction<Agenda, RandomGenerator, Picker> order;
    private List<Step> given = List.of();
    private long seed;
    private Deadline deadline = Deadline.none();
    private Consumer<Step> listener = step -> {};

    private Elimination(Instance instance, RuleSet rules) {
        this.instance = instance;
        this.rules = rules;
        this.order = standard(StandardOrder.byDefault());
    }

    public static Elimination of(Instance instance, RuleSet rules) {
        return new Elimination(instance, rules);
    }

    public Elimination order(StandardOrder order) {
        this.order = standard(order);
        return this;
    }

    /** Uses an order of your own. Listing every possible step before each step makes that slower than most built-in orders. */
    public Elimination order(Order order) {
        this.order = (agenda, random) -> {
            Run run = new Run(agenda);
            return () -> {
                List<Step> possible = run.possible();
                if (possible.isEmpty()) {
                    return null;
                }
                Step chosen = run.lentTo(() -> order.choose(run, possible, random));
                if (!possible.contains(chosen)) {
                    throw new IllegalStateException("the order chose a step that is not possible: " + chosen);
                }
                return chosen;
            };
        };
        return this;
    }

    private static BiFunction<Agenda, RandomGenerator, Picker> standard(StandardOrder order) {
        return (agenda, random) -> Pickers.start(order, agenda, random);
    }

    /**
     * Goes on from the state that some steps lead to. The result holds them, and then the new ones. Throws
     * {@link CheckFailure} if the rules do not allow them.
     */
    public Elimination after(List<Step> given) {
        return after(given, Deadline.none());
    }

    /** As {@link #after(List)}; throws {@link DeadlineException} if a deadline passes while the steps are checked. */
    public Elimination after(List<Step> given, Deadline checking) {
        if (!given.isEmpty()) {
            Checker.verify(new Sequence(instance, rules, given, false), checking);
        }
        this.given = List.copyOf(given);
        return this;
    }

    public Elimination seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** When the deadline passes or the thread is interrupted, the run returns its valid steps so far, not converged. */
    public Elimination deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    /** Calls the listener with each step taken. */
    public Elimination onStep(Consumer<Step> listener) {
        this.listener = listener;
        return this;
    }

    /**
     * The result is not converged if a value is left {@linkplain Sequence#undecided undecided}. Throws
     * {@link InputException} if a rule does not apply to an instance of this arity.
     */
    public Sequence run() {
        Deadline stop = deadline.orWhen(Thread.currentThread()::isInterrupted);
        Agenda agenda = Agenda.after(instance, rules, given, stop);
        return Picker.run(agenda, () -> {
            stop.check("eliminating");
            Picker picker = order.apply(agenda, new SplittableRandom(seed));
            return () -> {
                Step step = picker.next();
                if (step != null) {
                    listener.accept(step);
                }
                return step;
            };
        });
    }
}

package org.whittle.core;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.orders.Picker;
import org.whittle.core.internal.orders.Pickers;
import org.whittle.core.internal.util.Threads;

/**
 * A run that the caller drives, step by step. It takes only steps that its rules allow. It is for one thread at a time.
 *
 * <pre>{@code
 * Run run = Run.of(instance, RuleSet.parse("scss"));
 * run.take(run.possible().get(0));
 * Optimum longest = Optimizer.from(run).run();
 * }</pre>
 *
 * <p>Where a method is given a step, only its variable and value count. It throws {@link InputException} if that step is not
 * possible now.
 */
public final class Run implements State {
    private final Agenda agenda;

    /** How many of the first steps cannot be undone. */
    private int fixed;

    /**
     * How one step changes the steps that are possible. A step that empties a domain prevents all others.
     *
     * @param enables those that are possible only after it
     * @param prevents the others that are possible only before it
     */
    public record Effects(List<Step> enables, List<Step> prevents) {}

    Run(Agenda agenda) {
        this.agenda = agenda;
    }

    /** Throws {@link InputException} if a rule does not apply to an instance of this arity. */
    public static Run of(Instance instance, RuleSet rules) {
        return new Run(new Agenda(instance, rules, Deadline.none()));
    }

    public RuleSet rules() {
        return agenda.rules();
    }

    /** The steps taken so far. */
    public List<Step> steps() {
        return List.copyOf(agenda.steps());
    }

    /** The steps taken so far, and whether they are convergent. */
    public Sequence sequence() {
        return agenda.sequence(agenda.possible().isEmpty());
    }

    /** As {@link Sequence#eliminated}. */
    public int eliminated() {
        return isWipedOut()
                ? instance().valueCount()
                : agenda.steps().size()
                        - (instance().variableCount() - agenda.domains().activeCount());
    }

    /** Every step possible now, in input order, one for each value or variable. */
    public List<Step> possible() {
        return Collections.unmodifiableList(agenda.possible());
    }

    /**
     * The first of {@code ac}, {@code ns}, {@code ss}, {@code cns} and {@code scss} that the run's rules include and that
     * allows a step now. If there is none, it is the step's own rule.
     */
    public Rule weakestRule(Step step) {
        Rule weakest = step.removesVariable() || !isOpen(step.variable(), step.value())
                ? null
                : agenda.weakestRule(step.variable(), step.value());
        return weakest == null ? require(step.variable(), step.value()).rule() : weakest;
    }

    public void take(Step step) {
        take(step.variable(), step.value());
    }

    /** Removes a value by its index, or with {@link Step#NONE} the variable. */
    public void take(int variable, int value) {
        agenda.apply(require(variable, value));
    }

    private Step require(int x, int b) {
        Step step = isOpen(x, b) ? agenda.find(x, b) : null;
        if (step == null) {
            throw new InputException(instance().describe(x, b)
                    + (isOpen(x, b)
                            ? " cannot be eliminated by " + rules() + " now"
                            : isWipedOut()
                                    ? " cannot be eliminated, since a domain is empty"
                                    : " is already eliminated"));
        }
        return step;
    }

    private boolean isOpen(int x, int b) {
        if (x < 0
                || x >= instance().variableCount()
                || b < Step.NONE
                || b >= instance().domain(x).size()) {
            throw new InputException("the instance has no value " + b + " of variable " + x);
        }
        return !isWipedOut() && isActive(x) && (b == Step.NONE || contains(x, b));
    }

    /** Takes back the last step, and returns it. Throws {@link InputException} if there is none. */
    public Step undo() {
        if (agenda.steps().size() <= fixed) {
            throw new InputException(
                    fixed == 0 ? "there is no step to undo" : "an order can undo only the steps that it has tried");
        }
        Step last = agenda.steps().get(agenda.steps().size() - 1);
        agenda.undo();
        return last;
    }

    /** A run of its own with the same steps. */
    public Run copy() {
        return new Run(agenda.copy());
    }

    public Effects effects(Step step) {
        return effects(step.variable(), step.value());
    }

    /** Of the step that {@link #take(int, int)} would take. */
    public Effects effects(int variable, int value) {
        Step taken = require(variable, value);
        List<Step> before = agenda.possible();
        agenda.apply(taken);
        try {
            List<Step> after = agenda.possible();
            return new Effects(
                    without(after, before.stream()), without(before, Stream.concat(after.stream(), Stream.of(taken))));
        } finally {
            agenda.undo();
        }
    }

    private List<Step> without(List<Step> steps, Stream<Step> others) {
        Network network = instance().network();
        BitSet excluded = new BitSet();
        others.forEach(other -> excluded.set(network.subjectId(other.variable(), other.value())));
        return steps.stream()
                .filter(step -> !excluded.get(network.subjectId(step.variable(), step.value())))
                .toList();
    }

    /** Takes steps in a built-in order until none is left, the deadline passes or the thread is interrupted. */
    public void finish(StandardOrder order, long seed, Deadline deadline) {
        Agenda timed = Agenda.after(instance(), rules(), agenda.steps(), Threads.orInterrupted(deadline));
        List<Step> all = Picker.run(timed, () -> Pickers.start(order, timed, new SplittableRandom(seed)))
                .steps();
        all.subList(agenda.steps().size(), all.size()).forEach(agenda::apply);
    }

    /** Lets an order try steps out, and takes back those that it leaves. */
    Step lentTo(Supplier<Step> order) {
        fixed = agenda.steps().size();
        try {
            return order.get();
        } finally {
            while (agenda.steps().size() > fixed) {
                agenda.undo();
            }
        }
    }

    @Override
    public Instance instance() {
        return agenda.domains().instance();
    }

    @Override
    public boolean isActive(int variable) {
        return agenda.domains().isActive(variable);
    }

    @Override
    public boolean contains(int variable, int value) {
        return agenda.domains().contains(variable, value);
    }

    @Override
    public int size(int variable) {
        return agenda.domains().size(variable);
    }

    @Override
    public int[] values(int variable) {
        return agenda.domains().values(variable);
    }

    @Override
    public boolean isWipedOut() {
        return agenda.domains().isWipedOut();
    }
}

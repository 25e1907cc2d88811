package org.whittle.reductions.internal.gadget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.orders.Pickers;

/** Maps between assignments and the sequences that stand for them, where the blocks of the Booleans come first. */
public final class AssignmentSequence {
    private final Agenda agenda;
    private final Deadline deadline;
    private final VariableBlockEnds choices;
    private final int blockSize;

    private AssignmentSequence(GadgetSpecification gadget, Instance instance, RuleSet rules, Deadline deadline) {
        this.agenda = new Agenda(instance, rules, deadline);
        this.deadline = deadline;
        this.choices = VariableBlockEnds.of(gadget, rules);
        this.blockSize = gadget.variable().size();
    }

    /**
     * Takes each variable block to its end, where need be after the clause blocks have moved, and then converges. With a
     * wrong or an unusual gadget the result may stand for another assignment.
     */
    public static Sequence towards(
            List<Integer> assignment, GadgetSpecification gadget, Instance instance, RuleSet rules, Deadline deadline) {
        AssignmentSequence builder = new AssignmentSequence(gadget, instance, rules, deadline);
        List<Integer> left = new ArrayList<>(assignment);
        left.removeIf(literal -> builder.settle(literal, new HashSet<>()));
        while (!left.isEmpty() && builder.moveClauses(assignment.size())) {
            left.removeIf(literal -> builder.settle(literal, new HashSet<>()));
        }
        Pickers.start(StandardOrder.byDefault(), builder.agenda, new SplittableRandom(0))
                .converge(builder.agenda);
        deadline.check("making the sequence of an assignment");
        return builder.agenda.sequence(true);
    }

    /** The assignment that a sequence stands for; throws {@link CheckFailure} if it leaves a Boolean open. */
    public static List<Integer> assignmentOf(Sequence sequence, GadgetSpecification gadget, int variables) {
        State state = sequence.end();
        if (state.isWipedOut()) {
            throw new CheckFailure("a sequence empties a domain, and so stands for no assignment");
        }
        Assembly assembly = new Assembly(gadget);
        GadgetSpecification.Ports ports = gadget.ports();
        List<Integer> assignment = IntStream.rangeClosed(1, variables)
                .mapToObj(variable -> state.contains(assembly.indexOf(variable, ports.witness()), ports.value())
                        ? -variable
                        : variable)
                .toList();
        if (!sequence.converged()) {
            VariableBlockEnds choices = VariableBlockEnds.of(gadget, sequence.rules());
            int size = gadget.variable().size();
            for (int literal : assignment) {
                if (!choices.settles(
                        VariableBlockEnds.gone(state, (Math.abs(literal) - 1) * size, size), literal > 0)) {
                    throw new CheckFailure("the sequence makes neither literal of variable " + Math.abs(literal)
                            + " true; only a convergent one stands for an assignment");
                }
            }
        }
        return assignment;
    }

    /** Depth first within one block; what fails is taken back. */
    private boolean settle(int literal, Set<BitSet> seen) {
        deadline.check("making the sequence of an assignment");
        int first = (Math.abs(literal) - 1) * blockSize;
        BitSet gone = VariableBlockEnds.gone(agenda.domains(), first, blockSize);
        if (agenda.domains().isWipedOut() || !choices.allows(gone, literal > 0) || !seen.add(gone)) {
            return false;
        }
        for (int x = first; x < first + blockSize; x++) {
            for (int b : agenda.domains().values(x)) {
                Step step = agenda.find(x, b);
                if (step != null) {
                    agenda.apply(step);
                    if (settle(literal, seen)) {
                        return true;
                    }
                    agenda.undo();
                }
            }
        }
        return choices.settles(gone, literal > 0);
    }

    private boolean moveClauses(int variables) {
        int before = agenda.steps().size();
        for (int x = agenda.nextPendingVariable(variables * blockSize);
                x >= 0 && !agenda.domains().isWipedOut();
                x = agenda.nextPendingVariable(x + 1)) {
            Step step = agenda.firstOf(x);
            if (step != null) {
                agenda.apply(step);
            }
        }
        return agenda.steps().size() > before;
    }
}

package org.whittle.reductions.internal.gadget;

import java.util.BitSet;
import java.util.List;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.internal.check.rulesets.StateSpace;

/**
 * The states in which the block of one source variable can end when it stands alone. A state is the set of its values that
 * are gone. If the gadget is right, the block ends in one of these states in every formula.
 */
public record VariableBlockEnds(List<BitSet> ends, int witness) {
    private static final int MOST_STATES = 50_000;

    /** Throws {@link DeadlineException} if the block has too many states to list. */
    public static VariableBlockEnds of(GadgetSpecification gadget, RuleSet rules) {
        Instance alone = new Assembly(gadget).instance(1, List.of());
        List<Sequence> ends = StateSpace.ends(alone, rules, MOST_STATES, Deadline.none())
                .orElseThrow(
                        () -> new DeadlineException("stopped after " + MOST_STATES + " states of the variable block"));
        return new VariableBlockEnds(
                ends.stream()
                        .map(end -> gone(end.end(), 0, alone.variableCount()))
                        .toList(),
                witness(gadget, alone));
    }

    /** The id of the value whose loss makes the first source variable true. */
    public static int witness(GadgetSpecification gadget, Instance instance) {
        return instance.network()
                .valueId(
                        new Assembly(gadget).indexOf(1, gadget.ports().witness()),
                        gadget.ports().value());
    }

    /** The state of some consecutive variables. */
    public static BitSet gone(State state, int first, int count) {
        BitSet gone = new BitSet();
        int id = 0;
        for (int x = first; x < first + count; x++) {
            for (int b = 0; b < state.instance().domain(x).size(); b++) {
                gone.set(id++, !state.contains(x, b));
            }
        }
        return gone;
    }

    /** Whether some end with this truth value lacks all that is gone. */
    public boolean allows(BitSet gone, boolean truth) {
        return ends.stream()
                .anyMatch(end -> end.get(witness) == truth && gone.stream().allMatch(end::get));
    }

    /** Whether the other truth value is out of reach. Further steps keep that so. */
    public boolean settles(BitSet gone, boolean truth) {
        return !allows(gone, !truth);
    }
}

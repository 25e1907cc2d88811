package org.whittle.core.internal.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Step;

/**
 * The fast form of one rule. A finder looks at the domains and proposes steps; only the {@link Agenda} applies them,
 * and then tells the finder.
 *
 * <p>The contract: {@link #worklist} holds at least every slot for which {@link #find} would return a step. The agenda
 * takes a slot out when its test fails, and the finder puts it back when the reason for that failure may have gone.
 */
public interface Finder {
    Worklist worklist();

    /** A step that the rule allows now, or null. The slot is a present value, or 0 for a rule that removes variables. */
    @Nullable
    Step find(int x, int slot);

    /** Called after a value has left the domains. */
    void removed(int x, int value);

    /**
     * Called just before a value comes back to a variable that {@linkplain FinderContext#hasOnlyBands has only bands}. A finder
     * that says it has not dealt with that is {@link #disturbed} afterwards.
     */
    default boolean restoring(int x, int value) {
        return false;
    }

    /** Called after any other change to {@code x}: it was eliminated or came back, or one of its values came back. */
    void disturbed(int x);

    /** The present values whose last test found no step only because it ran out of its budget. */
    default List<Claim> undecided() {
        return List.of();
    }
}

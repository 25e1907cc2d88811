package org.whittle.core.internal.orders;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.ActiveFinder;
import org.whittle.core.internal.rules.Worklist;

/**
 * Takes a step of the first finder in a list that has one. Each finder goes round the variables from where it last stopped,
 * so a value is tested again once in each round, and not after every step of a neighbour.
 */
public final class RoundRobin implements Picker {
    private final List<ActiveFinder> activeFinders;
    private final int[] cursors;

    public RoundRobin(List<ActiveFinder> activeFinders) {
        this.activeFinders = activeFinders;
        this.cursors = new int[activeFinders.size()];
    }

    @Override
    public @Nullable Step next() {
        for (int index = 0; index < cursors.length; index++) {
            ActiveFinder finderOf = activeFinders.get(index);
            for (int x = advance(index); x >= 0; x = advance(index)) {
                Step step = finderOf.firstOf(x);
                if (step != null) {
                    return step;
                }
            }
        }
        return null;
    }

    private int advance(int index) {
        Worklist worklist = activeFinders.get(index).worklist();
        int x = worklist.nextVariable(cursors[index]);
        if (x < 0) {
            x = worklist.nextVariable(0);
        }
        if (x >= 0) {
            cursors[index] = x;
        }
        return x;
    }
}

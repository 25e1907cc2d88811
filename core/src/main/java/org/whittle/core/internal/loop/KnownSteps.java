package org.whittle.core.internal.loop;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.rules.SubstitutionRules;

/**
 * Remembers the step that some finders last gave for each value, so that listing the steps again tests only those that may have
 * changed.
 *
 * <p>Under the substitution rules, a step needs a value to stay only as its substitute or as a move of a neighbour. So it stays
 * valid, with its witness, until its own variable or a neighbour loses a value. A value that comes back can also block the move
 * of a neighbour, one constraint further. Under other rules, every change forgets all.
 */
final class KnownSteps {
    private final Instance instance;
    private final Network network;
    private final boolean isLocal;
    private final List<ActiveFinder> finders;

    /** By value, the step last found, and the place of its finder in the list. */
    private final @Nullable Step[] found;

    private final int[] foundBy;

    /** The variables whose steps, and whose neighbours' steps, are yet to be forgotten. */
    private final BitSet changed = new BitSet();

    private boolean allChanged;

    /** The finders stand cheapest first. */
    KnownSteps(Instance instance, RuleSet rules, List<ActiveFinder> finders) {
        this.instance = instance;
        this.network = instance.network();
        this.isLocal = SubstitutionRules.cover(rules);
        this.finders =
                finders.stream().filter(finder -> !finder.removesVariables()).toList();
        this.found = new Step[network.valueCount()];
        this.foundBy = new int[found.length];
    }

    void applied(Step step) {
        allChanged |= !isLocal || step.removesVariable();
        changed.set(step.variable());
    }

    void undone(Step step) {
        applied(step);
        allChanged |= !instance.isBinary();
        for (Arc arc : network.arcs(step.variable())) {
            changed.set(arc.to);
        }
    }

    /** A cheaper rule is still asked first, so that a step is named after the cheapest rule that allows it. */
    @Nullable
    Step find(int x, int b) {
        forgetChanged();
        int id = network.valueId(x, b);
        for (int place = 0; place < (found[id] == null ? finders.size() : foundBy[id]); place++) {
            Step step = finders.get(place).worklist().contains(x, b)
                    ? finders.get(place).test(x, b)
                    : null;
            if (step != null) {
                found[id] = step;
                foundBy[id] = place;
            }
        }
        return found[id];
    }

    /** The rule of the first finder that removes a value, or null. */
    @Nullable
    Rule cheapestRule(int x, int b) {
        return find(x, b) == null
                ? null
                : finders.get(foundBy[network.valueId(x, b)]).rule();
    }

    private void forgetChanged() {
        if (allChanged) {
            Arrays.fill(found, null);
        } else if (changed.isEmpty()) {
            return;
        } else {
            BitSet stale = (BitSet) changed.clone();
            changed.stream().forEach(x -> Arrays.stream(network.arcs(x)).forEach(arc -> stale.set(arc.to)));
            stale.stream()
                    .forEach(x ->
                            Arrays.fill(found, network.valueId(x, 0), network.valueId(x, 0) + network.size(x), null));
        }
        allChanged = false;
        changed.clear();
    }
}

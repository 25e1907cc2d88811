package org.whittle.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.whittle.core.internal.Arc;
import org.whittle.core.internal.Domains;
import org.whittle.core.internal.IntList;
import org.whittle.core.internal.Network;

/**
 * Rebuilds the solutions that {@code ns} and {@code cns} steps lose (Cooper, "Fundamental properties of neighbourhood
 * substitution in constraint satisfaction problems", section 6).
 *
 * <p>A solution that uses an eliminated value stays one when only that value is swapped for a substitute left by the
 * step. Taking the first such substitute gives each lost solution one parent, so walking the steps backwards reaches each
 * exactly once, and no solution has to be stored.
 */
final class Rebuilding {
    private final Network network;
    private final List<Step> lossy = new ArrayList<>();

    /** For each value, the position in {@link #lossy} of the first step that it does not survive. */
    private final int[] survivesUntil;

    Rebuilding(Sequence sequence) {
        network = sequence.instance().network();
        survivesUntil = new int[network.valueCount()];
        Arrays.fill(survivesUntil, Integer.MAX_VALUE);
        Domains domains = new Domains(sequence.instance());
        for (Step step : sequence.steps()) {
            survivesUntil[network.valueId(step.variable(), step.value())] = lossy.size();
            if (Arrays.stream(network.arcs(step.variable()))
                    .allMatch(arc -> arc.relation.meets(step.value(), domains.bits(arc.to)))) {
                lossy.add(step);
            }
            domains.apply(step);
        }
    }

    void expand(int[] solution, Consumer<int[]> sink) {
        // Pairs of a step whose value is put in, and the value that it displaced.
        IntList path = new IntList();
        sink.accept(solution);
        for (int position = lossy.size() - 1; position >= 0 || !path.isEmpty(); position--) {
            if (position < 0) {
                int displaced = path.pop();
                position = path.pop();
                solution[lossy.get(position).variable()] = displaced;
            } else if (isParent(solution, position)) {
                Step step = lossy.get(position);
                path.add(position);
                path.add(solution[step.variable()]);
                solution[step.variable()] = step.value();
                sink.accept(solution);
            }
        }
    }

    private boolean isParent(int[] solution, int position) {
        int x = lossy.get(position).variable();
        if (!fits(solution, x, lossy.get(position).value())) {
            return false;
        }
        for (int a = 0; a < solution[x]; a++) {
            if (survivesUntil[network.valueId(x, a)] > position && fits(solution, x, a)) {
                return false;
            }
        }
        return true;
    }

    private boolean fits(int[] solution, int x, int a) {
        for (Arc arc : network.arcs(x)) {
            if (!arc.relation.allows(a, solution[arc.to])) {
                return false;
            }
        }
        return true;
    }
}

package org.whittle.core.internal.orders;

import org.jspecify.annotations.Nullable;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.util.Bits;

/**
 * The order {@code fewest-supports}. It removes the value that has the fewest supports over all its constraints, and
 * removes a variable only when no value can go.
 */
final class FewestSupports implements Picker {
    private final Agenda agenda;
    private final Network network;
    private final long[] supports;

    FewestSupports(Agenda agenda) {
        this.agenda = agenda;
        this.network = agenda.domains().instance().network();
        this.supports = new long[network.valueCount()];
        for (int x = 0; x < network.variableCount(); x++) {
            for (int a : agenda.domains().values(x)) {
                count(x, a, agenda.domains().isActive(x) ? 1 : 0);
            }
        }
    }

    private void count(int x, int a, int change) {
        for (Arc arc : network.arcs(x)) {
            long[] supported = arc.relation.supports(a, agenda.domains().bits(arc.to));
            for (int b = Bits.next(supported, 0); b >= 0; b = Bits.next(supported, b + 1)) {
                supports[network.valueId(arc.to, b)] += change;
            }
        }
    }

    @Override
    public @Nullable Step next() {
        Step best = null;
        long fewest = Long.MAX_VALUE;
        for (int x = agenda.nextPendingVariable(0); x >= 0; x = agenda.nextPendingVariable(x + 1)) {
            for (int w = 0; w < agenda.domains().bits(x).length; w++) {
                for (long rest = agenda.suspectValues(x, w); rest != 0; rest &= rest - 1) {
                    int b = Bits.lowest(w, rest);
                    Step step = supports[network.valueId(x, b)] < fewest ? agenda.find(x, b) : null;
                    if (step != null) {
                        best = step;
                        fewest = supports[network.valueId(x, b)];
                    }
                }
            }
        }
        if (best == null) {
            best = agenda.firstOfLowestVariable(x -> 0, 0);
        }
        if (best != null) {
            for (int a : best.removesVariable() ? agenda.domains().values(best.variable()) : new int[] {best.value()}) {
                count(best.variable(), a, -1);
            }
        }
        return best;
    }
}

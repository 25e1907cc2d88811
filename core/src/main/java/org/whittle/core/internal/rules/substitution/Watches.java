package org.whittle.core.internal.rules.substitution;

import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.util.Bits;

/**
 * Remembers why tests failed, as a SAT solver watches literals: for each arc, the values whose failure rests on their supports
 * along it, and for each support, whether a failure rests on it. Removing a value {@code c} can help only the watchers that are
 * compatible with {@code c}, since it blocked no others. What bands strike out is not watched here; see {@link Reach}.
 */
final class Watches {
    private final Network network;
    private final long[] watchers;
    /** By variable: whether a failure has rested on any of its values. */
    private final boolean[] hasWatchers;

    /** By value. Not kept for arcs that fit one word, where a test is too cheap for that to pay. */
    private final long[] watched;

    /** By watcher: a Bloom filter of the supports that it watches, which spares most wakings for the supports of others. */
    private long[] signatures = {};

    /** Receives values of a variable, 64 at a time. */
    @FunctionalInterface
    interface Sink {
        void addWord(int x, int w, long values);
    }

    Watches(Network network) {
        this.network = network;
        this.watchers = new long[network.firstWord(network.arcCount())];
        this.hasWatchers = new boolean[network.variableCount()];
        this.watched = new long[Bits.words(network.valueCount())];
    }

    /** Notes that a failure of {@code b} rests on its supports along an arc that fits one word. */
    void watch(Arc arc, int b) {
        watchers[network.firstWord(arc.id) + (b >>> 6)] |= 1L << b;
        hasWatchers[arc.to] = true;
    }

    /** Notes that a failure of {@code b} rests on the value {@code c} of the arc's target. */
    void watch(Arc arc, int b, int c) {
        watch(arc, b);
        if (arc.fitsOneWord) {
            return;
        } else if (signatures.length == 0) {
            signatures = new long[network.valueCount()];
        }
        Bits.set(watched, network.valueId(arc.to, c));
        signatures[network.valueId(arc.from, b)] |= signature(arc.to, c);
    }

    private long signature(int y, int c) {
        return 1L << network.valueId(y, c);
    }

    /** Hands over, and forgets, the watchers in neighbouring variables that may rest on {@code y = c}. */
    void wake(int y, int c, Sink sink) {
        if (!hasWatchers[y]) {
            return;
        }
        boolean isWatched = Bits.get(watched, network.valueId(y, c));
        if (!isWatched && network.size(y) > Long.SIZE) {
            return;
        }
        Bits.clear(watched, network.valueId(y, c));
        for (Arc arc : network.arcs(y)) {
            int first = network.firstWord(arc.id ^ 1);
            if (arc.fitsOneWord) {
                handOver(arc, 0, watchers[first] == 0 ? 0 : watchers[first] & arc.relation.row(c), sink);
            } else if (isWatched) {
                wakeSigned(arc, c, sink);
            }
        }
    }

    private void wakeSigned(Arc arc, int c, Sink sink) {
        int first = network.firstWord(arc.id ^ 1);
        for (int w = 0; w < arc.relation.words; w++) {
            if (watchers[first + w] != 0) {
                long compatible = watchers[first + w] & arc.relation.word(c, w);
                handOver(arc, w, takeSigned(arc.to, w, compatible, signature(arc.from, c)), sink);
            }
        }
    }

    private void handOver(Arc arc, int w, long woken, Sink sink) {
        if (woken != 0) {
            watchers[network.firstWord(arc.id ^ 1) + w] &= ~woken;
            sink.addWord(arc.to, w, woken);
        }
    }

    /** Those of some watchers that have a signature. They will be tested again, so what else they watch no longer counts. */
    private long takeSigned(int x, int w, long values, long signature) {
        long signed = 0;
        for (long rest = values; rest != 0; rest &= rest - 1) {
            int id = network.valueId(x, Bits.lowest(w, rest));
            if ((signatures[id] & signature) != 0) {
                signatures[id] = 0;
                signed |= rest & -rest;
            }
        }
        return signed;
    }
}

package org.whittle.core.internal.rules;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.NonBinaryFilter;
import org.whittle.core.internal.util.Bits;

/**
 * What the finders of one run share: the network, the domains, and a cache.
 *
 * <p>A test reads its blockers from {@link #present} and its substitutes from {@link #usable}. In a real run these are the
 * same domains. The analysis of frozen values keeps them apart, to see what could ever go.
 */
public final class FinderContext {
    public final Network network;
    public final Domains present;
    public final Domains usable;

    /** Null for a binary instance. */
    public final @Nullable NonBinaryFilter nonBinary;

    /** The words of the largest domain. */
    public final int mostWords;

    private static final int[] NOBODY = {};
    private static final Arc[] NO_ARCS = {};

    private final Arc[] @Nullable [] activeArcs;
    private final Arc[][] bandedArcs;
    private @Nullable Cache cache;

    /** What several finders share, and has to hear of each change before they do. */
    public interface Cache {
        void removed(int x, int value);

        void restoring(int x, int value);

        void disturbed(int x);
    }

    public FinderContext(Domains present, Domains usable) {
        this.network = present.instance().network();
        this.present = present;
        this.usable = usable;
        this.nonBinary = present.instance().isBinary() ? null : new NonBinaryFilter(network);
        this.activeArcs = new Arc[network.variableCount()][];
        this.bandedArcs = new Arc[network.variableCount()][];
        int largest = 1;
        for (int x = 0; x < network.variableCount(); x++) {
            largest = Math.max(largest, network.size(x));
            bandedArcs[x] = network.size(x) <= Long.SIZE
                    ? NO_ARCS
                    : Arrays.stream(network.arcs(x))
                            .filter(arc -> arc.relation.bands() != null)
                            .toArray(Arc[]::new);
        }
        this.mostWords = Bits.words(largest);
    }

    /** The arcs to variables not eliminated, with those likely to refute a substitute cheaply in front. */
    public Arc[] arcs(int x) {
        Arc[] arcs = activeArcs[x];
        if (arcs == null) {
            arcs = network.arcs(x).clone();
            if (present.activeCount() < network.variableCount()) {
                arcs = Arrays.stream(arcs)
                        .filter(arc -> present.isActive(arc.to))
                        .toArray(Arc[]::new);
            }
            // Two, because the conditioned rules give up on a substitute only after its second refutation.
            moveTightestTo(arcs, 0);
            moveTightestTo(arcs, 1);
            activeArcs[x] = arcs;
        }
        return arcs;
    }

    /** The arcs out of a variable whose relations are bands. */
    public Arc[] bandedArcs(int x) {
        return bandedArcs[x];
    }

    /** Whether a variable has constraints of bands, no other binary ones and no tables. */
    public boolean hasOnlyBands(int x) {
        return bandedArcs[x].length > 0 && bandedArcs[x].length == network.arcs(x).length && mates(x).length == 0;
    }

    private static void moveTightestTo(Arc[] arcs, int position) {
        for (int other = position + 1; other < arcs.length; other++) {
            if (arcs[other].relation.pairs < arcs[position].relation.pairs) {
                swap(arcs, position, other);
            }
        }
    }

    /** Moves an arc that has just ended a test towards the front. */
    public static void promote(Arc[] arcs, int position) {
        if (position > 1) {
            swap(arcs, position, position / 2);
        }
    }

    private static void swap(Arc[] arcs, int first, int second) {
        Arc held = arcs[first];
        arcs[first] = arcs[second];
        arcs[second] = held;
    }

    /** The run's one cache, made on first use. */
    public Cache cache(Function<FinderContext, Cache> maker) {
        if (cache == null) {
            cache = maker.apply(this);
        }
        return cache;
    }

    /** Whether anything but its binary constraints limits how a variable may change. */
    public boolean isRestrained(int x) {
        return nonBinary != null && nonBinary.binds(x);
    }

    /** The variables that share a table with this one. */
    public int[] mates(int x) {
        return nonBinary == null ? NOBODY : nonBinary.mates(x);
    }

    public void suspectMates(int x, Worklist worklist) {
        for (int y : mates(x)) {
            worklist.addAll(y, present.bits(y));
        }
    }

    /** Puts the values of a variable and its neighbours on a worklist. */
    public void suspectAround(int x, Worklist worklist) {
        worklist.addAll(x, present.bits(x));
        suspectNeighbours(x, worklist);
    }

    /** Puts on a worklist the values of all that share a binary constraint or a table with a variable. */
    public void suspectNeighbours(int x, Worklist worklist) {
        for (Arc arc : network.arcs(x)) {
            worklist.addAll(arc.to, present.bits(arc.to));
        }
        suspectMates(x, worklist);
    }

    /** Some variable other than {@code x} that is not eliminated, or {@link Step#NONE}. */
    public int otherVariable(int x) {
        for (Arc arc : network.arcs(x)) {
            if (present.isActive(arc.to)) {
                return arc.to;
            }
        }
        for (int y = 0; y < network.variableCount(); y++) {
            if (y != x && present.isActive(y)) {
                return y;
            }
        }
        return Step.NONE;
    }

    /** See {@link Finder#removed}. */
    public void removed(int x, int value) {
        if (cache != null) {
            cache.removed(x, value);
        }
    }

    /** See {@link Finder#restoring}. */
    public void restoring(int x, int value) {
        if (cache != null) {
            cache.restoring(x, value);
        }
    }

    /** See {@link Finder#disturbed}. */
    public void disturbed(int x, boolean activityChanged) {
        if (activityChanged) {
            for (Arc arc : network.arcs(x)) {
                activeArcs[arc.to] = null;
            }
        }
        if (cache != null) {
            cache.disturbed(x);
        }
    }
}

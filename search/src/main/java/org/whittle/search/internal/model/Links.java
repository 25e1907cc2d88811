package org.whittle.search.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;

/**
 * Groups the candidates that go together. Two values are partners if each is the other's only support on a constraint.
 * When one goes, {@code ac} removes the other, and it loses nothing to take that step at once. So the model can contract a
 * value and its partners to one leader. docs/search.md has the arguments.
 */
public final class Links {
    private final int[] leaders;
    private final int[][] groups;

    private Links(int[] leaders) {
        this.leaders = leaders;
        this.groups = IntList.inverse(
                Arrays.stream(leaders).mapToObj(leader -> new int[] {leader}).toArray(int[][]::new), leaders.length);
    }

    /** Every candidate on its own. */
    static Links none(Candidates candidates) {
        return new Links(IntStream.range(0, candidates.count()).toArray());
    }

    /** Contracts the stars, whose other members have no partner but the leader. The state must be arc consistent. */
    static Links contracting(Candidates candidates, Domains state) {
        int[][] partners = new int[candidates.count()][];
        Arrays.setAll(partners, candidate -> {
            int b = candidates.value(candidate);
            return Arrays.stream(state.instance().network().arcs(candidates.variable(candidate)))
                    .filter(arc -> partner(arc, b, state) >= 0)
                    .mapToInt(arc -> candidates.number(arc.to, partner(arc, b, state)))
                    .toArray();
        });
        int[] leaders = IntStream.range(0, partners.length).toArray();
        for (int candidate = 0; candidate < leaders.length; candidate++) {
            if (leaders[candidate] == candidate
                    && Arrays.stream(partners[candidate])
                            .allMatch(other -> other >= 0 && partners[other].length == 1)) {
                for (int other : partners[candidate]) {
                    leaders[other] = candidate;
                }
            }
        }
        return new Links(leaders);
    }

    /** Whether each variable with two or more values has a constraint on which every value on either side has a partner. */
    static boolean joinEveryVariable(Domains state) {
        Network network = state.instance().network();
        return IntStream.range(0, network.variableCount())
                .allMatch(x -> state.size(x) < 2
                        || Arrays.stream(network.arcs(x))
                                .anyMatch(arc -> state.size(arc.to) == state.size(x)
                                        && Arrays.stream(state.values(x)).allMatch(b -> partner(arc, b, state) >= 0)));
    }

    /** The partner of {@code b} along an arc, or -1. */
    private static int partner(Arc arc, int b, Domains state) {
        int support = onlySupport(arc, b, state);
        return support >= 0 && onlySupport(arc.reverse, support, state) == b ? support : -1;
    }

    private static int onlySupport(Arc arc, int b, Domains state) {
        long[] others = state.bits(arc.to);
        int found = -1;
        for (int w = 0; w < others.length; w++) {
            long supports = arc.relation.word(b, w) & others[w];
            if (Long.bitCount(supports) > (found < 0 ? 1 : 0)) {
                return -1;
            }
            found = supports == 0 ? found : Bits.lowest(w, supports);
        }
        return found;
    }

    public int leader(int candidate) {
        return leaders[candidate];
    }

    /** Whether a candidate is contracted with a partner that is not a value of {@code x}. */
    boolean hasPartnerOutside(int candidate, int x, Candidates candidates) {
        if (leaders[candidate] != candidate) {
            return candidates.variable(leaders[candidate]) != x;
        }
        for (int member : groups[candidate]) {
            if (member != candidate && candidates.variable(member) != x) {
                return true;
            }
        }
        return false;
    }

    /** The candidates that go together with one, itself among them. Each is on another variable. */
    public int[] group(int candidate) {
        return groups[leaders[candidate]];
    }
}

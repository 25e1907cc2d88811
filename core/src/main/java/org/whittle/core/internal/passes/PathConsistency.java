package org.whittle.core.internal.passes;

import java.util.Arrays;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Limits;

/**
 * Forbids each pair of values that some third variable cannot extend. A value that loses all its supports somewhere stays
 * in its domain, with no support anywhere, for {@code ac} to eliminate. Tables are kept and not read.
 */
public final class PathConsistency {
    private final Instance instance;
    private final Network network;
    private final Deadline deadline;
    /** Each variable's values start at a word of their own in the sets below. */
    private final int[] firstWord;

    private final long[] alive;
    /** For each value, the values compatible with it; of its own variable, only itself. */
    private final long[][] compatible;

    private final int[] openWords;
    private boolean changed = true;

    private PathConsistency(Instance instance, Deadline deadline) {
        this.instance = instance;
        this.network = instance.network();
        this.deadline = deadline;
        firstWord = new int[network.variableCount() + 1];
        for (int x = 0; x < network.variableCount(); x++) {
            firstWord[x + 1] = firstWord[x] + Bits.words(network.size(x));
        }
        int words = firstWord[network.variableCount()];
        long bytes = (long) Long.BYTES * words * network.valueCount();
        if (bytes > Limits.TABLE_BYTES) {
            throw new InputException("path consistency relates every two variables, which here needs " + (bytes >> 20)
                    + " MiB, past the limit of " + (Limits.TABLE_BYTES >> 20) + " MiB" + Limits.MORE_HEAP);
        }
        alive = new long[words];
        openWords = new int[words];
        compatible = new long[words * Long.SIZE][];
        for (int x = 0; x < network.variableCount(); x++) {
            System.arraycopy(Bits.full(network.size(x)), 0, alive, firstWord[x], firstWord[x + 1] - firstWord[x]);
        }
        for (int x = 0; x < network.variableCount(); x++) {
            for (int a = 0; a < network.size(x); a++) {
                long[] row = alive.clone();
                Arrays.fill(row, firstWord[x], firstWord[x + 1], 0);
                Bits.set(row, id(x, a));
                for (Arc arc : network.arcs(x)) {
                    for (int w = 0; w < arc.relation.words; w++) {
                        row[firstWord[arc.to] + w] = arc.relation.word(a, w);
                    }
                }
                compatible[id(x, a)] = row;
            }
        }
    }

    public static Instance of(Instance instance, Deadline deadline) {
        PathConsistency pass = new PathConsistency(instance, deadline);
        while (pass.changed) {
            pass.changed = false;
            for (int value = Bits.next(pass.alive, 0); value >= 0; value = Bits.next(pass.alive, value + 1)) {
                pass.revise(value);
            }
        }
        return pass.result();
    }

    private int id(int x, int a) {
        return firstWord[x] * Long.SIZE + a;
    }

    private void revise(int value) {
        deadline.check("establishing path consistency");
        long[] row = compatible[value];
        for (int z = 0; z < network.variableCount(); z++) {
            boolean supported = false;
            boolean restricted = false;
            for (int w = firstWord[z]; w < firstWord[z + 1]; w++) {
                supported |= row[w] != 0;
                restricted |= row[w] != alive[w];
            }
            if (!supported) {
                forbid(value, row.clone());
                Bits.clear(alive, value);
                return;
            } else if (restricted) {
                // Otherwise any support at z will do for the other value, and one without dies in its own turn.
                forbid(value, notExtendedBy(row, z));
            }
        }
    }

    /** The members of a row that are compatible with none of its members at {@code z}. */
    private long[] notExtendedBy(long[] row, int z) {
        long[] rest = row.clone();
        int open = rest.length;
        Arrays.setAll(openWords, w -> w);
        int end = id(z + 1, 0);
        for (int c = Bits.next(row, id(z, 0)); c >= 0 && c < end && open > 0; c = Bits.next(row, c + 1)) {
            int kept = 0;
            for (int index = 0; index < open; index++) {
                int w = openWords[index];
                rest[w] &= ~compatible[c][w];
                openWords[kept] = w;
                kept += rest[w] == 0 ? 0 : 1;
            }
            open = kept;
        }
        return rest;
    }

    private void forbid(int value, long[] others) {
        for (int other = Bits.next(others, 0); other >= 0; other = Bits.next(others, other + 1)) {
            Bits.clear(compatible[value], other);
            Bits.clear(compatible[other], value);
            changed = true;
        }
    }

    private Instance result() {
        InstanceBuilder builder = Copies.variablesOf(instance);
        for (int x = 0; x < network.variableCount(); x++) {
            deadline.check("establishing path consistency");
            for (int y = x + 1; y < network.variableCount(); y++) {
                int rows = id(x, 0);
                int columns = id(y, 0);
                if (network.arc(x, y) != null || restricts(x, y)) {
                    builder.addRelation(
                            x,
                            y,
                            Relation.of(
                                    network.size(x),
                                    network.size(y),
                                    (a, b) -> Bits.get(compatible[rows + a], columns + b)));
                }
            }
        }
        network.tables().forEach(table -> builder.addTable(table.scope(), table.tuples()));
        return builder.build();
    }

    /** A dead value needs no new constraint to rule it out: those it has do so already. */
    private boolean restricts(int x, int y) {
        for (int value = id(x, 0); value < id(x, network.size(x)); value++) {
            if (Bits.get(alive, value)
                    && !Arrays.equals(
                            compatible[value], firstWord[y], firstWord[y + 1], alive, firstWord[y], firstWord[y + 1])) {
                return true;
            }
        }
        return false;
    }
}

package org.whittle.core.internal.rules;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;

/**
 * Holds the slots that a finder has yet to test. A slot is a value of a variable, or for a rule that removes variables, the
 * variable itself. The next member and a uniformly random member are both found quickly.
 */
public final class Worklist {
    private final int[] firstWord;
    private final int[] owner;
    private final long[] words;

    // Two levels of "this word is not zero", so that a search skips 4096 empty words at a time.
    private final long[] occupied;
    private final long[] occupiedBlocks;

    // The words that are not zero, in no order, for sampling.
    private final IntList dense = new IntList();
    private final int[] densePosition;

    /** An empty set with {@code slots.applyAsInt(x)} possible slots for each variable. */
    public Worklist(int variables, IntUnaryOperator slots) {
        firstWord = new int[variables + 1];
        for (int x = 0; x < variables; x++) {
            firstWord[x + 1] = firstWord[x] + Bits.words(slots.applyAsInt(x));
        }
        words = new long[firstWord[variables]];
        owner = new int[words.length];
        densePosition = new int[words.length];
        for (int x = 0; x < variables; x++) {
            Arrays.fill(owner, firstWord[x], firstWord[x + 1], x);
        }
        occupied = new long[Bits.words(words.length)];
        occupiedBlocks = new long[Bits.words(occupied.length)];
    }

    /** An empty set with a slot for every value. */
    public static Worklist noValues(Network network) {
        return new Worklist(network.variableCount(), network::size);
    }

    /** The set of all present values. */
    public static Worklist allValues(Domains domains) {
        Network network = domains.instance().network();
        Worklist worklist = noValues(network);
        for (int x = 0; x < network.variableCount(); x++) {
            worklist.addAll(x, domains.bits(x));
        }
        return worklist;
    }

    public void add(int x, int slot) {
        addWord(x, slot >>> 6, 1L << slot);
    }

    public void addAll(int x, long[] slots) {
        for (int w = 0; w < slots.length; w++) {
            addWord(x, w, slots[w]);
        }
    }

    /** Adds up to 64 slots: those of word {@code w} of the variable's bit set. */
    public void addWord(int x, int w, long slots) {
        int word = firstWord[x] + w;
        if (words[word] == 0 && slots != 0) {
            Bits.set(occupied, word);
            Bits.set(occupiedBlocks, word >>> 6);
            densePosition[word] = dense.size();
            dense.add(word);
        }
        words[word] |= slots;
    }

    public void remove(int x, int slot) {
        int word = firstWord[x] + (slot >>> 6);
        long before = words[word];
        words[word] &= ~(1L << slot);
        if (before != 0 && words[word] == 0) {
            Bits.clear(occupied, word);
            if (occupied[word >>> 6] == 0) {
                Bits.clear(occupiedBlocks, word >>> 6);
            }
            densePosition[dense.get(dense.size() - 1)] = densePosition[word];
            dense.swapOut(densePosition[word]);
        }
    }

    public boolean contains(int x, int slot) {
        return (word(x, slot >>> 6) & (1L << slot)) != 0;
    }

    public long word(int x, int w) {
        return words[firstWord[x] + w];
    }

    /** The first variable at or after {@code from} that has a member, or -1. */
    public int nextVariable(int from) {
        int word = nextWord(firstWord[from]);
        return word < 0 ? -1 : owner[word];
    }

    /** The first member of a variable at or after {@code from}, or -1. */
    public int nextSlot(int x, int from) {
        int word = firstWord[x] + (from >>> 6);
        if (word >= firstWord[x + 1]) {
            return -1;
        }
        long bits = words[word] & (-1L << from);
        if (bits == 0) {
            word = word + 1 == firstWord[x + 1] ? -1 : nextWord(word + 1);
            if (word < 0 || word >= firstWord[x + 1]) {
                return -1;
            }
            bits = words[word];
        }
        return Bits.lowest(word - firstWord[x], bits);
    }

    private int nextWord(int from) {
        if (from >= words.length) {
            return -1;
        }
        long near = occupied[from >>> 6] & (-1L << from);
        if (near != 0) {
            return Bits.lowest(from >>> 6, near);
        }
        int block = Bits.next(occupiedBlocks, (from >>> 6) + 1);
        return block < 0 ? -1 : Bits.lowest(block, occupied[block]);
    }

    /** The number of runs of 64 slots that have a member. */
    public int runCount() {
        return dense.size();
    }

    public int variableOfRun(int run) {
        return owner[dense.get(run)];
    }

    public int firstSlotOfRun(int run) {
        return (dense.get(run) - firstWord[variableOfRun(run)]) << 6;
    }
}

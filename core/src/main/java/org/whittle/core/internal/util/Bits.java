package org.whittle.core.internal.util;

import java.util.Arrays;

/** Operations on bit sets held in plain {@code long} arrays. */
public final class Bits {
    private Bits() {}

    public static int words(int bits) {
        return (bits + 63) >>> 6;
    }

    /** The set {0, ..., size - 1}. */
    public static long[] full(int size) {
        long[] set = new long[words(size)];
        Arrays.fill(set, -1L);
        if ((size & 63) != 0) {
            set[set.length - 1] = (1L << size) - 1;
        }
        return set;
    }

    public static boolean get(long[] set, int bit) {
        return (set[bit >>> 6] & (1L << bit)) != 0;
    }

    public static void set(long[] set, int bit) {
        set[bit >>> 6] |= 1L << bit;
    }

    public static void clear(long[] set, int bit) {
        set[bit >>> 6] &= ~(1L << bit);
    }

    /** The lowest member of the word at index {@code word}, whose content is {@code bits}. */
    public static int lowest(int word, long bits) {
        return (word << 6) + Long.numberOfTrailingZeros(bits);
    }

    /** The first member at or after {@code from}, or -1. */
    public static int next(long[] set, int from) {
        int word = from >>> 6;
        if (word >= set.length) {
            return -1;
        }
        long bits = set[word] & (-1L << from);
        while (bits == 0) {
            if (++word == set.length) {
                return -1;
            }
            bits = set[word];
        }
        return lowest(word, bits);
    }

    /** The bits of word {@code w} that lie from {@code from} up to {@code to}, which is excluded, as in all ranges here. */
    public static long range(int w, int from, int to) {
        int low = Math.max(from - (w << 6), 0);
        int high = Math.min(to - (w << 6), Long.SIZE);
        return low >= high ? 0 : (-1L << low) & (-1L >>> -high);
    }

    public static void set(long[] set, int from, int to) {
        for (int w = from >>> 6; w << 6 < to; w++) {
            set[w] |= range(w, from, to);
        }
    }

    public static void clear(long[] set, int from, int to) {
        if (from >= to) {
            return;
        }
        int last = (to - 1) >>> 6;
        long mask = -1L << from;
        for (int w = from >>> 6; w < last; w++, mask = -1L) {
            set[w] &= ~mask;
        }
        set[last] &= ~(mask & (-1L >>> -to));
    }

    /** The first member in a range, or -1. */
    public static int first(long[] set, int from, int to) {
        if (from >= to) {
            return -1;
        }
        int w = from >>> 6;
        long bits = set[w] & (-1L << from);
        for (int last = (to - 1) >>> 6; bits == 0 && w < last; ) {
            bits = set[++w];
        }
        int member = lowest(w, bits);
        return bits != 0 && member < to ? member : -1;
    }

    /** The last member in a range, or -1. */
    public static int last(long[] set, int from, int to) {
        if (from >= to) {
            return -1;
        }
        int w = (to - 1) >>> 6;
        long bits = set[w] & (-1L >>> -to);
        while (bits == 0 && w > from >>> 6) {
            bits = set[--w];
        }
        int member = highest(w, bits);
        return bits != 0 && member >= from ? member : -1;
    }

    /** The first member of two sets of one length, or -1. */
    public static int firstCommon(long[] set, long[] other) {
        for (int w = 0; w < set.length; w++) {
            if ((set[w] & other[w]) != 0) {
                return lowest(w, set[w] & other[w]);
            }
        }
        return -1;
    }

    /** The last member of two sets of one length, or -1. */
    public static int lastCommon(long[] set, long[] other) {
        for (int w = set.length - 1; w >= 0; w--) {
            if ((set[w] & other[w]) != 0) {
                return highest(w, set[w] & other[w]);
            }
        }
        return -1;
    }

    /** A member below {@code size} that is as near to a place as any, apart from that place itself; or -1. */
    public static int nearest(long[] set, int place, int size) {
        int above = first(set, place + 1, size);
        int below = last(set, above < 0 ? 0 : Math.max(0, 2 * place - above + 1), place);
        return below < 0 ? above : below;
    }

    /** As {@link #lowest}, for the highest member. */
    public static int highest(int word, long bits) {
        return (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
    }

    public static boolean containsAll(long[] set, int from, int to) {
        for (int w = from >>> 6; w << 6 < to; w++) {
            if (set[w] != -1L && (~set[w] & range(w, from, to)) != 0) {
                return false;
            }
        }
        return true;
    }

    public static int count(long[] set) {
        return count(set, set.length);
    }

    /** The members in the first so many words. */
    public static int count(long[] set, int words) {
        int count = 0;
        for (int w = 0; w < words; w++) {
            count += Long.bitCount(set[w]);
        }
        return count;
    }

    public static int[] members(long[] set) {
        int[] members = new int[count(set)];
        int size = 0;
        for (int bit = next(set, 0); bit >= 0; bit = next(set, bit + 1)) {
            members[size++] = bit;
        }
        return members;
    }
}

package org.whittle.core.internal.check.substitution;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.whittle.core.internal.check.PlainState;

/** Remembers sets until the state changes in any way, or until they take too much memory. Callers must not write them. */
final class Memo {
    private static final long MOST_BYTES = 64L << 20;
    private static final int BYTES_PER_ENTRY = 64;
    private static final BitSet EMPTY = new BitSet(0);

    private final PlainState state;
    private Map<Long, BitSet> sets = new HashMap<>();
    private long bytes;
    private int version;

    Memo(PlainState state) {
        this.state = state;
    }

    BitSet get(long key, Supplier<BitSet> maker) {
        if (bytes > 0 && (version != state.version() || bytes > MOST_BYTES)) {
            sets = new HashMap<>();
            bytes = 0;
        }
        version = state.version();
        BitSet set = sets.get(key);
        if (set == null) {
            set = maker.get();
            set = set.isEmpty() ? EMPTY : set;
            bytes += BYTES_PER_ENTRY + set.size() / Byte.SIZE;
            sets.put(key, set);
        }
        return set;
    }
}

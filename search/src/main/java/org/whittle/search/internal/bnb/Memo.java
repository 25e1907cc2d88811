package org.whittle.search.internal.bnb;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntKey;

/**
 * The component cache of {@link BranchAndBound}: what is known about each component that has been searched. When half of
 * the memory is full, the older half of the entries is dropped. Keys are compared in full, so a clash of hashes cannot give
 * a wrong bound.
 */
final class Memo {
    private static final int ENTRY_OVERHEAD = 220;

    private final long mostBytes;
    private Map<IntKey, Outcome> young = new HashMap<>();
    private Map<IntKey, Outcome> old = new HashMap<>();
    private long youngBytes;

    Memo(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    @Nullable
    Outcome get(Component component) {
        IntKey key = new IntKey(component.key());
        Outcome outcome = young.get(key);
        return outcome != null ? outcome : old.get(key);
    }

    void put(Component component, Outcome outcome) {
        youngBytes += ENTRY_OVERHEAD + (long) Integer.BYTES * component.key().length;
        if (2 * youngBytes > mostBytes) {
            old = young;
            young = new HashMap<>();
            youngBytes = 0;
        }
        young.put(new IntKey(component.key()), outcome);
    }
}

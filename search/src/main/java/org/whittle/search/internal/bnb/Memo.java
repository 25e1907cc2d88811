package org.whittle.search.internal.bnb;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Outcomes by component, in two generations under a memory cap. Keys are compared in full, never by hash alone. */
final class Memo {
    private static final int ENTRY_OVERHEAD = 220;

    private final long mostBytes;
    private Map<Key, Outcome> young = new HashMap<>();
    private Map<Key, Outcome> old = new HashMap<>();
    private long youngBytes;

    private record Key(int[] content) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && Arrays.equals(content, that.content);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(content);
        }
    }

    Memo(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    @Nullable
    Outcome get(Component component) {
        Key key = new Key(component.key());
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
        young.put(new Key(component.key()), outcome);
    }
}

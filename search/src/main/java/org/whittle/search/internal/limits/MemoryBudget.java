package org.whittle.search.internal.limits;

import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * The memory that one model or encoding may take. Sizes are counted and not measured, so with a given heap a limit always
 * cuts in at the same point.
 */
public final class MemoryBudget {
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    private MemoryBudget() {}

    /** The bytes that the memos of all searches that run at once may take together. */
    public static long memoBytes(Tuning tuning) {
        return (long) Math.min(tuning.value(Tunable.MOST_MEMO_BYTES), HEAP * tuning.value(Tunable.MEMO_HEAP_SHARE));
    }

    /** Throws {@link TooLarge} if a size is past a limit, or past what fits at the given bytes per unit. */
    public static void check(Tuning tuning, long size, Tunable limit, int bytesEach) {
        if (size > tuning.value(limit)) {
            throw new TooLarge();
        }
        checkBytes(tuning, size * bytesEach);
    }

    public static void checkBytes(Tuning tuning, long bytes) {
        if (bytes > Math.min(tuning.value(Tunable.MOST_MODEL_BYTES), HEAP * tuning.value(Tunable.MODEL_HEAP_SHARE))) {
            throw new TooLarge();
        }
    }
}

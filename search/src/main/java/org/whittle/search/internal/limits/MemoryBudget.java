package org.whittle.search.internal.limits;

import org.whittle.search.internal.work.Tuning;

/**
 * The memory that one model or encoding may take. Sizes are counted and not measured, so with a given heap a limit always
 * cuts in at the same point.
 */
public record MemoryBudget(long bytes) {
    public static final MemoryBudget HEAP =
            new MemoryBudget(Runtime.getRuntime().maxMemory() / 3);

    /** The bytes that the memos of all searches that run at once may take together. */
    public static long memoBytes() {
        return Math.min(Tuning.MOST_MEMO_BYTES.asLong(), (long)
                (Runtime.getRuntime().maxMemory() * Tuning.MEMO_HEAP_SHARE.value()));
    }

    /** Throws {@link TooLarge} if a size is past a limit, or past what fits at the given bytes per unit. */
    public void check(long size, long limit, int bytesEach) {
        if (size > limit || size > bytes / bytesEach) {
            throw new TooLarge();
        }
    }
}

package org.whittle.core.internal.util;

import org.whittle.core.InputException;

/** How large an instance may be. Each check runs before the memory it guards is taken. */
public final class Limits {
    public static final int DOMAIN_SIZE = 1_000_000;

    private static final long HEAP = Runtime.getRuntime().maxMemory();
    /** How a message about a limit that follows the heap ends. */
    public static final String MORE_HEAP = "; WHITTLE_OPTS=-Xmx8g, for example, allows more";

    private static final long MEBIBYTE = 1 << 20;

    /** The limits on the largest heap. How a file is read may depend on these, but never on the heap at hand. */
    public static final long MOST_TABLE_BYTES = 1024 * MEBIBYTE;

    public static final long MOST_CONSTRAINTS = 20_000_000;
    private static final long MOST_VARIABLES = 5_000_000;
    private static final long MOST_VALUES = 50_000_000;

    /** Bytes for the tables of one instance: 1 GiB, or a quarter of a smaller heap. */
    public static final long TABLE_BYTES = Math.min(MOST_TABLE_BYTES, HEAP / 4);

    // The divisors are what a run needs for each, in bytes, with room for the other items.
    public static final long VARIABLES = Math.min(MOST_VARIABLES, HEAP / 2048);
    public static final long VALUES = Math.min(MOST_VALUES, HEAP / 256);
    public static final long CONSTRAINTS = Math.min(MOST_CONSTRAINTS, HEAP / 1024);

    private Limits() {}

    public static void checkDomainSize(long size) {
        if (size > DOMAIN_SIZE) {
            throw new InputException("a domain of " + size + " values is past the limit of " + DOMAIN_SIZE);
        }
    }

    public static void checkTableBytes(long bytes) {
        if (bytes > TABLE_BYTES) {
            throw new InputException("constraint tables need at least " + (bytes / MEBIBYTE + 1)
                    + " MiB, past the limit of " + TABLE_BYTES / MEBIBYTE + " MiB"
                    + (TABLE_BYTES < MOST_TABLE_BYTES ? ", a quarter of the heap" + MORE_HEAP : ""));
        }
    }

    /** Refuses more than {@code limit} items, where the limit is one of those that follow the heap size. */
    public static void checkCount(long count, long limit, String items) {
        long most = limit == VARIABLES
                ? MOST_VARIABLES
                : limit == VALUES ? MOST_VALUES : limit == CONSTRAINTS ? MOST_CONSTRAINTS : Long.MAX_VALUE;
        if (count > limit && (count > most || limit == most)) {
            throw new InputException(count + " " + items + " are past the limit of " + most);
        } else if (count > limit) {
            throw new InputException(
                    count + " " + items + " are past the limit of " + limit + " for this heap size" + MORE_HEAP);
        }
    }
}

package org.whittle.core.internal.util;

/** Helps to word the sentences that users read, for instance by putting a noun in the plural. */
public final class Words {
    private Words() {}

    /** A count with its noun, such as "1 set" or "2 sets". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

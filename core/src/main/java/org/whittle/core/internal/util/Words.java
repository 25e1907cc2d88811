package org.whittle.core.internal.util;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Helps to word the sentences that users read, for instance by putting a noun in the plural. */
public final class Words {
    private Words() {}

    /** A count with its noun, such as "1 set" or "2 sets". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Each name that differs from an earlier one only in case, in the form of its letters or in a final stop, after that one. */
    public static List<List<String>> lookAlikes(Collection<String> names) {
        Map<String, String> spellings = new HashMap<>();
        List<List<String>> pairs = new ArrayList<>();
        for (String name : names) {
            String bare = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
            String earlier = spellings.putIfAbsent(
                    Normalizer.normalize(bare, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT), name);
            if (earlier != null) {
                pairs.add(List.of(earlier, name));
            }
        }
        return pairs;
    }
}

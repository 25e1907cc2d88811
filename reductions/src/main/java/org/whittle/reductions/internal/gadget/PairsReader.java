package org.whittle.reductions.internal.gadget;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whittle.core.Domain;
import org.whittle.formats.internal.io.Setting;
import org.whittle.formats.internal.io.Source;
import org.whittle.search.internal.sat.Formula;

/** Reads the relations of one file, and numbers the cells that a sketch leaves open. */
final class PairsReader {
    /** Such names and values are safe in every format that an instance or an argument is written in. */
    static final String NAME = "[A-Za-z][A-Za-z0-9_]*";

    private static final Pattern OPEN = Pattern.compile("(?:open\\b|\\?)\\s*(\\w*)");

    private final boolean mayBeOpen;
    private final Map<String, Pairs> shared = new HashMap<>();
    private int unknowns;

    PairsReader(boolean mayBeOpen) {
        this.mayBeOpen = mayBeOpen;
    }

    int unknowns() {
        return unknowns;
    }

    /** Reads the keys {@code allow}, {@code require} and {@code forbid} of an entry. */
    Pairs read(Setting entry, List<String> rows, List<String> columns) {
        Setting allow = entry.get("allow");
        if (allow.isList()) {
            refuseLimits(entry, "goes with 'allow: open' in a sketch");
            Set<List<Integer>> allowed = pairs(allow, rows, columns);
            return Pairs.of(rows, columns, (a, b) -> allowed.contains(List.of(a, b)) ? Formula.TRUE : Formula.FALSE);
        }
        Matcher open = OPEN.matcher(allow.isMapping() ? "" : allow.text());
        if (!open.matches()) {
            throw allow.error("expected a list of pairs, such as [[0, 1], [1, 0]]" + (mayBeOpen ? ", or 'open'" : ""));
        } else if (!mayBeOpen) {
            throw allow.error("this relation is open; 'whittle gadget search' fills in a sketch");
        }
        Pairs earlier = shared.get(open.group(1));
        if (earlier == null) {
            Pairs fresh = open(entry, rows, columns);
            if (!open.group(1).isEmpty()) {
                shared.put(open.group(1), fresh);
            }
            return fresh;
        } else if (!earlier.rows().equals(rows) || !earlier.columns().equals(columns)) {
            throw allow.error(open.group(1) + " is first used on other domains");
        }
        refuseLimits(entry, "belongs to the first use of " + open.group(1));
        return earlier;
    }

    private static void refuseLimits(Setting entry, String cause) {
        entry.optional("require").or(() -> entry.optional("forbid")).ifPresent(limit -> {
            throw limit.error(cause);
        });
    }

    private Pairs open(Setting entry, List<String> rows, List<String> columns) {
        Set<List<Integer>> required = entry.optional("require")
                .map(list -> pairs(list, rows, columns))
                .orElse(Set.of());
        Set<List<Integer>> forbidden =
                entry.optional("forbid").map(list -> pairs(list, rows, columns)).orElse(Set.of());
        if (!Collections.disjoint(required, forbidden)) {
            throw entry.get("forbid").error("a pair is both required and forbidden");
        }
        return Pairs.of(
                rows,
                columns,
                (a, b) -> required.contains(List.of(a, b))
                        ? Formula.TRUE
                        : forbidden.contains(List.of(a, b)) ? Formula.FALSE : GadgetSketch.FIRST_UNKNOWN + unknowns++);
    }

    private static Set<List<Integer>> pairs(Setting list, List<String> rows, List<String> columns) {
        Set<List<Integer>> pairs = new HashSet<>();
        for (Setting pair : list.anyItems()) {
            List<Setting> values = two(pair, "a pair of values, such as [0, 1]");
            pairs.add(List.of(indexOf(values.get(0), rows), indexOf(values.get(1), columns)));
        }
        return pairs;
    }

    static List<Setting> two(Setting list, String expected) {
        if (list.anyItems().size() != 2) {
            throw list.error("expected " + expected);
        }
        return list.items();
    }

    static int indexOf(Setting value, List<String> labels) {
        int index = labels.indexOf(label(value));
        if (index < 0) {
            throw value.error(Source.quote(value.text()) + " is not in the domain " + labels);
        }
        return index;
    }

    /** A value as {@link Domain#label} would write it. */
    static String label(Setting value) {
        return value.text().matches(NAME)
                ? value.text()
                : value.as(Integer::parseInt).toString();
    }
}

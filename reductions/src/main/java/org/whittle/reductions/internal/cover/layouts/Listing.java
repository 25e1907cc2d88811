package org.whittle.reductions.internal.cover.layouts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.whittle.reductions.internal.cover.cells.Row;

/**
 * What a {@link Layout} finds in a table.
 *
 * @param lists the sets, or in a {@linkplain Layout#isByElement layout by element} each element with the sets that hold it
 * @param universe the elements that the table names, be they in a set or not; empty if it names only those in sets
 * @param misfits the cells that have no meaning in the layout
 */
public record Listing(List<Listed> lists, Set<String> universe, List<Objection> misfits) {
    /** A name with its items in the file's order. The name and the cost are empty if there is none. */
    public record Listed(int line, String name, List<String> items, String cost) {}

    Listing() {
        this(new ArrayList<>(), new LinkedHashSet<>(), new ArrayList<>());
    }

    void add(Row row, String name, List<String> items) {
        lists.add(new Listed(row.line(), name, items, row.cost()));
    }

    void misfit(Objection.Reason reason, int line, String cell) {
        misfits.add(Objection.to(reason, line, cell));
    }

    /** With one list for all the rows of a name. It has a cost only if they agree on that. */
    Listing joined() {
        Map<String, List<Listed>> byName =
                lists.stream().collect(Collectors.groupingBy(Listed::name, LinkedHashMap::new, Collectors.toList()));
        Function<List<Listed>, Listed> join = parts -> {
            List<String> costs = parts.stream()
                    .map(Listed::cost)
                    .filter(cost -> !cost.isEmpty())
                    .distinct()
                    .toList();
            return new Listed(
                    parts.get(0).line(),
                    parts.get(0).name(),
                    parts.stream()
                            .flatMap(part -> part.items().stream())
                            .distinct()
                            .toList(),
                    costs.size() == 1 ? costs.get(0) : "");
        };
        return byName.size() == lists.size()
                ? this
                : new Listing(byName.values().stream().map(join).toList(), universe, misfits);
    }

    /** The sets, given each element with the sets that hold it. */
    public Listing transposed() {
        Map<String, Listed> sets =
                new TreeMap<>(Comparator.comparing(String::length).thenComparing(String::compareTo));
        Set<String> elements = new LinkedHashSet<>();
        for (Listed element : lists) {
            elements.add(element.name());
            for (String set : element.items()) {
                sets.computeIfAbsent(set, name -> new Listed(element.line(), name, new ArrayList<>(), ""))
                        .items()
                        .add(element.name());
            }
        }
        return new Listing(List.copyOf(sets.values()), elements, misfits);
    }
}

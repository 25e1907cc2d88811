package org.whittle.reductions.internal.cover.layouts;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.Limits;
import org.whittle.core.internal.util.Names;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.layouts.Objection.Reason;

/** The formats of the Set Cover benchmarks, each with its parser. */
public enum BenchmarkFormat {
    /** OR-Library by row: "elements sets", the costs, then for each element a count and its sets. */
    SCP("in the OR-Library format, by row"),
    /** The same without the costs. */
    SCP_NO_COSTS("in the OR-Library format, by row, without costs"),
    /** OR-Library by column: "elements sets", then for each set its cost, a count and its elements, from 0 or 1. */
    RAIL("in the OR-Library format, by column"),
    /** "sets elements", then three sets for each element. */
    STEINER("with a line of three sets for each element"),
    /** PACE hitting set: "p hs sets elements", then a line of sets for each element. */
    HGR("as a PACE hitting set problem"),
    /** PACE dominating set: "p ds vertices edges", then the edges. A vertex covers itself and its neighbours. */
    DS("as a PACE dominating set problem");

    private final String manner;

    BenchmarkFormat(String manner) {
        this.manner = manner;
    }

    public CoverReading read(Source source, Tokens tokens, CoverOptions options) {
        if (!options.ignoredColumns().isEmpty()) {
            throw source.error("the format " + Names.of(this) + " has no columns to ignore");
        } else if (this == HGR || this == DS) {
            tokens.hasNextAfterComments("cC");
            String header = tokens.word("the header") + " " + tokens.word("the problem");
            if (!header.equalsIgnoreCase(this == HGR ? "p hs" : "p ds")) {
                throw tokens.error("expected 'p hs' for hgr or 'p ds' for ds, found " + Source.quote(header));
            }
        }
        boolean orLibrary = isByRow() || this == RAIL;
        int first = tokens.number("the number of " + (orLibrary ? "elements" : "sets"), 1, Limits.DOMAIN_SIZE);
        int second = this == DS
                ? tokens.number("the number of edges", 0, Integer.MAX_VALUE)
                : tokens.number("the number of " + (orLibrary ? "sets" : "elements"), 1, Limits.DOMAIN_SIZE);
        int elements = orLibrary || this == DS ? first : second;
        int count = orLibrary ? second : first;
        source.at(1, () -> Limits.checkCount((long) count + elements, Limits.VALUES, "sets and elements"));
        List<IntList> sets = Stream.generate(IntList::new).limit(count).toList();
        List<String> costs = this == SCP || this == RAIL ? readCosts(tokens, sets, elements) : List.of();
        readElements(tokens, sets, elements, second);
        if (tokens.hasNextAfterComments(this == HGR || this == DS ? "cC" : "")) {
            throw source.error(tokens.line(), "there is more than the header announces");
        }
        return reading(source, options, sets, elements, costs);
    }

    /** The elements count from 0 if that occurs, and otherwise from 1. */
    private CoverReading reading(
            Source source, CoverOptions options, List<IntList> sets, int elements, List<String> costs) {
        BitSet covered = new BitSet();
        sets.forEach(set -> Arrays.stream(set.toArray()).forEach(covered::set));
        int base = covered.get(0) ? 0 : 1;
        if (covered.get(0) && covered.get(elements)) {
            throw source.error("there are both 0 and " + elements + " among " + elements + " elements");
        }
        List<int[]> distinct = sets.stream()
                .map(set -> Arrays.stream(set.toArray())
                        .map(element -> element - base)
                        .sorted()
                        .distinct()
                        .toArray())
                .toList();
        List<Objection> objections =
                new ArrayList<>(all(costs, "1"::equals) ? List.of() : List.of(Objection.to(Reason.COSTS, 0, "")));
        if ((isByRow() || this == RAIL)
                && sets.stream().mapToLong(IntList::size).sum()
                        > distinct.stream().mapToLong(set -> set.length).sum()) {
            objections.add(new Objection(Reason.REPEATED, 0, "an element", ""));
        }
        String uncovered = covered.cardinality() < elements ? Integer.toString(covered.nextClearBit(base)) : "";
        return new CoverReading(
                options.as(Names.of(this)),
                new SetCover(elements, distinct),
                List.of(),
                costs,
                element -> Integer.toString(element + base),
                manner,
                uncovered,
                objections);
    }

    private boolean isByRow() {
        return this == SCP || this == SCP_NO_COSTS;
    }

    /** By column, a set's elements follow its cost. */
    private List<String> readCosts(Tokens tokens, List<IntList> sets, int elements) {
        List<String> costs = new ArrayList<>();
        for (IntList set : sets) {
            costs.add(Integer.toString(tokens.number("a cost", 0, Integer.MAX_VALUE)));
            for (int size = this == RAIL ? tokens.number("a number of elements", 0, elements) : 0; size > 0; size--) {
                set.add(tokens.number("an element", 0, elements));
            }
        }
        return costs;
    }

    private void readElements(Tokens tokens, List<IntList> sets, int elements, int edges) {
        for (int element = 1; this != RAIL && element <= elements; element++) {
            if (this == DS) {
                sets.get(element - 1).add(element);
                continue;
            }
            tokens.hasNextAfterComments(this == HGR ? "cC" : "");
            int holders = isByRow() ? tokens.number("a number of sets", 0, sets.size()) : this == STEINER ? 3 : 1;
            for (; holders > 0 || (this == HGR && tokens.hasNextOnLine()); holders--) {
                sets.get(tokens.number("a set", 1, sets.size()) - 1).add(element);
            }
        }
        for (int edge = 0; this == DS && edge < edges; edge++) {
            tokens.hasNextAfterComments("cC");
            int one = tokens.number("a vertex", 1, elements);
            int other = tokens.numberOnLine("a vertex", 1, elements);
            sets.get(one - 1).add(other);
            sets.get(other - 1).add(one);
        }
    }
}

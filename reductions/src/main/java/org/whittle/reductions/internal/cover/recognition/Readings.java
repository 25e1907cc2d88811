package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.COST;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.cells.Row;
import org.whittle.reductions.internal.cover.layouts.CoverOptions;
import org.whittle.reductions.internal.cover.layouts.CoverReading;
import org.whittle.reductions.internal.cover.layouts.Layout;
import org.whittle.reductions.internal.cover.layouts.Listing;
import org.whittle.reductions.internal.cover.layouts.Listing.Listed;
import org.whittle.reductions.internal.cover.layouts.Objection;
import org.whittle.reductions.internal.cover.layouts.Objection.Reason;

/** Reads a sheet in a layout, and adds what speaks against that or should be known about it. */
final class Readings {
    private Readings() {}

    /** With {@code foldCase}, words that differ only in case are one element, unless a set has both. */
    static CoverReading of(Signs signs, CoverOptions options, boolean foldCase) {
        Sheet sheet = signs.sheet;
        Layout layout = options.layout();
        Listing lists = layout.read(signs.table(layout));
        List<Objection> objections =
                new ArrayList<>(layout.isMatrix() ? signs.matrix().objections() : List.of());
        lists.misfits().forEach(misfit -> objections.add(withRemedy(misfit, signs, layout)));
        objections.addAll(layout.isMatrix() ? List.of() : ListChecks.of(signs, layout, lists.lists()));
        Listing sets = layout.isByElement() ? lists.transposed() : lists;
        Set<String> items = new LinkedHashSet<>();
        sets.lists().forEach(set -> items.addAll(set.items()));
        boolean fold = foldCase
                && all(
                        sets.lists(),
                        set -> areDistinct(
                                set.items().stream().map(Readings::folded).toList()));
        UnaryOperator<String> key = fold ? Readings::folded : item -> item;
        List<String> names = sets.lists().stream().map(Listed::name).distinct().toList();
        objections.addAll(onCase(names, name -> name));
        objections.addAll(onCase(items, key));
        objections.addAll(sheet.totalLine > 0 ? List.of(Objection.to(Reason.TOTAL, sheet.totalLine, "")) : List.of());
        sheet.leftOut.forEach(heading ->
                objections.add(Objection.to(COST.matches(heading) ? Reason.COSTS : Reason.LEFT_OUT, 0, heading)));
        if (layout == Layout.COSTS && any(sets.lists(), set -> !set.cost().isEmpty())) {
            objections.add(Objection.to(Reason.COSTS, 0, ""));
        }
        Set<String> universe =
                new LinkedHashSet<>(layout.isMatrix() || layout.isByElement() ? List.of() : sheet.universe);
        universe.addAll(sets.universe());
        return CoverReading.of(
                options,
                new Listing(
                        withCosts(
                                sets.lists(),
                                layout == Layout.LONG_HOLDERS ? costsOfPairs(sheet, sets) : signs.costsInARow(layout)),
                        universe,
                        objections),
                key,
                manner(sheet, layout, !all(names, String::isEmpty)));
    }

    /** Where each row is an element and a set, a set has a cost if its rows agree on one. */
    private static List<String> costsOfPairs(Sheet sheet, Listing sets) {
        Map<String, String> costs = new HashMap<>();
        sheet.rows.forEach(row -> costs.merge(row.cell(1), row.cost(), (one, other) -> one.equals(other) ? one : ""));
        return sets.lists().stream()
                .map(set -> costs.getOrDefault(set.name(), ""))
                .toList();
    }

    private static List<Listed> withCosts(List<Listed> sets, List<String> costs) {
        return costs.size() != sets.size()
                ? sets
                : range(0, sets.size()).stream()
                        .map(at -> new Listed(
                                sets.get(at).line(),
                                sets.get(at).name(),
                                sets.get(at).items(),
                                costs.get(at)))
                        .toList();
    }

    /** A layout names the cell that is in its way. Which column had best be left out for that is a guess. */
    private static Objection withRemedy(Objection misfit, Signs signs, Layout layout) {
        Sheet sheet = signs.sheet;
        if (layout.isMatrix() && !signs.matrix().holdsDetails(misfit.column())) {
            return new Objection(misfit.reason(), misfit.line(), misfit.subject(), "");
        } else if (misfit.reason() == Reason.OTHER_COLUMN
                && (signs.hasRowNumbers() || Row.determines(sheet.rows, 0, 1))) {
            // A cost is the same in all the rows of a set.
            return Objection.toColumn(misfit.reason(), sheet.nameOf(signs.hasRowNumbers() ? 0 : 1));
        }
        return misfit;
    }

    private static String manner(Sheet sheet, Layout layout, boolean named) {
        return (layout == Layout.LINES && sheet.rows.get(0).form() == Row.Form.BRACKETED
                        ? "each in brackets"
                        : layout.manner)
                + (named && layout != Layout.NAMED ? ", with names" : "")
                + (sheet.headerLine == 0 ? "" : ", below a header on line " + sheet.headerLine)
                + (sheet.universe.isEmpty() ? "" : ", after their universe");
    }

    /** Mathematics tells a from A and x1 from X1, so only words are folded. */
    private static String folded(String name) {
        return name.chars().filter(Character::isLetter).count() > 1 ? name.toLowerCase(Locale.ROOT) : name;
    }

    private static List<Objection> onCase(Collection<String> names, UnaryOperator<String> key) {
        return Words.lookAlikes(names).stream()
                .map(pair -> new Objection(
                        key.apply(pair.get(0)).equals(key.apply(pair.get(1))) ? Reason.CASE_JOINED : Reason.CASE_APART,
                        0,
                        Source.quote(pair.get(0)) + " and " + Source.quote(pair.get(1)),
                        ""))
                .toList();
    }
}

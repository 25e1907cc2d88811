package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.all;
import static org.whittle.reductions.internal.sheet.Quantifiers.any;
import static org.whittle.reductions.internal.sheet.Quantifiers.range;
import static org.whittle.reductions.internal.sheet.Vocabulary.ELEMENT;
import static org.whittle.reductions.internal.sheet.Vocabulary.MISSING;
import static org.whittle.reductions.internal.sheet.Vocabulary.NAME;
import static org.whittle.reductions.internal.sheet.Vocabulary.SET;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;

/** The layout with a set in each column. The first row names the sets, unless it is all numbers. */
final class Columns extends Layout {
    private final Row names;
    private final List<Row> body;

    Columns(Sheet sheet) {
        super(sheet);
        boolean namesInRows =
                sheet.headings.size() == 0 && !Cells.areNumbers(rows.get(0).items(0));
        this.names = namesInRows ? rows.get(0) : sheet.headings;
        this.body = rows.subList(namesInRows ? 1 : 0, rows.size());
    }

    private boolean isNamed() {
        return names.size() > 1 && names.size() >= width && Row.isApart(names.cells(), body);
    }

    /** Shorter columns leave gaps in the rows, but no column goes on after an empty cell. */
    @Override
    boolean isPossible() {
        Predicate<List<String>> solid =
                cells -> !cells.contains("") || all(cells.subList(cells.indexOf(""), cells.size()), String::isEmpty);
        boolean headsRows =
                NAME.matches(names.cell(0)) || any(names.cells(), name -> name.length() > 1 && ELEMENT.matches(name));
        return !headsRows
                && (isNamed() || any(body, Row::hasGap))
                && all(range(0, width), column -> solid.test(Row.column(body, column)));
    }

    @Override
    boolean isClear() {
        return isNamed() && (any(body, Row::hasGap) || all(names.cells(), SET::matches));
    }

    @Override
    List<Listed> sets() {
        List<Listed> sets = new ArrayList<>();
        for (int column = 0; column < Math.max(names.size(), width); column++) {
            List<String> items = new ArrayList<>(Row.column(body, column));
            items.removeIf(cell -> cell.isEmpty() || MISSING.matches(cell));
            sets.add(new Listed(names.line(), names.cell(column), items));
        }
        new ListChecks(this, sets).checkElements();
        return sets;
    }
}

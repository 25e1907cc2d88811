package org.whittle.reductions.internal.cover;

import java.util.List;
import java.util.stream.IntStream;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** A set in each column. The first row names the sets, unless it is all numbers. */
final class Columns extends Layout {
    private final Row names;
    private final List<Row> body;

    Columns(Sheet table) {
        super(table);
        boolean namesInRows =
                table.headings.size() == 0 && !Cells.areNumbers(rows.get(0).items(0));
        this.names = namesInRows ? rows.get(0) : table.headings;
        this.body = rows.subList(namesInRows ? 1 : 0, rows.size());
    }

    /** Shorter columns leave gaps in the rows, but no column goes on after an empty cell. */
    @Override
    Support support() {
        boolean solid = IntStream.range(1, body.size())
                .allMatch(row -> IntStream.range(0, body.get(row).size())
                        .noneMatch(column -> body.get(row - 1).cell(column).isEmpty()
                                && !body.get(row).cell(column).isEmpty()));
        boolean gaps = body.stream().anyMatch(row -> row.cells().contains(""));
        boolean named = names.size() > 1 && names.size() >= Sheet.width(body) && Cells.isApart(names.cells(), body);
        boolean setNames = named && names.cells().stream().allMatch(Vocabulary.SET::matches);
        return Support.of(
                solid
                        && (named || gaps)
                        && !Vocabulary.NAME.matches(names.cell(0))
                        && names.cells().stream()
                                .noneMatch(name -> name.length() > 1 && Vocabulary.ELEMENT.matches(name)),
                named && (gaps || setNames));
    }

    @Override
    List<Listed> sets() {
        List<Listed> sets = IntStream.range(0, Math.max(names.size(), Sheet.width(body)))
                .mapToObj(column -> new Listed(
                        names.line(),
                        names.cell(column),
                        body.stream()
                                .map(row -> row.cell(column))
                                .filter(cell -> !cell.isEmpty() && !Vocabulary.MISSING.matches(cell))
                                .toList()))
                .toList();
        objections.addAll(Suspicions.againstElements(table, sets));
        return sets;
    }

    @Override
    String manner() {
        return "one in each column";
    }
}

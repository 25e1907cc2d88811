package org.whittle.core.internal.rules.consistency;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.TableIndex;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.Worklist;

/**
 * Finds the steps of {@code ac} on an instance with tables. They are sound because a value that is in no remaining tuple of
 * some constraint is in no solution.
 */
public final class TableSupport implements Finder {
    private final FinderContext context;
    private final TableIndex tables;
    private final Worklist worklist;

    // Where each value's last support was in each table. The search for the next goes round from there.
    private final IdentityHashMap<TableIndex.Column, int[]> lastSupports = new IdentityHashMap<>();

    public TableSupport(FinderContext context) {
        this.context = context;
        this.tables = requireNonNull(context.nonBinary).tables;
        this.worklist = Worklist.allValues(context.present);
    }

    @Override
    public Worklist worklist() {
        return worklist;
    }

    @Override
    public void removed(int x, int value) {
        context.suspectNeighbours(x, worklist);
    }

    @Override
    public void disturbed(int x) {
        context.suspectAround(x, worklist);
    }

    @Override
    public @Nullable Step find(int x, int b) {
        for (Arc arc : context.network.arcs(x)) {
            if (!arc.relation.meets(b, context.present.bits(arc.to))) {
                return new Step(x, b, Rule.AC, Step.NONE, arc.to);
            }
        }
        for (TableIndex.Column column : tables.of(x)) {
            if (!isSupported(column, x, b)) {
                return new Step(x, b, Rule.AC, Step.NONE, Step.NONE);
            }
        }
        return null;
    }

    private boolean isSupported(TableIndex.Column column, int x, int b) {
        int[] last = lastSupports.computeIfAbsent(column, key -> new int[context.network.size(x)]);
        List<int[]> tuples = column.with(b);
        for (int tried = 0; tried < tuples.size(); tried++) {
            if (column.isPresent(tuples.get(last[b]), context.present)) {
                return true;
            }
            last[b] = (last[b] + 1) % tuples.size();
        }
        return false;
    }
}

package org.whittle.core.internal.rules.substitution;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.TableIndex;
import org.whittle.core.internal.rules.Finder;
import org.whittle.core.internal.rules.Suspects;
import org.whittle.core.internal.rules.View;

/** {@code ac} on any arity: a value in no tuple of some constraint is in no solution. */
public final class TableSupport implements Finder {
    private final View view;
    private final TableIndex tables;
    private final Suspects suspects;

    // Where each value's last support was in each table. The search for the next goes round from there.
    private final IdentityHashMap<TableIndex.Column, int[]> lastSupports = new IdentityHashMap<>();

    public TableSupport(View view) {
        this.view = view;
        this.tables = requireNonNull(view.restraints).tables;
        this.suspects = Suspects.allValues(view.present);
    }

    @Override
    public Suspects suspects() {
        return suspects;
    }

    @Override
    public void removed(int x, int value) {
        view.suspectNeighbours(x, suspects);
    }

    @Override
    public void disturbed(int x) {
        view.suspectAround(x, suspects);
    }

    @Override
    public @Nullable Step find(int x, int b) {
        for (Arc arc : view.network.arcs(x)) {
            if (!arc.relation.meets(b, view.present.bits(arc.to))) {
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
        int[] last = lastSupports.computeIfAbsent(column, key -> new int[view.network.size(x)]);
        List<int[]> tuples = column.with(b);
        for (int tried = 0; tried < tuples.size(); tried++) {
            if (column.isPresent(tuples.get(last[b]), view.present)) {
                return true;
            }
            last[b] = (last[b] + 1) % tuples.size();
        }
        return false;
    }
}

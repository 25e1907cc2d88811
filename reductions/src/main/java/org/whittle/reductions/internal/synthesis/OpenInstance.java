package org.whittle.reductions.internal.synthesis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.gadget.Assembly;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.gadget.Pairs;
import org.whittle.search.internal.sat.Formula;

/** The instance of a sketch for one formula: each pair of values has a literal that says whether it is allowed. */
final class OpenInstance implements Assembly.Site {
    private final GateBuilder logic;
    private final List<Domain> domains = new ArrayList<>();
    private final List<Integer> firstIds = new ArrayList<>(List.of(0));
    private final List<Map<Integer, int[][]>> relations = new ArrayList<>();

    OpenInstance(GateBuilder logic, GadgetSpecification sketch, Clauses formula) {
        this.logic = logic;
        new Assembly(sketch).lay(formula.variables(), formula.list(), this);
    }

    @Override
    public int add(String name, Domain domain) {
        firstIds.add(valueCount() + domain.size());
        domains.add(domain);
        relations.add(new TreeMap<>());
        return domains.size() - 1;
    }

    @Override
    public void constrain(int x, int y, Pairs pairs) {
        int[][] cells = pairs.on(domains.get(x), domains.get(y));
        int[][] earlier = relations.get(x).get(y);
        int[][] back = new int[size(y)][size(x)];
        for (int a = 0; a < size(x); a++) {
            for (int b = 0; b < size(y); b++) {
                cells[a][b] = earlier == null ? cells[a][b] : logic.and(earlier[a][b], cells[a][b]);
                back[b][a] = cells[a][b];
            }
        }
        relations.get(x).put(y, cells);
        relations.get(y).put(x, back);
    }

    int variableCount() {
        return domains.size();
    }

    int valueCount() {
        return firstIds.get(domains.size());
    }

    int size(int x) {
        return domains.get(x).size();
    }

    int id(int x, int value) {
        return firstIds.get(x) + value;
    }

    int[] neighbours(int x) {
        return relations.get(x).keySet().stream().mapToInt(y -> y).toArray();
    }

    /** For two neighbours. */
    int allows(int x, int a, int y, int b) {
        return requireNonNull(relations.get(x).get(y))[a][b];
    }

    /** Whether a variable is a corner of a triangle of equalities. */
    boolean isFrozen(int x) {
        int[] equal = Arrays.stream(neighbours(x)).filter(y -> areEqual(x, y)).toArray();
        return Arrays.stream(equal).anyMatch(y -> Arrays.stream(equal).anyMatch(z -> areEqual(y, z)));
    }

    private boolean areEqual(int x, int y) {
        return relations.get(x).containsKey(y)
                && size(x) == size(y)
                && IntStream.range(0, size(x) * size(y))
                        .allMatch(cell -> allows(x, cell / size(y), y, cell % size(y))
                                == (cell / size(y) == cell % size(y) ? Formula.TRUE : Formula.FALSE));
    }

    void requireArcConsistency() {
        relations.forEach(
                all -> all.values().forEach(cells -> Arrays.stream(cells).forEach(logic::require)));
    }
}

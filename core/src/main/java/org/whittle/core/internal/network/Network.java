package org.whittle.core.internal.network;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Limits;

/** The constraints of an instance, without names. The arrays it returns are its own and must not be written. */
public final class Network {
    private final int[] sizes;
    private final int[] firstValue;
    private final Arc[][] arcs;
    private final int arcCount;
    private final int[] firstWord;
    private final List<Table> tables;
    private final @Nullable CarriedConstraints carried;
    private final @Nullable Formulation formulation;

    /** A binary constraint; {@code x < y}. */
    public record Edge(int x, int y, Relation relation) {}

    /** The edges must be distinct and sorted by {@code x}, then {@code y}. */
    public Network(
            int[] sizes,
            List<Edge> edges,
            List<Table> tables,
            @Nullable CarriedConstraints carried,
            @Nullable Formulation formulation) {
        this.carried = carried;
        this.formulation = formulation;
        this.sizes = sizes;
        this.tables = List.copyOf(tables);
        this.arcCount = 2 * edges.size();
        int[] degree = new int[sizes.length];
        for (Edge edge : edges) {
            degree[edge.x()]++;
            degree[edge.y()]++;
        }
        firstValue = new int[sizes.length + 1];
        arcs = new Arc[sizes.length][];
        for (int x = 0; x < sizes.length; x++) {
            firstValue[x + 1] = firstValue[x] + sizes[x];
            arcs[x] = new Arc[degree[x]];
        }
        int[] filled = new int[sizes.length];
        firstWord = new int[arcCount + 1];
        for (int e = 0; e < edges.size(); e++) {
            Edge edge = edges.get(e);
            Arc arc = new Arc(2 * e, edge.x(), edge.y(), edge.relation(), null);
            arcs[arc.from][filled[arc.from]++] = arc;
            arcs[arc.to][filled[arc.to]++] = arc.reverse;
            firstWord[arc.id + 1] = firstWord[arc.id] + Bits.words(sizes[arc.from]);
            firstWord[arc.id + 2] = firstWord[arc.id + 1] + Bits.words(sizes[arc.to]);
            Limits.checkTableBytes((long) Long.BYTES * firstWord[arc.id + 2]);
        }
    }

    public int variableCount() {
        return sizes.length;
    }

    public int size(int x) {
        return sizes[x];
    }

    public int valueCount() {
        return firstValue[sizes.length];
    }

    /** Numbers all values of all variables from 0 to {@link #valueCount}. */
    public int valueId(int x, int a) {
        return firstValue[x] + a;
    }

    /** Numbers what steps remove: the values as {@link #valueId} does, then the variables, whose value is negative. */
    public int subjectId(int x, int value) {
        return value < 0 ? valueCount() + x : valueId(x, value);
    }

    public int arcCount() {
        return arcCount;
    }

    /** Where an arc's bit set starts in one array that holds a set of source values for every arc. */
    public int firstWord(int arcId) {
        return firstWord[arcId];
    }

    /** The arcs out of a variable, by ascending target. */
    public Arc[] arcs(int x) {
        return arcs[x];
    }

    /** The arc between two variables, or null if every pair of their values is allowed. */
    public @Nullable Arc arc(int from, int to) {
        Arc[] out = arcs[from];
        int low = 0;
        int high = out.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (out[middle].to == to) {
                return out[middle];
            } else if (out[middle].to < to) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }

    /** The constraints of arity three or more. */
    public List<Table> tables() {
        return tables;
    }

    /** Null if all constraints are tabulated and there is no objective. */
    public @Nullable CarriedConstraints carried() {
        return carried;
    }

    /** Null if no file states these constraints; never null if something is carried. */
    public @Nullable Formulation formulation() {
        return formulation;
    }

    /** Throws {@link InputException} if something is carried along, which the needer would drop. */
    public void requireNothingCarried(String needer) {
        if (carried != null) {
            throw carried.refusal(needer);
        }
    }

    /** The scopes of the tables and of what is carried along. */
    public Stream<int[]> wideScopes() {
        return Stream.concat(
                tables.stream().map(Table::scope),
                carried == null ? Stream.empty() : carried.items().stream().map(CarriedConstraints.Item::scope));
    }
}

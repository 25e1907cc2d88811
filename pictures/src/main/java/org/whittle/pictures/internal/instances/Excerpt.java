package org.whittle.pictures.internal.instances;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.formats.internal.io.Source;

/**
 * The part of an instance's constraint graph that a picture shows. Its nodes are the chosen variables, followed by a hub
 * for each constraint on three or more variables that touches them.
 */
public final class Excerpt {
    private static final int MOST_NODES = 5000;

    public final Instance instance;
    public final int[] variables;
    final int[][] links;

    /** The nodes whose variables also have constraints with variables that are not shown. */
    final BitSet cut = new BitSet();

    /**
     * The variables within some steps of those that match {@code around}, or all if that is empty, less those that match
     * {@code hide}. In a pattern, {@code *} stands for any text.
     */
    public Excerpt(Instance instance, List<String> around, int steps, List<String> hide) {
        this.instance = instance;
        BitSet chosen = matching(around.isEmpty() && instance.variableCount() > 0 ? List.of("*") : around);
        for (int step = 0, before = -1; step < steps && chosen.cardinality() > before; step++) {
            before = chosen.cardinality();
            chosen = widened(chosen);
        }
        chosen.andNot(matching(hide));
        this.variables = chosen.stream().toArray();
        if (variables.length == 0) {
            throw new InputException("there is no variable to draw");
        }
        this.links = link(chosen);
    }

    private BitSet matching(List<String> patterns) {
        BitSet matches = new BitSet();
        for (String pattern : patterns) {
            Pattern regex = Pattern.compile(
                    Arrays.stream(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                    Pattern.DOTALL);
            int[] found = IntStream.range(0, instance.variableCount())
                    .filter(x -> regex.matcher(instance.name(x)).matches())
                    .toArray();
            if (found.length == 0) {
                throw new InputException("no variable matches " + Source.quote(pattern));
            }
            Arrays.stream(found).forEach(matches::set);
        }
        return matches;
    }

    private BitSet widened(BitSet chosen) {
        BitSet wider = (BitSet) chosen.clone();
        chosen.stream().flatMap(x -> Arrays.stream(instance.neighbours(x))).forEach(wider::set);
        scopesTouching(chosen).forEach(scope -> Arrays.stream(scope).forEach(wider::set));
        return wider;
    }

    private List<int[]> scopesTouching(BitSet chosen) {
        return instance.network()
                .wideScopes()
                .filter(scope -> Arrays.stream(scope).anyMatch(chosen::get))
                .toList();
    }

    private int[][] link(BitSet chosen) {
        List<int[]> scopes = scopesTouching(chosen);
        int nodes = variables.length + scopes.size();
        if (nodes > MOST_NODES) {
            throw new InputException("the picture would have " + nodes + " nodes, past the limit of " + MOST_NODES
                    + "; choose a neighbourhood with --around");
        }
        List<BitSet> joined = Stream.generate(BitSet::new).limit(nodes).toList();
        for (int node = 0; node < variables.length; node++) {
            for (int y : instance.neighbours(variables[node])) {
                if (chosen.get(y)) {
                    joined.get(node).set(Arrays.binarySearch(variables, y));
                } else {
                    cut.set(node);
                }
            }
        }
        for (int hub = variables.length; hub < nodes; hub++) {
            int[] scope = scopes.get(hub - variables.length);
            for (int x : Arrays.stream(scope).filter(chosen::get).toArray()) {
                int node = Arrays.binarySearch(variables, x);
                joined.get(node).set(hub);
                joined.get(hub).set(node);
                if (!Arrays.stream(scope).allMatch(chosen::get)) {
                    cut.set(node);
                }
            }
        }
        return joined.stream().map(set -> set.stream().toArray()).toArray(int[][]::new);
    }

    boolean isHub(int node) {
        return node >= variables.length;
    }

    Domain domain(int node) {
        return instance.domain(variables[node]);
    }

    String name(int node) {
        return instance.name(variables[node]);
    }

    String key(int node) {
        return isHub(node) ? "" : Integer.toString(variables[node]);
    }

    int largestDomain() {
        return IntStream.range(0, variables.length)
                .map(node -> domain(node).size())
                .max()
                .orElseThrow();
    }

    long edges() {
        return Arrays.stream(links).mapToLong(others -> others.length).sum() / 2;
    }

    /** The lines that a picture of the values would have. */
    long compatiblePairs() {
        long pairs = 0;
        for (int node = 0; node < variables.length; node++) {
            for (int other : links[node]) {
                if (other < node) {
                    pairs += requireNonNull(instance.network().arc(variables[node], variables[other])).relation.pairs;
                }
            }
        }
        return pairs;
    }

    /** What a reader must be told of dashes and hubs. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!cut.isEmpty()) {
            notes.add("A dashed variable also has constraints with variables that are not shown.");
        }
        if (links.length > variables.length) {
            notes.add("A black dot is a constraint on three or more variables"
                    + (instance.network().carried() == null ? "." : ", a carried one, or the objective."));
        }
        return notes;
    }
}

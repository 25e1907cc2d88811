package org.whittle.formats.internal.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;

/**
 * An undirected graph in the format of DIMACS, with {@code p edge} and lines {@code e U V}, or of PACE, with {@code p td} and
 * lines {@code U V}.
 *
 * @param edges each once, as its two ends from 1; a loop has the same twice
 * @param hasWeights whether some line gives a vertex a weight
 */
public record EdgeFile(int vertices, List<int[]> edges, boolean hasWeights) {
    public static EdgeFile read(Source source, Deadline deadline) {
        Tokens tokens = new Tokens(source);
        tokens.hasNextAfterComments("cC");
        String header = (tokens.word("the header") + " " + tokens.word("edge or col")).toLowerCase(Locale.ROOT);
        if (!header.matches("p (edges?|col|td|tw|vc|ds)")) {
            throw tokens.error("expected 'p edge' or 'p col', or 'p td' as in PACE, found " + Source.quote(header));
        }
        boolean marked = header.matches("p (edges?|col)");
        int vertices = tokens.numberOnLine("the number of vertices", 1, (int) Limits.VARIABLES);
        int announced = tokens.numberOnLine("the number of edges", 0, Integer.MAX_VALUE);
        Set<Long> seen = new HashSet<>();
        List<int[]> edges = new ArrayList<>();
        boolean hasWeights = false;
        long lines = 0;
        while (tokens.hasNextAfterComments("cC")) {
            deadline.check("reading");
            if (Character.toLowerCase(tokens.peek()) == 'n') {
                hasWeights = true;
                tokens.skipLine();
                continue;
            }
            int[] edge = edge(tokens, marked, vertices);
            lines++;
            if (seen.add((long) Math.min(edge[0], edge[1]) * vertices + Math.max(edge[0], edge[1]))) {
                edges.add(edge);
                source.at(tokens.line(), () -> Limits.checkCount(edges.size(), Limits.CONSTRAINTS, "edges"));
            }
        }
        // Headers count lines, or edges once or twice whichever way they are listed.
        if (announced != lines && announced != edges.size() && announced != 2L * edges.size()) {
            throw tokens.error("the header announces " + announced + " edges, but there are " + lines);
        }
        return new EdgeFile(vertices, edges, hasWeights);
    }

    private static int[] edge(Tokens tokens, boolean marked, int vertices) {
        String kind = marked ? tokens.word("an edge") : "e";
        if (!kind.equalsIgnoreCase("e")) {
            throw tokens.error("expected an edge 'e FROM TO', found " + Source.quote(kind));
        }
        int[] edge = {tokens.numberOnLine("a vertex", 1, vertices), tokens.numberOnLine("a vertex", 1, vertices)};
        if (!marked && tokens.hasNextOnLine()) {
            throw tokens.error("an edge has two vertices, and this line has more");
        }
        return edge;
    }
}

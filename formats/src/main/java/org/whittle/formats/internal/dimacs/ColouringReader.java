package org.whittle.formats.internal.dimacs;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.internal.network.Relation;
import org.whittle.formats.internal.ReadOptions;
import org.whittle.formats.internal.graphs.EdgeFile;
import org.whittle.formats.internal.io.Source;

/** Reads a DIMACS graph as variables {@code v1, v2, ...} over the colours 1 to K. */
public final class ColouringReader {
    private ColouringReader() {}

    public static Instance read(Source source, ReadOptions options) {
        if (options.colours() == 0) {
            throw source.error("a graph needs a number of colours; give --colours K");
        }
        EdgeFile graph = EdgeFile.read(source, options.deadline());
        IntSummaryStatistics loops = graph.edges().stream()
                .filter(edge -> edge[0] == edge[1])
                .mapToInt(edge -> edge[0])
                .summaryStatistics();
        if (loops.getCount() > 0) {
            options.notices()
                    .accept(source.name() + ": ignoring " + loops.getCount()
                            + " self-loop(s), as published chromatic numbers do; the first is at vertex "
                            + loops.getMin());
        }
        return source.get(1, () -> build(graph, options));
    }

    private static Instance build(EdgeFile graph, ReadOptions options) {
        InstanceBuilder builder = Instance.builder();
        Domain colours = Domain.range(1, options.colours());
        for (int vertex = 1; vertex <= graph.vertices(); vertex++) {
            builder.addVariable("v" + vertex, colours);
        }
        Relation.Builder differing = new Relation.Builder(options.colours(), options.colours(), true);
        IntStream.range(0, options.colours()).forEach(colour -> differing.set(colour, colour, false));
        Relation different = differing.build();
        for (int[] edge : graph.edges()) {
            options.deadline().check("reading");
            if (edge[0] != edge[1]) {
                builder.addRelation(edge[0] - 1, edge[1] - 1, different);
            }
        }
        return builder.build(options.deadline());
    }
}

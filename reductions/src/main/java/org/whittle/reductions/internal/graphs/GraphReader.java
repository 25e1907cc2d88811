package org.whittle.reductions.internal.graphs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.graphs.EdgeFile;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.reductions.internal.Request;

/** Reads the graphs of DIMACS and PACE, the digraphs of PACE 2022, and plain lists of edges. */
final class GraphReader {
    private static final String EDGES = "edges";

    /** A list has one separator: the first of these that its first edge has. */
    private static final List<String> SEPARATORS = List.of("->", "--", "\t", ";", ",", " ");

    private GraphReader() {}

    static Graph undirected(Source source, Request request) {
        if (isList(source, request, "dimacs", "(?s)(?:[cC](?:[ \\t][^\\n]*+)?\\s++)*+[pP]\\s.*")) {
            return list(source, request, false);
        }
        EdgeFile file = EdgeFile.read(source, request.deadline());
        if (file.hasWeights()) {
            request.notices().accept(source.name() + ": the weights are ignored; the reduction counts vertices");
        }
        return new Graph(file.vertices(), file.edges(), List.of());
    }

    static Graph directed(Source source, Request request) {
        return isList(source, request, "pace", "(?s)[%\\d].*")
                ? list(source, request, true)
                : adjacency(source, request);
    }

    /** A file that does not start as the benchmark format does is taken for a list. */
    private static boolean isList(Source source, Request request, String benchmark, String start) {
        if (!List.of("", benchmark, EDGES).contains(request.format())) {
            throw new InputException(
                    "unknown format '" + request.format() + "'; choose from " + benchmark + ", " + EDGES);
        }
        return request.format().isEmpty()
                ? !source.text().stripLeading().matches(start)
                : request.format().equals(EDGES);
    }

    /** PACE 2022: "vertices arcs 0", and then a line of heads for each vertex, which is empty if it has none. */
    private static Graph adjacency(Source source, Request request) {
        List<String> lines = source.text().lines().map(String::strip).toList();
        List<Integer> rows = new ArrayList<>(IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).startsWith("%"))
                .dropWhile(line -> lines.get(line).isEmpty())
                .boxed()
                .toList());
        if (rows.isEmpty() || !lines.get(rows.get(0)).matches("[1-9]\\d{0,8}\\s+\\d{1,9}\\s+0")) {
            throw source.error(
                    rows.isEmpty() ? 1 : rows.get(0) + 1,
                    "expected the header 'VERTICES ARCS 0' of PACE 2022; for a list of arcs, give --format edges");
        }
        int header = rows.remove(0);
        int[] counts = Tokens.split(lines.get(header)).stream()
                .mapToInt(Integer::parseInt)
                .toArray();
        source.at(header + 1, () -> Limits.checkCount(counts[0], Limits.VARIABLES, "vertices"));
        dropNeedlessBlanks(source, request, lines, rows, counts[0]);
        List<int[]> arcs = new ArrayList<>();
        for (int tail = 1; tail <= Math.min(counts[0], rows.size()); tail++) {
            request.deadline().check("reading");
            int line = rows.get(tail - 1);
            for (String head : Tokens.split(lines.get(line))) {
                if (!head.matches("[1-9]\\d{0,8}") || Integer.parseInt(head) > counts[0]) {
                    throw source.error(
                            line + 1, "expected a vertex from 1 to " + counts[0] + ", found " + Source.quote(head));
                }
                arcs.add(new int[] {tail, Integer.parseInt(head)});
            }
        }
        if (arcs.size() != counts[1]) {
            throw source.error(header + 1, "the header announces " + counts[1] + " arcs, but there are " + arcs.size());
        }
        return Graph.of(counts[0], arcs, true, List.of());
    }

    /** An empty line is a vertex, unless the other lines are enough for all. A stray one would shift the vertices below it. */
    private static void dropNeedlessBlanks(
            Source source, Request request, List<String> lines, List<Integer> rows, int vertices) {
        Predicate<Integer> isBlank = line -> lines.get(line).isEmpty();
        if (rows.stream().filter(isBlank.negate()).count() == vertices) {
            rows.removeIf(isBlank);
        }
        rows.stream().skip(vertices).filter(isBlank.negate()).findFirst().ifPresent(line -> {
            throw source.error(
                    line + 1,
                    "there are more lines than the " + Graph.count(vertices) + ", since an empty line is one too");
        });
        if (rows.size() > vertices && rows.stream().dropWhile(isBlank.negate()).anyMatch(isBlank.negate())) {
            request.notices()
                    .accept(source.name() + ": there are more empty lines than vertices without arcs;"
                            + " the last ones are taken to be the extra ones");
        }
    }

    /** Two names on each line. Without the format, whatever may be a header is a doubt. */
    private static Graph list(Source source, Request request, boolean directed) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        List<int[]> edges = new ArrayList<>();
        String separator = "";
        int number = 0;
        for (String raw :
                Normalizer.normalize(source.text(), Normalizer.Form.NFC).lines().toList()) {
            request.deadline().check("reading");
            String line = raw.strip();
            number++;
            if (line.isEmpty() || line.matches("[#%](\\s.*)?|[,;]+")) {
                continue;
            }
            separator = separator.isEmpty()
                    ? SEPARATORS.stream().filter(line::contains).findFirst().orElse(" ")
                    : separator;
            // A separator within quotes has an odd number of them after it.
            String[] ends = line.split(
                    (separator.equals(" ") ? "\\s++" : "\\s*" + separator + "\\s*+")
                            + "(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)?$)",
                    0);
            if (line.indexOf('\ufffd') >= 0) {
                throw source.error(number, "the names are not in UTF-8; save the file in that encoding");
            } else if (ends.length != 2 || ends[0].isEmpty() || ends[1].isEmpty()) {
                throw source.error(number, "expected the two ends of an edge, found " + Source.quote(line));
            }
            edges.add(Arrays.stream(ends)
                    .map(name -> name.replaceFirst("^\"(.*)\"$", "$1"))
                    .mapToInt(name -> numbers.computeIfAbsent(name, key -> numbers.size() + 1))
                    .toArray());
        }
        List<String> names = List.copyOf(numbers.keySet());
        requireNoHeader(source, request, edges, names);
        Words.lookAlikes(names).stream()
                .findFirst()
                .ifPresent(pair -> request.notices()
                        .accept(source.name() + ": " + Source.quote(pair.get(0)) + " and " + Source.quote(pair.get(1))
                                + " are read as two vertices"));
        return Graph.of(names.size(), edges, directed, names);
    }

    private static void requireNoHeader(Source source, Request request, List<int[]> edges, List<String> names) {
        if (edges.isEmpty()) {
            throw source.error("there is no edge");
        }
        int[] first = edges.get(0);
        // The ends of the first edge have the lowest numbers.
        boolean apart = edges.stream().skip(1).allMatch(edge -> Math.min(edge[0], edge[1]) > first[1]);
        String cause = "the first edge, " + Source.quote(names.get(0)) + " to " + Source.quote(names.get(first[1] - 1))
                + ", may be a header";
        if (request.format().isEmpty() && (apart || names.get(0).matches("\\d+"))) {
            throw source.error(cause + "; if it is an edge, give --format edges, and otherwise delete its line");
        } else if (apart && edges.size() > 1) {
            request.notices().accept(source.name() + ": " + cause + ", but is read as an edge");
        }
    }
}

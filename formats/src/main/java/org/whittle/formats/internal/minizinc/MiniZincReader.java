package org.whittle.formats.internal.minizinc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.formats.internal.Labels;
import org.whittle.formats.internal.ReadOptions;
import org.whittle.formats.internal.Tabulation;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;

/** Reads the models that Whittle writes, and refuses any line that it would not have written. */
public final class MiniZincReader {
    private static final String QUOTED = "\"((?:[^\"\\\\]|\\\\.)*+)\"";
    private static final Pattern OUTPUT = Pattern.compile(QUOTED + ", \\[(.*)]\\[fix\\(v(\\d+)\\) \\+ 1], \"\\\\n\",");
    private static final Pattern VARIABLE = Pattern.compile("var 0\\.\\.(\\d{1,7}): v(\\d+);");
    private static final Pattern TUPLES = Pattern.compile(
            "array\\[int, int] of int: (t\\d+) = array2d\\(1\\.\\.(\\d{1,9}), 1\\.\\.(\\d{1,9}), \\[([\\d,]*)]\\);");
    private static final Pattern SUPPORTS = Pattern.compile("constraint table\\(\\[([v\\d, ]+)], (t\\d+)\\);");
    private static final Pattern CONFLICTS = Pattern.compile(
            "constraint forall\\(k in 1\\.\\.(\\d+)\\)\\((v\\d+) != (t\\d+)\\[k, 1] \\\\/ (v\\d+) != \\3\\[k, 2]\\);");
    private static final Pattern INERT = Pattern.compile("|%.*|include \"table.mzn\";|solve satisfy;|output \\[|];");

    private final InstanceBuilder builder = Instance.builder();
    private final Tabulation tabulation;
    private final Map<String, Integer> variables = new HashMap<>();
    private final Map<String, Tuples> tables = new HashMap<>();
    private final Set<String> declared = new HashSet<>();

    private record Tuples(int arity, int[] values) {}

    private MiniZincReader(Deadline deadline) {
        this.tabulation = new Tabulation(builder, deadline);
    }

    public static boolean recognises(Source source) {
        return source.text().stripLeading().startsWith("include")
                && source.text().contains(MiniZincWriter.MARK);
    }

    public static Instance read(Source source, ReadOptions options) {
        MiniZincReader reader = new MiniZincReader(options.deadline());
        List<String> lines = source.text().lines().map(String::strip).toList();
        // Names and values stand in the output item, at the end.
        for (boolean output : new boolean[] {true, false}) {
            for (int index = 0; index < lines.size(); index++) {
                String line = lines.get(index);
                if (line.startsWith("\"") == output && !INERT.matcher(line).matches()) {
                    source.at(index + 1, () -> reader.readLine(line));
                }
                options.deadline().check("reading");
            }
        }
        if (!reader.declared.equals(reader.variables.keySet())) {
            throw source.error("it prints a variable that it does not declare");
        }
        return reader.builder.build();
    }

    private void readLine(String line) {
        Matcher parts = OUTPUT.matcher(line);
        if (parts.matches()) {
            List<String> labels = Pattern.compile(QUOTED)
                    .matcher(parts.group(2))
                    .results()
                    .map(label -> unquoted(label.group(1)))
                    .toList();
            require(variables.putIfAbsent(
                            "v" + parts.group(3),
                            builder.addVariable(unquoted(parts.group(1)).replaceFirst("=$", ""), Labels.domain(labels)))
                    == null);
        } else if (parts.usePattern(VARIABLE).matches()) {
            require(declared.add("v" + parts.group(2))
                    && builder.domain(variable("v" + parts.group(2))).size() == Integer.parseInt(parts.group(1)) + 1);
        } else if (parts.usePattern(TUPLES).matches()) {
            List<String> cells = Tokens.split(parts.group(4).replace(',', ' '));
            int arity = Integer.parseInt(parts.group(3));
            require(cells.size() == Long.parseLong(parts.group(2)) * arity
                    && cells.stream().allMatch(cell -> cell.length() < 9));
            require(tables.put(
                            parts.group(1),
                            new Tuples(
                                    arity,
                                    cells.stream().mapToInt(Integer::parseInt).toArray()))
                    == null);
        } else if (parts.usePattern(SUPPORTS).matches()) {
            post(Tokens.split(parts.group(1).replace(',', ' ')), parts.group(2), true);
        } else if (parts.usePattern(CONFLICTS).matches()) {
            require(parts.group(1)
                    .equals(Integer.toString(post(List.of(parts.group(2), parts.group(4)), parts.group(3), false))));
        } else {
            require(line.equals("constraint false;") && !variables.isEmpty());
            builder.restrict(0, value -> false);
        }
    }

    /** Returns the number of tuples. */
    private int post(List<String> names, String table, boolean allowed) {
        int[] scope = names.stream().distinct().mapToInt(this::variable).toArray();
        Tuples tuples = tables.getOrDefault(table, new Tuples(-1, new int[0]));
        require(scope.length > 1 && tuples.arity() == scope.length && names.size() == scope.length);
        tabulation.addIndexTuples(scope, tuples.values(), allowed);
        return tuples.values().length / scope.length;
    }

    private int variable(String name) {
        require(variables.containsKey(name));
        return variables.getOrDefault(name, -1);
    }

    private static String unquoted(String text) {
        return text.replaceAll("\\\\(.)", "$1");
    }

    private static void require(boolean asWritten) {
        if (!asWritten) {
            throw new InputException("MiniZinc is read only as Whittle writes it, which this line is not");
        }
    }
}

package org.whittle.formats.internal.minizinc;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.formats.internal.write.Tuples;

/** Writes a MiniZinc model of tables. It prints a line {@code name=value} for each variable, which {@code lift} reads. */
public final class MiniZincWriter {
    public static final String MARK = "% Each variable is the position of its value, counted from 0.";

    private MiniZincWriter() {}

    public static void write(Instance instance, Writer out) throws IOException {
        out.write("include \"table.mzn\";\n\n" + MARK + "\n");
        for (int x = 0; x < instance.variableCount(); x++) {
            int size = instance.domain(x).size();
            out.write("var 0.." + Math.max(0, size - 1) + ": v" + x + ";\n" + (size == 0 ? "constraint false;\n" : ""));
        }
        Map<Object, String> tables = new HashMap<>();
        for (Tuples constraint : Tuples.of(instance)) {
            if (!tables.containsKey(constraint.key())) {
                String name = "t" + tables.size();
                tables.put(constraint.key(), name);
                writeTable(name, constraint, out);
            }
            writeConstraint(requireNonNull(tables.get(constraint.key())), constraint, out);
        }
        out.write("solve satisfy;\noutput [\n");
        for (int x = 0; x < instance.variableCount(); x++) {
            Domain domain = instance.domain(x);
            StringJoiner labels = new StringJoiner(",", "[", "]").setEmptyValue("[\"\"]");
            IntStream.range(0, domain.size()).forEach(a -> labels.add(quoted(domain.label(a))));
            out.write("  " + quoted(instance.name(x) + "=") + ", " + labels + "[fix(v" + x + ") + 1], \"\\n\",\n");
        }
        out.write("];\n");
    }

    private static void writeTable(String name, Tuples constraint, Writer out) throws IOException {
        String shape = "1.." + constraint.count() + ", 1.." + constraint.scope().length;
        out.write("array[int, int] of int: " + name + " = array2d(" + shape + ", [");
        for (int[] tuple : constraint.tuples()) {
            for (int index : tuple) {
                out.write(index + ",");
            }
        }
        out.write("]);\n");
    }

    private static void writeConstraint(String table, Tuples constraint, Writer out) throws IOException {
        int[] scope = constraint.scope();
        if (constraint.allowed()) {
            String variables = Arrays.stream(scope).mapToObj(x -> "v" + x).collect(Collectors.joining(", "));
            out.write(
                    constraint.count() == 0
                            ? "constraint false;\n"
                            : "constraint table([" + variables + "], " + table + ");\n");
        } else {
            out.write("constraint forall(k in 1.." + constraint.count() + ")(v" + scope[0] + " != " + table
                    + "[k, 1] \\/ v" + scope[1] + " != " + table + "[k, 2]);\n");
        }
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\R", " ") + "\"";
    }
}

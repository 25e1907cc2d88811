package org.whittle.formats.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Instance;

/** Writes toulbar2's {@code .wcsp}, with cost 1 for what is forbidden. The format has indices only, and no names. */
public final class WcspWriter {
    private WcspWriter() {}

    public static void write(Instance instance, Writer out) throws IOException {
        List<Tuples> constraints = Tuples.of(instance);
        int[] sizes = IntStream.range(0, instance.variableCount())
                .map(x -> instance.domain(x).size())
                .toArray();
        int[] empty =
                IntStream.range(0, sizes.length).filter(x -> sizes[x] == 0).toArray();
        out.write("whittle " + sizes.length + " "
                + Math.max(1, Arrays.stream(sizes).max().orElse(1)) + " " + (constraints.size() + empty.length)
                + " 1\n");
        out.write(joined(Arrays.stream(sizes).map(size -> Math.max(1, size)).toArray()) + "\n");
        for (int x : empty) {
            out.write("1 " + x + " 1 0\n");
        }
        for (Tuples constraint : constraints) {
            out.write(constraint.scope().length + " " + joined(constraint.scope())
                    + (constraint.allowed() ? " 1 " : " 0 ") + constraint.count() + "\n");
            for (int[] tuple : constraint.tuples()) {
                for (int index : tuple) {
                    out.write(Integer.toString(index));
                    out.write(' ');
                }
                out.write(constraint.allowed() ? "0\n" : "1\n");
            }
        }
    }

    private static String joined(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}

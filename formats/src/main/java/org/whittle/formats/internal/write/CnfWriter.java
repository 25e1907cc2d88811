package org.whittle.formats.internal.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.whittle.core.Instance;
import org.whittle.core.internal.DirectEncoding;

/** Writes the {@link DirectEncoding} as DIMACS CNF, with comments that say what each Boolean stands for. */
public final class CnfWriter {
    private CnfWriter() {}

    public static void write(Instance instance, Writer out) throws IOException {
        for (int x = 0; x < instance.variableCount(); x++) {
            for (int a = 0; a < instance.domain(x).size(); a++) {
                out.write("c " + DirectEncoding.literal(instance, x, a) + " "
                        + instance.describe(x, a).replaceAll("\\R", " ") + "\n");
            }
        }
        long[] clauses = {0};
        int variables = DirectEncoding.encode(instance, clause -> clauses[0]++);
        out.write("p cnf " + variables + " " + clauses[0] + "\n");
        try {
            DirectEncoding.encode(instance, clause -> writeClause(clause, out));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private static void writeClause(int[] clause, Writer out) {
        try {
            for (int literal : clause) {
                out.write(literal + " ");
            }
            out.write("0\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

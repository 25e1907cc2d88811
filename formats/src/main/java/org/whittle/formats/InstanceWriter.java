package org.whittle.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.formats.internal.minizinc.MiniZincWriter;
import org.whittle.formats.internal.write.CnfWriter;
import org.whittle.formats.internal.write.WcspWriter;
import org.whittle.formats.internal.write.Xcsp3Writer;

/** Writes instances as XCSP3, WCSP, DIMACS CNF or MiniZinc. */
public final class InstanceWriter {
    private InstanceWriter() {}

    /** As {@link #write}, but XCSP3 is written as tables however large they are, unless something is carried along. */
    public static void writeTables(Instance instance, InstanceFormat format, Path file) {
        if (format == InstanceFormat.XCSP3) {
            OutputFile.write(file, out -> Xcsp3Writer.writeTables(instance, out));
        } else {
            write(instance, format, file);
        }
    }

    /**
     * Replaces a file atomically, or writes standard output for {@code -}. An instance that was read from XCSP is written
     * as XCSP3 with its file's own constraints, if something is carried along or if tables would be much larger.
     */
    public static void write(Instance instance, InstanceFormat format, Path file) {
        OutputFile.write(file, out -> write(instance, format, out));
    }

    public static void write(Instance instance, InstanceFormat format, Writer out) throws IOException {
        if (format != InstanceFormat.XCSP3) {
            instance.network().requireNothingCarried("writing " + format);
        }
        switch (format) {
            case XCSP3 -> Xcsp3Writer.write(instance, out);
            case WCSP -> WcspWriter.write(instance, out);
            case CNF -> CnfWriter.write(instance, out);
            case MINIZINC -> MiniZincWriter.write(instance, out);
            case XCSP2, COL ->
                throw new InputException(format + " is read, not written; choose xcsp3, wcsp, cnf or minizinc");
        }
    }
}

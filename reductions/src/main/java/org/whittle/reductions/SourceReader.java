package org.whittle.reductions;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.clauses.ClausesReader;
import org.whittle.reductions.internal.clauses.MaxTwoSatConstruction;
import org.whittle.reductions.internal.clauses.SatConstruction;
import org.whittle.reductions.internal.cover.CoverReading;
import org.whittle.reductions.internal.cover.SetCoverConstruction;
import org.whittle.reductions.internal.cover.SetCoverReader;
import org.whittle.reductions.internal.gadget.BuiltInGadget;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.sheet.CoverOptions;
import org.whittle.reductions.internal.sheet.Workbook;

/**
 * Reads a source problem, and builds its instance.
 *
 * <pre>{@code
 * Reduction reduction = new SourceReader(Problem.SET_COVER).read(Path.of("scp41.txt"));
 * }</pre>
 */
public final class SourceReader {
    private final Problem problem;
    private Problem via = Problem.SET_COVER;
    private @Nullable GadgetSpecification gadget;
    private String format = "";
    private String sheet = "";
    private int skippedLines;
    private List<String> ignoredColumns = List.of();
    private Deadline deadline = Deadline.none();
    private Consumer<String> notices = notice -> {};

    public SourceReader(Problem problem) {
        this.problem = problem;
    }

    /** For SAT, the problem that it is first reduced to: Set Cover by default, or Max 2-SAT. */
    public SourceReader via(Problem via) {
        if (problem != Problem.SAT || via == Problem.SAT) {
            throw new InputException("only sat is reduced via another problem, which is set-cover or max2sat");
        } else if (via == Problem.SET_COVER && gadget != null) {
            throw new InputException("a gadget goes with via max2sat");
        }
        this.via = via;
        return this;
    }

    /** Uses a gadget of your own for Max 2-SAT, or for SAT via Max 2-SAT. */
    public SourceReader gadget(Gadget own) {
        this.gadget = own.toReduce(problem);
        this.via = Problem.MAX2SAT;
        return this;
    }

    /** Overrides recognition: cnf or wcnf, or for Set Cover one of the formats that docs/set-cover-files.md lists. */
    public SourceReader format(String format) {
        this.format = format;
        return this;
    }

    /** For Set Cover, leaves out so many lines, or rows of a workbook, at the top. Empty ones count. */
    public SourceReader skipLines(int count) {
        requireSetCover(count != 0, "lines are skipped");
        if (count < 0) {
            throw new InputException("the number of lines to skip cannot be negative");
        }
        this.skippedLines = count;
        return this;
    }

    /** For Set Cover, leaves out columns, each given by its heading or its number from 1; -1 is the last cell of each row. */
    public SourceReader ignoreColumns(List<String> columns) {
        requireSetCover(!columns.isEmpty(), "columns are ignored");
        this.ignoredColumns = columns.stream().map(String::strip).toList();
        return this;
    }

    /** For Set Cover, the name of the sheet to read in a workbook that has several. */
    public SourceReader sheet(String name) {
        requireSetCover(!name.isEmpty(), "a sheet is chosen");
        this.sheet = name;
        return this;
    }

    private void requireSetCover(boolean needed, String what) {
        if (needed && problem != Problem.SET_COVER) {
            throw new InputException(what + " only in set-cover files");
        }
    }

    public SourceReader deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    public SourceReader onNotice(Consumer<String> notices) {
        this.notices = notices;
        return this;
    }

    /** Reads a file, or standard input for {@code -}; throws {@link InputException} with file, line and cause. */
    public Reduction read(Path file) {
        return read(
                problem == Problem.SET_COVER
                        ? Source.read(file, deadline, (name, bytes) -> Workbook.read(name, bytes, sheet, deadline))
                        : Source.read(file, deadline));
    }

    /** Reads the content of a file; {@code name} is what error messages call it. */
    public Reduction parse(String name, String content) {
        return read(Source.of(name, content.getBytes(StandardCharsets.UTF_8)));
    }

    private Reduction read(Source source) {
        Supplier<Construction> construction;
        String description;
        String firstSets = "";
        List<String> names = List.of();
        Supplier<GadgetSpecification> specification =
                () -> Objects.requireNonNullElseGet(gadget, () -> BuiltInGadget.SS);
        if (problem == Problem.SET_COVER) {
            CoverOptions options =
                    new CoverOptions(format.strip().toLowerCase(Locale.ROOT), sheet, skippedLines, ignoredColumns);
            CoverReading file = SetCoverReader.read(source, options, deadline, notices);
            construction = () -> new SetCoverConstruction(file.cover());
            description = file.description();
            firstSets = file.firstSets(2);
            names = file.names();
        } else if (problem == Problem.MAX2SAT) {
            Clauses clauses = ClausesReader.maxTwoSat(source, format, deadline, notices);
            construction = () -> new MaxTwoSatConstruction(clauses, specification.get());
            description = clauses.describe(true);
        } else {
            Clauses clauses = ClausesReader.sat(source, format, deadline);
            construction = () -> SatConstruction.of(clauses, via, specification);
            description = clauses.describe(false);
        }
        try {
            return new Reduction(construction.get(), description, firstSets, names);
        } catch (InputException tooLarge) {
            throw source.error(String.valueOf(tooLarge.getMessage()));
        }
    }
}

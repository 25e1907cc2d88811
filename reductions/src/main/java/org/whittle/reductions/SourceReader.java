package org.whittle.reductions;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.formats.JsonOutput;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.clauses.ClausesReader;
import org.whittle.reductions.internal.clauses.MaxSatConstruction;
import org.whittle.reductions.internal.clauses.SatConstruction;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.SetCoverConstruction;
import org.whittle.reductions.internal.cover.cells.Grid;
import org.whittle.reductions.internal.cover.layouts.CoverOptions;
import org.whittle.reductions.internal.cover.layouts.CoverReading;
import org.whittle.reductions.internal.cover.recognition.Recogniser;
import org.whittle.reductions.internal.gadget.BuiltInGadget;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.planted.Planted;
import org.whittle.reductions.internal.planted.PlantedCover;
import org.whittle.reductions.internal.planted.PlantedFormulas;

/**
 * Reads a source problem, and builds its instance.
 *
 * <pre>{@code
 * Reduction reduction = new SourceReader(Problem.SET_COVER).read(Path.of("scp41.txt"));
 * }</pre>
 */
public final class SourceReader {
    private static final int SMALLEST_PLANTED = 3;
    private static final int LARGEST_PLANTED = 100_000;
    private final Problem problem;
    private Problem via = Problem.SET_COVER;
    private @Nullable Gadget gadget;
    private String format = "";
    private String sheet = "";
    private int skippedLines;
    private List<String> ignoredColumns = List.of();
    private Deadline deadline = Deadline.none();
    private Consumer<String> notices = notice -> {};

    public SourceReader(Problem problem) {
        this.problem = problem;
    }

    /** For SAT, the problem that it is first reduced to: Set Cover by default, or the source of a gadget. */
    public SourceReader via(Problem via) {
        if (problem != Problem.SAT || via == Problem.SAT) {
            throw new InputException("only sat is reduced via another problem, which is set-cover, max2sat or max3sat");
        } else if (gadget != null && via != gadget.source()) {
            throw new InputException("a gadget goes with via " + gadget.source());
        }
        this.via = via;
        return this;
    }

    /** Uses a gadget of your own for Max 2-SAT or Max 3-SAT, or for SAT via its source. */
    public SourceReader gadget(Gadget own) {
        own.toReduce(problem);
        this.gadget = own;
        this.via = own.source();
        return this;
    }

    public Optional<Gadget> ownGadget() {
        return Optional.ofNullable(gadget);
    }

    public Problem problem() {
        return problem;
    }

    /** The first rule set of a gadget of your own, and otherwise {@code scss}. */
    public RuleSet defaultRules() {
        return gadget == null ? RuleSet.of(Rule.SCSS) : gadget.rules().get(0);
    }

    /** Throws {@link InputException} unless {@link Reduction#longest} can answer under these rules, whatever the source. */
    public void requireTheorem(RuleSet rules) {
        planted(SMALLEST_PLANTED, new SplittableRandom(0)).construction().requireTheorem(rules, deadline);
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
        return problem == Problem.SET_COVER
                ? readCover(Grid.read(file, sheet, deadline))
                : readFormula(Source.read(file, deadline));
    }

    /** Reads the content of a file; {@code name} is what error messages call it. */
    public Reduction parse(String name, String content) {
        Source source = Source.of(name, content.getBytes(StandardCharsets.UTF_8));
        return problem == Problem.SET_COVER ? readCover(Grid.of(source)) : readFormula(source);
    }

    private CoverOptions options() {
        return new CoverOptions(format.strip().toLowerCase(Locale.ROOT), sheet, skippedLines, ignoredColumns);
    }

    private Reduction readCover(Grid grid) {
        CoverReading file = Recogniser.read(grid, options(), deadline, notices);
        SetCoverConstruction.Names names = new SetCoverConstruction.Names(file.names(), file.elements());
        return new Reduction(build(grid.source(), () -> new SetCoverConstruction(file.cover(), names)), file);
    }

    private Reduction readFormula(Source source) {
        Clauses clauses = problem == Problem.SAT
                ? ClausesReader.sat(source, format, deadline, notices)
                : ClausesReader.maxSat(source, problem == Problem.MAX2SAT ? 2 : 3, format, deadline, notices);
        return new Reduction(
                build(source, () -> construct(clauses)), clauses.describe(problem != Problem.SAT), List.of());
    }

    private static Construction build(Source source, Supplier<Construction> construction) {
        try {
            return construction.get();
        } catch (InputException tooLarge) {
            throw source.error(String.valueOf(tooLarge.getMessage()));
        }
    }

    private Construction construct(Clauses clauses) {
        Supplier<GadgetSpecification> specification = () ->
                gadget == null ? BuiltInGadget.of(problem == Problem.SAT ? via : problem) : gadget.toReduce(problem);
        return problem == Problem.SAT
                ? SatConstruction.of(clauses, via, specification)
                : new MaxSatConstruction(clauses, specification.get());
    }

    /**
     * Makes a source of so many sets or Booleans in place of reading one. Its optimum is known by construction, so
     * {@link Reduction#longest} needs no solver. Throws {@link InputException} if the size is past a limit.
     */
    public Reduction planted(int size, RandomGenerator random) {
        requirePlantedSize(size);
        if (problem == Problem.SET_COVER) {
            Planted<SetCover> cover = PlantedCover.of(size, random);
            return new Reduction(new SetCoverConstruction(cover.problem()), "a planted cover", cover.solution());
        }
        Planted<Clauses> formula = problem == Problem.MAX2SAT
                ? PlantedFormulas.frustratedLoops(size, random)
                : PlantedFormulas.hiddenSolution(
                        size, problem == Problem.SAT ? Clauses::hard : literals -> Clauses.soft(1, literals), random);
        return new Reduction(construct(formula.problem()), "a planted formula", formula.solution());
    }

    /** Throws {@link InputException} unless sources of this size can be {@link #planted}. */
    public static void requirePlantedSize(int size) {
        if (size < SMALLEST_PLANTED || size > LARGEST_PLANTED) {
            throw new InputException(
                    "the size of a planted problem is from " + SMALLEST_PLANTED + " to " + LARGEST_PLANTED);
        }
    }

    /** The problem and the options, without the gadget. Suites store this text, so it never changes. */
    @Override
    public String toString() {
        return problem
                + (problem == Problem.SAT ? " --via " + via : "")
                + (format.isEmpty() ? "" : " --format " + format)
                + (sheet.isEmpty() ? "" : " --sheet " + JsonOutput.line(sheet))
                + (skippedLines == 0 ? "" : " --skip-lines " + skippedLines)
                + (ignoredColumns.isEmpty()
                        ? ""
                        : " --ignore-columns " + JsonOutput.line(String.join(",", ignoredColumns)));
    }

    /** The problem and the options as they are typed into a POSIX shell, without the gadget. */
    public String arguments() {
        return (problem + (problem == Problem.SAT ? " --via " + via : "") + " " + options()).strip();
    }
}

package org.whittle.reductions;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.formats.JsonOutput;
import org.whittle.formats.Shell;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.Loaded;
import org.whittle.reductions.internal.Request;
import org.whittle.reductions.internal.SourceProblem;
import org.whittle.reductions.internal.SourceProblems;
import org.whittle.search.Goal;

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

    private final SourceProblem problem;
    private @Nullable Problem via;
    private @Nullable Gadget gadget;
    private @Nullable RuleSet rules;
    private boolean weighted;
    private String format = "";
    private String sheet = "";
    private int skippedLines;
    private List<String> ignoredColumns = List.of();
    private Deadline deadline = Deadline.none();
    private Consumer<String> notices = notice -> {};

    public SourceReader(Problem problem) {
        this.problem = SourceProblems.of(problem);
    }

    /** For SAT, the problem that it is first reduced to: Set Cover by default, or the source of a gadget. */
    public SourceReader via(Problem via) {
        if (!problem.ways().contains(via)) {
            throw new InputException("only sat is reduced via another problem, which is set-cover, max2sat or max3sat");
        } else if (gadget != null && via != gadget.source()) {
            throw new InputException("a gadget goes with via " + gadget.source());
        }
        this.via = via;
        return this;
    }

    /** Uses a gadget of your own for Max 2-SAT or Max 3-SAT, or for SAT via its source. */
    public SourceReader gadget(Gadget own) {
        if (!problem.options().contains(SourceProblem.Option.GADGET)) {
            throw new InputException("a gadget reduces " + own.source() + ", or sat via " + own.source());
        }
        own.specification().requireFitFor(problem.width());
        this.gadget = own;
        this.via = null;
        return this;
    }

    /** For Set Cover, adds up the costs that the file gives, and does not count sets. */
    public SourceReader weighted(boolean weighted) {
        require(weighted, SourceProblem.Option.WEIGHTED, "--weighted is used");
        this.weighted = weighted;
        return this;
    }

    /** The rules that the instance is meant for. With weights or hard clauses, {@code cns} has an instance of its own. */
    public SourceReader rules(RuleSet rules) {
        this.rules = rules;
        return this;
    }

    public Optional<Gadget> ownGadget() {
        return Optional.ofNullable(gadget);
    }

    public Problem problem() {
        return problem.problem();
    }

    /** Whether the theorem predicts the longest sequence or the shortest. */
    public Goal goal() {
        return problem.goal();
    }

    /** Those that were given, or your own gadget's first, or else {@code cns} for graphs and {@code scss} for the rest. */
    public RuleSet defaultRules() {
        return rules != null
                ? rules
                : gadget == null ? problem.defaultRules() : gadget.rules().get(0);
    }

    /** Throws {@link InputException} unless {@link Reduction#optimum} can answer under these rules, whatever the source. */
    public void requireTheorem(RuleSet wanted) {
        planted(SMALLEST_PLANTED, new SplittableRandom(0)).construction().requireTheorem(wanted, deadline);
    }

    /** Overrides recognition, by one of the formats that the manual lists for the problem. */
    public SourceReader format(String format) {
        this.format = format;
        return this;
    }

    /** For Set Cover, leaves out so many lines, or rows of a workbook, at the top. Empty ones count. */
    public SourceReader skipLines(int count) {
        require(count != 0, SourceProblem.Option.TABLE, "lines are skipped");
        if (count < 0) {
            throw new InputException("the number of lines to skip cannot be negative");
        }
        this.skippedLines = count;
        return this;
    }

    /** For Set Cover, leaves out columns, each given by its heading or its number from 1; -1 is the last cell of each row. */
    public SourceReader ignoreColumns(List<String> columns) {
        require(!columns.isEmpty(), SourceProblem.Option.TABLE, "columns are ignored");
        this.ignoredColumns = columns.stream().map(String::strip).toList();
        return this;
    }

    /** For Set Cover, the name of the sheet to read in a workbook that has several. */
    public SourceReader sheet(String name) {
        require(!name.isEmpty(), SourceProblem.Option.TABLE, "a sheet is chosen");
        this.sheet = name;
        return this;
    }

    private void require(boolean needed, SourceProblem.Option option, String what) {
        if (needed && !problem.options().contains(option)) {
            throw new InputException(what + " only in " + SourceProblems.taking(option) + " files");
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

    private Request request() {
        return new Request(
                via,
                gadget == null ? null : gadget.specification(),
                rules,
                weighted,
                format.strip().toLowerCase(Locale.ROOT),
                new Request.Table(sheet, skippedLines, ignoredColumns),
                deadline,
                notices);
    }

    /** Reads a file, or standard input for {@code -}; throws {@link InputException} with file, line and cause. */
    public Reduction read(Path file) {
        return new Reduction(problem.read(file, request()));
    }

    /** Reads the content of a file; {@code name} is what error messages call it. */
    public Reduction parse(String name, String content) {
        return new Reduction(problem.read(Source.of(name, content.getBytes(StandardCharsets.UTF_8)), request()));
    }

    /** The other instances that a file has if an option is left open, each by the option that chooses it. */
    public Map<String, Reduction> readAlternatives(Path file) {
        Map<String, Reduction> others = new LinkedHashMap<>();
        problem.alternatives(request())
                .forEach(other -> others.put(
                        other.via() != via ? "--via " + other.via() : "--rules " + other.rules(),
                        new Reduction(problem.read(file, other))));
        return others;
    }

    /** Makes a {@linkplain RandomReductions#small small random source} in place of reading one. */
    public Reduction random(int first, int second, RandomGenerator random) {
        return new Reduction(new Loaded(problem.small(first, second, random, request()), "a random source", List.of()));
    }

    /**
     * Makes a source of so many sets, Booleans or vertices in place of reading one. Its optimum is known by construction, so
     * {@link Reduction#optimum} needs no solver. Throws {@link InputException} if the size is past a limit.
     */
    public Reduction planted(int size, RandomGenerator random) {
        requirePlantedSize(size);
        return new Reduction(problem.planted(size, random, request()));
    }

    /** Throws {@link InputException} unless sources of this size can be {@link #planted}. */
    public static void requirePlantedSize(int size) {
        if (size < SMALLEST_PLANTED || size > LARGEST_PLANTED) {
            throw new InputException(
                    "the size of a planted problem is from " + SMALLEST_PLANTED + " to " + LARGEST_PLANTED);
        }
    }

    /** Whether a planted source of this size takes so much memory that only one should be made at a time. */
    public boolean isLarge(int size) {
        return problem.isLarge(size);
    }

    /** The ending, with its dot, for a file that holds a {@link Reduction#sourceText}. */
    public String ending() {
        return problem.ending(request());
    }

    /** The problem and the options, without the gadget and the rules. Suites store this text, so it never changes. */
    @Override
    public String toString() {
        return arguments(JsonOutput::line);
    }

    /** The same as they are typed into a POSIX shell. */
    public String arguments() {
        return arguments(Shell::word);
    }

    private String arguments(UnaryOperator<String> quoted) {
        return problem.arguments(request())
                + (format.isEmpty() ? "" : " --format " + (format.matches("[\\w -]*") ? format : quoted.apply(format)))
                + (sheet.isEmpty() ? "" : " --sheet " + quoted.apply(sheet))
                + (skippedLines == 0 ? "" : " --skip-lines " + skippedLines)
                + (ignoredColumns.isEmpty()
                        ? ""
                        : " --ignore-columns " + quoted.apply(String.join(",", ignoredColumns)));
    }
}

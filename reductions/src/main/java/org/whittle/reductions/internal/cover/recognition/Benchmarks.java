package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.areDistinct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.layouts.BenchmarkFormat;
import org.whittle.reductions.internal.cover.layouts.CoverOptions;
import org.whittle.reductions.internal.cover.layouts.CoverReading;
import org.whittle.reductions.internal.cover.layouts.Objection.Weight;

/**
 * The benchmark formats that account for every number of a file.
 *
 * @param likely whether the file starts as a benchmark does; "1 2" or "2 5" is far more likely a set
 * @param damage why the nearest format fails, if the file looks like a benchmark cut short or with a wrong number
 */
record Benchmarks(List<CoverReading> readings, boolean likely, boolean beyondDoubt, Optional<InputException> damage) {
    /** A larger file does not fit an OR-Library format by chance, and is slow to try as a table. */
    private static final int MOST_CHARACTERS_TO_DOUBT = 20_000;

    private static final int MOST_TITLES = 100;

    static Benchmarks of(Source whole, CoverOptions options) {
        if (whole.text().isEmpty()) {
            return new Benchmarks(List.of(), false, false, Optional.empty());
        }
        Source source = whole.withoutLines(options.skippedLines());
        Tokens start = new Tokens(source);
        String top =
                start.hasNextAfterComments("cC") && options.ignoredColumns().isEmpty()
                        ? start.restOfLine().strip()
                        : "";
        if (top.matches("(?i)p\\s+([hd]s\\b.*|(?!set)[a-z]+\\s+\\d+\\s+\\d+[\\s\\d]*)")) {
            BenchmarkFormat format = top.matches("(?i)p\\s+ds.*") ? BenchmarkFormat.DS : BenchmarkFormat.HGR;
            return new Benchmarks(
                    List.of(format.read(source, new Tokens(source), options)), true, true, Optional.empty());
        }
        return withoutProblemLine(source, top, options);
    }

    private static Benchmarks withoutProblemLine(Source source, String top, CoverOptions options) {
        List<String> lines =
                source.text().lines().filter(line -> !line.isBlank()).toList();
        boolean triples =
                lines.stream().skip(1).allMatch(line -> Tokens.split(line).size() == 3);
        List<CoverReading> readings = new ArrayList<>();
        InputException nearest = null;
        int furthest = 0;
        for (BenchmarkFormat format : List.of(BenchmarkFormat.STEINER, BenchmarkFormat.SCP, BenchmarkFormat.RAIL)) {
            Tokens tokens = new Tokens(source);
            try {
                CoverReading reading = format.read(source, tokens, options);
                readings.addAll(triples || format != BenchmarkFormat.STEINER ? List.of(reading) : List.of());
            } catch (InputException misfit) {
                if (nearest == null || (!triples && tokens.line() > furthest)) {
                    furthest = tokens.line();
                    nearest = misfit;
                }
            }
        }
        boolean likely = top.matches("0*([3-9]|[1-9]\\d+)\\s+\\d+")
                && top.equals(lines.get(0).strip());
        boolean damaged = likely && readings.isEmpty() && (triples || isMostOf(source, furthest, lines.size()));
        boolean beyondDoubt = readings.size() == 1
                && (triples
                        ? likely && isTripleSystem(readings.get(0).cover())
                        : source.text().length() > MOST_CHARACTERS_TO_DOUBT);
        return new Benchmarks(readings, likely, beyondDoubt, Optional.ofNullable(damaged ? nearest : null));
    }

    /** Whether a format fits up to the last line, or for more than half of a longer file. */
    private static boolean isMostOf(Source source, int line, int filledLines) {
        return line >= source.text().stripTrailing().lines().count() || (filledLines > 6 && 2 * line > filledLines);
    }

    /**
     * The readings to offer. Without costs, a file has the shape of many a table, so that format is never taken unasked. Nor is
     * one that fits only if the lines above the first pair of numbers are skipped.
     */
    List<CoverReading> offers(Source source, CoverOptions options) {
        if (!readings.isEmpty()) {
            return readings;
        }
        try {
            return List.of(BenchmarkFormat.SCP_NO_COSTS.read(
                    source, new Tokens(source.withoutLines(options.skippedLines())), options));
        } catch (InputException misfit) {
            return belowTitles(source, options);
        }
    }

    private static List<CoverReading> belowTitles(Source source, CoverOptions options) {
        int titles = source.text()
                .lines()
                .limit(MOST_TITLES)
                .map(line -> line.matches("\\s*\\d+\\s+\\d+\\s*"))
                .toList()
                .indexOf(true);
        return titles > options.skippedLines()
                ? of(source, options.skipping(titles)).readings()
                : List.of();
    }

    /** Sets of three under "n m" look just like a Steiner file, but seldom have the size of a Steiner triple system. */
    private static boolean isTripleSystem(SetCover cover) {
        return (long) cover.sets().size() * (cover.sets().size() - 1) == 6L * cover.elements();
    }

    /**
     * The readings that stand once the clear readings of the file as a table are known. Where the file starts as a
     * benchmark does, a table has to bear out its counts; beside a Steiner file that fits, it must not repeat a set either.
     */
    List<CoverReading> with(List<CoverReading> tables, boolean counted) {
        if (!likely) {
            return tables.isEmpty()
                    ? tables
                    : Stream.concat(readings.stream(), tables.stream()).toList();
        } else if (readings.isEmpty()) {
            return counted || damage.isEmpty() ? tables : readings;
        }
        CoverReading benchmark = readings.get(0);
        Predicate<CoverReading> repeatsASet = table ->
                !areDistinct(table.cover().sets().stream().map(Arrays::toString).toList());
        boolean yields = benchmark.options().format().equals("steiner") && all(tables, repeatsASet);
        boolean rivals = !benchmark.isWithin(Weight.NOTICE) || (counted && !yields);

        return rivals ? Stream.concat(readings.stream(), tables.stream()).toList() : readings;
    }
}

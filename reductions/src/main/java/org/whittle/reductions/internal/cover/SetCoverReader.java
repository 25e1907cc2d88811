package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.any;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Names;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.reductions.internal.cover.Layout.Format;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.cover.Objection.Weight;
import org.whittle.reductions.internal.sheet.CoverOptions;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.RowReader;
import org.whittle.reductions.internal.sheet.Sheet;

/** Reads a Set Cover file as told, or else in the one way that nothing speaks against. It never picks the best of several. */
public final class SetCoverReader {
    /** How many options are tried in the search for readings to offer. */
    private static final int MOST_TRIALS = 100;

    private final Source source;
    private final Deadline deadline;
    private final Map<List<Object>, List<Row>> lines = new HashMap<>();
    private final Map<List<Object>, Sheet> sheets = new HashMap<>();

    private SetCoverReader(Source source, Deadline deadline) {
        this.source = source;
        this.deadline = deadline;
    }

    public static CoverReading read(Source source, CoverOptions options, Deadline deadline, Consumer<String> notices) {
        SetCoverReader reader = new SetCoverReader(source, deadline);
        CoverReading reading = options.format().isEmpty() ? reader.recognise(options) : reader.readAs(options);
        if (!reading.isWithin(Weight.UNLIKELY)) {
            List<CoverReading> repaired = reader.explore(List.of(options));
            repaired.removeIf(other -> Format.of(other.options()) != Format.of(options));
            throw refusal(reading.obstacle(source), repaired);
        } else if (!reading.uncovered().isEmpty()) {
            throw source.error("element " + reading.uncovered() + " is in no set, so there is no cover");
        }
        Set<Reason> told = EnumSet.noneOf(Reason.class);
        for (Objection objection : reading.objections()) {
            if (told.add(objection.reason())
                    || objection.reason() == Reason.LEFT_OUT
                    || objection.reason() == Reason.FIGURES) {
                notices.accept(objection.message(source));
            }
        }
        return reading;
    }

    private CoverReading readAs(CoverOptions options) {
        List<String> known = new ArrayList<>();
        for (BenchmarkFormat benchmark : BenchmarkFormat.values()) {
            if (options.format().equals(Names.of(benchmark))) {
                return benchmark.read(source, new Tokens(source.withoutLines(options.skippedLines())), options);
            }
            known.add(Names.of(benchmark));
        }
        Stream.of(false, true)
                .flatMap(header -> layouts(options, header).stream())
                .map(CoverOptions::format)
                .distinct()
                .forEach(known::add);
        if (!known.contains(options.format())) {
            throw new InputException(
                    "unknown format '" + options.format() + "'; choose from " + String.join(", ", known));
        }
        return layout(options).read(options, false);
    }

    private Layout layout(CoverOptions options) {
        deadline.check("reading");
        Format format = Format.of(options);
        Sheet.Top top = options.format().endsWith(Format.HEADER) ? Sheet.Top.HEADER : Sheet.Top.NOTHING;
        Sheet sheet = sheet(options, format.takesHeader() ? top : Sheet.Top.ANY_HEADER);
        return switch (format) {
            case MATRIX_ROWS, MATRIX_COLUMNS -> new Matrix(sheet, format == Format.MATRIX_ROWS);
            case LONG, LONG_HOLDERS -> new LongForm(sheet, format == Format.LONG_HOLDERS);
            case NAMED, HOLDERS -> new NamedRows(sheet, format == Format.HOLDERS);
            case TERMINATED, COSTS -> new ExtraNumber(sheet, format == Format.TERMINATED);
            case LINES -> new PlainRows(sheet);
            case COLUMNS -> new Columns(sheet);
        };
    }

    private Sheet sheet(CoverOptions options, Sheet.Top top) {
        List<Row> rows = lines.computeIfAbsent(
                List.of(options.skippedLines(), options.isLiteral()),
                key -> RowReader.read(source.withoutLines(options.skippedLines()), options.isLiteral(), deadline));
        return sheets.computeIfAbsent(
                List.of(options.as(""), options.isLiteral(), top), key -> new Sheet(source, rows, options, top));
    }

    private static List<CoverOptions> layouts(CoverOptions options, boolean header) {
        return Arrays.stream(Format.values())
                .map(format -> options.as(Names.of(format) + (header && format.takesHeader() ? Format.HEADER : "")))
                .toList();
    }

    private CoverReading recognise(CoverOptions options) {
        Benchmarks benchmarks = Benchmarks.of(source, options);
        if (benchmarks.beyondDoubt()) {
            return benchmarks.readings().get(0);
        }
        Sheet sheet;
        try {
            sheet = sheet(options, Sheet.Top.ANY_HEADER);
        } catch (InputException noTable) {
            throw benchmarks.damage().orElse(noTable);
        }
        List<CoverOptions> candidates = new ArrayList<>(layouts(options, sheet.showsHeader));
        // If nothing speaks against taking every cell for an element, nothing speaks for another layout.
        List<CoverReading> clear = clear(List.of(options.as(sheet.showsHeader ? "lines-header" : "lines")));
        List<CoverReading> fitting =
                benchmarks.with(clear.isEmpty() ? clear(candidates) : clear, !sheet.counts.isEmpty());
        if (distinct(fitting).size() == 1) {
            return fitting.get(0);
        } else if (!sheet.counts.isEmpty()) {
            candidates.add(options.as("lines"));
        }
        List<CoverReading> readings = explore(candidates);
        // The costs and counts of a damaged benchmark recur among its elements, and no table is to be made of those.
        readings.removeIf(reading ->
                benchmarks.damage().isPresent() && any(reading.objections(), one -> one.reason() == Reason.REPEATED));
        readings.addAll(
                0, benchmarks.readings().isEmpty() ? Benchmarks.belowTitles(source, options) : benchmarks.readings());
        Optional<String> damage =
                benchmarks.damage().map(error -> error.getMessage() + ", if this is a benchmark file");
        throw refusal(damage.orElseGet(() -> cause(readings)), readings);
    }

    /** The readings that the sheet shows clearly, and that nothing speaks against. */
    private List<CoverReading> clear(List<CoverOptions> candidates) {
        List<CoverReading> readings = new ArrayList<>();
        for (CoverOptions options : candidates) {
            Layout layout = layout(options);
            if (layout.isClear() && layout.isPossible()) {
                readings.add(layout.read(options, true));
            }
        }
        readings.removeIf(reading -> !reading.isWithin(Weight.NOTICE));
        return readings;
    }

    /** The possible readings under some options, and under the further options that answer their objections. */
    private List<CoverReading> explore(List<CoverOptions> start) {
        List<CoverOptions> queue = new ArrayList<>(start);
        List<CoverReading> readings = new ArrayList<>();
        for (int trial = 0; trial < Math.min(MOST_TRIALS, queue.size()); trial++) {
            try {
                Layout layout = layout(queue.get(trial));
                if (layout.isPossible()) {
                    readings.add(layout.read(queue.get(trial), false));
                    remedies(layout, queue.get(trial)).stream()
                            .filter(next -> !queue.contains(next))
                            .forEach(queue::add);
                }
            } catch (InputException unreadable) {
                // Options under which the file cannot be read are not offered.
            }
        }
        return readings;
    }

    private List<CoverOptions> remedies(Layout layout, CoverOptions options) {
        List<CoverOptions> remedies = new ArrayList<>();
        layout.objections.stream().filter(Objection::asksToSkip).findFirst().ifPresent(objection -> {
            CoverOptions skipping = options.skipping(objection.line());
            remedies.addAll(layout.sheet.headerLine == 0 ? layouts(options, true) : List.of());
            remedies.addAll(layouts(skipping, sheet(skipping.as(""), Sheet.Top.ANY_HEADER).showsHeader));
        });
        layout.objections.stream()
                .takeWhile(objection -> objection.reason() != Reason.NOT_IN_MATRIX)
                .map(Objection::column)
                .filter(column -> !column.isEmpty() && !options.ignoredColumns().contains(column))
                .findFirst()
                .ifPresent(column -> remedies.add(options.ignoring(column)));
        return remedies;
    }

    /** What is in the way of the first layout that is offered, or else of the first that was tried. */
    private String cause(List<CoverReading> readings) {
        List<CoverReading> offers = offers(readings);
        String layout = offers.isEmpty() ? "" : offers.get(0).options().format().replace(Format.HEADER, "");
        return readings.stream()
                .filter(reading -> reading.options().format().startsWith(layout))
                .findFirst()
                .filter(reading -> !reading.isWithin(Weight.NOTICE))
                .map(reading -> reading.obstacle(source))
                .orElse(source.name() + ": the file does not show how it is to be read");
    }

    /** Those without doubts come first. Ignoring columns until only single elements are left is no reading. */
    private static List<CoverReading> offers(List<CoverReading> readings) {
        return distinct(readings.stream()
                .filter(one -> one.isWithin(Weight.DOUBT) && one.uncovered().isEmpty())
                .filter(one -> one.options().ignoredColumns().isEmpty()
                        || any(one.cover().sets(), set -> set.length > 1))
                .sorted(Comparator.comparing(one -> !one.isWithin(Weight.NOTICE)))
                .toList());
    }

    private static List<CoverReading> distinct(List<CoverReading> readings) {
        return readings.stream()
                .filter(one -> !any(readings.subList(0, readings.indexOf(one)), one::hasSameSets))
                .toList();
    }

    private static InputException refusal(String cause, List<CoverReading> readings) {
        StringBuilder message = new StringBuilder(cause);
        readings.stream()
                .filter(one -> one.isWithin(Weight.NOTICE) && !one.uncovered().isEmpty())
                .findFirst()
                .ifPresent(one -> message.append(
                        "; with the sets " + one.manner() + ", element " + one.uncovered() + " is in none"));
        List<String> offers = offers(readings).stream().map(CoverReading::offer).toList();
        return new InputException(message + (offers.isEmpty() ? "" : "; choose with " + String.join(" or ", offers)));
    }
}

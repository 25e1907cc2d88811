package org.whittle.reductions.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Names;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.reductions.internal.cover.Layout.Support;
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
    private final Map<List<Object>, List<Row>> rows = new HashMap<>();
    private final Map<List<Object>, Sheet> tables = new HashMap<>();

    private SetCoverReader(Source source, Deadline deadline) {
        this.source = source;
        this.deadline = deadline;
    }

    public static CoverReading read(Source source, CoverOptions options, Deadline deadline, Consumer<String> notices) {
        SetCoverReader reader = new SetCoverReader(source, deadline);
        CoverReading reading = options.format().isEmpty() ? reader.recognise(options) : reader.readAs(options);
        if (!reading.isWithin(Weight.UNLIKELY)) {
            List<CoverReading> repaired = reader.explore(List.of(options));
            repaired.removeIf(other -> !other.options().format().equals(options.format()));
            throw reader.refusal(reader.obstacle(reading), repaired);
        } else if (!reading.uncovered().isEmpty()) {
            throw source.error("element " + reading.uncovered() + " is in no set, so there is no cover");
        }
        Map<Objection.Reason, Objection> firstOfEach = new HashMap<>();
        reading.objections().stream()
                .filter(objection -> objection.weight() == Weight.NOTICE
                        || firstOfEach.putIfAbsent(objection.reason(), objection) == null)
                .forEach(objection -> notices.accept(objection.message(source)));
        return reading;
    }

    private CoverReading readAs(CoverOptions options) {
        for (BenchmarkFormat benchmark : BenchmarkFormat.values()) {
            if (options.format().equals(Names.of(benchmark))) {
                return benchmark.read(source, new Tokens(source.withoutLines(options.skippedLines())), options);
            }
        }
        return layout(options).read(options, false);
    }

    private Layout layout(CoverOptions options) {
        deadline.check("reading");
        for (Layout.Format format : Layout.Format.values()) {
            boolean header = format.takesHeader() && options.format().equals(Names.of(format) + Layout.Format.HEADER);
            if (header || options.format().equals(Names.of(format))) {
                Sheet table = table(
                        options,
                        header ? Sheet.Top.HEADER : format.takesHeader() ? Sheet.Top.NOTHING : Sheet.Top.ANY_HEADER);
                if (table.rows.isEmpty()) {
                    throw source.error("there are no sets below the header");
                }
                return format.layout.apply(table);
            }
        }
        throw new InputException("unknown format '" + options.format() + "'; choose from "
                + Stream.<Enum<?>>concat(Arrays.stream(BenchmarkFormat.values()), Arrays.stream(Layout.Format.values()))
                        .map(Names::of)
                        .collect(Collectors.joining(", "))
                + "; " + Layout.Format.HEADER + " after one from long to holders skips a header");
    }

    /** The format lines takes a file at its word: spaces separate, and a last row is never a total. */
    private Sheet table(CoverOptions options, Sheet.Top top) {
        boolean literal = options.format().equals("lines");
        List<Row> below = rows.computeIfAbsent(
                List.of(options.skippedLines(), literal),
                key -> RowReader.read(source.withoutLines(options.skippedLines()), literal, deadline));
        return tables.computeIfAbsent(
                List.of(options.as(""), top, literal), key -> new Sheet(source, below, options, top, literal));
    }

    /** Every layout, with the header left out if the table has one or is to have one. */
    private List<CoverOptions> candidates(CoverOptions options, boolean header) {
        boolean headed = header || table(options.as(""), Sheet.Top.ANY_HEADER).foundHeaderLine > 0;
        return Arrays.stream(Layout.Format.values())
                .map(format ->
                        options.as(Names.of(format) + (headed && format.takesHeader() ? Layout.Format.HEADER : "")))
                .toList();
    }

    private CoverReading recognise(CoverOptions options) {
        Benchmarks benchmarks = Benchmarks.of(source, options);
        if (benchmarks.beyondDoubt()) {
            return benchmarks.readings().get(0);
        }
        List<CoverOptions> candidates = new ArrayList<>();
        try {
            candidates.addAll(candidates(options, false));
        } catch (InputException noTable) {
            throw benchmarks.damage().orElse(noTable);
        }
        List<CoverReading> clear = new ArrayList<>();
        // If nothing speaks against taking every cell for an element, nothing speaks for another layout.
        for (CoverOptions candidate : candidates.stream()
                .sorted(Comparator.comparing(one -> !one.format().startsWith("lines")))
                .toList()) {
            Layout layout = layout(candidate);
            if (layout.support() == Support.CLEAR
                    && clear.stream().noneMatch(one -> one.options().format().startsWith("lines"))) {
                Optional.of(layout.read(candidate, true))
                        .filter(one -> one.isWithin(Weight.NOTICE))
                        .ifPresent(clear::add);
            }
        }
        boolean counted = !table(options.as(""), Sheet.Top.ANY_HEADER).counts.isEmpty();
        List<CoverReading> fitting = benchmarks.with(clear, counted);
        if (distinct(fitting).size() == 1) {
            return fitting.get(0);
        } else if (counted) {
            candidates.add(options.as("lines"));
        }
        List<CoverReading> readings = explore(candidates);
        // The costs and counts of a damaged benchmark recur among its elements, and no table is to be made of those.
        readings.removeIf(reading -> benchmarks.damage().isPresent()
                && reading.objections().stream()
                        .anyMatch(objection -> objection.reason() == Objection.Reason.REPEATED));
        readings.addAll(0, benchmarks.readings());
        int titles = source.text()
                .lines()
                .limit(MOST_TRIALS)
                .map(line -> line.matches("\\s*\\d+\\s+\\d+\\s*"))
                .toList()
                .indexOf(true);
        if (titles > options.skippedLines() && benchmarks.readings().isEmpty()) {
            readings.addAll(0, Benchmarks.of(source, options.skipping(titles)).readings());
        }
        throw refusal(
                benchmarks
                        .damage()
                        .map(damage -> damage.getMessage() + ", if this is a benchmark file")
                        .orElseGet(() -> headline(readings)),
                readings);
    }

    /** The readings of some options that the table supports, and of those further options that answer their objections. */
    private List<CoverReading> explore(List<CoverOptions> start) {
        List<CoverOptions> queue = new ArrayList<>(start);
        List<CoverReading> readings = new ArrayList<>();
        for (int trial = 0; trial < Math.min(MOST_TRIALS, queue.size()); trial++) {
            CoverOptions options = queue.get(trial);
            try {
                Layout layout = layout(options);
                if (layout.support() != Support.NONE) {
                    CoverReading reading = layout.read(options, false);
                    readings.add(reading);
                    remedies(reading, layout.table).stream()
                            .filter(next -> !queue.contains(next))
                            .forEach(queue::add);
                }
            } catch (InputException misfit) {
                // Options that cannot be read are not offered.
                continue;
            }
        }
        return readings;
    }

    private List<CoverOptions> remedies(CoverReading reading, Sheet table) {
        CoverOptions options = reading.options();
        List<CoverOptions> remedies = new ArrayList<>();
        reading.objections().stream().filter(Objection::skip).limit(1).forEach(objection -> {
            remedies.addAll(table.headerLine == 0 ? candidates(options, true) : List.of());
            remedies.addAll(candidates(options.skipping(objection.line()), false));
        });
        reading.objections().stream()
                .map(Objection::column)
                .filter(column -> !column.isEmpty() && !options.ignoredColumns().contains(column))
                .limit(1)
                .forEach(column -> remedies.add(options.ignoring(column)));
        return remedies;
    }

    private String obstacle(CoverReading reading) {
        return reading.objections().stream()
                .max(Comparator.comparing(Objection::weight))
                .orElseThrow()
                .message(source);
    }

    /** What is in the way of the first reading that is offered, or else of the first that was tried. */
    private String headline(List<CoverReading> readings) {
        String format = offers(readings).stream()
                .findFirst()
                .map(first -> first.options().format().replace(Layout.Format.HEADER, ""))
                .orElse("");
        return readings.stream()
                .filter(reading -> reading.options()
                                .format()
                                .replace(Layout.Format.HEADER, "")
                                .equals(format)
                        || format.isEmpty())
                .findFirst()
                .filter(reading -> !reading.isWithin(Weight.NOTICE))
                .map(this::obstacle)
                .orElse(source.name() + ": the file does not show how it is to be read");
    }

    private static List<CoverReading> offers(List<CoverReading> readings) {
        return distinct(readings.stream()
                .filter(reading ->
                        reading.isWithin(Weight.DOUBT) && reading.uncovered().isEmpty())
                .filter(reading -> reading.options().ignoredColumns().isEmpty()
                        || reading.cover().sets().stream().anyMatch(set -> set.length > 1))
                .sorted(Comparator.comparing(reading -> !reading.isWithin(Weight.NOTICE)))
                .toList());
    }

    private static List<CoverReading> distinct(List<CoverReading> readings) {
        return readings.stream()
                .filter(one ->
                        readings.stream().takeWhile(other -> other != one).noneMatch(one::hasSameSets))
                .toList();
    }

    private InputException refusal(String cause, List<CoverReading> readings) {
        List<CoverReading> offers = offers(readings);
        return new InputException(cause
                + readings.stream()
                        .filter(reading -> reading.isWithin(Weight.NOTICE)
                                && !reading.uncovered().isEmpty())
                        .limit(1)
                        .map(reading ->
                                "; read " + reading.manner() + ", element " + reading.uncovered() + " is in no set")
                        .collect(Collectors.joining())
                + (offers.isEmpty()
                        ? ""
                        : offers.stream()
                                .map(CoverReading::offer)
                                .collect(Collectors.joining(" or ", "; choose with ", ""))));
    }
}

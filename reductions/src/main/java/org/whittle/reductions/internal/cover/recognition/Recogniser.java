package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Names;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.reductions.internal.cover.cells.Grid;
import org.whittle.reductions.internal.cover.cells.Row;
import org.whittle.reductions.internal.cover.layouts.BenchmarkFormat;
import org.whittle.reductions.internal.cover.layouts.CoverOptions;
import org.whittle.reductions.internal.cover.layouts.CoverReading;
import org.whittle.reductions.internal.cover.layouts.Layout;
import org.whittle.reductions.internal.cover.layouts.Objection;
import org.whittle.reductions.internal.cover.layouts.Objection.Reason;
import org.whittle.reductions.internal.cover.layouts.Objection.Weight;

/** Reads a Set Cover file as told, or else in the one way that nothing speaks against. It never picks the best of several. */
public final class Recogniser {
    private static final int MOST_OFFERS = 3;
    private static final int MOST_REMEDIES = 3;
    private static final int LINES_TO_JUDGE_BY = 100;
    private static final Pattern BITS = Pattern.compile("(?:\\S*\\p{L}\\S*[ ,;\\t]+)?([01]{3,})");

    private final Grid grid;
    private final Source source;
    private final Deadline deadline;
    private final Map<List<Object>, List<Row>> rows = new HashMap<>();
    private final Map<List<Object>, Sheet> sheets = new HashMap<>();

    private final Map<Sheet, Signs> signs = new HashMap<>();
    private final Map<CoverOptions, CoverReading> unfolded = new HashMap<>();

    private Recogniser(Grid grid, Deadline deadline) {
        this.grid = grid;
        this.source = grid.source();
        this.deadline = deadline;
    }

    public static CoverReading read(Grid grid, CoverOptions options, Deadline deadline, Consumer<String> notices) {
        Recogniser recogniser = new Recogniser(grid, deadline);
        if (options.format().isEmpty() || options.format().startsWith("matrix")) {
            recogniser.refuseRowsOfBits();
        }
        CoverReading reading = options.format().isEmpty() ? recogniser.recognise(options) : recogniser.readAs(options);
        if (!reading.isWithin(Weight.UNLIKELY)) {
            throw refusal(recogniser.obstacle(reading), recogniser.withRemedies(options));
        } else if (!reading.uncovered().isEmpty()) {
            throw grid.source().error("element " + reading.uncovered() + " is in no set, so there is no cover");
        }
        Set<Reason> told = EnumSet.noneOf(Reason.class);
        reading.objections().stream()
                .filter(one -> !options.weighted() || one.reason() != Reason.COSTS)
                .filter(one ->
                        told.add(one.reason()) || one.reason() == Reason.LEFT_OUT || one.reason() == Reason.FIGURES)
                .forEach(one -> notices.accept(one.message(grid.source())));
        return reading;
    }

    /** Such a row would lose its leading zeros as a number, so this looks at the text. */
    private void refuseRowsOfBits() {
        List<String> lines = source.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(LINES_TO_JUDGE_BY)
                .toList();
        List<String> bits = lines.stream()
                .map(BITS::matcher)
                .filter(Matcher::matches)
                .map(row -> row.group(1))
                .toList();
        if (bits.size() > 1
                && 2 * bits.size() >= lines.size()
                && all(bits, row -> row.length() == bits.get(0).length())) {
            throw source.error("rows such as " + Source.quote(bits.get(0))
                    + " look like the marks of a matrix, whose cells must be apart; put spaces or commas between them");
        }
    }

    private CoverReading readAs(CoverOptions options) {
        for (BenchmarkFormat benchmark : BenchmarkFormat.values()) {
            if (options.format().equals(Names.of(benchmark))) {
                return benchmark.read(source, new Tokens(source.withoutLines(options.skippedLines())), options);
            }
        }
        List<String> known = Stream.concat(
                        Arrays.stream(BenchmarkFormat.values()).map(Names::of),
                        Stream.of(false, true)
                                .flatMap(header -> layouts(options, header).stream())
                                .map(CoverOptions::format))
                .distinct()
                .toList();
        if (!known.contains(options.format())) {
            throw new InputException(
                    "unknown format '" + options.format() + "'; choose from " + String.join(", ", known));
        }
        return reading(options, false);
    }

    /** Folding case matters only where it joins names. */
    private CoverReading reading(CoverOptions options, boolean foldCase) {
        CoverReading reading = unfolded.computeIfAbsent(options, key -> Readings.of(signs(options), options, false));
        return foldCase && any(reading.objections(), one -> one.reason() == Reason.CASE_APART)
                ? Readings.of(signs(options), options, true)
                : reading;
    }

    /** Without a format, and in a layout that finds its own headings, a header is left out if there is one. */
    private Sheet sheet(CoverOptions options) {
        deadline.check("reading");
        Sheet.Top top = options.format().isEmpty() || !options.layout().takesHeader()
                ? Sheet.Top.ANY_HEADER
                : options.hasHeader() ? Sheet.Top.HEADER : Sheet.Top.NOTHING;
        List<Row> below = rows.computeIfAbsent(
                List.of(options.skippedLines(), options.isLiteral()),
                key -> grid.rows(options.skippedLines(), options.isLiteral(), deadline));
        return sheets.computeIfAbsent(
                List.of(options.as(""), options.isLiteral(), top), key -> new Sheet(grid, below, options, top));
    }

    private Signs signs(CoverOptions options) {
        return signs.computeIfAbsent(sheet(options), Signs::new);
    }

    private static List<CoverOptions> layouts(CoverOptions options, boolean header) {
        return Arrays.stream(Layout.values())
                .map(layout -> options.as(layout, header))
                .toList();
    }

    private boolean isSuggested(CoverOptions options) {
        return signs(options).suggest(options.layout());
    }

    private CoverReading recognise(CoverOptions options) {
        Benchmarks benchmarks = Benchmarks.of(source, options);
        if (benchmarks.beyondDoubt()) {
            return benchmarks.readings().get(0);
        }
        Sheet sheet;
        try {
            sheet = sheet(options);
        } catch (InputException noTable) {
            throw benchmarks.damage().orElse(noTable);
        }
        List<CoverOptions> candidates = new ArrayList<>(layouts(options, sheet.showsHeader));
        // If nothing speaks against taking every cell for an element, nothing speaks for another layout.
        List<CoverReading> clear = clear(List.of(options.as(Layout.LINES, sheet.showsHeader)));
        List<CoverReading> fitting =
                benchmarks.with(clear.isEmpty() ? clear(candidates) : clear, !sheet.counts.isEmpty());
        if (distinct(fitting.stream()).size() == 1) {
            return fitting.get(0);
        }
        candidates.addAll(sheet.counts.isEmpty() ? List.of() : List.of(options.as(Layout.LINES, false)));
        List<CoverReading> readings = new ArrayList<>(benchmarks.offers(source, options));
        // The costs and counts of a damaged benchmark recur among its elements, and no table is to be made of those.
        propose(candidates, options).stream()
                .filter(one -> benchmarks.damage().isEmpty()
                        || !any(one.objections(), doubt -> doubt.reason() == Reason.REPEATED))
                .forEach(readings::add);
        throw refusal(
                benchmarks
                        .damage()
                        .map(error -> error.getMessage() + ", if this is a benchmark file")
                        .orElseGet(() -> cause(readings)),
                readings);
    }

    /** The readings that the sheet shows clearly, and that nothing speaks against. */
    private List<CoverReading> clear(List<CoverOptions> candidates) {
        return candidates.stream()
                .filter(options -> signs(options).show(options.layout()) && isSuggested(options))
                .map(options -> reading(options, true))
                .filter(reading -> reading.isWithin(Weight.NOTICE))
                .toList();
    }

    /** The suggested layouts where the table seems to start, and if its first row is in doubt, below that row too. */
    private List<CoverReading> propose(List<CoverOptions> candidates, CoverOptions given) {
        List<CoverReading> readings = new ArrayList<>();
        CoverOptions start = given;
        for (int moves = 0; moves <= MOST_REMEDIES && !candidates.isEmpty(); moves++) {
            List<CoverReading> here = candidates.stream()
                    .flatMap(options -> withRemedies(options).stream())
                    .toList();
            readings.addAll(here);
            int line = here.stream()
                    .flatMap(reading -> reading.objections().stream())
                    .filter(Objection::asksToSkip)
                    .mapToInt(Objection::line)
                    .max()
                    .orElse(0);
            candidates = line > start.skippedLines()
                            && (moves == 0 || !any(here, one -> one.isWithin(Weight.NOTICE) && doubts(one) == 0))
                    ? layoutsBelow(start, line)
                    : List.of();
            start = start.skipping(line);
        }
        return readings;
    }

    private List<CoverOptions> layoutsBelow(CoverOptions start, int line) {
        try {
            List<CoverOptions> asHeader = sheet(start).headerLine == 0 ? layouts(start, true) : List.of();
            return Stream.concat(
                            asHeader.stream().filter(options -> options.layout().takesHeader()),
                            layouts(start.skipping(line), sheet(start.skipping(line)).showsHeader).stream())
                    .toList();
        } catch (InputException nothingBelow) {
            return List.of();
        }
    }

    /** A suggested reading, and then the same without each column in turn that is objected to. */
    private List<CoverReading> withRemedies(CoverOptions start) {
        List<CoverReading> readings = new ArrayList<>();
        try {
            for (CoverOptions options = start;
                    options != null && readings.size() <= MOST_REMEDIES && isSuggested(options); ) {
                CoverReading reading = reading(options, false);
                readings.add(reading);
                options = reading.objections().stream()
                        .takeWhile(objection -> objection.reason() != Reason.NOT_IN_MATRIX)
                        .map(Objection::column)
                        .filter(column -> !column.isEmpty()
                                && !reading.options().ignoredColumns().contains(column))
                        .findFirst()
                        .map(options::ignoring)
                        .orElse(null);
            }
        } catch (InputException unreadable) {
            // Options under which the file cannot be read are not offered.
        }
        return readings;
    }

    private String obstacle(CoverReading reading) {
        return Collections.max(reading.objections(), Comparator.comparing(Objection::weight))
                .message(source);
    }

    /** What is in the way of the first layout that is offered, or else of the first that finds any element. */
    private String cause(List<CoverReading> readings) {
        List<CoverReading> offers = offers(readings);
        String layout = offers.isEmpty() ? "" : offers.get(0).options().format().replace(CoverOptions.HEADER, "");
        return readings.stream()
                .filter(reading -> reading.options().format().startsWith(layout)
                        && reading.cover().elements() > 0)
                .findFirst()
                .filter(reading -> !reading.isWithin(Weight.NOTICE))
                .map(this::obstacle)
                .orElse(source.name() + ": the file does not show how it is to be read");
    }

    /** The fewer doubts, the likelier. Ignoring columns until only single elements are left is no reading. */
    private static List<CoverReading> offers(List<CoverReading> readings) {
        return distinct(readings.stream()
                .filter(one -> one.isWithin(Weight.DOUBT) && one.uncovered().isEmpty())
                .filter(one -> one.options().ignoredColumns().isEmpty()
                        || any(one.cover().sets(), set -> set.length > 1))
                .sorted(Comparator.comparingLong(Recogniser::doubts)));
    }

    /** Nobody asks for a cover by sets that have nothing in common, so that counts as a doubt too. */
    private static long doubts(CoverReading reading) {
        boolean disjoint =
                reading.cover().sets().stream().mapToLong(set -> set.length).sum()
                        == reading.cover().elements();
        return (disjoint ? 1 : 0)
                + reading.objections().stream()
                        .filter(objection -> objection.weight() == Weight.DOUBT)
                        .map(Objection::reason)
                        .distinct()
                        .count();
    }

    private static List<CoverReading> distinct(Stream<CoverReading> readings) {
        List<CoverReading> distinct = new ArrayList<>();
        readings.filter(one -> distinct.size() < MOST_OFFERS && !any(distinct, one::hasSameSets))
                .forEachOrdered(distinct::add);
        return distinct;
    }

    private static InputException refusal(String cause, List<CoverReading> readings) {
        String uncovered = readings.stream()
                .filter(one -> one.isWithin(Weight.NOTICE) && !one.uncovered().isEmpty())
                .map(one -> "; with the sets " + one.manner() + ", element " + one.uncovered() + " is in none")
                .findFirst()
                .orElse("");
        List<String> offers = offers(readings).stream()
                .map(one -> one.options() + " (" + one.description() + "; first " + one.show(0, 1) + ")")
                .toList();
        return new InputException(cause + uncovered
                + (offers.isEmpty()
                        ? "; "
                        : "\n  choose with " + String.join("\n  or ", offers) + "\n  None of these may be right; ")
                + "docs/set-cover-files.md describes the layouts");
    }
}

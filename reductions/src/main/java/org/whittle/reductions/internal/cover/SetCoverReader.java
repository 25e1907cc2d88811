package org.whittle.reductions.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.internal.Names;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;

/** Tells the Set Cover formats apart by which of them fits, and refuses to guess between two. */
public final class SetCoverReader {
    // A first line "1 2" or "2 5" is far more likely a set typed by hand than the header of a benchmark.
    private static final int SMALLEST_LIKELY_HEADER = 3;

    private final Source source;

    private SetCoverReader(Source source) {
        this.source = source;
    }

    /** The format is one of the names of {@link CoverFormat}, or empty to recognise it. */
    public static SetCover read(Source source, String format, Consumer<String> notices) {
        CoverFormat chosen = format.isEmpty()
                ? new SetCoverReader(source).recognise()
                : Names.lookUp("format", format, CoverFormat.values());
        CoverFormat.Parsed parsed = chosen.parse(source, new Tokens(source));
        List<int[]> sets = parsed.sets.stream()
                .map(set -> Arrays.stream(set.toArray()).sorted().distinct().toArray())
                .toList();
        BitSet covered = new BitSet();
        sets.forEach(set -> Arrays.stream(set).forEach(covered::set));
        if (covered.cardinality() < parsed.elements) {
            throw source.error("element " + (covered.nextClearBit(0) + 1) + " is in no set, so there is no cover");
        }
        if (parsed.hasCosts) {
            notices.accept(source.name() + ": the costs are ignored; the reduction counts sets");
        }
        return new SetCover(parsed.elements, sets);
    }

    private CoverFormat recognise() {
        Tokens start = new Tokens(source);
        if (start.hasNextAfterComments("cC") && Character.toLowerCase(start.peek()) == 'p') {
            return CoverFormat.HGR;
        }
        List<CoverFormat> fitting = new ArrayList<>();
        List<List<String>> lines =
                LineSets.words(source).stream().filter(line -> !line.isEmpty()).toList();
        boolean triples = lines.stream().skip(1).allMatch(line -> line.size() == 3);
        InputException nearest = null;
        int furthest = 0;
        for (CoverFormat format : List.of(CoverFormat.STEINER, CoverFormat.SCP, CoverFormat.RAIL)) {
            Tokens tokens = new Tokens(source);
            try {
                format.parse(source, tokens);
                fitting.add(format);
            } catch (InputException misfit) {
                if (nearest == null || (!triples && tokens.line() > furthest)) {
                    furthest = tokens.line();
                    nearest = misfit;
                }
            }
        }
        boolean likelyHeader = hasLikelyHeader();
        if (fitting.size() == 1 && likelyHeader) {
            return fitting.get(0);
        }
        boolean numeric = lines.stream().flatMap(List::stream).allMatch(LineSets::isNumber);
        if (numeric
                && lines.stream().allMatch(line -> Set.copyOf(line).size() == line.size())
                && !(likelyHeader && (triples || isDamaged(lines, furthest)))) {
            fitting.add(CoverFormat.LINES);
        }
        return onlyOne(fitting, likelyHeader ? nearest : null);
    }

    private CoverFormat onlyOne(List<CoverFormat> fitting, @Nullable InputException nearest) {
        if (fitting.size() > 1) {
            throw source.error(
                    "the file can be read as " + fitting.stream().map(Names::of).collect(Collectors.joining(" or as "))
                            + "; choose with --format");
        } else if (fitting.isEmpty() && nearest != null) {
            throw new InputException(nearest.getMessage() + " (if this is one set per line, give --format lines)");
        } else if (fitting.isEmpty()) {
            throw source.error("not recognised as scp, rail, steiner, hgr or a line of distinct numbers per set;"
                    + " for elements with names, give --format lines");
        }
        return fitting.get(0);
    }

    private boolean hasLikelyHeader() {
        Tokens tokens = new Tokens(source);
        List<String> header = new ArrayList<>();
        for (tokens.hasNext(); tokens.hasNextOnLine() && header.size() <= 2; ) {
            header.add(tokens.word("a header"));
        }
        return header.size() == 2
                && header.stream().allMatch(LineSets::isNumber)
                && Long.parseLong(header.get(0)) >= SMALLEST_LIKELY_HEADER;
    }

    /** A benchmark cut short or with one wrong number would fit as lines too, and must not be read so. */
    private boolean isDamaged(List<List<String>> lines, int furthestLine) {
        return furthestLine >= source.text().stripTrailing().lines().count()
                || (lines.size() > 2 * SMALLEST_LIKELY_HEADER && 2 * furthestLine > lines.size());
    }
}

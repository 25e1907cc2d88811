package org.whittle.reductions.internal.clauses;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.whittle.core.InputException;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.formats.internal.clauses.ClauseFile;
import org.whittle.formats.internal.clauses.ClauseParser;
import org.whittle.formats.internal.clauses.MissingHeader;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.Request;

/** Reads DIMACS files as the source of a reduction. */
public final class ClausesReader {
    private ClausesReader() {}

    /** The format is {@code cnf} or {@code wcnf} for a file without a header, or empty. */
    public static Clauses maxSat(Source source, int width, Request request) {
        Consumer<String> notices = request.notices();
        ClauseFile file =
                ClauseParser.parse(source, headerless(request.format(), true, width, notices), request.deadline());
        List<Clause> clauses = withoutRepeats(file);
        for (Clause clause : clauses) {
            if (clause.literals().length > width) {
                throw source.error(
                        clause.line(),
                        "a clause of " + clause.literals().length + " literals is not Max " + width
                                + "-SAT; the problem 'maxsat' takes any length");
            }
        }
        long zero = clauses.stream()
                .filter(clause -> !clause.hard() && clause.weight() == 0)
                .count();
        long negative = clauses.stream().filter(clause -> clause.weight() < 0).count();
        if (zero > 0) {
            notices.accept(source.name() + ": " + zero + " clause(s) of weight zero get no gadget");
        }
        if (negative > 0) {
            notices.accept(
                    source.name() + ": " + negative + " clause(s) of negative weight are rewritten as positive ones,"
                            + " which shifts every assignment's weight equally");
        }
        return new Clauses(Math.max(1, file.variables()), clauses);
    }

    public static Clauses sat(Source source, Request request) {
        ClauseFile file = ClauseParser.parse(
                source, headerless(request.format(), false, Integer.MAX_VALUE, request.notices()), request.deadline());
        if (file.weighted()) {
            throw source.error("SAT has no weights; use the problem 'maxsat' for a WCNF file");
        }
        return new Clauses(
                Math.max(1, file.variables()),
                withoutRepeats(file).stream()
                        .map(clause -> Clauses.hard(clause.literals()))
                        .toList());
    }

    private static MissingHeader headerless(String format, boolean weighted, int width, Consumer<String> notices) {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "" -> new MissingHeader(weighted, false, width, notices);
            case "cnf" -> new MissingHeader(false, true, width, notices);
            case "wcnf" -> new MissingHeader(true, true, width, notices);
            default -> throw new InputException("unknown format '" + format + "'; choose from cnf, wcnf");
        };
    }

    private static List<Clause> withoutRepeats(ClauseFile file) {
        return file.clauses().stream()
                .map(clause -> new Clause(
                        Arrays.stream(clause.literals()).distinct().toArray(),
                        clause.weight(),
                        clause.hard(),
                        clause.line()))
                .toList();
    }
}

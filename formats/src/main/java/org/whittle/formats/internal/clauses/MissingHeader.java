package org.whittle.formats.internal.clauses;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.whittle.formats.internal.io.Source;

/**
 * How to take a formula that has no {@code p} line. No counts confirm such a reading, so it stands only if nothing in the file
 * speaks against it.
 *
 * @param weighted whether each clause is taken to start with a weight
 * @param stated whether the user has said so
 * @param width the most literals that a clause of the wanted problem has
 */
public record MissingHeader(boolean weighted, boolean stated, int width, Consumer<String> notices) {
    private static final int LINES_NAMED = 5;
    private static final Pattern HARD_CLAUSE = Pattern.compile("(?im)^[ \\t]*+h\\s");

    /** No CNF file has the mark of a hard clause. */
    boolean expectsWeights(Source source) {
        return weighted || (!stated && HARD_CLAUSE.matcher(source.text()).find());
    }

    /** Takes the clauses as read, and the lines on which one of them goes on to the next line. */
    void confirm(Source source, ClauseFile file, int[] openLines) {
        List<Clause> clauses = file.clauses();
        if (openLines.length > 0) {
            confirmOpenLines(source, clauses, openLines);
        }
        if (stated || clauses.stream().anyMatch(Clause::hard)) {
            return;
        } else if (file.weighted() ? mayBeCnf(source, clauses) : mayBeWcnf(source, clauses)) {
            throw source.error(
                    "with no 'p' line this could be CNF or 2022 WCNF; choose with --format cnf or --format wcnf");
        }
        for (Clause clause : clauses) {
            if (clause.literals().length == 0) {
                throw source.error(
                        clause.line(),
                        "a 0 stands where a clause should start, and no 'p' line says how many there are;"
                                + " variables are numbered from 1, and --format cnf reads it as an empty clause");
            }
        }
    }

    private void confirmOpenLines(Source source, List<Clause> clauses, int[] openLines) {
        String[] first = source.text()
                .lines()
                .skip(openLines[0] - 1L)
                .findFirst()
                .orElse("")
                .strip()
                .split("\\s+", -1);
        if (openLines[0] == clauses.get(0).line()
                && first.length > 1
                && first[1].equals(Integer.toString(clauses.size()))
                && first[0].matches("\\d+")) {
            throw source.error(
                    openLines[0],
                    "this line looks like the counts of a header that lacks its 'p cnf' or 'p wcnf'; add the 'p' line");
        }
        String cause = (openLines.length == 1 ? "line " : "lines ")
                + Arrays.stream(openLines)
                        .limit(LINES_NAMED)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(", "))
                + (openLines.length > LINES_NAMED ? " and others" : "")
                + (openLines.length == 1 ? " does" : " do") + " not end in 0";
        if (!stated) {
            throw source.error(
                    openLines[0],
                    cause + ", and there is no 'p' line; end each clause in 0, or add that line if clauses wrap");
        }
        notices.accept(source.name() + ": " + cause + ", so the clause goes on in the next line");
    }

    private boolean mayBeCnf(Source source, List<Clause> clauses) {
        return clauses.stream().anyMatch(clause -> clause.weight() < 0 || clause.literals().length == 0)
                || clauses.stream().allMatch(this::fitsWithWeightAsLiteral)
                || hasHeaderInComment(source, "cnf");
    }

    private boolean fitsWithWeightAsLiteral(Clause clause) {
        LongStream literals = IntStream.of(clause.literals()).asLongStream();
        return LongStream.concat(LongStream.of(clause.weight()), literals)
                        .distinct()
                        .count()
                <= width;
    }

    /** A weight is positive, and a literal follows it. */
    private static boolean mayBeWcnf(Source source, List<Clause> clauses) {
        return clauses.stream().allMatch(clause -> clause.literals().length > 1 && clause.literals()[0] > 0)
                || source.name().matches("(?i).*\\.wcnf(\\.\\w+)?")
                || hasHeaderInComment(source, "wcnf");
    }

    private static boolean hasHeaderInComment(Source source, String format) {
        return Pattern.compile("(?im)^[ \\t]*+c\\s*+p\\s++" + format + "\\b")
                .matcher(source.text())
                .find();
    }
}

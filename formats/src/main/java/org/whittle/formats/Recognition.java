package org.whittle.formats;

import java.util.Locale;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.minizinc.MiniZincReader;

/** Tells the format of an instance file from its first words. */
final class Recognition {
    private static final int HEADER_WORDS = 5;

    private Recognition() {}

    /** XCSP 2 counts as XCSP3 here. Throws {@link InputException}, naming the format if it is one that is not read. */
    static InstanceFormat of(Source source) {
        Tokens tokens = new Tokens(source);
        if (tokens.hasNext() && tokens.peek() == '<') {
            return InstanceFormat.XCSP3;
        } else if (MiniZincReader.recognises(source)) {
            return InstanceFormat.MINIZINC;
        }
        // A WCSP header is a name and four numbers. The name may well be "c" or "p", so DIMACS is ruled out first.
        Tokens dimacs = new Tokens(source);
        if (dimacs.hasNextAfterComments("cC")
                && dimacs.word("a header").equalsIgnoreCase("p")
                && dimacs.hasNextOnLine()) {
            String kind = dimacs.word("a format").toLowerCase(Locale.ROOT);
            if (kind.endsWith("cnf")) {
                return InstanceFormat.CNF;
            } else if (kind.startsWith("edge") || kind.equals("col")) {
                return InstanceFormat.COL;
            }
        }
        refuseForeign(source);
        if (isWcsp(tokens)) {
            return InstanceFormat.WCSP;
        }
        Tokens start = new Tokens(source);
        start.hasNextAfterComments("#");
        throw source.error(
                start.line(),
                "not recognised as XCSP3, XCSP 2, DIMACS colouring, DIMACS CNF, WCSP or a drawing; "
                        + "--format overrides, and a Set Cover file goes through 'whittle reduce set-cover'");
    }

    private static boolean isWcsp(Tokens tokens) {
        tokens.hasNextAfterComments("#");
        // After a number or a "c", lines of numbers are more likely clauses or sets than a header that wraps.
        boolean mayWrap = !tokens.restOfLine().matches("(?is)(c|\\S*\\d[,;]\\S*|[-+]?\\d+)(\\s.*)?");
        StringBuilder header = new StringBuilder();
        for (int words = 0; words < HEADER_WORDS && (mayWrap ? tokens.hasNext() : tokens.hasNextOnLine()); words++) {
            header.append(tokens.word("a header")).append(' ');
        }
        return header.toString().matches("\\S+ (\\d+ ){4}") && (mayWrap || !tokens.hasNextOnLine());
    }

    private static void refuseForeign(Source source) {
        Tokens tokens = new Tokens(source);
        String line = tokens.hasNextAfterComments("#%") ? tokens.restOfLine() : "";
        String kind;
        if (line.startsWith("{")) {
            kind = source.text().contains("problem")
                    ? "toulbar2's CFN format, which is not read; 'toulbar2 FILE -z' saves it as WCSP"
                    : "a JSON document, not an instance";
        } else if (line.matches("(?s)(MARKOV|BAYES)\\b.*")) {
            kind = "a UAI file, a probabilistic model, which is not read";
        } else if (line.matches("(?s)(predicate|var|array|constraint|solve|include|int|bool|float|set of)\\b.*")
                && source.text().contains(";")) {
            kind = "FlatZinc or MiniZinc, which is not read; give the problem as XCSP3 or WCSP";
        } else {
            return;
        }
        throw source.error(tokens.line(), "this is " + kind);
    }
}

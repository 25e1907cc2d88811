package org.whittle.formats.internal.clauses;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;

/** Reads a {@link ClauseFile}. */
public final class ClauseParser {
    private static final String COMMENT = "cC";
    private static final int UNDECLARED = -1;

    private final Source source;
    private final Tokens tokens;
    private final MissingHeader headerless;
    private final List<Clause> clauses = new ArrayList<>();
    private final IntList openLines = new IntList();
    private boolean weighted;
    private int variables = UNDECLARED;
    private int declaredClauses = UNDECLARED;
    private @Nullable BigInteger top;

    public static ClauseFile parse(Source source, MissingHeader headerless, Deadline deadline) {
        return new ClauseParser(source, headerless).parse(deadline);
    }

    private ClauseParser(Source source, MissingHeader headerless) {
        this.source = source;
        this.tokens = new Tokens(source);
        this.headerless = headerless;
    }

    ClauseFile parse(Deadline deadline) {
        if (!tokens.hasNextAfterComments(COMMENT)) {
            throw source.error("there is nothing but comments");
        }
        if (Character.toLowerCase(tokens.peek()) == 'p') {
            readHeader();
        } else {
            weighted = headerless.expectsWeights(source);
        }
        // SATLIB files end in "%" and a lone 0, which is not an empty clause.
        while (tokens.hasNextAfterComments(COMMENT) && tokens.peek() != '%') {
            readClause();
            source.at(tokens.line(), () -> Limits.checkCount(clauses.size(), Limits.CONSTRAINTS, "clauses"));
            deadline.check("reading");
        }
        dropFinalZero();
        if (declaredClauses == UNDECLARED) {
            variables = clauses.stream()
                    .flatMapToInt(clause -> Arrays.stream(clause.literals()))
                    .map(Math::abs)
                    .max()
                    .orElse(0);
        } else if (declaredClauses != clauses.size()) {
            throw tokens.error("the header announces " + declaredClauses + " clauses, but there are " + clauses.size());
        }
        ClauseFile file = new ClauseFile(variables, List.copyOf(clauses), weighted);
        if (declaredClauses == UNDECLARED) {
            headerless.confirm(source, file, openLines.toArray());
        }
        return file;
    }

    private void readHeader() {
        String header = (tokens.word("the header") + " " + tokens.word("cnf or wcnf")).toLowerCase(Locale.ROOT);
        if (!header.equals("p cnf") && !header.equals("p wcnf")) {
            throw tokens.error("expected 'p cnf' or 'p wcnf', found " + Source.quote(header));
        }
        weighted = header.equals("p wcnf");
        variables = tokens.numberOnLine("the number of variables", 0, (int) Limits.VARIABLES);
        declaredClauses = tokens.numberOnLine("the number of clauses", 0, (int) Limits.CONSTRAINTS);
        if (weighted && tokens.hasNextOnLine() && COMMENT.indexOf(tokens.peek()) < 0) {
            top = weight(tokens.word("the top weight"));
        } else if (tokens.restOfLine().strip().matches("[1-9]\\d*(\\.0*)?")) {
            // Files converted from WCNF can keep its top weight, which must not be read as a first literal.
            tokens.skipLine();
        }
    }

    private void readClause() {
        int line = tokens.line();
        boolean hard = false;
        long weight = 1;
        if (weighted) {
            String word = tokens.word("a weight");
            hard = word.equalsIgnoreCase("h") || (top != null && weight(word).compareTo(top) >= 0);
            if (!hard && weight(word).bitLength() >= Long.SIZE - 1) {
                throw tokens.error("the soft weight " + word + " is past the limit of 2^62");
            }
            weight = hard ? 0 : weight(word).longValue();
        }
        int most = variables == UNDECLARED ? (int) Limits.VARIABLES : variables;
        IntList literals = new IntList();
        for (int last = line; ; last = tokens.line()) {
            if (!tokens.hasNextAfterComments(COMMENT) || tokens.peek() == '%') {
                throw source.error(
                        line,
                        clauses.isEmpty() && last > line
                                ? "no line ends in 0, which has to close each clause"
                                : "the clause that starts here lacks its closing 0");
            } else if (tokens.line() > last) {
                openLines.add(last);
            }
            int literal = tokens.number("a literal or the closing 0", -most, most);
            if (literal == 0) {
                break;
            }
            literals.add(literal);
        }
        clauses.add(new Clause(literals.toArray(), weight, hard, line));
    }

    private BigInteger weight(String word) {
        // Top weights of 2^64 and more occur, and are only compared.
        if (word.matches("[+-]?\\d{1,40}")) {
            return new BigInteger(word);
        }
        // Programs that hold weights as floating-point numbers write 100.0 or 1e+06.
        if (!word.matches("[+-]?\\d{1,40}(\\.\\d{0,40})?([eE]\\+?\\d{1,2})?")
                || new BigDecimal(word).stripTrailingZeros().scale() > 0) {
            throw tokens.error("expected a whole-number weight, found " + Source.quote(word));
        }
        return new BigDecimal(word).toBigInteger();
    }

    /** Some DIMACS challenge files close with one 0 more than their header announces. */
    private void dropFinalZero() {
        if (declaredClauses != UNDECLARED
                && clauses.size() == declaredClauses + 1
                && clauses.get(declaredClauses).literals().length == 0) {
            clauses.remove(declaredClauses);
        }
    }
}

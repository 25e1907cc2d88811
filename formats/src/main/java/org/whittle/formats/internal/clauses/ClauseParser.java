package org.whittle.formats.internal.clauses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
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
    private final ClauseFile.Headerless headerless;
    private final List<Clause> clauses = new ArrayList<>();
    private boolean weighted;
    private int variables = UNDECLARED;
    private int declaredClauses = UNDECLARED;
    private @Nullable BigInteger top;

    public static ClauseFile parse(Source source, ClauseFile.Headerless headerless, Deadline deadline) {
        return new ClauseParser(source, headerless).parse(deadline);
    }

    private ClauseParser(Source source, ClauseFile.Headerless headerless) {
        this.source = source;
        this.tokens = new Tokens(source);
        this.headerless = headerless;
    }

    ClauseFile parse(Deadline deadline) {
        if (!tokens.hasNextAfterComments(COMMENT)) {
            throw source.error("there is nothing but comments");
        }
        weighted = headerless != ClauseFile.Headerless.CNF;
        if (Character.toLowerCase(tokens.peek()) == 'p') {
            readHeader();
        }
        // SATLIB files end in "%" and a lone 0, which is not an empty clause.
        while (tokens.hasNextAfterComments(COMMENT) && tokens.peek() != '%') {
            readClause();
            source.at(tokens.line(), () -> Limits.checkCount(clauses.size(), Limits.CONSTRAINTS, "clauses"));
            deadline.check("reading");
        }
        dropFinalZero();
        if (declaredClauses == UNDECLARED) {
            refuseIfAmbiguous();
            variables = clauses.stream()
                    .flatMapToInt(clause -> Arrays.stream(clause.literals()))
                    .map(Math::abs)
                    .max()
                    .orElse(0);
        } else if (declaredClauses != clauses.size()) {
            throw tokens.error("the header announces " + declaredClauses + " clauses, but there are " + clauses.size());
        }
        return new ClauseFile(variables, List.copyOf(clauses), weighted);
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
        } else if (tokens.restOfLine().strip().matches("[1-9]\\d*")) {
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
        while (true) {
            tokens.hasNextAfterComments(COMMENT);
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
        if (!word.matches("[+-]?\\d{1,40}")) {
            throw tokens.error("expected a whole-number weight, found " + Source.quote(word));
        }
        return new BigInteger(word);
    }

    /** Some DIMACS challenge files close with one 0 more than their header announces. */
    private void dropFinalZero() {
        if (declaredClauses != UNDECLARED
                && clauses.size() == declaredClauses + 1
                && clauses.get(declaredClauses).literals().length == 0) {
            clauses.remove(declaredClauses);
        }
    }

    private void refuseIfAmbiguous() {
        if (headerless != ClauseFile.Headerless.PROBABLY_WCNF
                || clauses.stream().anyMatch(Clause::hard)) {
            return;
        }
        if (clauses.stream().anyMatch(clause -> clause.weight() < 0 || clause.literals().length == 0)
                || clauses.stream().allMatch(ClauseParser::isShortWithoutWeight)
                || Pattern.compile("(?im)^\\s*c\\s*p\\s+cnf\\b")
                        .matcher(source.text())
                        .find()) {
            throw source.error(
                    "with no 'p' line this could be CNF or 2022 WCNF; choose with --format cnf or --format wcnf");
        }
    }

    /** Whether the clause has two literals at most if its weight is one of them. */
    private static boolean isShortWithoutWeight(Clause clause) {
        return LongStream.concat(
                                LongStream.of(clause.weight()),
                                Arrays.stream(clause.literals()).asLongStream())
                        .distinct()
                        .count()
                <= 2;
    }
}

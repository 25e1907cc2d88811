package org.whittle.formats.internal.xcsp.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.Tabulation;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.xcsp.expressions.Expression;

/** The tuples of a table as written. A cell is a range of codes: one value, {@code a..b}, or everything for {@code *}. */
public final class TupleList {
    private static final int UNKNOWN = -1;
    private static final int TUPLES_PER_CLOCK_READING = 1024;

    private static final Pattern HYBRID = Pattern.compile("[≠≤≥﹤﹥<>=∁{}]|(^|[\\s,+-])c\\d+");
    private final Symbols symbols;
    private final Deadline deadline;
    private long[] ends = new long[16];
    private int cells;
    private int arity = UNKNOWN;

    private TupleList(Symbols symbols, Deadline deadline) {
        this.deadline = deadline;
        this.symbols = symbols;
    }

    /** Reads {@code (1,2)(3,*)}, or the plain values of a unary table. */
    public static TupleList parenthesised(String text, Symbols symbols, Deadline deadline) {
        TupleList list = new TupleList(symbols, deadline);
        if (!text.startsWith("(")) {
            Tokens.split(text).forEach(word -> list.addTuple(List.of(word)));
            return list;
        }
        for (int open = 0; open < text.length(); ) {
            int close = text.indexOf(')', open);
            if (text.charAt(open) != '(' || close < 0) {
                throw new InputException(
                        "expected a tuple in parentheses, found " + Source.quote(text.substring(open)));
            }
            if (!list.addPlainTuple(text, open + 1, close)) {
                list.addTuple(Arrays.asList(text.substring(open + 1, close).split(",", -1)));
            }
            open = close + 1;
            while (open < text.length() && text.charAt(open) <= ' ') {
                open++;
            }
        }
        return list;
    }

    /** Reads {@code 1 2|3 4}. */
    public static TupleList barSeparated(String text, Symbols symbols, Deadline deadline) {
        TupleList list = new TupleList(symbols, deadline);
        for (String tuple : text.split("\\|", -1)) {
            if (!tuple.isBlank()) {
                list.addTuple(Tokens.split(tuple));
            }
        }
        return list;
    }

    /** Adds a tuple of the known arity that is all digits and commas, as most are; otherwise adds nothing. */
    private boolean addPlainTuple(String text, int start, int end) {
        int before = cells;
        if (arity == UNKNOWN || size() % TUPLES_PER_CLOCK_READING == 0 || 2 * (cells + arity) > ends.length) {
            return false;
        }
        int position = start;
        while (position <= end && cells < before + arity) {
            int first = position;
            long number = 0;
            for (int digit; (digit = text.charAt(position) - '0') >= 0 && digit <= 9; position++) {
                number = 10 * number + digit;
            }
            if (position == first || position - first > 9 || (position < end && text.charAt(position) != ',')) {
                break;
            }
            addCell(number, number);
            position++;
        }
        boolean whole = position == end + 1 && cells == before + arity;
        cells = whole ? cells : before;
        return whole;
    }

    private void addTuple(List<String> words) {
        try {
            addCells(words);
        } catch (InputException malformed) {
            String tuple = String.join(",", words);
            throw HYBRID.matcher(tuple).find()
                    ? new InputException(
                            "the hybrid tuple " + Source.quote(tuple)
                                    + " is not supported: a cell is a value, a range or *",
                            malformed)
                    : malformed;
        }
        deadline.check("reading");
    }

    private void addCells(List<String> words) {
        if (arity != UNKNOWN && arity != words.size()) {
            throw new InputException("the tuple " + Source.quote(String.join(",", words)) + " has " + words.size()
                    + " values, and the first has " + arity);
        }
        arity = words.size();
        if (2 * (cells + arity) > ends.length) {
            Limits.checkTableBytes(3L * Long.BYTES * (cells + arity));
            ends = Arrays.copyOf(ends, 3 * (cells + arity));
        }
        for (String padded : words) {
            String word = padded.strip();
            int dots = word.indexOf("..");
            if (word.equals("*")) {
                addCell(Long.MIN_VALUE, Long.MAX_VALUE);
            } else if (dots > 0) {
                addCell(Symbols.integer(word.substring(0, dots)), Symbols.integer(word.substring(dots + 2)));
            } else {
                long code = symbols.code(word);
                addCell(code, code);
            }
        }
    }

    private void addCell(long lowest, long highest) {
        if (lowest > highest) {
            throw new InputException("the range " + lowest + ".." + highest + " is not ascending");
        }
        ends[2 * cells] = lowest;
        ends[2 * cells++ + 1] = highest;
    }

    int size() {
        return cells == 0 ? 0 : cells / arity;
    }

    public void checkArity(int variables) {
        if (arity != UNKNOWN && arity != variables) {
            throw new InputException("it has " + variables + " variable(s), but tuples of " + arity);
        }
    }

    /** Whether some tuple matches these codes. */
    public boolean contains(long[] codes) {
        for (int first = 0; first < cells; first += arity) {
            int column = 0;
            while (column < arity
                    && ends[2 * (first + column)] <= codes[column]
                    && codes[column] <= ends[2 * (first + column) + 1]) {
                column++;
            }
            if (column == arity) {
                return true;
            }
        }
        return false;
    }

    /**
     * The tuples as boxes over a scope with these domains.
     *
     * @param columns for each column of the table, a position in the scope or a constant
     */
    public Tabulation.Boxes over(List<Expression> columns, List<Domain> domains) {
        int[] from = new int[domains.size()];
        int[] to = new int[domains.size()];
        long[][] codes = domains.stream().map(symbols::codes).toArray(long[][]::new);
        return sink -> {
            for (int first = 0; first < cells; first += arity) {
                Arrays.fill(from, 0);
                Arrays.fill(to, Integer.MAX_VALUE);
                boolean fits = true;
                if (first / arity % TUPLES_PER_CLOCK_READING == 0) {
                    deadline.check("reading");
                }
                for (int column = 0; column < arity; column++) {
                    long lowest = ends[2 * (first + column)];
                    long highest = ends[2 * (first + column) + 1];
                    if (columns.get(column) instanceof Expression.Variable variable) {
                        narrow(
                                domains.get(variable.index()),
                                codes[variable.index()],
                                lowest,
                                highest,
                                from,
                                to,
                                variable.index());
                    } else {
                        long constant = columns.get(column).evaluate(new long[0]);
                        fits &= lowest <= constant && constant <= highest;
                    }
                }
                if (fits) {
                    sink.accept(from, to);
                }
            }
        };
    }

    private void narrow(Domain domain, long[] codes, long lowest, long highest, int[] from, int[] to, int position) {
        int start = 0;
        int end = domain.size();
        if (lowest != Long.MIN_VALUE && domain.isSymbolic()) {
            end = symbols.indexOf(domain, lowest) + 1;
            start = Math.max(0, end - 1);
        } else if (lowest != Long.MIN_VALUE) {
            int low = Arrays.binarySearch(codes, lowest);
            int high = lowest == highest ? low : Arrays.binarySearch(codes, highest);
            start = low < 0 ? -low - 1 : low;
            end = high < 0 ? -high - 1 : high + 1;
        }
        from[position] = Math.max(from[position], start);
        to[position] = Math.min(to[position], end);
    }
}

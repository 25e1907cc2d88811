package org.whittle.formats.internal.xcsp.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.xcsp.expressions.Range;

/** Gives each symbolic value a number outside the range of integer values, so that expressions treat both alike. */
public final class Symbols {
    private static final long FIRST = 1L << 40;

    private final Map<String, Long> codes = new HashMap<>();
    private final List<String> symbols = new ArrayList<>();
    private final Map<Domain, long[]> domainCodes = new HashMap<>();

    static boolean isNumeric(String word) {
        return !word.isEmpty() && (Character.isDigit(word.charAt(0)) || word.charAt(0) == '-' || word.charAt(0) == '+');
    }

    public static long integer(String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException malformed) {
            throw new InputException("expected a whole number, found " + Source.quote(word), malformed);
        }
    }

    /** Reads integers and ranges {@code a..b}, separated by white space. */
    public static Domain integerDomain(String text) {
        IntList values = new IntList();
        for (String word : Tokens.split(text)) {
            int dots = word.indexOf("..");
            long first = integer(dots < 0 ? word : word.substring(0, dots));
            long last = dots < 0 ? first : integer(word.substring(dots + 2));
            if (first != (int) first || last != (int) last || first > last) {
                throw new InputException(Source.quote(word) + " is not a 32-bit value or an ascending range of them");
            }
            Limits.checkDomainSize(values.size() + last - first + 1);
            for (long value = first; value <= last; value++) {
                values.add((int) value);
            }
        }
        return Domain.of(values.toArray());
    }

    Domain symbolicDomain(String text) {
        Domain domain = Domain.symbolic(Tokens.split(text));
        for (int a = 0; a < domain.size(); a++) {
            if (isNumeric(domain.label(a)) || !domain.label(a).matches("[\\p{L}\\p{M}\\p{N}_.-]+")) {
                throw new InputException(Source.quote(domain.label(a)) + " is not a symbol, or not in UTF-8");
            } else if (codes.putIfAbsent(domain.label(a), FIRST + symbols.size()) == null) {
                symbols.add(domain.label(a));
            }
        }
        return domain;
    }

    /** The number of an integer, a declared symbol, {@code true} or {@code false}. */
    public long code(String word) {
        Long code = isNumeric(word) ? Long.valueOf(integer(word)) : codes.get(word);
        if (code == null && (word.equals("true") || word.equals("false"))) {
            return word.equals("true") ? 1 : 0;
        } else if (code == null) {
            throw new InputException(Source.quote(word) + " is not a declared variable or value");
        }
        return code;
    }

    /** The number of each value of a domain. */
    public long[] codes(Domain domain) {
        return domainCodes.computeIfAbsent(
                domain,
                d -> IntStream.range(0, d.size())
                        .mapToLong(a -> d.isSymbolic() ? code(d.label(a)) : d.value(a))
                        .toArray());
    }

    /** Bounds on the numbers of a domain's values. */
    public Range range(Domain domain) {
        return domain.isSymbolic()
                ? new Range(FIRST, FIRST + symbols.size())
                : new Range(domain.value(0), domain.value(domain.size() - 1));
    }

    /** The index of a symbol in a symbolic domain, or -1. */
    int indexOf(Domain domain, long code) {
        return code < FIRST || code - FIRST >= symbols.size() ? -1 : domain.indexOf(symbols.get((int) (code - FIRST)));
    }
}

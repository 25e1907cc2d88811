package org.whittle.formats.internal.results;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.CheckFailure;
import org.whittle.core.Instance;
import org.whittle.core.internal.network.DirectEncoding;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;

/**
 * Reads a solution that has numbers and no names. That is toulbar2's list of value positions, or a model of the direct
 * encoding: as DIMACS literals, with or without the closing 0, or as the string of bits that MaxSAT solvers print.
 */
record NumberedSolution(Source source, Instance instance) {
    /** A value index for each variable, or -1 where a model makes none true. Of several solutions, the first is taken. */
    int[] read(String printed) {
        // Python prints a model as a list or a tuple.
        String text = printed.replaceAll("[\\[\\](),]", " ");
        int variables = instance.variableCount();
        boolean lineEach = text.lines().allMatch(line -> Tokens.split(line).size() == variables && !line.contains("-"));
        String first = lineEach ? text.lines().findFirst().orElse("") : text;
        String bits = String.join("", Tokens.split(first));
        if (isBitString(bits)) {
            return fromModel(literal -> bits.charAt(literal - 1) == '1');
        }
        Tokens tokens = new Tokens(new Source(source.name(), first));
        IntList read = new IntList();
        do {
            read.add(tokens.number("a solution", -Integer.MAX_VALUE, Integer.MAX_VALUE));
        } while (tokens.hasNext());
        int[] numbers = read.toArray();
        if (isFullModel(numbers)) {
            return fromModel(literal -> numbers[literal - 1] > 0);
        } else if (numbers.length == variables) {
            return asPositions(numbers);
        }
        Set<Integer> model = Arrays.stream(numbers)
                .takeWhile(literal -> literal != 0)
                .boxed()
                .collect(Collectors.toSet());
        if (Arrays.stream(numbers).noneMatch(literal -> literal == 0) || !(model.contains(1) || model.contains(-1))) {
            throw source.error("expected " + variables + " value positions, or a model of " + instance.valueCount()
                    + " or more Booleans, found " + Words.count(numbers.length, "number"));
        }
        return fromModel(model::contains);
    }

    /**
     * Whether there is a bit for each value. A position has no more digits than its domain has values, and as many only in
     * a domain of one value, where it is 0. So the only such text that is a list of positions has no 1.
     */
    private boolean isBitString(String bits) {
        return bits.matches("[01]++") && bits.length() >= instance.valueCount() && bits.contains("1");
    }

    /** Whether the numbers start with a literal for each value in order, which no list of positions can do. */
    private boolean isFullModel(int[] numbers) {
        return numbers.length >= instance.valueCount()
                && IntStream.range(0, instance.valueCount()).allMatch(index -> Math.abs(numbers[index]) == index + 1);
    }

    private int[] asPositions(int[] positions) {
        for (int x = 0; x < positions.length; x++) {
            if (positions[x] < 0 || positions[x] >= instance.domain(x).size()) {
                throw new CheckFailure(instance.name(x) + " has no value at position " + positions[x]);
            }
        }
        return positions;
    }

    private int[] fromModel(IntPredicate isTrue) {
        return IntStream.range(0, instance.variableCount())
                .map(x -> IntStream.range(0, instance.domain(x).size())
                        .filter(a -> isTrue.test(DirectEncoding.literal(instance, x, a)))
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }
}

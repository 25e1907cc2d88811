package org.whittle.search.internal.model;

import java.util.Arrays;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.util.IntList;

/**
 * Numbers the candidates, which are the values that may still go after the {@link SafePrefix}. It also gives the atoms
 * "gone" and "here" of any value; those of a frozen value are constants.
 */
final class Candidates {
    private final Network network;
    private final int[] numbers;
    private final IntList variables = new IntList();
    private final IntList values = new IntList();

    Candidates(SafePrefix start) {
        network = start.instance().network();
        numbers = new int[network.valueCount()];
        Arrays.fill(numbers, -1);
        for (int x = 0; x < network.variableCount(); x++) {
            for (int a : start.analysis().start().values(x)) {
                if (!start.analysis().frozen().contains(x, a)) {
                    numbers[network.valueId(x, a)] = values.size();
                    variables.add(x);
                    values.add(a);
                }
            }
        }
    }

    int count() {
        return values.size();
    }

    int variable(int candidate) {
        return variables.get(candidate);
    }

    int value(int candidate) {
        return values.get(candidate);
    }

    /** The number of a value that is present at the start, or -1 if it is frozen. */
    int number(int x, int a) {
        return numbers[network.valueId(x, a)];
    }

    int gone(int x, int a) {
        return number(x, a) < 0 ? Circuit.FALSE : Circuit.gone(number(x, a));
    }

    int here(int x, int a) {
        return number(x, a) < 0 ? Circuit.TRUE : Circuit.here(number(x, a));
    }
}

package org.whittle.certificates.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.whittle.core.internal.util.IntKey;
import org.whittle.core.internal.util.IntList;

/** Collects the lines of a certificate, and numbers its lemmas as the verifier will. */
final class CertificateLines {
    private static final int NUMBERS_PER_LIST_LINE = 20;

    private final StringBuilder text = new StringBuilder();
    private final Map<IntKey, Integer> numbers = new HashMap<>();
    private final IntList forgotten = new IntList();
    private int lemmas;

    void line(String keyword, int... line) {
        text.append(keyword);
        for (int number : line) {
            text.append(' ').append(number);
        }
        text.append('\n');
    }

    void list(String keyword, int[] list) {
        for (int from = 0; from < list.length; from += NUMBERS_PER_LIST_LINE) {
            line(keyword, Arrays.copyOfRange(list, from, Math.min(list.length, from + NUMBERS_PER_LIST_LINE)));
        }
    }

    void learnt(int[] clause) {
        line("lemma", clause);
        numbers.put(key(clause), ++lemmas);
    }

    /** Takes effect with {@link #forget}, so that a lemma can outlast the solver's use of it. */
    void forgotten(int[] clause) {
        Integer number = numbers.remove(key(clause));
        if (number != null) {
            forgotten.add(number);
        }
    }

    void forget() {
        list("forget", forgotten.toArray());
        forgotten.clear();
    }

    void startCounting() {
        line("counting");
        numbers.clear();
        forgotten.clear();
        lemmas = 0;
    }

    private static IntKey key(int[] clause) {
        int[] sorted = clause.clone();
        Arrays.sort(sorted);
        return new IntKey(sorted);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

package org.whittle.reductions.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.reductions.internal.clauses.Clauses;

/** Lists the connected formulas up to a renaming of their variables. The order of a clause's literals counts. */
public final class SmallFormulas {
    private static final Map<Integer, List<Clauses>> KNOWN = new java.util.concurrent.ConcurrentHashMap<>();

    private SmallFormulas() {}

    /** Those with so many clauses, fewest variables first. With one clause they are the eight one-clause formulas. */
    public static List<Clauses> withClauses(int count) {
        if (count == 0) {
            return List.of(new Clauses(1, List.of()));
        }
        List<Clauses> smaller = withClauses(count - 1);
        return KNOWN.computeIfAbsent(count, key -> extended(smaller));
    }

    /** A connected formula stays connected without some one of its clauses, so this misses none. */
    private static List<Clauses> extended(List<Clauses> smaller) {
        Map<String, Clauses> distinct = new LinkedHashMap<>();
        for (Clauses formula : smaller) {
            int fresh = formula.variables() + 1;
            int[] literals = IntStream.rangeClosed(1, fresh)
                    .flatMap(variable -> IntStream.of(variable, -variable))
                    .toArray();
            for (int p : literals) {
                for (int q : literals) {
                    if (Math.min(Math.abs(p), Math.abs(q)) < fresh) {
                        List<Clause> clauses = new ArrayList<>(formula.list());
                        clauses.add(Clauses.soft(1, p, q));
                        Clauses larger =
                                new Clauses(Math.max(formula.variables(), Math.max(Math.abs(p), Math.abs(q))), clauses);
                        distinct.putIfAbsent(canonical(larger, new ArrayList<>()), larger);
                    }
                }
            }
        }
        return distinct.values().stream()
                .sorted(Comparator.comparingInt(Clauses::variables))
                .toList();
    }

    /** The least text over all orders of the variables that begin with the given ones. */
    private static String canonical(Clauses formula, List<Integer> order) {
        if (order.size() == formula.variables()) {
            return formula.list().stream()
                    .map(clause -> Arrays.toString(Arrays.stream(clause.literals())
                            .map(literal -> Integer.signum(literal) * (order.indexOf(Math.abs(literal)) + 1))
                            .toArray()))
                    .sorted()
                    .collect(Collectors.joining());
        }
        return IntStream.rangeClosed(1, formula.variables())
                .filter(next -> !order.contains(next))
                .mapToObj(next -> canonical(
                        formula, Stream.concat(order.stream(), Stream.of(next)).toList()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The eight one-clause formulas, with a weight. */
    static List<Clauses> weighted(int weight) {
        return withClauses(1).stream()
                .map(encoding -> new Clauses(
                        encoding.variables(),
                        List.of(Clauses.soft(weight, encoding.list().get(0).literals()))))
                .toList();
    }
}

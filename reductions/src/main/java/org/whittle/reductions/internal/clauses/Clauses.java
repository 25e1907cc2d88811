package org.whittle.reductions.internal.clauses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.CheckFailure;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.reductions.SourceSolution;
import org.whittle.search.internal.limits.TooLarge;

/** Hard and weighted clauses over variables numbered from 1. An assignment has a literal for each variable, in order. */
public record Clauses(int variables, List<Clause> list) {
    private static final int MOST_VARIABLES_TO_LIST = 20;

    public static Clause hard(int... literals) {
        return new Clause(literals, 0, true, 0);
    }

    public static Clause soft(long weight, int... literals) {
        return new Clause(literals, weight, false, 0);
    }

    public static boolean holds(List<Integer> assignment, int literal) {
        return assignment.get(Math.abs(literal) - 1) == literal;
    }

    public static boolean holds(List<Integer> assignment, Clause clause) {
        return Arrays.stream(clause.literals()).anyMatch(literal -> holds(assignment, literal));
    }

    /** The textbook model: a hard clause for each list of variables, and a reward for each variable that is false. */
    public static Clauses hittingSet(int variables, List<int[]> lists, IntToLongFunction cost) {
        return new Clauses(
                variables,
                Stream.concat(
                                lists.stream()
                                        .map(list -> hard(
                                                Arrays.stream(list).distinct().toArray())),
                                IntStream.rangeClosed(1, variables)
                                        .mapToObj(variable -> soft(cost.applyAsLong(variable), -variable)))
                        .toList());
    }

    public static List<Integer> trueVariables(List<Integer> assignment) {
        return assignment.stream().filter(literal -> literal > 0).toList();
    }

    /** Some numbers as a line of a file. */
    public static String line(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n"));
    }

    public static String describe(SourceSolution assignment) {
        return assignment.feasible()
                ? "an assignment of satisfied weight " + assignment.value()
                : "an assignment that breaks a hard clause";
    }

    /** Empty hard clauses become a variable and its negation, which are as unsatisfiable. */
    public Clauses withoutEmptyHardClauses() {
        List<Clause> clauses = new ArrayList<>(list);
        if (clauses.removeIf(clause -> clause.hard() && clause.literals().length == 0)) {
            clauses.add(hard(1));
            clauses.add(hard(-1));
        }
        return new Clauses(variables, clauses);
    }

    /** The total weight of the soft clauses. */
    public long weight() {
        return list.stream().mapToLong(Clause::weight).sum();
    }

    public List<Integer> assignment(IntPredicate isTrue) {
        return IntStream.rangeClosed(1, variables)
                .mapToObj(variable -> isTrue.test(variable) ? variable : -variable)
                .toList();
    }

    /** Every assignment; throws {@link TooLarge} if they are too many to try. */
    public Stream<List<Integer>> assignments() {
        if (variables > MOST_VARIABLES_TO_LIST) {
            throw new TooLarge();
        }
        return IntStream.range(0, 1 << variables)
                .mapToObj(bits -> assignment(variable -> (bits >> (variable - 1) & 1) == 1));
    }

    /** Throws {@link CheckFailure} if the literals are not an assignment. */
    public SourceSolution evaluate(List<Integer> assignment) {
        if (assignment.size() != variables
                || IntStream.range(0, variables).anyMatch(index -> Math.abs(assignment.get(index)) != index + 1)) {
            throw new CheckFailure(
                    "an assignment has one literal for each of the " + variables + " variables, in order");
        }
        long weight = 0;
        boolean feasible = true;
        for (Clause clause : list) {
            boolean holds = holds(assignment, clause);
            weight += holds && !clause.hard() ? clause.weight() : 0;
            feasible &= holds || !clause.hard();
        }
        return new SourceSolution(assignment, weight, feasible);
    }

    /** The formulas with one clause less, and without the last variable if that is unused. */
    public Stream<Clauses> smaller() {
        boolean lastUnused = variables > 1
                && list.stream()
                        .flatMapToInt(clause -> Arrays.stream(clause.literals()))
                        .noneMatch(literal -> Math.abs(literal) == variables);
        return Stream.concat(
                IntStream.range(0, list.size())
                        .mapToObj(dropped -> new Clauses(
                                variables,
                                IntStream.range(0, list.size())
                                        .filter(index -> index != dropped)
                                        .mapToObj(list::get)
                                        .toList())),
                lastUnused ? Stream.of(new Clauses(variables - 1, list)) : Stream.empty());
    }

    /** The size in words, with the hard clauses and the weights if they are wanted and say anything. */
    public String describe(boolean withWeights) {
        long hard = list.stream().filter(Clause::hard).count();
        String weights = hard == 0 && list.stream().allMatch(clause -> clause.weight() == 1)
                ? ", each of weight 1"
                : ", " + hard + " of them hard, the others of total weight "
                        + list.stream()
                                .map(clause -> BigInteger.valueOf(clause.weight()))
                                .reduce(BigInteger.ZERO, BigInteger::add);
        return Words.count(list.size(), "clause") + " over " + Words.count(variables, "variable")
                + (withWeights ? weights : "");
    }

    /** As DIMACS CNF if the clauses are all hard or all of weight 1, otherwise as WCNF. */
    public String text(boolean allHard) {
        boolean plain = allHard || list.stream().allMatch(clause -> !clause.hard() && clause.weight() == 1);
        long top =
                1 + list.stream().mapToLong(clause -> Math.abs(clause.weight())).sum();
        StringBuilder text = new StringBuilder(
                (plain ? "p cnf " : "p wcnf ") + variables + " " + list.size() + (plain ? "" : " " + top) + "\n");
        for (Clause clause : list) {
            text.append(plain ? "" : (clause.hard() ? top : clause.weight()) + " ");
            Arrays.stream(clause.literals())
                    .forEach(literal -> text.append(literal).append(' '));
            text.append("0\n");
        }
        return text.toString();
    }
}

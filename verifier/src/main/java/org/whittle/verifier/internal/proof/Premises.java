package org.whittle.verifier.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.verifier.internal.formula.FirstSteps;
import org.whittle.verifier.internal.formula.Gates;
import org.whittle.verifier.internal.formula.Rules;
import org.whittle.verifier.internal.formula.Values;

/**
 * The first half of a certificate: what it claims, its first steps, and its invariant, which holds at the start.
 *
 * @param invariant a unit clause for each frozen value, and the clauses given
 */
record Premises(int format, boolean shortest, int bound, Values values, List<int[]> invariant) {

    static Premises read(Lines lines, Instance instance, RuleSet rules, Deadline deadline) {
        Values values = new Values(instance, Rules.of(instance, rules), deadline);
        if (!lines.at("whittle-certificate")) {
            throw lines.malformed("this is not a certificate, which starts with 'whittle-certificate'");
        }
        int format = lines.read("whittle-certificate", word -> {
            require(
                    word.matches("[123]"),
                    () -> lines.malformed("this release reads certificates of formats 1 to 3 only"));
            return Integer.parseInt(word);
        });
        // Nothing rests on these two lines; they give a plainer message than the proof would.
        lines.read(
                "instance",
                stated -> require(
                        stated.equals(instance.fingerprint(deadline)),
                        () -> lines.wrong("it is for another instance")));
        lines.read(
                "rules",
                stated -> require(
                        new TreeSet<>(List.of(stated.split(",", -1)))
                                .equals(new TreeSet<>(List.of(rules.toString().split(",", -1)))),
                        () -> lines.wrong("it is for other rules than " + rules)));
        boolean shortest = lines.read(
                "goal",
                goal -> require(
                                goal.matches("longest|shortest"),
                                () -> lines.malformed("the goal is longest or shortest"))
                        && goal.equals("shortest"));
        int bound = lines.read("bound", lines::number);
        FirstSteps first = new FirstSteps(values);
        takeEach(lines, "first", first::remove, "is not known to be safe to remove first");
        if (format > 1 && lines.at("linked")) {
            require(first.isLinked(), () -> lines.wrong("the theorem of one-to-one links does not apply"));
            takeEach(lines, "linked", first::removeLinked, "cannot be removed by ac or ss");
        }
        require(first.areComplete(), () -> lines.wrong("the first steps do not reach arc consistency"));
        List<int[]> invariant = new ArrayList<>();
        takeEach(
                lines,
                "frozen",
                number -> values.freeze(number) && invariant.add(new int[] {number}),
                "is not there to be frozen");
        if (format > 1 && !shortest) {
            takeEach(lines, "outsiders", values::leaveOutside, "is not there to be an outsider");
        }
        readClauses(lines, values, invariant, deadline);
        return new Premises(format, shortest, bound, values, invariant);
    }

    private static void takeEach(Lines lines, String keyword, IntPredicate take, String complaint) {
        lines.takeAll(
                keyword,
                numbers -> Arrays.stream(numbers)
                        .forEach(number ->
                                require(take.test(number), () -> lines.wrong("value " + number + " " + complaint))));
    }

    private static void readClauses(Lines lines, Values values, List<int[]> invariant, Deadline deadline) {
        long[] literals = {0};
        lines.takeAll("clause", clause -> {
            deadline.check("verifying");
            require(
                    Arrays.stream(clause).allMatch(literal -> values.isTracked(Math.abs(literal))),
                    () -> lines.wrong("the clause names a value that is not there, or an outsider"));
            require(
                    Arrays.stream(clause).anyMatch(literal -> literal > 0),
                    () -> lines.wrong("the clause is false at the start"));
            Gates.requireRoom(literals[0] += clause.length);
            invariant.add(clause);
        });
    }

    private static boolean require(boolean holds, Supplier<RuntimeException> complaint) {
        if (!holds) {
            throw complaint.get();
        }
        return true;
    }

    /** The literals whose count the certificate bounds from below: the open values that stay, or for the shortest, go. */
    int[] counted() {
        return values.tracked()
                .filter(number -> !values.isFrozen(number))
                .map(number -> shortest ? -number : number)
                .toArray();
    }

    /** The bound on the length that follows from a lower bound on that count. */
    long length(long count) {
        long first = values.count() - values.present().count();
        long kept = format > 2 ? values.untrackedVariables() : 0;
        return shortest ? first + count : first + values.outsiderCount() - kept + counted().length - count;
    }
}

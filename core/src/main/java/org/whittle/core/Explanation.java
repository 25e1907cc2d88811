package org.whittle.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.whittle.core.internal.catalogue.RuleDeclaration;
import org.whittle.core.internal.check.Definition;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.Undecided;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.core.internal.loop.Agenda;

/**
 * Why each rule does or does not allow one elimination, in words.
 *
 * @param rule the rule
 * @param step the step, if the rule allows it
 * @param clauses the reasons if it does, otherwise what blocks each alternative
 * @param decided false if the test ran out of its budget
 */
public record Explanation(Rule rule, Optional<Step> step, List<String> clauses, boolean decided) {
    /** For each rule of a set that removes this kind of thing, on the state after some steps. */
    public static List<Explanation> of(Sequence before, RuleSet rules, int variable, int value) {
        PlainState state = new PlainState(before.instance());
        before.steps().forEach(state::apply);
        if (state.isWipedOut()) {
            throw new InputException("a domain is empty, so there is nothing left to eliminate");
        } else if (!state.isActive(variable)
                || (value != Step.NONE && !state.values(variable).get(value))) {
            throw new InputException("that is already eliminated");
        }
        Definitions definitions = new Definitions(state, rules);
        Claim claim = Claim.of(variable, value);
        return rules.list().stream()
                .filter(rule -> rule.removesVariables() == (value == Step.NONE))
                .map(rule -> of(rule, definitions.of(rule), claim))
                .toList();
    }

    /** For each step of a valid sequence, the values that stand in for the one that goes; a conditioned step may have several. */
    public static List<int[]> substitutesIn(Sequence sequence) {
        return alongSteps(sequence, Definition::substitutes);
    }

    /**
     * Each step of a valid sequence in words. Unlike {@link Sequence#describe}, this looks at the state, and so can say what
     * replaces a value under a conditioned rule, or that nothing has to.
     */
    public static List<String> sentencesIn(Sequence sequence) {
        return alongSteps(
                sequence,
                (definition, step) -> sentence(sequence, definition, step, () -> definition.substitutes(step)));
    }

    private static String sentence(Sequence sequence, Definition definition, Step step, Supplier<int[]> standingIn) {
        Instance instance = sequence.instance();
        String plain = sequence.describe(step);
        if (step.by() != Step.NONE || !step.rule().declaration().is(RuleDeclaration.Trait.CONDITIONED)) {
            return plain;
        }
        int[] substitutes = standingIn.get();
        return substitutes.length == 0
                ? step.rule() + " eliminates " + instance.describe(step.variable(), step.value()) + ": "
                        + definition.reasons(step).get(0)
                : Arrays.stream(substitutes)
                        .mapToObj(a -> instance.describeValue(step.variable(), a))
                        .collect(Collectors.joining(" or ", plain + ", replaced by ", ""));
    }

    /** What {@link #substitutesIn}, {@link #sentencesIn} and {@link #reasonsIn} say of one step. */
    public record OfStep(Step step, List<Integer> substitutes, String sentence, List<String> reasons) {}

    /** All three for each step of a valid sequence, in one replay. */
    public static List<OfStep> ofSteps(Sequence sequence) {
        return alongSteps(sequence, (definition, step) -> {
            int[] substitutes = definition.substitutes(step);
            return new OfStep(
                    step,
                    Arrays.stream(substitutes).boxed().toList(),
                    sentence(sequence, definition, step, () -> substitutes),
                    definition.reasons(step));
        });
    }

    /** For each step of a valid sequence, why its rule allows it. */
    public static List<List<String>> reasonsIn(Sequence sequence) {
        return alongSteps(sequence, Definition::reasons);
    }

    /** Asks the definition of each step's rule, on the state just before that step. */
    private static <T> List<T> alongSteps(Sequence sequence, BiFunction<Definition, Step, T> question) {
        PlainState state = new PlainState(sequence.instance());
        Definitions definitions = new Definitions(state, sequence.rules());
        List<T> answers = new ArrayList<>();
        for (Step step : sequence.steps()) {
            answers.add(question.apply(definitions.of(step.rule()), step));
            state.apply(step);
        }
        return answers;
    }

    /** The steps that are possible after some others, one for each value or variable. */
    public static List<Step> possibleAfter(Sequence before, RuleSet rules) {
        Agenda agenda = new Agenda(before.instance(), rules, Deadline.none());
        before.steps().forEach(agenda::apply);
        return agenda.possible();
    }

    private static Explanation of(Rule rule, Definition definition, Claim claim) {
        try {
            Step step = definition.prove(claim);
            return new Explanation(
                    rule,
                    Optional.ofNullable(step),
                    step == null ? definition.obstacles(claim) : definition.reasons(step),
                    true);
        } catch (Undecided undecided) {
            return new Explanation(rule, Optional.empty(), List.of(String.valueOf(undecided.getMessage())), false);
        }
    }
}

package org.whittle.formats.internal.xcsp.globals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.xcsp.expressions.Expression;

/** Evaluates {@code regular} and {@code mdd}. An automaton may be nondeterministic, and list its transitions in any order. */
final class Automata {
    private static final Pattern TRANSITION =
            Pattern.compile("\\G\\s*\\(\\s*([^\\s,()]+)\\s*,([^()]+),\\s*([^\\s,()]+)\\s*\\)");

    /** The transitions out of each state, by their text: the constraints of a group share theirs. */
    private final Map<String, Map<String, List<Transition>>> parsed = new HashMap<>();

    /** The label is a value, a range, a set or {@code *}. */
    private record Transition(String label, String target) {}

    boolean regular(Operands operands) {
        return !Collections.disjoint(run(operands, states(operands, "start")), states(operands, "final"));
    }

    /** The root is the node that no transition enters, and the terminal the one that none leaves. */
    boolean mdd(Operands operands) {
        Map<String, List<Transition>> transitions = transitions(operands);
        Set<String> roots = new HashSet<>(transitions.keySet());
        transitions.values().forEach(out -> out.forEach(transition -> roots.remove(transition.target())));
        Set<String> reached = run(operands, roots);
        if (roots.isEmpty() || reached.stream().anyMatch(transitions::containsKey)) {
            throw new InputException("its transitions are not a diagram with one layer for each variable");
        }
        return !reached.isEmpty();
    }

    private static Set<String> states(Operands operands, String part) {
        return Tokens.split(operands.element.only(part).text()).stream()
                .flatMap(word -> word.startsWith("%")
                        ? operands.template.items(word).stream().map(Automata::stateNumber)
                        : Stream.of(word))
                .collect(Collectors.toSet());
    }

    private static String stateNumber(Expression argument) {
        if (argument instanceof Expression.Constant number) {
            return Long.toString(number.value());
        }
        throw new InputException("a variable stands where a state is needed");
    }

    /** The states that the list leads to. */
    private Set<String> run(Operands operands, Set<String> start) {
        Map<String, List<Transition>> transitions = transitions(operands);
        Set<String> reached = start;
        for (BigInteger value : operands.list()) {
            reached = reached.stream()
                    .flatMap(state -> transitions.getOrDefault(state, List.of()).stream())
                    .filter(transition -> transition.label().equals("*")
                            || operands.memberOf(transition.label()).test(value))
                    .map(Transition::target)
                    .collect(Collectors.toSet());
        }
        return reached;
    }

    private Map<String, List<Transition>> transitions(Operands operands) {
        return parsed.computeIfAbsent(operands.element.only("transitions").text(), Automata::parse);
    }

    private static Map<String, List<Transition>> parse(String text) {
        Map<String, List<Transition>> transitions = new HashMap<>();
        int end = 0;
        for (Matcher triple = TRANSITION.matcher(text); triple.find(); end = triple.end()) {
            transitions
                    .computeIfAbsent(triple.group(1), state -> new ArrayList<>())
                    .add(new Transition(triple.group(2).strip(), triple.group(3)));
        }
        if (end < text.length()) {
            throw new InputException(
                    "expected a transition such as (a,0,b), found " + Source.quote(text.substring(end)));
        }
        return transitions;
    }
}

package org.whittle.experiments.internal.design;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.search.Goal;

/**
 * What a suite says about the longest or the shortest sequence of one of its instances.
 *
 * @param ruleSets those under which it holds, the suite's own first
 */
public record KnownAnswer(Goal goal, List<String> ruleSets, int length, int bound) {

    /** A set that allows the same steps as a listed one has the same sequences. */
    public boolean holdsUnder(String names) {
        try {
            return holdsUnder(RuleSet.parse(names));
        } catch (InputException notLoaded) {
            // A report is written without the user's own rules, and no theorem speaks of those.
            return false;
        }
    }

    boolean holdsUnder(RuleSet rules) {
        return ruleSets.stream()
                .map(RuleSet::parse)
                .anyMatch(listed -> listed.list().stream().allMatch(rules::includes)
                        && rules.list().stream().allMatch(listed::includes));
    }

    Map<String, Object> fields() {
        return new TreeMap<>(Map.of("ruleSets", ruleSets, goal.toString(), length, "bound", bound));
    }

    static KnownAnswer of(JsonObject json) {
        Goal goal = json.fields().containsKey(Goal.SHORTEST.toString()) ? Goal.SHORTEST : Goal.LONGEST;
        return new KnownAnswer(
                goal,
                json.requireList("ruleSets", String.class),
                json.require(goal.toString(), Long.class).intValue(),
                json.require("bound", Long.class).intValue());
    }
}

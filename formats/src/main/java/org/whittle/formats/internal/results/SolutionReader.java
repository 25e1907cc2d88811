package org.whittle.formats.internal.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whittle.core.CheckFailure;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.write.XcspNames;

/**
 * Reads what a solver printed for an instance that Whittle wrote: an XCSP3 {@code <instantiation>}, a JSON object,
 * {@code name=value} pairs, or {@linkplain NumberedSolution numbers alone}.
 */
public final class SolutionReader {
    private static final int UNSET = -1;
    private static final Pattern COST =
            Pattern.compile("<instantiation[^<>]*\\scost\\s*=\\s*['\"]\\s*([^'\"\\s]*)\\s*['\"]");
    private static final Pattern REPEATED = Pattern.compile("(\\*|[+-]?\\d+)x(\\d{1,9})");

    private final Source source;
    private final Instance instance;
    private final Consumer<String> notices;
    private final XcspNames names;
    private final Map<String, Integer> written = new HashMap<>();
    private final int[] assignment;

    /** What the log gives as the objective's value, in an "o" line or as an attribute of the solution. */
    private final Set<String> claimedCosts = new LinkedHashSet<>();

    private SolutionReader(Source source, Instance instance, Consumer<String> notices) {
        this.notices = notices;
        this.source = source;
        this.instance = instance;
        this.names = new XcspNames(instance);
        this.assignment = new int[instance.variableCount()];
        Arrays.fill(assignment, UNSET);
        for (int x = 0; x < assignment.length; x++) {
            written.put(names.of(x), x);
            written.put(instance.name(x), x);
        }
    }

    /** A value index for each variable; empty if the solver reported that there is no solution. */
    public static Optional<int[]> read(Source source, Instance instance, Consumer<String> notices) {
        SolutionReader reader = new SolutionReader(source, instance, notices);
        Optional<int[]> solution = reader.read();
        solution.ifPresent(reader::compareCosts);
        return solution;
    }

    private void compareCosts(int[] solution) {
        instance.objectiveValue(solution)
                .ifPresent(actual -> claimedCosts.stream()
                        .filter(claimed -> claimed.matches("[+-]?\\d+")
                                && !new BigInteger(claimed).equals(BigInteger.valueOf(actual)))
                        .forEach(claimed -> notices.accept(source.name() + ": the log claims the objective value "
                                + claimed + ", but its solution has " + actual)));
    }

    /** An enumerator ends on "unsatisfiable" after its solutions, so that word counts only where there is none. */
    private Optional<int[]> read() {
        if (source.text().stripLeading().startsWith("{")) {
            return readJson(Json.parse(source));
        }
        List<String> lines = SolverLog.lines(source.text());
        SolverLog log = Toulbar2Log.recognises(lines) ? Toulbar2Log.of(lines) : SolverLog.of(lines);
        claimedCosts.add(log.lastCost());
        try {
            return Optional.of(readAnswer(log.answer()));
        } catch (InputException unreadable) {
            boolean gaveUp = !log.whyNoAnswer().isEmpty();
            if (log.claimsSolution() || (!log.claimsNone() && !gaveUp) || holdsValues(log.answer())) {
                throw unreadable;
            } else if (gaveUp) {
                throw source.error(log.whyNoAnswer());
            }
            return Optional.empty();
        }
    }

    /** Whether some line looks like part of a solution, and not like a solver's statistics. */
    private boolean holdsValues(String answer) {
        return answer.lines()
                .anyMatch(line ->
                        line.matches("[-\\d\\s]*\\d[-\\d\\s]*") || written.containsKey(line.split("=", -1)[0].strip()));
    }

    private Optional<int[]> readJson(JsonObject document) {
        JsonObject values = document;
        if (document.fields().containsKey("solution") && document.fields().get("objective") instanceof Long cost) {
            claimedCosts.add(cost.toString());
        }
        if (document.fields().get("solution") instanceof JsonObject inner) {
            values = inner;
        } else if (document.fields().get("all") instanceof List<?> all && !all.isEmpty()) {
            values = document.requireList("all", JsonObject.class).get(0);
        } else if (document.fields().get("satisfiable") instanceof Boolean satisfiable) {
            if (satisfiable
                    || document.fields().containsKey("solution")
                    || document.fields().keySet().stream().anyMatch(written::containsKey)) {
                throw document.error("expected \"solution\" as an object of names and values, or no solution at all");
            }
            return Optional.empty();
        }
        for (String name : values.fields().keySet()) {
            assign(name, values.label(name).orElseThrow());
        }
        return Optional.of(completed());
    }

    /** Of several solutions, one is taken whole. */
    private int[] readAnswer(String answer) {
        String first = answer.split(SolverLog.SEPARATOR, -1)[0];
        if (answer.contains("<instantiation")) {
            int end = answer.lastIndexOf("</instantiation");
            readInstantiation(answer.substring(
                    Math.max(0, answer.lastIndexOf("<instantiation", end < 0 ? answer.length() : end))));
        } else if (first.contains("=")) {
            readPairs(first);
        } else {
            int[] read = new NumberedSolution(source, instance).read(first);
            System.arraycopy(read, 0, assignment, 0, read.length);
        }
        return completed();
    }

    private void readInstantiation(String text) {
        Matcher cost = COST.matcher(text);
        if (cost.lookingAt()) {
            claimedCosts.add(cost.group(1));
        }
        List<String> values = new ArrayList<>();
        for (String word : words(text, "values")) {
            Matcher repeated = REPEATED.matcher(word);
            int copies = repeated.matches() ? Integer.parseInt(repeated.group(2)) : 1;
            if (values.size() + (long) copies > Limits.VARIABLES) {
                throw source.error("the instantiation has more values than an instance can have variables");
            }
            values.addAll(Collections.nCopies(copies, repeated.matches() ? repeated.group(1) : word));
        }
        List<String> variables = listed(text, names);
        if (variables.size() != values.size()) {
            // With the file's own constraints, an array keeps the cells at its end that hold no variable.
            variables = listed(text, XcspNames.asInOriginal(instance));
        }
        if (values.size() > variables.size()) {
            throw source.error("the instantiation has more values than its " + variables.size() + " variables");
        } else if (values.size() < variables.size()) {
            throw source.error(
                    "the instantiation has " + variables.size() + " variables and " + values.size() + " values");
        }
        for (int index = 0; index < values.size(); index++) {
            if (!values.get(index).equals("*")) {
                assign(variables.get(index), values.get(index));
            }
        }
    }

    private List<String> listed(String instantiation, XcspNames arrays) {
        List<String> variables = new ArrayList<>();
        for (String word : words(instantiation, "list")) {
            source.at(1, () -> variables.addAll(arrays.expand(word)));
            Limits.checkCount(variables.size(), Limits.VARIABLES, "variables");
        }
        return variables;
    }

    private List<String> words(String text, String tag) {
        Matcher content = Pattern.compile("<" + tag + "(?:\\s[^<>]*+)?>([^<]*+)</" + tag + "\\s*>")
                .matcher(text);
        if (!content.find()) {
            throw source.error("the instantiation has no <" + tag + ">");
        }
        return Tokens.split(content.group(1));
    }

    private void readPairs(String text) {
        for (String pair : Tokens.split(text.replaceAll("[ \t]*+=[ \t]*+", "=").replaceAll("[;,]", " "))) {
            int equals = pair.lastIndexOf('=');
            if (equals < 1) {
                throw source.error("expected name=value, found " + Source.quote(pair));
            }
            assign(pair.substring(0, equals), pair.substring(equals + 1));
        }
    }

    private void assign(String name, String label) {
        Integer x = written.get(name);
        if (x == null) {
            throw source.error("the reduced instance has no variable " + Source.quote(name));
        }
        int value = instance.domain(x).indexOf(label);
        if (value < 0) {
            throw new CheckFailure("the reduced instance has no value " + Source.quote(label) + " for " + name);
        } else if (assignment[x] != UNSET && assignment[x] != value) {
            throw source.error(name + " is given two values");
        }
        assignment[x] = value;
    }

    /** Solvers leave out the variables that are in no constraint or have one value; any value does for those. */
    private int[] completed() {
        BitSet inTables = new BitSet();
        instance.network().wideScopes().flatMapToInt(Arrays::stream).forEach(inTables::set);
        for (int x = 0; x < assignment.length; x++) {
            if (assignment[x] == UNSET
                    && instance.domain(x).size() != 1
                    && (instance.neighbours(x).length > 0 || inTables.get(x))) {
                throw source.error("there is no value for " + instance.name(x));
            }
            assignment[x] = Math.max(0, assignment[x]);
        }
        return assignment;
    }
}

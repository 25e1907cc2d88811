package org.whittle.formats.internal.results;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what toulbar2 prints on the screen, which has a wording of its own. */
final class Toulbar2Log {
    private static final Pattern OWN_LINE = Pattern.compile("c toulbar2 .*|loading \\w+ file: .*"
            + "|(New solution|Optimum): \\d+ (\\(|in )\\d+ backtracks.*|No solution (found )?in \\d+ backtracks.*");
    private static final Pattern FOUND = Pattern.compile("(New solution|Optimum|Primal bound):.*");
    private static final Pattern SOLUTION = Pattern.compile("(?:\\d++ solution\\(\\d++\\):)?([\\d\\s]*+)");

    /** "No solution found in" ends a search that a limit has cut short, and so is not among these. */
    private static final Pattern PROOF_OF_NONE = Pattern.compile(
            "No solution in .*|No solution found by initial propagation.*|Number of solutions\\s*:\\s*=\\s*0");

    private Toulbar2Log() {}

    /** For XCSP3 files toulbar2 adds the lines of the competitions, and then those count. */
    static boolean recognises(List<String> lines) {
        return lines.stream().anyMatch(line -> OWN_LINE.matcher(line).matches())
                && lines.stream().noneMatch(line -> line.matches("[sv] .*"));
    }

    /** Each solution is better than those before it, so the last is the answer. */
    static SolverLog of(List<String> lines) {
        String answer = "";
        boolean found = false;
        for (String line : lines) {
            Matcher solution = SOLUTION.matcher(line);
            if (!line.isEmpty() && solution.matches() && (found || line.contains(":"))) {
                answer = solution.group(1).strip();
            }
            found |= FOUND.matcher(line).matches();
        }
        if (found && answer.isEmpty()) {
            return SolverLog.without("toulbar2 found a solution, but did not print it; run it with -s");
        } else if (!answer.isEmpty()) {
            return new SolverLog(answer, true, false, "", "");
        } else if (lines.stream().anyMatch(line -> PROOF_OF_NONE.matcher(line).matches())) {
            return new SolverLog("", false, true, "", "");
        }
        return SolverLog.without(
                lines.stream().anyMatch(line -> line.matches("No solution found in.*|.*limit expired.*"))
                        ? SolverLog.STOPPED
                        : "toulbar2 printed neither a solution nor that there is none");
    }
}

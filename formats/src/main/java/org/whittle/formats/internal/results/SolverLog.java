package org.whittle.formats.internal.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Separates what a solver printed into its answer and its statements about the status, and drops comments and colours.
 *
 * @param answer the lines that may hold solutions, without the "v" of competition output
 * @param claimsSolution whether some line says that there is one
 * @param whyNoAnswer for the user, if the solver gave up; otherwise empty
 * @param lastCost what the last "o" line gives as the objective's value, or the empty string
 */
record SolverLog(String answer, boolean claimsSolution, boolean claimsNone, String whyNoAnswer, String lastCost) {
    static final String STOPPED = "the solver stopped with no answer (UNKNOWN): that is neither a solution nor a"
            + " proof that there is none, so there is nothing to lift; give it more time";

    /** MiniZinc prints this after each solution. */
    static final String SEPARATOR = "----------";

    private static final Pattern STATUS =
            Pattern.compile("(?i)(?:s\\s+|=+)?((?:UN)?SAT(?:ISFIABLE)?|UNKNOWN|INDET(?:ERMINATE)?|UNSUPPORTED"
                    + "|TIMEOUT|OPTIMUM(?: FOUND)?)\\b(?!\\s*=\\s*[^=\\s]).*");
    private static final Pattern COMMENT = Pattern.compile("[cdos](\\s.*)?|%.*|={5,}|");
    /** A variable may well be called c or v. */
    private static final Pattern PAIRS = Pattern.compile("([^\\s=]++\\s*+=\\s*+[\\p{L}\\p{N}_.+-]++[\\s;,]*+)++");

    private static final Pattern COST = Pattern.compile("o\\s+([+-]?\\d+)(\\s.*)?");
    private static final Pattern MARKED = Pattern.compile("v(\\s.*)?");

    static SolverLog without(String whyNoAnswer) {
        return new SolverLog("", false, false, whyNoAnswer, "");
    }

    static SolverLog of(List<String> lines) {
        Set<String> statuses = new HashSet<>();
        List<String> marked = new ArrayList<>();
        List<String> plain = new ArrayList<>();
        String lastCost = "";
        for (String line : lines) {
            Matcher cost = COST.matcher(line);
            lastCost = cost.matches() ? cost.group(1) : lastCost;
            Matcher status = STATUS.matcher(line);
            if (status.matches()) {
                statuses.add(status.group(1).toUpperCase(Locale.ROOT));
            } else if (line.matches("c\\s+UNKNOWN")) {
                // CaDiCaL and Kissat give this status as a comment.
                statuses.add("UNKNOWN");
            } else if (PAIRS.matcher(line).matches()) {
                plain.add(line);
            } else if (MARKED.matcher(line).matches()) {
                marked.add(line.substring(1));
            } else if (!COMMENT.matcher(line).matches()) {
                plain.add(line);
            }
        }
        String answer = String.join("\n", marked.isEmpty() ? plain : marked).strip();
        return new SolverLog(
                answer,
                (!marked.isEmpty() && !answer.isEmpty())
                        || lines.stream().anyMatch(line -> line.contains("<instantiation"))
                        || plain.contains(SEPARATOR)
                        || plain.stream().anyMatch(line -> line.matches("(?i)(new )?solution\\s*\\d*:.*"))
                        || statuses.stream().anyMatch(word -> word.matches("SAT.*|OPT.*")),
                statuses.stream().anyMatch(word -> word.startsWith("UNSAT")),
                whyNoAnswer(statuses),
                lastCost);
    }

    private static String whyNoAnswer(Set<String> statuses) {
        if (statuses.contains("UNSUPPORTED")) {
            return "the solver does not support the instance (UNSUPPORTED), so there is nothing to lift; try another solver";
        }
        return statuses.stream().anyMatch(word -> word.matches("UNKNOWN|INDET.*|TIMEOUT")) ? STOPPED : "";
    }

    /**
     * The lines without colours. An {@code <instantiation>} whose lines have no "v" becomes one line, because a line of its
     * list or values may start with any word, such as the variable c.
     */
    static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        int opened = -1;
        for (String line : text.replaceAll("\u001b\\[[0-9;]*m", "")
                .lines()
                .map(String::strip)
                .toList()) {
            if (line.contains("<instantiation")) {
                opened = COMMENT.matcher(line).matches() ? -1 : lines.size();
            }
            lines.add(line);
            if (opened >= 0 && line.contains("</instantiation")) {
                List<String> block = lines.subList(opened, lines.size());
                if (!MARKED.matcher(block.get(0)).matches()
                        || !MARKED.matcher(line).matches()) {
                    String joined = String.join(" ", block);
                    block.clear();
                    lines.add(joined);
                }
                opened = -1;
            }
        }
        return lines;
    }
}

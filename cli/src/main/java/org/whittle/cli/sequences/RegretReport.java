package org.whittle.cli.sequences;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.whittle.cli.common.Report;
import org.whittle.core.Pass;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.formats.ResultDocument;
import org.whittle.search.Goal;
import org.whittle.search.Regret;

/**
 * Puts the {@link Regret} of a sequence into words and into JSON.
 *
 * @param passes those that gave the sequence's instance, of which alone the totals speak
 */
public record RegretReport(List<Pass> passes, Sequence sequence, Regret regret) {
    private static final int MOST_KEPT_SHOWN = 8;

    private String unit() {
        return regret.goal() == Goal.MOST_VARIABLES ? "variable" : "value";
    }

    private String subject(Step step) {
        return sequence.instance().describe(step.variable(), step.value());
    }

    /** One or two sentences on the whole sequence. */
    public String summary() {
        int own = regret.goal().measure(sequence);
        String start = (passes.isEmpty()
                        ? "The"
                        : passes.stream().map(Pass::toString).collect(Collectors.joining(" and ", "After ", ", the")))
                + " sequence eliminates " + Report.count(own, unit()) + ", and the longest " + regret.longest() + ".";
        String unfinished = regret.atEnd().found() > own
                ? " It stops early: going on from its end reaches " + regret.atEnd() + "."
                : "";
        int count = regret.losses().size();
        String steps = Report.count(count, "step");
        return start + unfinished + " "
                + (regret.isProven()
                        ? (count == 0 ? "No step loses." : "It loses at " + steps + ".")
                        : (count == 0 ? "No loss is proven" : "It is proven to lose at " + steps)
                                + "; a limit left the rest NOT proven.");
    }

    /** What there is to say of each step that loses, or that is suspected to, by its number. */
    public NavigableMap<Integer, String> remarks() {
        NavigableMap<Integer, String> remarks = new TreeMap<>();
        regret.losses().forEach(loss -> remarks.put(loss.step(), describe(loss)));
        regret.undecided().stream()
                .filter(run -> run.before().found() > run.after().found())
                .forEach(run -> remarks.put(
                        run.first(),
                        "may lose, NOT proven: the longest total is " + run.before() + " before it and " + run.after()
                                + " after it."));
        return remarks;
    }

    private String describe(Regret.Loss loss) {
        boolean exact = loss.before().isProven() && loss.after().isProven();
        int hidden = loss.kept().size() - MOST_KEPT_SHOWN;
        return "loses " + (exact ? "" : "at least ")
                + (loss.before().found() - loss.after().bound()) + ": the longest total "
                + (exact
                        ? "falls from " + loss.before() + " to " + loss.after()
                        : "is " + loss.before() + " before it and " + loss.after() + " after it")
                + ". Better is to eliminate " + subject(loss.betterStep())
                + (loss.better().wipesOut() ? ", after which a domain can be emptied" : "")
                + (loss.kept().isEmpty()
                        ? ""
                        : loss.kept().stream()
                                .limit(MOST_KEPT_SHOWN)
                                .map(this::subject)
                                .collect(Collectors.joining(
                                        ", ",
                                        ", which keeps these later steps possible: ",
                                        hidden > 0 ? " and " + hidden + " more" : "")))
                + ".";
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(summary()));
        remarks()
                .forEach((step, remark) -> lines.add(
                        "Step " + step + " (" + subject(sequence.steps().get(step - 1)) + ") "
                                + remark.replace(". Better is", ".\n  Better is")));
        regret.undecided().stream()
                .filter(run -> run.before().found() == run.after().found())
                .forEach(run -> lines.add((run.first() == run.last()
                                ? "Step " + run.first() + " is"
                                : "Steps " + run.first() + " to " + run.last() + " are")
                        + " NOT proven harmless: the longest total is " + run.before() + " before and " + run.after()
                        + " after."));
        return lines;
    }

    Map<String, Object> document() {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", 1);
        document.put("rules", sequence.rules().list());
        document.put("passes", passes);
        document.put("goal", regret.goal());
        document.put("status", regret.isProven() ? "proven" : "partial");
        document.put("eliminated", regret.goal().measure(sequence));
        put(document, "longest", regret.longest());
        put(document, "atEnd", regret.atEnd());
        document.put("losses", regret.losses().stream().map(this::fields).toList());
        document.put(
                "undecided",
                regret.undecided().stream().map(RegretReport::fields).toList());
        return document;
    }

    private static void put(Map<String, Object> fields, String name, Regret.Total total) {
        fields.put(name, total.found());
        fields.put(name + "Bound", total.bound());
    }

    private Map<String, Object> fields(Regret.Loss loss) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("step", loss.step()));
        fields.putAll(ResultDocument.step(sequence.instance(), sequence.steps().get(loss.step() - 1)));
        put(fields, "before", loss.before());
        put(fields, "after", loss.after());
        fields.put("proven", loss.before().isProven() && loss.after().isProven());
        fields.put("better", ResultDocument.step(sequence.instance(), loss.betterStep()));
        fields.put(
                "keeps",
                loss.kept().stream()
                        .map(step -> ResultDocument.step(sequence.instance(), step))
                        .toList());
        return fields;
    }

    private static Map<String, Object> fields(Regret.Undecided run) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("first", run.first()));
        fields.put("last", run.last());
        put(fields, "before", run.before());
        put(fields, "after", run.after());
        return fields;
    }
}

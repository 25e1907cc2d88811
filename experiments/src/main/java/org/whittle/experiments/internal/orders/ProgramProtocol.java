package org.whittle.experiments.internal.orders;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.Order;
import org.whittle.core.Rule;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.Threads;
import org.whittle.formats.JsonOutput;
import org.whittle.formats.ResultDocument;
import org.whittle.formats.internal.io.Source;

/**
 * Asks a program for each step, in lines of JSON. The first line has the instance. Each later one is a question, with the steps
 * taken since the last and those possible now. The answer is a line with the index of one of those.
 */
final class ProgramProtocol implements Order {
    /** Ctrl-C or a scheduler's signal reaches the program as well, and may end it this long before Whittle hears of it. */
    private static final double SECONDS_FOR_A_SIGNAL = 0.05;

    /** The wait if the exit code shows a signal, by being above 128. */
    private static final double SECONDS_AFTER_A_SIGNAL = 1;

    private final OrderRun run;
    private final Instance instance;
    private final ProgramProcess process;

    /** Most steps are possible for a long time, so the text of each is kept, with a comma before it, until its rule changes. */
    private final byte[][] texts;

    private final @Nullable Rule[] rules;
    private final ByteArrayOutputStream question = new ByteArrayOutputStream();

    private List<Step> untold;
    private int questions;

    ProgramProtocol(OrderRun run, ProgramProcess process) {
        this.run = run;
        this.instance = run.given().instance();
        this.process = process;
        this.texts = new byte[instance.valueCount() + instance.variableCount()][];
        this.rules = new Rule[texts.length];
        this.untold = run.given().steps();
    }

    @Override
    public Step choose(State state, List<Step> possible, RandomGenerator random) {
        String answer = ask(possible);
        String step = "step " + (run.given().steps().size() + questions);
        if (answer == null) {
            OptionalInt code = process.letExit();
            Threads.pause(code.orElse(0) > 128 ? SECONDS_AFTER_A_SIGNAL : SECONDS_FOR_A_SIGNAL, run.deadline());
            run.deadline().check("eliminating");
            throw process.failure((code.isPresent() ? "ended with exit code " + code.getAsInt() : "closed its output")
                    + " before it answered for " + step);
        } else if (!isNumber(answer) || Integer.parseInt(answer) >= possible.size()) {
            process.letExit();
            throw process.failure("answered " + Source.quote(answer) + " for " + step + ", where a number from 0 to "
                    + (possible.size() - 1) + " was expected"
                    + (answer.matches("[-\\d.]+") ? "" : " (anything else belongs on standard error)"));
        }
        untold = List.of(possible.get(Integer.parseInt(answer)));
        return untold.get(0);
    }

    private static boolean isNumber(String line) {
        return line.length() < 10 && !line.isEmpty() && line.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }

    /** Null if the program has gone. */
    private @Nullable String ask(List<Step> possible) {
        try {
            OutputStream out = process.input();
            if (questions++ == 0) {
                writeInstance(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            }
            question.reset();
            add("{\"removed\":[", untold);
            add("],\"possible\":[", possible);
            add("]}\n", List.of());
            question.writeTo(out);
            out.flush();
        } catch (IOException ended) {
            // What it printed before it ended may say why.
        }
        return process.nextLine();
    }

    /** A step is sent without its witness, since reading these lists is most of a simple program's work. */
    private void add(String start, List<Step> steps) {
        question.writeBytes(start.getBytes(StandardCharsets.UTF_8));
        int skipped = 1;
        for (Step step : steps) {
            byte[] text = text(step);
            question.write(text, skipped, text.length - skipped);
            skipped = 0;
        }
    }

    private byte[] text(Step step) {
        int id = instance.network().subjectId(step.variable(), step.value());
        if (rules[id] != step.rule()) {
            Step bare = new Step(step.variable(), step.value(), step.rule(), Step.NONE, Step.NONE);
            rules[id] = step.rule();
            texts[id] = ","
                    .concat(JsonOutput.line(ResultDocument.step(instance, bare)))
                    .getBytes(StandardCharsets.UTF_8);
        }
        return texts[id];
    }

    /** The constraints are written one by one, since together they can be far larger than the instance is in memory. */
    private void writeInstance(Writer out) throws IOException {
        out.write("{\"format\":1,\"seed\":" + run.seed() + ",\"rules\":"
                + JsonOutput.line(run.given().rules().list()) + ",\"variables\":{");
        String[][] values = new String[instance.variableCount()][];
        for (int x = 0; x < values.length; x++) {
            Domain domain = instance.domain(x);
            values[x] = new String[domain.size()];
            for (int a = 0; a < domain.size(); a++) {
                values[x][a] = domain.isSymbolic() ? JsonOutput.line(domain.label(a)) : domain.label(a);
            }
            out.append(x == 0 ? "" : ",")
                    .append(JsonOutput.line(instance.name(x)))
                    .append(":[")
                    .append(String.join(",", values[x]))
                    .append(']');
        }
        out.write("},\"constraints\":[");
        String separator = "";
        for (int x = 0; x < values.length; x++) {
            for (int y : instance.neighbours(x)) {
                if (x < y) {
                    out.append(separator).append(constraint(new int[] {x, y}, allowedPairs(x, y), values));
                    separator = ",";
                }
            }
        }
        for (Table table : instance.network().tables()) {
            out.append(separator).append(constraint(table.scope(), Arrays.asList(table.tuples()), values));
            separator = ",";
        }
        out.write("]}\n");
        out.flush();
    }

    private List<int[]> allowedPairs(int x, int y) {
        Relation relation = requireNonNull(instance.network().arc(x, y)).relation;
        List<int[]> pairs = new ArrayList<>();
        for (int a = 0; a < instance.domain(x).size(); a++) {
            for (int b = 0; b < instance.domain(y).size(); b++) {
                if (relation.allows(a, b)) {
                    pairs.add(new int[] {a, b});
                }
            }
        }
        return pairs;
    }

    private StringBuilder constraint(int[] scope, List<int[]> tuples, String[][] values) {
        run.deadline().check("sending the instance");
        StringBuilder text = new StringBuilder("{\"scope\":")
                .append(JsonOutput.line(
                        Arrays.stream(scope).mapToObj(instance::name).toList()))
                .append(",\"allowed\":[");
        for (int index = 0; index < tuples.size(); index++) {
            text.append(index == 0 ? "[" : ",[");
            for (int place = 0; place < scope.length; place++) {
                text.append(values[scope[place]][tuples.get(index)[place]])
                        .append(place + 1 < scope.length ? ',' : ']');
            }
        }
        return text.append("]}");
    }

    /** An answer that is left over shows that some answers were taken for other questions than they were meant for. */
    void finish() {
        if (questions == 0) {
            // It has not even had the instance, and would take the end of its input for an error.
            return;
        }
        process.letExit();
        process.close();
        String surplus = process.nextLine();
        if (surplus != null && isNumber(surplus)) {
            throw process.failure(
                    "gave more answers than there were questions; only a line with \"possible\" wants one");
        }
    }
}

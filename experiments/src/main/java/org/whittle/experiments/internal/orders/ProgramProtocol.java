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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.Order;
import org.whittle.core.Rule;
import org.whittle.core.Run;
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
 * taken since the last and those possible now. The answer is a line with the index of one of those. Before it answers, the
 * program may ask for the effects of steps.
 */
final class ProgramProtocol implements Order {
    /** Ctrl-C or a scheduler's signal reaches the program as well, and may end it this long before Whittle hears of it. */
    private static final double SECONDS_FOR_A_SIGNAL = 0.05;

    /** The wait if the exit code shows a signal, by being above 128. */
    private static final double SECONDS_AFTER_A_SIGNAL = 1;

    private static final Pattern REQUEST = Pattern.compile("\\{\\s*\"effects\"\\s*:\\s*(\\S+?)\\s*}");
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    private final OrderRun run;
    private final Map<String, String> parameters;
    private final Instance instance;
    private final ProgramProcess process;

    /** Most steps are possible for a long time, so the text of each is kept, with a comma before it, until its rules change. */
    private final byte[][] texts;

    private final @Nullable Rule[] rules;
    private final @Nullable Rule[] weakestRules;
    private final ByteArrayOutputStream message = new ByteArrayOutputStream();

    private List<Step> untold;
    private int questions;

    ProgramProtocol(OrderRun run, Map<String, String> parameters, ProgramProcess process) {
        this.parameters = parameters;
        this.run = run;
        this.instance = run.given().instance();
        this.process = process;
        this.texts = new byte[instance.valueCount() + instance.variableCount()][];
        this.rules = new Rule[texts.length];
        this.weakestRules = new Rule[texts.length];
        this.untold = run.given().steps();
    }

    @Override
    public Step choose(State state, List<Step> possible, RandomGenerator random) {
        Run current = (Run) state;
        String answer = ask(current, possible);
        while (answer != null) {
            Matcher request = REQUEST.matcher(answer);
            if (!request.matches()) {
                break;
            }
            run.deadline().check("eliminating");
            answer = tell(current.effects(named(request.group(1), possible)));
        }
        untold = List.of(named(answer, possible));
        return untold.get(0);
    }

    /** The step of an index that the program has sent; null stands for a program that has gone. */
    private Step named(@Nullable String answer, List<Step> possible) {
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
        return possible.get(Integer.parseInt(answer));
    }

    private static boolean isNumber(String line) {
        return line.length() < 10 && !line.isEmpty() && line.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }

    private @Nullable String ask(Run current, List<Step> possible) {
        add("{\"removed\":[", untold, this::textAlone);
        add("],\"possible\":[", possible, step -> textWhilePossible(step, current.weakestRule(step)));
        return send(questions++ == 0);
    }

    private @Nullable String tell(Run.Effects effects) {
        add("{\"enables\":[", effects.enables(), this::textAlone);
        add("],\"prevents\":[", effects.prevents(), this::textAlone);
        return send(false);
    }

    /** Ends the message, and returns the program's next line; null if it has gone. */
    private @Nullable String send(boolean afterTheInstance) {
        try {
            OutputStream out = process.input();
            if (afterTheInstance) {
                writeInstance(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            }
            message.writeBytes("]}\n".getBytes(StandardCharsets.UTF_8));
            message.writeTo(out);
            out.flush();
        } catch (IOException ended) {
            // What it printed before it ended may say why.
        }
        message.reset();
        return process.nextLine();
    }

    private void add(String start, List<Step> steps, Function<Step, byte[]> textOf) {
        message.writeBytes(start.getBytes(StandardCharsets.UTF_8));
        int skipped = 1;
        for (Step step : steps) {
            byte[] text = textOf.apply(step);
            message.write(text, skipped, text.length - skipped);
            skipped = 0;
        }
    }

    private byte[] textWhilePossible(Step step, Rule weakest) {
        int id = instance.network().subjectId(step.variable(), step.value());
        if (rules[id] != step.rule() || weakestRules[id] != weakest) {
            rules[id] = step.rule();
            weakestRules[id] = weakest;
            texts[id] = text(step, Map.of("weakest", weakest));
        }
        return texts[id];
    }

    private byte[] textAlone(Step step) {
        return text(step, Map.of());
    }

    /** A step is sent without its witness, since reading these lists is most of a simple program's work. */
    private byte[] text(Step step, Map<String, Rule> more) {
        Map<String, Object> fields = new LinkedHashMap<>(ResultDocument.step(
                instance, new Step(step.variable(), step.value(), step.rule(), Step.NONE, Step.NONE)));
        fields.putAll(more);
        return ",".concat(JsonOutput.line(fields)).getBytes(StandardCharsets.UTF_8);
    }

    /** A value that is written as a number is sent as one. */
    private String parametersText() {
        return parameters.entrySet().stream()
                .map(one -> JsonOutput.line(one.getKey()) + ":"
                        + (JSON_NUMBER.matcher(one.getValue()).matches()
                                ? one.getValue()
                                : JsonOutput.line(one.getValue())))
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** The constraints are written one by one, since together they can be far larger than the instance is in memory. */
    private void writeInstance(Writer out) throws IOException {
        out.write("{\"format\":1,\"seed\":" + run.seed() + ",\"rules\":"
                + JsonOutput.line(run.given().rules().list()) + ",\"parameters\":" + parametersText()
                + ",\"variables\":{");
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

package org.whittle.cli.sequences;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceWriter;
import org.whittle.formats.ResultDocument;

/** Prints what {@code test-rule} has found: a tiny instance, together with a sequence on it. */
final class Witnesses {
    private Witnesses() {}

    /** A result document that has the XCSP3 text of its instance too. */
    static Map<String, Object> fields(Sequence sequence) {
        StringWriter text = new StringWriter();
        try {
            InstanceWriter.write(sequence.instance(), InstanceFormat.XCSP3, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new ResultDocument(sequence).with("instance", text).fields();
    }

    static String line(Sequence sequence) {
        Instance instance = sequence.instance();
        StringJoiner parts = new StringJoiner(", ");
        for (int x = 0; x < instance.variableCount(); x++) {
            parts.add(instance.name(x) + " in " + instance.domain(x));
        }
        for (int x = 0; x < instance.variableCount(); x++) {
            for (int y : instance.neighbours(x)) {
                if (x < y) {
                    parts.add("(" + instance.name(x) + "," + instance.name(y) + ") not " + conflicts(instance, x, y));
                }
            }
        }
        return parts + "; " + steps(sequence);
    }

    private static String conflicts(Instance instance, int x, int y) {
        StringBuilder pairs = new StringBuilder();
        for (int a = 0; a < instance.domain(x).size(); a++) {
            for (int b = 0; b < instance.domain(y).size(); b++) {
                pairs.append(
                        instance.allows(x, a, y, b)
                                ? ""
                                : "(" + instance.domain(x).label(a) + ","
                                        + instance.domain(y).label(b) + ")");
            }
        }
        return pairs.toString();
    }

    static String steps(Sequence sequence) {
        Instance instance = sequence.instance();
        return sequence.steps().stream()
                .map(step -> instance.describe(step.variable(), step.value())
                        + (sequence.rules().list().size() > 1 ? " by " + step.rule() : ""))
                .collect(Collectors.joining(", then ", "remove ", ""));
    }
}

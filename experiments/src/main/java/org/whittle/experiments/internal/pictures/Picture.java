package org.whittle.experiments.internal.pictures;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.core.internal.Domains;
import org.whittle.experiments.internal.markup.Pages;
import org.whittle.formats.internal.io.Json;

/**
 * A picture of part of an instance.
 *
 * @param sequence the steps whose effect is shown, if any
 */
public record Picture(Excerpt excerpt, View view, @Nullable Sequence sequence) {
    public enum View {
        /** Values where they would be legible, and otherwise the graph. */
        AUTO,
        VALUES,
        GRAPH
    }

    public boolean showsValues() {
        return view == View.VALUES || (view == View.AUTO && ValuePicture.isLegible(excerpt));
    }

    public int variableCount() {
        return excerpt.variables.length;
    }

    private Scene scene(boolean atEnd) {
        State state = sequence != null && atEnd ? sequence.end() : new Domains(excerpt.instance);
        return showsValues() ? ValuePicture.of(excerpt, state) : GraphPicture.of(excerpt, state, sequence != null);
    }

    public void writeSvg(Writer out) throws IOException {
        SceneSvg.write(scene(true), false, out);
    }

    public void writeTikz(Writer out) throws IOException {
        SceneTikz.write(scene(true), out);
    }

    /** Writes a page that steps through the sequence. */
    public void writeStepper(String title, Writer out) throws IOException {
        if (sequence == null) {
            throw new InputException("a page steps through a sequence, so it needs a result file");
        }
        StringWriter svg = new StringWriter();
        SceneSvg.write(scene(false), true, svg);
        Map<String, Integer> sizes = new LinkedHashMap<>();
        Arrays.stream(excerpt.variables)
                .forEach(x -> sizes.put(
                        Integer.toString(x), excerpt.instance.domain(x).size()));
        String ending = sequence.wipesOut()
                ? "A domain is now empty, so there is no solution."
                : sequence.converged() ? "No further step is possible." : "The sequence ends here.";
        Map<String, Object> data = new TreeMap<>(Map.of(
                "steps",
                sequence.steps().stream().map(this::describe).toList(),
                "sizes",
                sizes,
                "shades",
                showsValues()
                        ? List.of()
                        : GraphPicture.SHADES.stream().map(Scene::hex).toList(),
                "ending",
                ending));
        Pages.write(
                "stepper.html",
                Map.of(
                        "title", title,
                        "rules", sequence.rules().toString(),
                        "values", showsValues(),
                        "svg", svg.toString(),
                        // With no < in the data, no name can close its script element.
                        "data", Json.line(data).replace("<", "\\u003c")),
                out);
    }

    private List<Object> describe(Step step) {
        Instance instance = excerpt.instance;
        int x = step.variable();
        StringBuilder text = new StringBuilder(step.rule() + " eliminates ");
        text.append(step.removesVariable() ? "the variable " + instance.name(x) : instance.describe(x, step.value()));
        if (step.by() != Step.NONE) {
            text.append(step.removesVariable() ? ", as it can always take " : ", replaced by ")
                    .append(instance.describe(x, step.by()));
        }
        if (step.given() != Step.NONE) {
            text.append(step.rule() == Rule.AC ? ", which has no support in " : ", given ")
                    .append(instance.name(step.given()));
        }
        return List.of(x, step.value(), step.by(), step.given(), text.toString());
    }
}

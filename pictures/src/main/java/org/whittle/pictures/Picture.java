package org.whittle.pictures;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Explanation;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.util.Names;
import org.whittle.formats.JsonOutput;
import org.whittle.pictures.internal.instances.Excerpt;
import org.whittle.pictures.internal.instances.GadgetRoles;
import org.whittle.pictures.internal.instances.GraphPicture;
import org.whittle.pictures.internal.instances.Role;
import org.whittle.pictures.internal.instances.ValuePicture;
import org.whittle.pictures.internal.markup.Pages;
import org.whittle.pictures.internal.scene.Scene;
import org.whittle.pictures.internal.scene.SceneSvg;
import org.whittle.pictures.internal.scene.SceneTikz;

/**
 * A picture of an instance, or of part of it. Methods throw {@link InputException} if it would be empty or too large.
 *
 * <pre>{@code
 * Picture.of(instance).after(sequence).writeSvg(out);
 * }</pre>
 */
public final class Picture {
    private static final int MOST_REASONS = 4;
    private final Excerpt excerpt;
    private View view = View.AUTO;
    private @Nullable Sequence sequence;
    private Map<String, String> captions = Map.of();
    private String summary = "";
    private Map<Integer, String> remarks = Map.of();

    /** What is drawn. */
    public enum View {
        /** Values where they would be legible, and otherwise the graph. */
        AUTO,
        /** An oval for each variable, a dot for each value, and compatible pairs joined. */
        VALUES,
        /** The constraint graph. */
        GRAPH;

        /** The view with this name, in any letter case; throws {@link InputException} if there is none. */
        public static View named(String name) {
            return Names.lookUp("view", name, values());
        }
    }

    private Picture(Excerpt excerpt) {
        this.excerpt = excerpt;
    }

    public static Picture of(Instance instance) {
        return of(instance, List.of(), 0, List.of());
    }

    /**
     * The variables within some constraints of those that match {@code around}, or all if that is empty, less those that
     * match {@code hide}. In a pattern, {@code *} stands for any text.
     */
    public static Picture of(Instance instance, List<String> around, int radius, List<String> hide) {
        return new Picture(new Excerpt(instance, around, radius, hide));
    }

    public Picture view(View view) {
        this.view = view;
        return this;
    }

    /** Shows the effect of a sequence on the instance. */
    public Picture after(Sequence sequence) {
        this.sequence = sequence;
        return this;
    }

    /**
     * Captions for variables, by name. In an instance that was built from a gadget, the name of a part of the gadget stands for
     * that part in every block. By default such a variable is captioned with the name of its part.
     */
    public Picture roles(Map<String, String> captions) {
        this.captions = Map.copyOf(captions);
        return this;
    }

    /**
     * For the stepper: a text on the whole sequence, and steps to mark by their numbers from 1. A remark follows the words
     * "This step".
     */
    public Picture remarks(String summary, Map<Integer, String> bySteps) {
        this.summary = summary;
        this.remarks = new TreeMap<>(bySteps);
        return this;
    }

    public boolean showsValues() {
        return view == View.VALUES || (view == View.AUTO && ValuePicture.isLegible(excerpt));
    }

    public int variableCount() {
        return excerpt.variables.length;
    }

    private Scene scene(boolean atEnd) {
        State state = sequence != null && atEnd ? sequence.end() : new Domains(excerpt.instance);
        Map<String, Role> shown = GadgetRoles.of(excerpt.instance, captions);
        return showsValues()
                ? ValuePicture.of(excerpt, state, shown)
                : GraphPicture.of(excerpt, state, sequence != null, shown);
    }

    public void writeSvg(Writer out) throws IOException {
        SceneSvg.write(scene(true), false, out);
    }

    public void writeTikz(Writer out) throws IOException {
        SceneTikz.write(scene(true), out);
    }

    /** At a width in TeX points. Text does not shrink below 6 points, so too narrow a picture gets crowded. */
    public void writeTikz(double points, Writer out) throws IOException {
        if (!(points >= 20 && points <= 5000)) {
            throw new InputException("the width must be from 20 to 5000 points");
        }
        Scene scene = scene(true);
        SceneTikz.write(scene, points / scene.size().x(), out);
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
                describe(sequence),
                "sizes",
                sizes,
                "shades",
                showsValues()
                        ? List.of()
                        : GraphPicture.SHADES.stream().map(Scene::hex).toList(),
                "domains",
                showsValues() ? Map.of() : domainsOfSteps(sequence),
                "ending",
                ending,
                "remarks",
                remarks));
        Pages.write(
                Picture.class,
                "stepper.html",
                Map.of(
                        "title",
                        title,
                        "summary",
                        summary,
                        "marked",
                        !remarks.isEmpty(),
                        "rules",
                        sequence.rules().toString(),
                        "values",
                        showsValues(),
                        "svg",
                        svg.toString(),
                        // With no < in the data, no name can close its script element.
                        "data",
                        JsonOutput.line(data).replace("<", "\\u003c")),
                out);
    }

    /** The graph has no values, so the page lists those of each step's variable. An entry is the name, and then the values. */
    private static Map<String, List<String>> domainsOfSteps(Sequence sequence) {
        Instance instance = sequence.instance();
        Map<String, List<String>> domains = new LinkedHashMap<>();
        sequence.steps().stream().mapToInt(Step::variable).distinct().forEach(x -> {
            Map<String, String> names = instance.valueNames(x);
            domains.put(
                    Integer.toString(x),
                    Stream.concat(
                                    Stream.of(instance.name(x)),
                                    IntStream.range(0, instance.domain(x).size())
                                            .mapToObj(instance.domain(x)::label)
                                            .map(label -> names.getOrDefault(label, label)))
                            .toList());
        });
        return domains;
    }

    private static List<List<Object>> describe(Sequence sequence) {
        return Explanation.ofSteps(sequence).stream()
                .map(one -> List.<Object>of(
                        one.step().variable(),
                        one.step().value(),
                        one.substitutes(),
                        one.step().given(),
                        one.sentence(),
                        shortened(one.reasons())))
                .toList();
    }

    private static String shortened(List<String> reasons) {
        int hidden = reasons.size() - MOST_REASONS;
        return reasons.stream()
                .limit(MOST_REASONS)
                .collect(Collectors.joining(
                        "; ", "", hidden > 0 ? "; and " + hidden + " more, which 'explain' gives" : ""));
    }
}

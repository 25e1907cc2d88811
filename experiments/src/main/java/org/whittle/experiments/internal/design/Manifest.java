package org.whittle.experiments.internal.design;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.whittle.core.Deadline;
import org.whittle.core.FirstPass;
import org.whittle.core.internal.util.Names;
import org.whittle.experiments.internal.generators.Family;
import org.whittle.experiments.internal.generators.Recipe;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Problem;
import org.whittle.search.Engine;
import org.whittle.search.Goal;

/**
 * The stored form of a design, {@code experiment.json}.
 *
 * @param version the release that began the experiment
 */
public record Manifest(Design design, String version) {
    public static final String NAME = "experiment.json";

    /** Format 1 had absolute paths, and no passes, budget or reductions. */
    private static final long FORMAT = 2;

    /** With the input files' paths relative to the experiment's folder. */
    public Map<String, Object> fields(Path folder) {
        return fields(file -> relative(folder, file));
    }

    private static String relative(Path folder, Path file) {
        // On Windows, no relative path leads to another drive.
        return (Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace(java.io.File.separatorChar, '/');
    }

    /** The first key in which another design is not this one or an extension of it. Where input files lie does not count. */
    public Optional<String> difference(Design other) {
        Map<String, Object> theirs = new Manifest(other, version).fields(file -> "");
        return fields(file -> "").entrySet().stream()
                .filter(field -> switch (field.getKey()) {
                    case "runs" -> other.runs() < design.runs();
                    case "rules", "orders", "instances" ->
                        !Set.copyOf((List<?>) requireNonNull(theirs.get(field.getKey())))
                                .containsAll((List<?>) field.getValue());
                    default -> !field.getValue().equals(theirs.get(field.getKey()));
                })
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Map<String, Object> fields(Function<Path, String> paths) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", FORMAT);
        fields.put("whittle", version);
        fields.put("rules", design.rules());
        fields.put("orders", design.orders());
        fields.put("runs", design.runs());
        fields.put("seed", design.seed());
        fields.put("timeLimit", design.timeLimit());
        fields.put("repeatUnseeded", design.repeatUnseeded());
        fields.put("check", design.check());
        fields.put("passes", design.passes());
        fields.put("budget", design.budget());
        fields.put("optima", effort("goals", design.goals(), design.optima()));
        fields.put("solve", effort("orders", design.solveOrders(), design.solving()));
        fields.put(
                "instances",
                design.subjects().stream()
                        .map(subject -> describe(subject, paths))
                        .toList());
        return fields;
    }

    private static Map<String, Object> effort(String key, List<?> items, Design.Effort effort) {
        return new TreeMap<>(Map.of(key, items, "engine", effort.engine(), "timeLimit", effort.timeLimit()));
    }

    private static Map<String, Object> describe(Subject subject, Function<Path, String> paths) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", subject.name());
        if (subject instanceof Subject.Stored stored) {
            fields.put("file", paths.apply(stored.file()));
            fields.put("sha256", stored.sha256());
            Optional.ofNullable(stored.reading().format()).ifPresent(format -> fields.put("readAs", format));
            fields.put("colours", stored.reading().colours());
            fields.put("ignoreObjective", stored.reading().ignoreObjective());
            Optional.ofNullable(stored.reading().route()).ifPresent(route -> {
                fields.put("reduce", route.problem());
                Optional.ofNullable(route.via()).ifPresent(via -> fields.put("via", via));
                fields.put("sourceFormat", route.format());
                fields.put("gadget", route.gadget());
                if (!route.sheet().isEmpty()
                        || route.skipLines() > 0
                        || !route.ignoreColumns().isEmpty()) {
                    fields.put("sheet", route.sheet());
                    fields.put("skipLines", route.skipLines());
                    fields.put("ignoreColumns", route.ignoreColumns());
                }
            });
        } else if (subject instanceof Subject.Generated generated) {
            fields.put("family", generated.recipe().family());
            fields.put("parameters", generated.recipe().given());
            fields.put("seed", generated.seed());
            fields.put("series", generated.series());
            fields.put("swept", generated.swept());
        }
        return fields;
    }

    public static boolean isOutdated(Path file) {
        return Json.parse(Source.read(file, Deadline.none())).require("format", Long.class) < FORMAT;
    }

    /** Relative paths start from the given folder. */
    public static Manifest read(Path file, Path folder) {
        JsonObject json = Json.parse(Source.read(file, Deadline.none()));
        long format = json.require("format", Long.class);
        if (format < 1 || format > FORMAT) {
            throw json.error("a later release wrote this folder; this one reads formats 1 to " + FORMAT);
        }
        JsonObject optima = json.require("optima", JsonObject.class);
        JsonObject solve = json.require("solve", JsonObject.class);
        Design design = new Design(
                json.requireList("instances", JsonObject.class).stream()
                        .map(subject -> subject(subject, folder))
                        .toList(),
                json.requireList("rules", String.class),
                json.requireList("orders", String.class),
                json.require("runs", Long.class).intValue(),
                json.require("seed", Long.class),
                json.require("timeLimit", Number.class).doubleValue(),
                json.require("repeatUnseeded", Boolean.class),
                json.require("check", Boolean.class),
                optima.requireList("goals", String.class).stream()
                        .map(goal -> Names.lookUp("goal", goal, Goal.values()))
                        .toList(),
                effortOf(optima),
                solve.requireList("orders", String.class),
                effortOf(solve),
                format == 1
                        ? List.of()
                        : json.requireList("passes", String.class).stream()
                                .map(FirstPass::named)
                                .toList(),
                format == 1 ? Design.DEFAULT_BUDGET : json.require("budget", Long.class));
        if (design.subjects().isEmpty()
                || design.rules().isEmpty()
                || design.orders().isEmpty()) {
            throw json.error("an experiment has at least one instance, rule set and order");
        }
        return new Manifest(design, json.require("whittle", String.class));
    }

    private static Design.Effort effortOf(JsonObject json) {
        return new Design.Effort(
                Engine.named(json.require("engine", String.class)),
                json.require("timeLimit", Number.class).doubleValue());
    }

    private static Subject subject(JsonObject json, Path folder) {
        String name = json.require("name", String.class);
        if (json.fields().containsKey("file")) {
            Reading reading = new Reading(
                    json.get("readAs", String.class).map(InstanceFormat::named).orElse(null),
                    json.require("colours", Long.class).intValue(),
                    json.require("ignoreObjective", Boolean.class),
                    json.get("reduce", String.class)
                            .map(problem -> new Reading.Route(
                                    Problem.named(problem),
                                    json.get("via", String.class)
                                            .map(Problem::named)
                                            .orElse(null),
                                    json.require("sourceFormat", String.class),
                                    json.require("gadget", String.class),
                                    json.get("sheet", String.class).orElse(""),
                                    json.get("skipLines", Long.class).orElse(0L).intValue(),
                                    json.fields().containsKey("ignoreColumns")
                                            ? json.requireList("ignoreColumns", String.class)
                                            : List.of()))
                            .orElse(null));
            return new Subject.Stored(
                    name,
                    folder.resolve(json.require("file", String.class)).normalize(),
                    json.require("sha256", String.class),
                    reading);
        }
        Recipe recipe = Recipe.of(Family.named(json.require("family", String.class)));
        for (Map.Entry<String, Object> parameter :
                json.require("parameters", JsonObject.class).fields().entrySet()) {
            recipe = recipe.with(parameter.getKey(), parameter.getValue().toString());
        }
        return new Subject.Generated(
                name,
                recipe,
                json.require("seed", Long.class),
                json.require("series", Long.class).intValue(),
                json.requireList("swept", String.class));
    }
}

package org.whittle.experiments.internal.design;

import static org.whittle.experiments.internal.design.DesignSettings.ORDERS;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.experiments.internal.generators.Family;
import org.whittle.experiments.internal.generators.Recipe;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Problem;

/**
 * The stored form of a design, {@code experiment.json}.
 *
 * @param version the release that began the experiment
 * @param tabulatesRuns false if it was begun when large constraints of few runs were carried; its files are then still read that
 *     way, so that all its results can be compared
 * @param isOutdated whether it was read from an earlier format
 */
public record Manifest(Design design, String version, CodeHashes code, boolean tabulatesRuns, boolean isOutdated) {
    public static final String NAME = "experiment.json";

    /**
     * Format 1 had absolute paths, and no passes, budget or reductions. Format 2 had no hashes of code, and no given
     * families.
     */
    private static final long FORMAT = 3;

    private static final String TABULATES_RUNS = "tabulatesRuns";
    private static final String GIVEN_FAMILY = "givenFamily";

    public Manifest(Design design, String version, CodeHashes code, boolean tabulatesRuns) {
        this(design, version, code, tabulatesRuns, false);
    }

    private static String relative(Path folder, Path file) {
        // On Windows, no relative path leads to another drive.
        return (Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace(java.io.File.separatorChar, '/');
    }

    /**
     * The first key in which another design is not this one or an extension of it. Where input files lie does not count, nor
     * do their families.
     */
    public Optional<String> difference(Design other) {
        boolean keepsInstances = identities(other).containsAll(identities(design));
        return DesignSettings.all().stream()
                .filter(setting -> !mayGrow(setting, other))
                .map(setting -> setting.section().isEmpty() ? setting.manifestKey() : setting.section())
                .findFirst()
                .or(() -> keepsInstances ? Optional.empty() : Optional.of("instances"));
    }

    private static Set<Map<String, Object>> identities(Design design) {
        List<Map<String, Object>> subjects = describe(design, file -> "");
        subjects.forEach(fields -> fields.remove(GIVEN_FAMILY));
        return Set.copyOf(subjects);
    }

    private <T> boolean mayGrow(DesignSetting<T> setting, Design other) {
        return setting.mayGrow().test(design.get(setting), other.get(setting));
    }

    /** With the input files' paths relative to the experiment's folder. */
    public Map<String, Object> fields(Path folder) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", FORMAT);
        fields.put("whittle", version);
        if (tabulatesRuns) {
            fields.put(TABULATES_RUNS, true);
        }
        Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
        for (DesignSetting<?> setting : DesignSettings.all()) {
            (setting.section().isEmpty()
                            ? fields
                            : sections.computeIfAbsent(setting.section(), name -> new TreeMap<>()))
                    .put(setting.manifestKey(), design.get(setting));
        }
        fields.putAll(sections);
        if (!code.current().isEmpty()) {
            fields.put("code", code.current());
            fields.put("firstCode", code.first());
        }
        fields.put("instances", describe(design, file -> relative(folder, file)));
        return fields;
    }

    private static List<Map<String, Object>> describe(Design design, Function<Path, String> paths) {
        return design.subjects().stream()
                .map(subject -> describe(subject, paths))
                .toList();
    }

    private static Map<String, Object> describe(Subject subject, Function<Path, String> paths) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", subject.name());
        if (!subject.givenFamily().isEmpty()) {
            fields.put(GIVEN_FAMILY, subject.givenFamily());
        }
        if (subject instanceof Subject.Stored stored) {
            fields.put("file", paths.apply(stored.file()));
            fields.put("sha256", stored.sha256());
            Optional.ofNullable(stored.reading().format()).ifPresent(format -> fields.put("readAs", format));
            fields.put("colours", stored.reading().colours());
            fields.put("ignoreObjective", stored.reading().ignoreObjective());
            Optional.ofNullable(stored.reading().answer()).ifPresent(answer -> fields.put("answer", answer.fields()));
            Optional.ofNullable(stored.reading().route()).ifPresent(route -> {
                fields.put("reduce", route.problem());
                Optional.ofNullable(route.via()).ifPresent(via -> fields.put("via", via));
                fields.put("sourceFormat", route.format());
                fields.put("gadget", route.gadget());
                if (route.weighted()) {
                    fields.put("weighted", true);
                }
                if (!route.rules().isEmpty()) {
                    fields.put("builtFor", route.rules());
                }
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

    /** Relative paths start from the given folder. */
    public static Manifest read(Path file, Path folder) {
        JsonObject json = Json.parse(Source.read(file, Deadline.none()));
        long format = json.require("format", Long.class);
        if (format < 1 || format > FORMAT) {
            throw json.error("a later release wrote this folder; this one reads formats 1 to " + FORMAT);
        }
        Design design = new Design(
                json.requireList("instances", JsonObject.class).stream()
                        .map(subject -> subject(subject, folder))
                        .toList(),
                DesignSettings.all().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                setting -> setting,
                                setting -> format < setting.since() ? setting.byDefault() : stored(json, setting))));
        if (design.subjects().isEmpty()
                || design.get(RULES).isEmpty()
                || design.get(ORDERS).isEmpty()) {
            throw json.error("an experiment has at least one instance, rule set and order");
        }
        return new Manifest(
                design,
                json.require("whittle", String.class),
                new CodeHashes(CodeHashes.read(json, "code"), CodeHashes.read(json, "firstCode")),
                json.get(TABULATES_RUNS, Boolean.class).orElse(false),
                format < FORMAT);
    }

    private static <T> T stored(JsonObject json, DesignSetting<T> setting) {
        JsonObject section = setting.section().isEmpty() ? json : json.require(setting.section(), JsonObject.class);
        Object value = section.require(setting.manifestKey(), Object.class);
        try {
            return setting.fromManifest().apply(value);
        } catch (InputException | NumberFormatException malformed) {
            throw section.error("\"" + setting.manifestKey() + "\": " + malformed.getMessage());
        }
    }

    private static Subject subject(JsonObject json, Path folder) {
        String name = json.require("name", String.class);
        String family = json.get(GIVEN_FAMILY, String.class).orElse("");
        if (json.fields().containsKey("file")) {
            InputDescription reading = new InputDescription(
                    json.get("readAs", String.class).map(InstanceFormat::named).orElse(null),
                    json.require("colours", Long.class).intValue(),
                    json.require("ignoreObjective", Boolean.class),
                    json.get("reduce", String.class)
                            .map(problem -> new InputDescription.Route(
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
                                            : List.of(),
                                    json.get("weighted", Boolean.class).orElse(false),
                                    json.get("builtFor", String.class).orElse("")))
                            .orElse(null),
                    json.get("answer", JsonObject.class).map(KnownAnswer::of).orElse(null));
            return new Subject.Stored(
                    name,
                    folder.resolve(json.require("file", String.class)).normalize(),
                    json.require("sha256", String.class),
                    reading,
                    family);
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
                json.requireList("swept", String.class),
                family);
    }
}

package org.whittle.experiments.internal.design;

import static java.util.Objects.requireNonNull;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.SEED;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.experiments.internal.generators.Family;
import org.whittle.experiments.internal.generators.Parameter;
import org.whittle.experiments.internal.generators.Recipe;

/** A {@link Design} under construction. An experiment file, the command line and the library each fill in some of it. */
public final class DesignDraft {
    private static final int MOST_GENERATED = 100_000;

    private final Map<DesignSetting<?>, Object> values = new HashMap<>();
    private final List<Subject.Stored> files = new ArrayList<>();
    private final List<Series> series = new ArrayList<>();
    private final List<Subject> resumed = new ArrayList<>();
    private long generated;

    private record Series(List<Recipe> recipes, List<String> swept, int count, String givenFamily) {}

    /** Builds the same design again. Throws {@link InputException} if it names a rule that is not loaded. */
    public static DesignDraft of(Design design) {
        DesignDraft draft = new DesignDraft();
        draft.resumed.addAll(design.subjects());
        draft.values.putAll(design.values());
        draft.set(RULES, RULES.checked().apply(design.get(RULES)));
        return draft;
    }

    public <T> void set(DesignSetting<T> setting, T value) {
        values.put(setting, requireNonNull(value));
    }

    /** The items given so far; the default applies only if there are none in the end. */
    public <E> List<E> given(DesignSetting<List<E>> setting) {
        return values.containsKey(setting) ? setting.in(values) : List.of();
    }

    public <E> void add(DesignSetting<List<E>> setting, E item) {
        set(setting, Stream.concat(given(setting).stream(), Stream.of(item)).toList());
    }

    private <T> T finalValue(DesignSetting<T> setting) {
        T value = setting.in(values);
        return value.equals(List.of()) ? setting.byDefault() : setting.checked().apply(value);
    }

    /** Adds a file, the files in a folder, or the instances of a suite. An empty family is guessed. */
    public void addFile(Path path, InputDescription reading, String family) {
        if (SuiteManifest.isSuite(path)) {
            if (!reading.equals(InputDescription.PLAIN)) {
                throw new InputException(
                        path + ": a suite's instances are read as they are; its sources are in the folder 'sources'");
            }
            SuiteManifest.read(path).forEach(stored -> files.add(stored.called("", family)));
        } else if (Files.isDirectory(path)) {
            Globs.inputsIn(path, reading.equals(InputDescription.PLAIN))
                    .forEach(input -> addFile(input, reading, family));
        } else {
            files.add(new Subject.Stored(
                    "", path.toAbsolutePath().normalize(), Subject.Stored.hash(path), reading, family));
        }
    }

    /** Adds {@code count} instances for each combination of the parameters' values. */
    void addSeries(Family family, Map<String, List<String>> parameters, int count, String givenFamily) {
        double size = parameters.values().stream().mapToDouble(List::size).reduce(count, (a, b) -> a * b);
        if (generated + size > MOST_GENERATED) {
            throw new InputException("the experiment is past the limit of " + MOST_GENERATED + " generated instances");
        }
        generated += (long) size;
        List<Recipe> recipes = List.of(Recipe.of(family));
        List<String> swept = new ArrayList<>();
        for (Parameter parameter : family.parameters()) {
            // Defaults are spelt out, so that the stored design does not depend on them.
            List<String> choices =
                    parameters.getOrDefault(parameter.name(), List.of(Parameter.format(parameter.byDefault())));
            recipes = recipes.stream()
                    .flatMap(recipe -> choices.stream().map(value -> recipe.with(parameter.name(), value)))
                    .distinct()
                    .toList();
            if (choices.size() > 1) {
                swept.add(parameter.name());
            }
        }
        series.add(new Series(recipes, swept, count, givenFamily));
    }

    public Design build() {
        List<Subject> subjects = new ArrayList<>(resumed);
        subjects.addAll(namedFiles());
        subjects.addAll(generatedSubjects());
        if (subjects.isEmpty()) {
            throw new InputException("an experiment needs at least one instance");
        }
        if (given(RULES).isEmpty()) {
            // By default, an instance is run under the rules that it was made for.
            files.stream()
                    .flatMap(file -> file.reading().madeFor().stream())
                    .distinct()
                    .forEach(rules -> add(RULES, rules));
        }
        return new Design(
                subjects,
                DesignSettings.all().stream()
                        .collect(Collectors.toUnmodifiableMap(setting -> setting, this::finalValue)));
    }

    /** A file goes by its name, with as many of its folders as it takes to tell it from the others. */
    private List<Subject> namedFiles() {
        Map<InputDescription, InputDescription> fitted = new HashMap<>();
        List<Subject.Stored> distinct = files.stream()
                .distinct()
                .map(file -> file.readAs(fitted.computeIfAbsent(file.reading(), this::fitForTheFirstRules)))
                .toList();
        Map<String, List<Subject.Stored>> namesakes =
                distinct.stream().collect(Collectors.groupingBy(stored -> label(stored, 1)));
        Set<Path> suites = distinct.stream()
                .filter(DesignDraft::isPlanted)
                .map(DesignDraft::suiteOf)
                .collect(Collectors.toSet());
        List<Subject> named = new ArrayList<>();
        for (Subject.Stored stored : distinct) {
            List<Subject.Stored> others = new ArrayList<>(requireNonNull(namesakes.get(label(stored, 1))));
            others.remove(stored);
            String name = IntStream.rangeClosed(1, stored.file().getNameCount())
                    .filter(depth -> others.stream()
                            .noneMatch(other -> label(other, depth).equals(label(stored, depth))))
                    .mapToObj(depth -> label(stored, depth))
                    .findFirst()
                    .orElse(label(stored, Integer.MAX_VALUE));
            if (others.stream().anyMatch(other -> other.file().equals(stored.file()))) {
                throw new InputException(
                        stored.file() + ": is listed twice, with different families or ways of reading it");
            }
            named.add(stored.called(name, isPlanted(stored) ? suiteName(stored, suites) : stored.givenFamily()));
        }
        return named;
    }

    /** The files of all planted suites have the same names, from which no family can be guessed. */
    private static boolean isPlanted(Subject.Stored stored) {
        return stored.reading().answer() != null
                && stored.givenFamily().isEmpty()
                && stored.guessedFamily().equals("planted");
    }

    private static Path suiteOf(Subject.Stored stored) {
        return stored.file().resolve("../..").normalize();
    }

    /** The suite's folder, with as many of those above it as it takes to tell it from the other suites. */
    private static String suiteName(Subject.Stored stored, Set<Path> suites) {
        Path own = suiteOf(stored);
        return IntStream.rangeClosed(1, own.getNameCount())
                .mapToObj(depth -> own.subpath(own.getNameCount() - depth, own.getNameCount()))
                .filter(ending ->
                        suites.stream().filter(suite -> suite.endsWith(ending)).count() == 1)
                .findFirst()
                .orElse(own)
                .toString();
    }

    private InputDescription fitForTheFirstRules(InputDescription reading) {
        InputDescription.Route route = reading.route();
        return route == null || given(RULES).isEmpty()
                ? reading
                : new InputDescription(null, 0, false, route.fitFor(given(RULES).get(0)));
    }

    private static String label(Subject.Stored stored, int depth) {
        Path file = stored.file();
        int colours = stored.reading().colours();
        return file.subpath(Math.max(0, file.getNameCount() - depth), file.getNameCount())
                + (colours == 0 ? "" : " colours=" + colours);
    }

    /** Each instance has a seed of its own, so that they are independent samples even across a sweep. */
    private List<Subject> generatedSubjects() {
        List<Subject> subjects = new ArrayList<>();
        for (int number = 1; number <= series.size(); number++) {
            Series one = series.get(number - 1);
            for (Recipe recipe : one.recipes()) {
                String point = one.swept().stream()
                        .map(name -> " " + name + "=" + Parameter.format(recipe.number(name)))
                        .collect(Collectors.joining());
                for (int copy = 0; copy < one.count(); copy++) {
                    long own = SEED.in(values) + subjects.size();
                    subjects.add(new Subject.Generated(
                            recipe.family() + point + " seed=" + own,
                            recipe,
                            own,
                            number,
                            one.swept(),
                            one.givenFamily()));
                }
            }
        }
        return subjects;
    }
}

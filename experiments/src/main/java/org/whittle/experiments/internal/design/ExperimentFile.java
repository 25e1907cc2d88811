package org.whittle.experiments.internal.design;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.experiments.internal.generators.Family;
import org.whittle.experiments.internal.generators.Parameter;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.internal.io.Setting;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Gadget;
import org.whittle.reductions.Problem;

/** Reads the YAML description of an experiment. Its paths are relative to the file. */
public final class ExperimentFile {
    private static final int MOST_SWEPT_VALUES = 1000;

    private final DesignDraft draft = new DesignDraft();
    private final Path folder;

    private ExperimentFile(Path folder) {
        this.folder = folder;
    }

    public static DesignDraft read(Path file) {
        return read(Source.read(file, Deadline.none()), file.resolveSibling(""));
    }

    static DesignDraft read(Source source, Path folder) {
        Setting root = Setting.parse(source);
        ExperimentFile reader = new ExperimentFile(folder);
        reader.readRoot(root);
        if (!root.entries().containsKey("instances")) {
            throw root.error("instances: the key is missing");
        }
        return reader.draft;
    }

    private void readRoot(Setting root) {
        Map<String, Consumer<Setting>> readers = readersOf("");
        readers.put("format", ExperimentFile::checkFormat);
        readers.put("instances", value -> value.items().forEach(this::readInstances));
        DesignSettings.all().stream()
                .map(DesignSetting::section)
                .filter(section -> !section.isEmpty())
                .forEach(section -> readers.put(section, block -> block.readEntries(readersOf(section))));
        root.readEntries(readers);
    }

    /** Starts a section that the file has, and returns a reader for each of its keys. */
    private Map<String, Consumer<Setting>> readersOf(String section) {
        Map<String, Consumer<Setting>> readers = new HashMap<>();
        DesignSettings.all().stream()
                .filter(setting -> setting.section().equals(section))
                .forEach(setting -> readers.put(setting.key(), start(setting)));
        return readers;
    }

    private <T> Consumer<Setting> start(DesignSetting<T> setting) {
        Optional.ofNullable(setting.inBareSection()).ifPresent(value -> draft.set(setting, value));
        return entry -> draft.set(setting, setting.fromFile().apply(entry));
    }

    private static void checkFormat(Setting format) {
        if (positive(format) != 1) {
            throw format.error("this release reads format 1 only");
        }
    }

    private void readInstances(Setting item) {
        if (!item.isMapping()) {
            addFiles(item, InputDescription.PLAIN, "");
            return;
        }
        Map<String, Setting> entries = item.entries();
        Setting generator = entries.remove("generate");
        Setting files = entries.get("files");
        String family = Optional.ofNullable(entries.remove("family"))
                .map(name -> name.text().strip())
                .orElse("");
        if (generator != null) {
            readSeries(generator, entries, family);
        } else if (files != null && entries.containsKey("reduce")) {
            InputDescription reading = new InputDescription(
                    null,
                    0,
                    false,
                    route(item.withKeys(
                            "files",
                            "family",
                            "reduce",
                            "via",
                            "gadget",
                            "format",
                            "sheet",
                            "skip-lines",
                            "ignore-columns",
                            "weighted")));
            files.items().forEach(pattern -> addFiles(pattern, reading, family));
        } else if (files != null) {
            item.withKeys("files", "family", "format", "colours", "ignore-objective", "reduce");
            Setting format = entries.get("format");
            Setting colours = entries.get("colours");
            Setting objective = entries.get("ignore-objective");
            InputDescription reading = new InputDescription(
                    format == null ? null : format.as(InstanceFormat::named),
                    colours == null ? 0 : positive(colours),
                    objective != null && objective.flag(),
                    null);
            files.items().forEach(pattern -> addFiles(pattern, reading, family));
        } else {
            throw item.error("expected a path, or a block with the key 'files' or 'generate'");
        }
    }

    private InputDescription.Route route(Setting item) {
        InputDescription.Route route = new InputDescription.Route(
                item.get("reduce").as(Problem::named),
                item.optional("via").map(via -> via.as(Problem::named)).orElse(null),
                item.optional("format").map(Setting::text).orElse(""),
                item.optional("gadget")
                        .map(gadget -> gadget.as(
                                name -> Gadget.read(folder.resolve(name)).text()))
                        .orElse(""),
                item.optional("sheet").map(Setting::text).orElse(""),
                item.optional("skip-lines")
                        .map(lines -> lines.as(Integer::parseInt))
                        .orElse(0),
                item.optional("ignore-columns").map(ExperimentFile::columns).orElse(List.of()),
                item.optional("weighted").map(Setting::flag).orElse(false),
                "");
        item.blame(route::reader);
        return route;
    }

    /** A list, or one text with commas as on the command line. */
    private static List<String> columns(Setting columns) {
        return columns.isList()
                ? columns.anyItems().stream().map(Setting::text).toList()
                : List.of(columns.text().split(",", -1));
    }

    private void addFiles(Setting pattern, InputDescription reading, String family) {
        List<Path> files = pattern.as(text -> Globs.expand(folder, text));
        pattern.blame(() -> files.forEach(file -> draft.addFile(file, reading, family)));
    }

    private void readSeries(Setting name, Map<String, Setting> entries, String givenFamily) {
        Family family = name.as(Family::named);
        Setting count = entries.remove("count");
        int copies = count == null ? 1 : positive(count);
        Map<String, List<String>> parameters = new HashMap<>();
        entries.forEach((key, setting) -> {
            List<String> values = setting.isMapping()
                    ? range(setting)
                    : setting.items().stream().map(Setting::text).toList();
            setting.blame(() -> values.forEach(family.parameter(key)::parse));
            parameters.put(key, values);
        });
        name.blame(() -> draft.addSeries(family, parameters, copies, givenFamily));
    }

    /** Decimal arithmetic, so that steps of 0.1 reach 0.3 exactly. */
    private static List<String> range(Setting range) {
        Map<String, Setting> entries = range.entries();
        if (!entries.keySet().equals(Set.of("from", "to", "step"))) {
            throw range.error("a range has the keys from, to and step");
        }
        BigDecimal last = decimal(entries, "to");
        BigDecimal step = decimal(entries, "step");
        List<String> values = new ArrayList<>();
        for (BigDecimal value = decimal(entries, "from");
                value.compareTo(last) <= 0 && values.size() <= MOST_SWEPT_VALUES;
                value = value.add(step)) {
            values.add(value.toPlainString());
        }
        if (values.isEmpty() || values.size() > MOST_SWEPT_VALUES) {
            throw range.error("a range must rise, through 1 to " + MOST_SWEPT_VALUES + " values");
        }
        return values;
    }

    private static BigDecimal decimal(Map<String, Setting> entries, String key) {
        Parameter anyNumber = new Parameter("it", 0, 0, Integer.MAX_VALUE, false);
        return BigDecimal.valueOf(requireNonNull(entries.get(key)).as(anyNumber::parse));
    }

    private static int positive(Setting value) {
        return value.as(DesignSettings::positive);
    }
}

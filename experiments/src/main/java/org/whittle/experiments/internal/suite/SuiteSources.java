package org.whittle.experiments.internal.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.experiments.internal.design.Globs;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.formats.FileErrors;
import org.whittle.formats.OutputFile;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.SourceReader;

/** Where the sources of a suite come from. */
public sealed interface SuiteSources {

    /** The options that say so, as a command takes them. */
    String options();

    /** Throws {@link InputException} if the sources cannot be listed. It reads none of them. */
    default void requireListable() {}

    /** The rows that the folder has already keep their names. */
    List<Entry> entries(SourceReader reader, Map<String, SuiteRow> earlier);

    /**
     * One source.
     *
     * @param name of its row and its files
     * @param origin what its row was made from: the name and the hash of a file, or empty if it is planted
     * @param ending of the source's copy in the suite
     * @param load writes that copy at a path, and reads or makes the source
     */
    record Entry(String name, SuiteRow.Origin origin, String ending, Function<Path, Reduction> load) {}

    /** Each has a generator of its own, split in turn from the seed's. */
    record Planted(int count, int size, long seed) implements SuiteSources {

        @Override
        public String options() {
            return " --size " + size + " --seed " + seed;
        }

        @Override
        public List<Entry> entries(SourceReader reader, Map<String, SuiteRow> earlier) {
            SplittableRandom seeds = new SplittableRandom(seed);
            return IntStream.rangeClosed(1, count)
                    .mapToObj(number -> entry(reader, number, seeds.nextLong()))
                    .toList();
        }

        private Entry entry(SourceReader reader, int number, long own) {

            return new Entry(
                    String.format(Locale.ROOT, "planted-%03d", number),
                    new SuiteRow.Origin("", ""),
                    reader.ending(),
                    copy -> {
                        Reduction reduction = reader.planted(size, new SplittableRandom(own));
                        OutputFile.write(copy, out -> out.write(reduction.sourceText()));
                        return reduction;
                    });
        }
    }

    /** Files, and folders of them. */
    record Stored(List<Path> paths) implements SuiteSources {
        private static final int LONGEST_NAME = 60;
        private static final int DIGITS_OF_A_HASH = 8;

        @Override
        public String options() {
            return "";
        }

        @Override
        public void requireListable() {
            paths.forEach(Stored::filesAt);
        }

        private static List<Path> filesAt(Path path) {
            return Files.isDirectory(path) ? Globs.inputsIn(path, false) : List.of(path);
        }

        /** A row is named after its file. Files that would share a name, in any letter case, get a part of their hash too. */
        @Override
        public List<Entry> entries(SourceReader reader, Map<String, SuiteRow> earlier) {
            Map<SuiteRow.Origin, Path> files = new LinkedHashMap<>();
            paths.stream()
                    .flatMap(path -> filesAt(path).stream())
                    .forEach(file -> files.putIfAbsent(
                            new SuiteRow.Origin(String.valueOf(file.getFileName()), hashOf(file)), file));
            Map<SuiteRow.Origin, String> names = new HashMap<>();
            earlier.values().forEach(row -> names.put(row.origin(), row.name()));
            // A row whose file has changed gives its name to the new one.
            Set<String> given =
                    files.keySet().stream().map(SuiteRow.Origin::file).collect(Collectors.toSet());
            Set<String> taken = earlier.values().stream()
                    .filter(row -> files.containsKey(row.origin())
                            || !given.contains(row.origin().file()))
                    .map(row -> row.name().toLowerCase(Locale.ROOT))
                    .collect(Collectors.toCollection(HashSet::new));
            List<Entry> entries = new ArrayList<>();
            files.forEach((origin, file) -> {
                String name = names.computeIfAbsent(origin, fresh -> freeName(fresh, taken));
                entries.add(new Entry(name, origin, ending(origin.file()), copy -> load(reader, file, copy)));
            });
            return entries;
        }

        /** Empty if the file cannot be read; reading it as a source will say why. */
        private static String hashOf(Path file) {
            try {
                return Subject.Stored.hash(file);
            } catch (InputException unreadable) {
                return "";
            }
        }

        private static String ending(String file) {
            Matcher ending = Pattern.compile("(?i)(?<=.)(\\.[a-z]{1,5})?(\\.(gz|xz|bz2|lzma))?$")
                    .matcher(file);
            return ending.find() ? ending.group() : "";
        }

        private static String freeName(SuiteRow.Origin origin, Set<String> taken) {
            String stem = origin.file()
                    .substring(0, origin.file().length() - ending(origin.file()).length())
                    .replaceAll("^\\.|[^\\p{L}\\p{N}._-]", "_");
            String base = stem.substring(
                    0, stem.offsetByCodePoints(0, Math.min(stem.codePointCount(0, stem.length()), LONGEST_NAME)));
            String hashed = base + "-"
                    + origin.sha256().substring(0, Math.min(origin.sha256().length(), DIGITS_OF_A_HASH));
            return Stream.concat(Stream.of(base), Stream.iterate(hashed, name -> name + "_"))
                    .filter(name -> taken.add(name.toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .orElseThrow();
        }

        /** An error is stored in the manifest, which must not say where the file lay. */
        private static Reduction load(SourceReader reader, Path file, Path copy) {
            try {
                if (!Files.isRegularFile(file)) {
                    throw new InputException(file
                            + (Files.exists(file)
                                    ? ": a suite needs ordinary files, which it can copy"
                                    : ": no such file"));
                }
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                return reader.read(file);
            } catch (IOException | InputException refused) {
                String cause = refused instanceof IOException failure
                        ? file + ": " + FileErrors.describe(failure)
                        : String.valueOf(refused.getMessage());
                throw new InputException(cause.replace(file.toString(), String.valueOf(file.getFileName())), refused);
            }
        }
    }
}

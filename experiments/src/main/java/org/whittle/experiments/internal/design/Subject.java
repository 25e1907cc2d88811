package org.whittle.experiments.internal.design;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Sha256;
import org.whittle.experiments.internal.generators.Generation;
import org.whittle.experiments.internal.generators.Recipe;
import org.whittle.formats.FileErrors;
import org.whittle.formats.OutputFile;

/** One instance of an experiment, from a file or from a generator, under a name that no other instance has. */
public sealed interface Subject {
    String name();

    /** The family that the experiment file gives it, or the empty string. */
    String givenFamily();

    /** The generator, or the start of the file's name: "scp" for scp41.txt, "Rlfap" for Rlfap-scen-06.xml. */
    String guessedFamily();

    default String family() {
        return givenFamily().isEmpty() ? guessedFamily() : givenFamily();
    }

    /** Enough to obtain the instance again: its file's hash, or the arguments of {@code generate}. */
    String origin();

    InputDescription.Loaded load(Deadline deadline, Consumer<String> notices);

    record Stored(String name, Path file, String sha256, InputDescription reading, String givenFamily)
            implements Subject {
        public static String hash(Path file) {
            if (Files.exists(file) ? !Files.isRegularFile(file) : OutputFile.isStandardOutput(file)) {
                throw new InputException(file + ": an experiment needs ordinary files, which it can read again");
            }
            try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), Sha256.newDigest())) {
                in.transferTo(OutputStream.nullOutputStream());
                return HexFormat.of().formatHex(in.getMessageDigest().digest());
            } catch (IOException failure) {
                throw FileErrors.of(file, failure);
            }
        }

        Stored called(String newName, String family) {
            return new Stored(newName, file, sha256, reading, family);
        }

        Stored readAs(InputDescription other) {
            return new Stored(name, file, sha256, other, givenFamily);
        }

        public void requireUnchanged() {
            if (!hash(file).equals(sha256)) {
                throw new InputException(file + ": has changed since the experiment began");
            }
        }

        @Override
        public String origin() {
            return "sha256:" + sha256;
        }

        @Override
        public InputDescription.Loaded load(Deadline deadline, Consumer<String> notices) {
            // An error is stored with the results, which must not say where the file lay.
            try {
                return reading.read(file, deadline, notice -> notices.accept(notice.replace(file.toString(), name)));
            } catch (InputException refused) {
                throw new InputException(String.valueOf(refused.getMessage()).replace(file.toString(), name), refused);
            }
        }

        @Override
        public String guessedFamily() {
            return String.valueOf(file.getFileName())
                    .replaceFirst("(?s)(?<=.)[-. ].*", "")
                    .replaceFirst("(?<=\\p{L}{2})[\\d_]+$", "");
        }
    }

    /**
     * A random instance.
     *
     * @param series numbers the generators of an experiment from 1
     * @param swept the parameters that vary within the series
     */
    record Generated(String name, Recipe recipe, long seed, int series, List<String> swept, String givenFamily)
            implements Subject {
        @Override
        public String origin() {
            return recipe + " --seed " + seed;
        }

        @Override
        public InputDescription.Loaded load(Deadline deadline, Consumer<String> notices) {
            return new InputDescription.Loaded(Generation.instance(recipe, seed), null);
        }

        @Override
        public String guessedFamily() {
            return recipe.family().toString();
        }
    }
}

package org.whittle.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.whittle.core.CheckFailure;
import org.whittle.core.InputException;

/** Damages sample files in seeded ways. {@code -Dwhittle.fuzz=N} sets the number of tries for each sample. */
public final class Fuzzer {
    private static final int TRIES = Integer.getInteger("whittle.fuzz", 400);
    private static final Pattern PIECE = Pattern.compile("-?\\d+|\\p{L}+|\\S|\\n");
    private static final List<String> ODD_PIECES = List.of(
            "",
            "0",
            "-1",
            "7",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "1..",
            "..",
            "*",
            "%",
            "%...",
            "%9",
            "[]",
            "(",
            ")",
            ",",
            "\n",
            "\"",
            "é",
            "x",
            "h",
            "c",
            "p",
            "1e3",
            "null",
            "[",
            "{",
            "0..999999999");

    private Fuzzer() {}

    /** A reader may accept a damaged file, or reject it in one line. Any other exception fails the test. */
    public static void damage(String sample, Consumer<String> reader) {
        damage(sample, 1, reader);
    }

    /** For one of many like samples: with the tries divided by a number. */
    public static void damage(String sample, int divisor, Consumer<String> reader) {
        reader.accept(sample);
        int rejected = 0;
        for (int seed = 0; seed < TRIES / divisor; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String text = sample;
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                text = change(text, random);
            }
            try {
                reader.accept(text);
            } catch (InputException | CheckFailure clear) {
                assertEquals(
                        1,
                        clear.getMessage()
                                .lines()
                                .filter(line -> !line.startsWith("  "))
                                .count(),
                        clear.getMessage());
                rejected++;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError crash) {
                throw new AssertionError("seed " + seed + " crashes the reader:\n" + text, crash);
            }
        }
        assertTrue(rejected > 0, "no damage was noticed");
    }

    private static String change(String text, SplittableRandom random) {
        List<java.util.regex.MatchResult> pieces = PIECE.matcher(text).results().toList();
        if (pieces.isEmpty()) {
            return text;
        }
        java.util.regex.MatchResult piece = pieces.get(random.nextInt(pieces.size()));
        String before = text.substring(0, piece.start());
        String after = text.substring(piece.end());
        return switch (random.nextInt(12)) {
            case 0 -> before;
            case 1, 2, 3, 4 ->
                before + pieces.get(random.nextInt(pieces.size())).group() + after;
            case 5 -> before + piece.group() + " " + piece.group() + after;
            default -> before + ODD_PIECES.get(random.nextInt(ODD_PIECES.size())) + after;
        };
    }
}

package org.whittle.formats.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whittle.core.InputException;

/** YAML that is valid, and that the parser's default settings do not read. */
class SettingTest {
    private static Setting parse(String text) {
        return Setting.parse(new Source("file", text));
    }

    private static String refusal(String text) {
        return assertThrows(InputException.class, () -> parse(text)).getMessage();
    }

    @Test
    void aCharacterOfTwoCodeUnitsIsReadAtEveryOffset() {
        String italicX = Character.toString(0x1D465);
        for (int offset = 0; offset < 2100; offset++) {
            String name = "a".repeat(offset) + italicX;
            assertEquals(name, parse("name: " + name).get("name").text());
            assertEquals("1", parse("# " + name + "\nformat: 1\n").get("format").text());
        }
    }

    @Test
    void aListMayHaveAnyNumberOfAliases() {
        List<Setting> uses = parse("first: &t [1, 2]\nuses:\n" + "  - *t\n".repeat(5000))
                .get("uses")
                .items();
        assertEquals(5000, uses.size());
        assertEquals("2", uses.get(4999).items().get(1).text());
    }

    @Test
    void aliasesThatMultiplyAreRefusedByAStatedLimit() {
        String doubling = IntStream.range(0, 80)
                .mapToObj(level -> "- &a%d [*a%d, *a%d]\n".formatted(level + 1, level, level))
                .collect(Collectors.joining("", "- &a0 [1]\n", ""));
        assertEquals(
                "file:1: with its aliases written out, this is past the limit of 3145728 values", refusal(doubling));
    }

    @Test
    void aValueInsideItselfIsRefused() {
        assertEquals("file:2: this value holds an alias of itself", refusal("format: 1\nrules: &r [ns, *r]\n"));
    }

    @Test
    void aFileTooLongIsRefusedByAStatedLimit() {
        assertEquals(
                "file: the file is past the limit of 3145728 characters for YAML", refusal("- 1\n".repeat(800_000)));
    }
}

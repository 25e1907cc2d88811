package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.core.InputException;
import org.whittle.testing.Fuzzer;

class ReadingTest {
    @TempDir
    Path folder;

    static List<String> samples() {
        return Samples.all();
    }

    private String fingerprint(byte[] bytes) throws IOException {
        return new InstanceReader()
                .colours(3)
                .read(Files.write(folder.resolve("misleading name.csv"), bytes))
                .fingerprint();
    }

    @Test
    void readsTheOlderAndTheLineBasedFormats() {
        assertEquals(List.of("1 3 2", "2 3 1", "3 2 1"), Samples.solutions(Samples.parse(Samples.XCSP2)));
        assertEquals(6 * 3, Samples.solutions(Samples.parse(Samples.GRAPH)).size());
        assertEquals(List.of("0 0 1"), Samples.solutions(Samples.parse(Samples.CNF)));
        assertEquals(List.of("1 0 0"), Samples.solutions(Samples.parse(Samples.WCSP)));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void readsAFileHoweverItWasSaved(String text) throws IOException {
        String clean = Samples.parse(text).fingerprint();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            assertEquals(clean, fingerprint(("\ufeff" + text).getBytes(charset)), charset);
        }
        assertEquals(clean, fingerprint(text.getBytes(StandardCharsets.UTF_16LE)));
        String spaced = text.contains("<") ? text.replace("  ", "\t") : text.replace(" ", " \t");
        for (String saved : List.of(
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                "\n" + text.replace("\n", " \n\n"),
                text.strip(),
                spaced)) {
            assertEquals(clean, fingerprint(saved.getBytes(StandardCharsets.UTF_8)), saved);
        }
    }

    @Test
    void aLegacyCodePageIsHarmlessInACommentAndMustBeDeclaredForAName() throws IOException {
        assertEquals(
                Samples.parse(Samples.GRAPH).fingerprint(),
                fingerprint(Samples.GRAPH.getBytes(StandardCharsets.ISO_8859_1)));
        String declared = Samples.XCSP3.replace("\"1.0\"", "\"1.0\" encoding=\"ISO-8859-1\"");
        assertEquals(
                Samples.parse(Samples.XCSP3).fingerprint(),
                fingerprint(declared.getBytes(StandardCharsets.ISO_8859_1)));
        assertTrue(assertThrows(
                        InputException.class, () -> fingerprint(Samples.XCSP3.getBytes(StandardCharsets.ISO_8859_1)))
                .getMessage()
                .contains("UTF-8"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleHasNoEffect(String tag) {
        Locale usual = Locale.getDefault();
        List<String> expected = samples().stream()
                .map(text -> Samples.parse(text).fingerprint())
                .toList();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertEquals(
                    expected,
                    samples().stream()
                            .map(text -> Samples.parse(text).fingerprint())
                            .toList());
            assertEquals(InstanceFormat.MINIZINC, InstanceFormat.named("MINIZINC"));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "xz", "lzma", "bzip2"})
    void recognisesCompressionAndNoticesTruncation(String kind) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("gz")
                ? new GZIPOutputStream(packed)
                : new CompressorStreamFactory().createCompressorOutputStream(kind, packed)) {
            out.write(Samples.XCSP3.getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(Samples.parse(Samples.XCSP3).fingerprint(), fingerprint(packed.toByteArray()));
        assertThrows(InputException.class, () -> fingerprint(Arrays.copyOf(packed.toByteArray(), packed.size() / 2)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p cnf 2 2/1 2 0 | sample:2: the header announces 2 clauses, but there are 1",
                "p cnf 2 1/1 2 | sample:2: the clause that starts here lacks its closing 0",
                "p cnf 2 1/1 3 0 | sample:2: expected a literal or the closing 0 from -2 to 2, found 3",
                "p cnf 3 1/1 2 3 0 | sample:2: a clause of 3 literals is not 2-CNF",
                "p edge 3 3/e 1 2 | sample:2: the header announces 3 edges",
                "w 1 2 1 9/2/1 0 0 1/1 4 | sample:4: the cost 4 is soft",
                "{ problem: { name: a, mustbe: <1 }/} | sample:1: this is toulbar2's CFN",
                "MARKOV/2/2 2/1/2 0 1 | sample:1: this is a UAI file",
                "% a model/var 1..3: x;/solve satisfy; | sample:2: this is FlatZinc",
                "1 2 0/2 1 0 | sample:1: not recognised",
                "hello | sample:1: not recognised"
            },
            quoteCharacter = '`')
    void namesFileLineAndCause(String lines, String message) {
        String actual = assertThrows(InputException.class, () -> Samples.parse(lines.replace('/', '\n')))
                .getMessage();
        assertTrue(actual.startsWith(message), actual);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void survivesFuzzing(String sample) {
        Fuzzer.damage(sample, Samples::parse);
    }
}

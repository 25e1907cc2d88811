package org.whittle.experiments.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_TIME_LIMIT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;
import org.whittle.testing.Locations;

class ExperimentFileTest {
    private static final String SWEEP = """
            instances:
              - generate: model-b
                count: 2
                variables: [5, 6]
                tightness: {from: 0.1, to: 0.3, step: 0.1}
              - files: figure-1[ab].xml
            rules: ["ac,ns", scss]
            orders: [random, input]
            optima:
              goals: longest
            solve: {time-limit: 2.5}
            """;

    private static Design read(String text, Path folder) {
        return ExperimentFile.read(Source.of("e.yaml", text.getBytes(StandardCharsets.UTF_8)), folder)
                .build();
    }

    @Test
    void expandsSweepsAndGlobs() {
        Design design = read(SWEEP, Locations.CASES);
        List<String> names = design.subjects().stream().map(Subject::name).toList();
        assertEquals(2 + 2 * 2 * 3, names.size());
        assertEquals(List.of("figure-1a.xml", "figure-1b.xml"), names.subList(0, 2));
        assertEquals("model-b variables=6 tightness=0.3 seed=11", names.get(13));
        assertEquals(List.of("ac,ns", "scss"), design.get(RULES));
        assertEquals(2.5, design.get(SOLVE_TIME_LIMIT));
        assertEquals(design, read("\uFEFF" + SWEEP.replace(": ", ":\t").replace("\n", " \t\r\n\r\n"), Locations.CASES));
    }

    @Test
    void namesakesAreToldApartByTheirFolders(@TempDir Path temp) throws IOException {
        for (String name : List.of("a/x.xml", "b/x.xml", "b/c/y.xml", "z.xml")) {
            Files.createDirectories(temp.resolve(name).getParent());
            Files.writeString(temp.resolve(name), name);
        }
        assertEquals(
                List.of("a/x.xml", "y.xml", "b/x.xml", "z.xml"),
                read("instances: ['**/*.xml', z.xml]", temp).subjects().stream()
                        .map(Subject::name)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count: 2       | count: 0          | e.yaml:3: instances.count: it must be a whole number
            count: 2       | count: 99999      | e.yaml:2: instances.generate: the experiment is past the limit
            variables:     | vars:             | e.yaml:4: instances.vars: model-b has no parameter
            to: 0.3        | to: 1.3           | e.yaml:5: instances.tightness: tightness must be a number from 0 to 1
            step: 0.1      | step: 0           | e.yaml:5: instances.tightness: a range must rise
            1[ab]          | 9[ab]             | e.yaml:6: instances.files: no file matches
            figure-1[ab]   | *                 | e.yaml:6: not valid YAML
            '"ac,ns"'      | ac,ns             | e.yaml:7: rules: write
            scss           | sccs              | e.yaml:7: rules: unknown rule
            orders:        | order:            | e.yaml:8: order: unknown key
            orders:        | rules:            | e.yaml:8: rules: given twice
            goals: longest | goals:            | e.yaml:10: optima.goals: the value is missing
            2.5            | 2s                | e.yaml:11: solve.time-limit: expected a number
            time-limit: 2.5| engine: bnb       | e.yaml:11: solve.engine: bnb
            """)
    void errorsNameTheLineAndTheKey(String right, String wrong, String expected) {
        String message = assertThrows(InputException.class, () -> read(SWEEP.replace(right, wrong), Locations.CASES))
                .getMessage();
        assertTrue(message.startsWith(expected), message);
    }

    @Test
    void damagedFilesAreReadOrRefusedWithTheirName() {
        Random random = new Random(1);
        String noise = "[]{}:,-*&!|>'\"#\n\t 09e.\\\0?%@";
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            StringBuilder text = new StringBuilder(SWEEP);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            }
            try {
                assertFalse(read(text.toString(), Locations.CASES).jobs().isEmpty());
            } catch (InputException bad) {
                assertTrue(bad.getMessage().startsWith("e.yaml:"), bad.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 500);
    }
}

package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.Source;

/** One call of the command, in this JVM. */
record Run(int code, String out, String err) {
    static Run of(Object... args) {
        return withInput("", args);
    }

    static synchronized Run withInput(String input, Object... args) {
        InputStream in = System.in;
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream complained = new ByteArrayOutputStream();
        try {
            System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(complained, true, StandardCharsets.UTF_8));
            int code = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
            return new Run(code, printed.toString(StandardCharsets.UTF_8), complained.toString(StandardCharsets.UTF_8));
        } finally {
            System.setIn(in);
            System.setOut(out);
            System.setErr(err);
        }
    }

    /** Runs a command that must succeed. */
    static Run ok(Object... args) {
        Run run = of(args);
        assertEquals(0, run.code, run.err);
        return run;
    }

    /** The fields of the document that the command printed. */
    Map<String, Object> json() {
        return Json.parse(new Source("standard output", out)).fields();
    }

    /** Asserts an exit code, and one line on standard error that holds some text. */
    void assertFails(int expectedCode, String text) {
        assertEquals(expectedCode, code, err);
        List<String> lines =
                err.lines().filter(line -> !line.startsWith("note: ")).toList();
        assertEquals(1, lines.size(), err);
        assertTrue(lines.get(0).contains(text), err);
    }
}

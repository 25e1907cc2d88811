package org.whittle.formats;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.xcsp.parser.callbacks.SolutionChecker;

/** The {@code SolutionChecker} of the XCSP3 tools, as a judge. carried-forms.tsv lists what it is known to get wrong. */
final class OfficialChecker {
    private OfficialChecker() {}

    static boolean accepts(Path file, String names, String values) throws Exception {
        String solution = "<instantiation><list>" + names + "</list><values>" + values + "</values></instantiation>";
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try {
            return new SolutionChecker(
                            false, file.toString(), new ByteArrayInputStream(solution.getBytes(StandardCharsets.UTF_8)))
                    .violatedCtrs.isEmpty();
        } catch (ArrayIndexOutOfBoundsException indexOutsideItsList) {
            return false;
        } finally {
            System.setOut(out);
        }
    }
}

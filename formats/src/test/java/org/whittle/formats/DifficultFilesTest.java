package org.whittle.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.testing.BruteForce;
import org.whittle.testing.Locations;

/** Small instance files that are easy to misread, each with its right number of solutions or its refusal. */
class DifficultFilesTest {
    private static Instance read(String file) {
        return new InstanceReader()
                .read(Locations.ROOT
                        .resolve("formats/src/test/resources/difficult")
                        .resolve(file));
    }

    @ParameterizedTest
    @CsvSource({
        "xcsp3/guarded-imp.xml, 2",
        "xcsp3/guarded-and.xml, 10",
        "xcsp3/list-as.xml, 0",
        "xcsp3/true-literal.xml, 6",
        "xcsp3/except-range.xml, 20",
        "xcsp3/range-argument.xml, 5",
        "xcsp3/set-argument.xml, 4",
        "xcsp3/large-power.xml, 47",
        "xcsp3/different-lists.xml, 24",
        "xcsp3/different-lists-except.xml, 34",
        "wcsp/repeated-tuple-1.wcsp, 0",
        "wcsp/repeated-tuple-2.wcsp, 1",
        "wcsp/constant.wcsp, 4",
        "wcsp/header-on-lines.wcsp, 3"
    })
    void instancesHaveTheirSolutions(String file, long solutions) {
        assertEquals(solutions, BruteForce.solutions(read(file)).size());
    }

    @ParameterizedTest
    @CsvSource({
        "xcsp3/uneven-slide.xml, <slide>",
        "xcsp3/hybrid.xml, hybrid tuple",
        "wcsp/shared-other-size.wcsp, other domain sizes"
    })
    void whatIsNotReadIsRefusedByName(String file, String name) {
        String message = assertThrows(InputException.class, () -> read(file)).getMessage();
        assertTrue(message.contains(name), message);
    }

    @Test
    void anEmptyTableIsWrittenAsConflicts() throws IOException {
        StringWriter out = new StringWriter();
        InstanceWriter.write(read("xcsp3/empty-table.xml"), InstanceFormat.XCSP3, out);
        String written = out.toString();
        assertTrue(written.contains("<conflicts> (0,0,0)(0,0,1)") && !written.contains("supports"), written);
    }
}

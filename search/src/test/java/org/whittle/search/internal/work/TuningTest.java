package org.whittle.search.internal.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.core.InputException;

class TuningTest {
    private static Tuning with(String name, String value) {
        Properties properties = new Properties();
        properties.setProperty("whittle.tuning." + name, value);
        return Tuning.of(properties);
    }

    @Test
    void aPropertyChangesOneValueOfOneTuning() {
        assertEquals(3, with("HOTTEST", "3").value(Tunable.HOTTEST));
        assertEquals(Tunable.HOTTEST.usual, Tuning.USUAL.value(Tunable.HOTTEST));
    }

    @ParameterizedTest
    @CsvSource({
        "HOTEST, 3, is no setting",
        "HOTTEST, warm, must be a number",
        "HOTTEST, 1000, must be from",
        "HOTTEST, NaN, must be from"
    })
    void aWrongPropertyIsRefused(String name, String value, String cause) {
        assertTrue(assertThrows(InputException.class, () -> with(name, value))
                .getMessage()
                .contains(name + " " + cause));
    }

    @Test
    void everyUsualValueIsInItsRange() {
        for (Tunable number : Tunable.values()) {
            assertEquals(number.usual, Tuning.USUAL.with(number, number.usual).value(number));
        }
    }
}

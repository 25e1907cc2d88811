package org.whittle.verifier.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;

class GatesTest {
    @Test
    void conjunctionsShareAGateOnlyIfTheyAreEqual() {
        Gates gates = new Gates(2_000_000);
        assertEquals(gates.all(1, 2), gates.all(2, 1, 2));
        // These two have the same hash code.
        assertNotEquals(gates.all(1, 1_000_006), gates.all(2, 3));
    }
}

package org.whittle.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.testing.Locations;

class ExamplesTest {
    @Test
    void reducesAndSolves() {
        assertEquals(
                List.of(
                        "eliminated 7 of 10 values",
                        "no sequence eliminates more than 7",
                        "design=1 review=4 budget=3"),
                ReduceAndSolve.report(ReduceAndSolve.meetings()));
    }

    @Test
    void comparesAnOrderOfItsOwn(@TempDir Path out) throws IOException {
        Path experiment = Locations.ROOT.resolve("examples/experiments/orders.yaml");
        FewestNeighboursFirst.main(new String[] {experiment.toString(), out.toString()});
        List<String> own = Files.readAllLines(out.resolve("results.csv")).stream()
                .filter(row -> row.matches(".*,fewest-neighbours,\\d+,converged,.*"))
                .toList();
        assertEquals(12 * 2 * 10, own.size());
        assertTrue(Files.readString(out.resolve("figures/gap-scss.svg")).contains(">fewest-neighbours<"));
    }
}

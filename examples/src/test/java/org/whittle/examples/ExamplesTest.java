package org.whittle.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.core.Instance;
import org.whittle.core.OwnRule;
import org.whittle.core.Rule;
import org.whittle.core.RuleContract;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.formats.InstanceReader;
import org.whittle.search.Solver;
import org.whittle.testing.Locations;
import org.whittle.testing.Sweep;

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

    @Sweep
    @Test
    void aRuleOfItsOwnIsFoundByNameHasNoFlawAndIsNew() {
        RuleContract.Findings findings =
                RuleContract.of(Rule.named("pic")).instances(1000).run();
        assertEquals(Optional.empty(), findings.flaw());
        findings.comparisons()
                .forEach(comparison -> assertTrue(comparison.onlyThis().isPresent()
                        || comparison.onlyOther().isPresent()));
    }

    @Test
    void aConvertedShopHasASolutionFromItsOptimumOn() {
        // Machine 0 works for 7, and only the open shop can keep it busy from start to end.
        for (Map.Entry<String, Integer> shop : Map.of("2 2\n3 2\n4 1\n", 7, "# jobs\n2 2\n0 3 1 2\n0 4 1 1\n", 8)
                .entrySet()) {
            ShopToXcsp3 converter = new ShopToXcsp3(shop.getKey(), 1);
            for (boolean makespan : new boolean[] {false, true}) {
                for (int horizon : new int[] {shop.getValue() - 1, shop.getValue()}) {
                    Instance instance = new InstanceReader()
                            .ignoreObjective(true)
                            .parse("shop", converter.xcsp3(horizon, makespan));
                    assertEquals(
                            horizon == shop.getValue(),
                            new Solver().solve(instance).isPresent());
                }
            }
        }
        assertThrows(IllegalArgumentException.class, () -> new ShopToXcsp3("2 2\n3 2\n4\n", 1));
    }

    @Test
    void anUnsoundRuleIsCaught() {
        Rule hasty = Rule.of(new OwnRule() {
            @Override
            public String name() {
                return "hasty";
            }

            @Override
            public boolean allows(State state, int x, int b) {
                return state.size(x) > 1
                        && Arrays.stream(state.neighbours(x))
                                .anyMatch(y -> state.supports(x, b, y).length < state.size(y));
            }
        });
        Sequence flaw = RuleContract.of(hasty).run().flaw().orElseThrow().sequence();
        assertTrue(new Solver().solve(flaw.instance()).isPresent()
                && new Solver().solve(flaw).isEmpty());
    }

    @Sweep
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

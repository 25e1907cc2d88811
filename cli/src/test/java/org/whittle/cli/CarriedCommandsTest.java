package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.testing.Locations;

/** The commands on a file with a global constraint and an objective. */
class CarriedCommandsTest {
    private static final Path WORKSHOP = Locations.ROOT.resolve("examples/workshop.xml");

    @TempDir
    Path folder;

    @Test
    void aSolutionOfTheReducedFileIsVerifiedAndLifted() throws IOException {
        Path trace = folder.resolve("trace.json");
        Run run = Run.ok("optimize", WORKSHOP, "--trace", trace, "-o", folder.resolve("reduced.xml"));
        assertTrue(
                run.err().contains("1 constraint and the objective carried along, holding 5 of 11 variables"),
                run.err());
        assertTrue(
                Files.readString(folder.resolve("reduced.xml")).matches("(?s).*COP.*<cumulative>.*<minimize> sent.*"));
        Run.ok("check", WORKSHOP, trace);
        Run.of("check", WORKSHOP, trace, "--ignore-objective").assertFails(1, "another instance");
        String rest = " packed[0]=7 packed[1]=7 packed[2]=7 packed[3]=7 packed[4]=7 sent=8";
        Run.ok("eliminate", WORKSHOP, "--rules", "ac", "--trace", trace);
        Run lifted = Run.withInput(
                "start[0]=0 start[1]=4 start[2]=0 start[3]=6 start[4]=3" + rest,
                "lift",
                WORKSHOP,
                trace,
                "-",
                "--json");
        assertEquals(8L, lifted.json().get("objective"));
        String log = "o 5\ns SATISFIABLE\nv <instantiation cost='5'> <list> start[] packed[] sent </list>"
                + " <values> 0 4 0 6 3 7 7 7 7 7 8 </values> </instantiation>\n";
        assertTrue(Run.withInput(log, "lift", WORKSHOP, trace, "-").err().matches("(?s).*note: [^\n]*5[^\n]*8.*"));
        Run.withInput("start[0]=0 start[1]=4 start[2]=0 start[3]=6 start[4]=0" + rest, "lift", WORKSHOP, trace, "-")
                .assertFails(1, "cumulative");
        assertTrue(Run.ok("explain", WORKSHOP, "start[4]=2").out().contains("held by the <cumulative> on line 9"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "solve --count",
                "eliminate --rules cnr",
                "eliminate --rules triangle",
                "eliminate --pass path-consistency",
                "eliminate -o @x.wcsp",
                "convert -o @x.cnf",
                "convert -o @x.mzn",
                "optimize --certificate @proof.txt",
                "explain sent=9 --versus 8"
            })
    void whatWouldDropAConstraintRefusesWithTheRecipe(String command) {
        List<Object> words = new ArrayList<>(Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toList());
        words.add(1, WORKSHOP);
        Run.of(words.toArray()).assertFails(2, "cannot honour the <cumulative> on line 9");
    }
}

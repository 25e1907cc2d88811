package org.whittle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.testing.Programs;

class ExportTest {
    private static final Pattern MEANING = Pattern.compile("est = (\\d+) ([+-]) cost");

    @TempDir
    Path folder;

    private static int length(String model, long cost) {
        Matcher meaning = MEANING.matcher(model);
        assertTrue(meaning.find());
        return (int) (Integer.parseInt(meaning.group(1)) + (meaning.group(2).equals("+") ? cost : -cost));
    }

    @ParameterizedTest
    @EnumSource(names = {"LONGEST", "SHORTEST"})
    void toulbar2ConfirmsTheOptimumFromWcnf(Goal goal) throws IOException {
        for (Exhaustive one : Exhaustive.cases(0).limit(25).toList()) {
            StringWriter model = new StringWriter();
            Optimizer.of(one.instance(), one.rules()).goal(goal).exportWcnf(model);
            String output = Programs.run("toulbar2", Files.writeString(folder.resolve("model.wcnf"), model.toString()));
            Matcher optimum = Pattern.compile("Optimum: (\\d+)").matcher(output);
            assertTrue(optimum.find(), output);
            assertEquals(one.optimum(goal), length(model.toString(), Long.parseLong(optimum.group(1))), one.toString());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LONGEST", "SHORTEST"})
    void sat4jsOwnReaderConfirmsTheOptimumFromOpb(Goal goal) throws Exception {
        for (Exhaustive one : Exhaustive.cases(0).limit(25).toList()) {
            StringWriter model = new StringWriter();
            Optimizer.of(one.instance(), one.rules()).goal(goal).exportOpb(model);
            org.sat4j.pb.PseudoOptDecorator solver =
                    new org.sat4j.pb.PseudoOptDecorator(org.sat4j.pb.SolverFactory.newDefault());
            new org.sat4j.pb.reader.OPBReader2010(solver)
                    .parseInstance(new ByteArrayInputStream(model.toString().getBytes(StandardCharsets.UTF_8)));
            assertTrue(new org.sat4j.pb.OptToPBSATAdapter(solver).isSatisfiable());
            assertEquals(
                    one.optimum(goal),
                    length(model.toString(), solver.getObjectiveValue().longValue()),
                    one.toString());
        }
    }
}

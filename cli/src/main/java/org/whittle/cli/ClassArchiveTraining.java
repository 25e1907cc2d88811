package org.whittle.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands on tiny files, so that the launcher can save the classes they load for a fast start. */
final class ClassArchiveTraining {
    private static final String INSTANCE = """
            <instance format="XCSP3" type="CSP">
              <variables> <array id="x" size="[3]"> 0..3 </array> <var id="y"> 0 1 </var> </variables>
              <constraints>
                <group> <intension> le(%0,add(%1,1)) </intension> <args> x[0..1] </args> <args> y x[2] </args> </group>
                <extension> <list> x[1] x[2] </list> <conflicts> (0,0) </conflicts> </extension>
                <allDifferent> x[] </allDifferent>
              </constraints>
            </instance>
            """;

    private ClassArchiveTraining() {}

    public static void main(String[] args) throws IOException {
        Main.prepareProcess();
        Path folder = Files.createTempDirectory("whittle");
        List<String> files = Stream.of("a.xml", "a.wcsp", "a.json", "a.txt")
                .map(name -> folder.resolve(name).toString())
                .toList();
        Files.writeString(Path.of(files.get(0)), INSTANCE);
        Files.writeString(Path.of(files.get(3)), "1 2 3\n3 4\n4 1\n2\n");
        for (String command : List.of(
                "convert 0 -o 1",
                "eliminate 1 --rules ac,ns",
                "eliminate 0 --json --trace 2",
                "check 0 2",
                "optimize 0 --engine sat4j -o 1",
                "reduce set-cover 3 -o 1",
                "validate set-cover 3")) {
            Main.run(Stream.of(command.split(" "))
                    .map(word -> word.length() == 1 ? files.get(Integer.parseInt(word)) : word)
                    .toArray(String[]::new));
        }
        for (String file : files) {
            Files.deleteIfExists(Path.of(file));
        }
        Files.delete(folder);
    }
}

package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.testing.Locations;

/** Runs what the docs and the help pages tell a newcomer to type. Slow commands stand in "shell" blocks, not "sh" ones. */
class DocsTest {
    private static final Pattern COMMANDS = Pattern.compile("(?ms)^```sh\\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    private static final List<String> SHOW_THEIR_OUTPUT =
            List.of("README.md", "tutorial.md", "longest.md", "reports.md");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Locations.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md").map(Locations.ROOT::resolve),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandOfAPageWorks(Path page) throws IOException {
        // The one command left out is the one that runs this test.
        String script = COMMANDS.matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining())
                .replace("./mvnw verify", "");
        Run run = CommandServer.run(script);
        assertEquals(0, run.code(), run.err());
        if (SHOW_THEIR_OUTPUT.stream().anyMatch(page::endsWith)) {
            Pattern.compile("(?ms)^```text\\n(.*?)^```")
                    .matcher(Files.readString(page))
                    .results()
                    .flatMap(block -> block.group(1).lines())
                    .forEach(line -> assertTrue(run.out().contains(line), line));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkOfAPageLeadsSomewhere(Path page) throws IOException {
        for (java.util.regex.MatchResult link :
                LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(
                    link.group(2) == null
                            || Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("[^\\w -]", "")
                                            .strip()
                                            .replace(' ', '-'))
                                    .anyMatch(link.group(2)::equals),
                    link.group());
        }
    }

    @Test
    void theManualListsEveryPage() throws IOException {
        String contents = Files.readString(Locations.ROOT.resolve("docs/README.md"));
        pages().stream()
                .map(page -> page.getFileName().toString())
                .filter(name -> !name.equals("README.md"))
                .forEach(name -> assertTrue(contents.contains(name + ")"), name));
    }

    static List<String> commands() {
        return List.copyOf(Main.specs().keySet());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpPageHasAnExampleThatWorks(String command) throws IOException {
        String example =
                String.join("\n", Main.specs().get(command).usageMessage().footer());
        assertTrue(example.contains("whittle " + command));
        assertTrue(
                Run.ok((Object[]) (command + " --help").split(" "))
                        .out()
                        .contains(example.replace("\n", System.lineSeparator())),
                "an example must not wrap");
        Run run = CommandServer.run(example);
        assertEquals(0, run.code(), run.err());
    }
}

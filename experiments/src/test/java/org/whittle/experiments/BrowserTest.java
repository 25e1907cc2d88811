package org.whittle.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.pictures.Picture;

/** Opens the pages in headless Chromium, with a script added that acts as a reader would and notes what it sees. */
class BrowserTest {
    private static final String HOSTILE = "<img src=x onerror=alert(1)></script>";

    @TempDir
    Path temp;

    private static Path chromium() {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), "Chromium is not on PATH");
        return found.get();
    }

    private List<String> observe(String page, String script) throws Exception {
        Path file = Files.writeString(temp.resolve("observed.html"), page + """
                <script>
                const all = selector => [...document.querySelectorAll(selector)];
                const seen = [];
                try { %s } catch (error) { seen.push(error); }
                document.body.textContent = 'SEEN ' + seen.map(encodeURIComponent).join(' ') + ' END';
                </script>""".formatted(script));
        List<String> command = new ArrayList<>(List.of(
                chromium().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1200,900",
                "--user-data-dir=" + temp.resolve("profile"),
                "--dump-dom",
                file.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path dom = temp.resolve("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(temp.resolve("browser.log").toFile())
                .start();
        try {
            assertTrue(browser.waitFor(2, TimeUnit.MINUTES), "the browser hangs");
        } finally {
            browser.destroyForcibly();
        }
        Matcher seen = Pattern.compile("<body[^>]*>SEEN (.*) END").matcher(Files.readString(dom));
        assertTrue(seen.find(), Files.readString(temp.resolve("browser.log")));
        return Arrays.stream(seen.group(1).split(" ", -1))
                .map(word -> java.net.URLDecoder.decode(word, StandardCharsets.UTF_8))
                .toList();
    }

    /** With x at most y: ac takes x=3, ns replaces x=2 by x=1, and then y=2 by y=1. */
    private static String stepper(Picture.View view) throws IOException {
        InstanceBuilder builder = Instance.builder();
        builder.constrain(
                builder.addVariable("x", Domain.range(1, 3)),
                builder.addVariable(HOSTILE, Domain.range(1, 2)),
                (a, b) -> a <= b);
        Instance instance = builder.build();
        RuleSet rules = RuleSet.parse("ac,ns");
        Checker checker = new Checker(instance, rules);
        Stream.of(Claim.of(0, 2), Claim.of(0, 1), Claim.of(1, 1)).forEach(checker::apply);
        StringWriter page = new StringWriter();
        Picture.of(instance)
                .view(view)
                .after(checker.sequence())
                .remarks(HOSTILE, Map.of(2, "loses 1: " + HOSTILE))
                .writeStepper(HOSTILE, page);
        return page.toString();
    }

    @Test
    void theStepperHighlightsEachWitness() throws Exception {
        List<String> seen = observe(stepper(Picture.View.VALUES), """
                const titles = kind => all('rect.' + kind).map(mark => mark.textContent).join();
                const look = () => seen.push(['target', 'substitute', 'given', 'gone'].map(titles).join('|'));
                all('#next')[0].click(); look();
                document.dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowRight'})); look();
                seen.push(all('#status')[0].textContent, all('line.substitute').length);
                all('#last')[0].click(); look();
                seen.push(all('#next')[0].disabled);
                all('#first')[0].click(); look();
                seen.push(all('img').length);""");
        assertEquals(
                List.of(
                        "x=3||" + HOSTILE + "|",
                        "x=2|x=1||x=3",
                        "Step 2 of 3: ns eliminates x=2, replaced by x=1.",
                        "2",
                        "|||x=2,x=3," + HOSTILE + "=2",
                        "true",
                        "|||",
                        "0"),
                seen);
    }

    @Test
    void theStepperListsItsStepsWithReasonsAndLosses() throws Exception {
        List<String> seen = observe(stepper(Picture.View.VALUES), """
                const text = selector => all(selector).map(element => element.textContent).join('|');
                seen.push(all('#steps li').length, text('#steps .marked'));
                all('#steps button')[0].click(); seen.push(text('#reason'), text('#remark'));
                all('#next-marked')[0].click();
                seen.push(text('#remark'), all('#steps li')[1].ariaCurrent, all('img').length);""");
        assertEquals(
                List.of(
                        "3",
                        "ns eliminates x=2, replaced by x=1 (loses 1)",
                        "Why: no value of " + HOSTILE + " is compatible with it.",
                        "",
                        "This step loses 1: " + HOSTILE,
                        "step",
                        "0"),
                seen);
    }

    @Test
    void theGraphListsTheValuesOfEachStepsVariable() throws Exception {
        List<String> seen = observe(stepper(Picture.View.GRAPH), """
                all('#steps button')[1].click();
                seen.push(all('#values span').map(value => value.textContent + ':' + value.className).join());
                all('#steps button')[2].click();
                seen.push(all('#values')[0].textContent.trim(), all('img').length);""");
        assertEquals(List.of("1:substitute,2:target,3:gone", "Values of " + HOSTILE + ": 1 2", "0"), seen);
    }

    @Test
    void theGraphDarkensAsValuesGo() throws Exception {
        List<String> seen = observe(stepper(Picture.View.GRAPH), """
                const look = () => seen.push(all('[data-key="0"]')[0].getAttribute('fill'));
                look(); all('#last')[0].click(); look();""");
        assertEquals(List.of("#FFFFFF", "#F5853A"), seen);
    }

    @Test
    void theReportShowsItsFiguresWithNothingFetchedAndNoLabelCutOff() throws Exception {
        Path file = Files.writeString(temp.resolve("experiment.yaml"), """
                instances: {generate: set-cover, count: 3, sets: 8, elements: 8, density: [0.3, 0.5]}
                rules: cns
                orders: all
                runs: 3
                optima: {engine: bnb}
                solve: {engine: sat4j}
                """);
        Experiment.read(file)
                .order("<img src=x>", (state, possible, random) -> possible.get(0))
                .run(temp);
        List<String> seen = observe(Files.readString(temp.resolve("report.html")), """
                seen.push(all('figure.plot a:first-of-type').map(link => link.getAttribute('href').split(/[/-]/)[1]).join());
                seen.push(all('[src], link').length + performance.getEntriesByType('resource').length);
                seen.push(all('svg text').some(text => text.textContent === '<img src=x>'));
                seen.push(all('svg text').filter(text => {
                  const own = text.getBoundingClientRect(), figure = text.ownerSVGElement.getBoundingClientRect();
                  return own.left < figure.left || own.right > figure.right || own.bottom > figure.bottom;
                }).map(text => text.textContent).join());
                seen.push(document.documentElement.scrollWidth <= innerWidth);""");
        assertEquals(List.of("scatter,profile,sweep,cactus,solving", "0", "true", "", "true"), seen);
    }
}

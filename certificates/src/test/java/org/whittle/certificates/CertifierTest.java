package org.whittle.certificates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.formats.InstanceReader;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;
import org.whittle.search.Tunings;
import org.whittle.search.internal.work.Tuning;
import org.whittle.testing.KnownEnds;
import org.whittle.testing.Locations;
import org.whittle.testing.Sample;
import org.whittle.testing.SampledSweep;
import org.whittle.testing.Sweep;
import org.whittle.verifier.Verifier;

class CertifierTest {
    static Certified certify(Instance instance, RuleSet rules, Goal goal) {
        return new Certifier()
                .certify(Optimizer.of(instance, rules)
                        .engine(Engine.BNB)
                        .goal(goal)
                        .run())
                .orElseThrow();
    }

    @SampledSweep
    @Test
    void certifiedBoundsAreThoseOfExhaustiveSearch() {
        KnownEnds.cases(0).limit(Sample.of(150)).forEach(CertifierTest::checkBounds);
    }

    @SampledSweep
    @Test
    void soAreThoseOfInstancesWithLinks() {
        KnownEnds.linked(0).limit(Sample.of(60)).forEach(CertifierTest::checkBounds);
    }

    /** A certificate that leaves outsiders for as long as it can. */
    static Certified localised(KnownEnds one) {
        Sequence greedy = Elimination.of(one.instance(), one.rules()).run();
        return new Certifier()
                .tuning(Tunings.LOCALISED)
                .seed(one.seed())
                .certify(new Optimum(Goal.LONGEST, greedy, one.instance().valueCount()))
                .orElseThrow();
    }

    @Test
    void afterGivenStepsTheCertificateIsForWhatTheyLeave() {
        KnownEnds.cases(1200).limit(25).forEach(one -> {
            Sequence some = one.ends().get(one.ends().size() - 1);
            List<Step> given = some.steps().subList(0, (some.steps().size() + 1) / 2);
            Optimum found = Optimizer.of(one.instance(), one.rules())
                    .engine(Engine.BNB)
                    .after(given)
                    .run();
            Sequence greedy =
                    Elimination.of(one.instance(), one.rules()).after(given).run();
            Certified certified = new Certifier()
                    .certify(new Optimum(Goal.LONGEST, greedy, one.instance().valueCount(), given.size()))
                    .orElseThrow();
            Checker.verify(certified.optimum().sequence());
            assertEquals(
                    List.of(found.bound(), found.bound()),
                    List.of(certified.optimum().best(), certified.optimum().bound()));
            Instance rest = new Sequence(one.instance(), one.rules(), given, false).reduced();
            assertEquals(
                    found.bound() - given.size(),
                    certified
                            .certificate()
                            .verify(new Verifier(rest, one.rules()))
                            .bound());
        });
    }

    /** From a greedy sequence with no bound, so that nothing rests on the engines. */
    static void checkBounds(KnownEnds one) {
        Sequence greedy = Elimination.of(one.instance(), one.rules()).run();
        assertEquals(one.lengths().getMax(), localised(one).optimum().bound(), "localised, " + one);
        Tuning tuning = Tunings.random(one.seed());
        new Certifier()
                .tuning(tuning)
                .certify(new Optimum(Goal.LONGEST, greedy, one.instance().valueCount()))
                .ifPresent(tuned ->
                        assertTrue(tuned.optimum().bound() >= one.lengths().getMax(), one + ", " + tuning));
        for (Goal goal : List.of(Goal.LONGEST, Goal.SHORTEST)) {
            Optimum proven = new Certifier()
                    .seed(one.seed())
                    .certify(new Optimum(
                            goal,
                            greedy,
                            goal == Goal.SHORTEST ? 0 : one.instance().valueCount()))
                    .orElseThrow()
                    .optimum();
            assertTrue(proven.isOptimal(), goal + ", " + one);
            assertEquals(
                    goal == Goal.SHORTEST
                            ? one.lengths().getMin()
                            : one.lengths().getMax(),
                    proven.bound(),
                    goal + ", " + one);
        }
    }

    @Sweep
    @Test
    void everyExpectedCaseIsCertifiedInBothColumns() throws IOException {
        for (String line : Files.readAllLines(Locations.CASES.resolve("expected.tsv")).stream()
                .skip(1)
                .toList()) {
            String[] row = line.split("\t");
            Instance instance = new InstanceReader().read(Locations.CASES.resolve(row[0]));
            assertEquals(
                    Integer.parseInt(row[3]),
                    certify(instance, RuleSet.parse(row[2]), Goal.SHORTEST)
                            .optimum()
                            .bound(),
                    line);
            assertEquals(
                    Integer.parseInt(row[4]),
                    certify(instance, RuleSet.parse(row[2]), Goal.LONGEST)
                            .optimum()
                            .bound(),
                    line);
        }
    }

    @Test
    void aRunStoppedAnywhereCertifiesATrueBound() {
        int[] open = {0};
        KnownEnds.cases(700).limit(25).forEach(one -> {
            Optimum greedy = new Optimum(
                    Goal.LONGEST,
                    Elimination.of(one.instance(), one.rules()).run(),
                    one.instance().valueCount());
            for (int looks = 1; looks < 3000; looks *= 2) {
                AtomicInteger left = new AtomicInteger(looks);
                Optimum proven = (one.seed() % 2 == 0 ? new Certifier() : new Certifier().tuning(Tunings.LOCALISED))
                        .deadline(Deadline.none().orWhen(() -> left.decrementAndGet() < 0))
                        .certify(greedy)
                        .orElseThrow()
                        .optimum();
                assertTrue(proven.bound() >= one.lengths().getMax(), one.toString());
                open[0] += proven.isOptimal() ? 0 : 1;
            }
        });
        assertTrue(open[0] > 20);
    }

    @Test
    void theSameSeedGivesTheSameCertificate() {
        KnownEnds.cases(900)
                .limit(20)
                .forEach(one -> assertEquals(
                        certify(one.instance(), one.rules(), Goal.LONGEST)
                                .certificate()
                                .text(),
                        certify(one.instance(), one.rules(), Goal.LONGEST)
                                .certificate()
                                .text()));
    }

    @Test
    void whereEachVariableKeepsOneValueNoGatesAreNeeded() {
        InstanceBuilder star = Instance.builder();
        for (int x = 0; x < 600; x++) {
            star.addVariable("v" + x, Domain.range(1, 3));
            if (x > 0) {
                star.constrain(0, x, (a, b) -> a != b);
            }
        }
        Certified certified = certify(star.build(), RuleSet.parse("scss"), Goal.LONGEST);
        assertEquals(1200, certified.optimum().bound());
        assertTrue(certified.certificate().text().endsWith("converged\ncounting\nend\n"));
    }

    @Test
    void theStatisticsCoverTheProofAndItsVerification() {
        List<String> methods = new ArrayList<>();
        KnownEnds.cases(0)
                .limit(15)
                .forEach(one -> new Certifier()
                        .onStatistics(all -> all.forEach(method -> methods.add(method.method())))
                        .certify(Optimizer.of(one.instance(), one.rules())
                                .engine(Engine.BNB)
                                .run()));
        assertTrue(
                methods.containsAll(List.of("certificate: invariants", "certificate: verifying")), methods.toString());
    }
}

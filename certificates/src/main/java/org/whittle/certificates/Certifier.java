package org.whittle.certificates;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.whittle.certificates.internal.CertificateWriter;
import org.whittle.certificates.internal.Remainder;
import org.whittle.core.CheckFailure;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.util.Limits;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Goal;
import org.whittle.search.MethodStatistics;
import org.whittle.search.Optimum;
import org.whittle.search.internal.certification.Findings;
import org.whittle.search.internal.certification.ProofSearch;
import org.whittle.search.internal.work.Gain;
import org.whittle.search.internal.work.Statistics;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;
import org.whittle.verifier.Verdict;
import org.whittle.verifier.Verifier;
import org.whittle.verifier.internal.formula.Rules;

/**
 * Proves the bound of a search again, in a form that {@link Verifier} checks.
 *
 * <pre>{@code
 * Optimum optimum = Optimizer.of(instance, rules).run();
 * new Certifier().deadline(Deadline.after(60)).certify(optimum).ifPresent(proof -> proof.certificate().write(file));
 * }</pre>
 */
public final class Certifier {
    private static final double SECONDS_PAST_THE_TIME_LIMIT = 0.5;
    private static final double SECONDS_AFTER_A_STOP = 5;

    private Deadline deadline = Deadline.none();
    private long seed;
    private Tuning tuning = Tuning.of(System.getProperties());
    private Consumer<List<MethodStatistics>> listener = methods -> {};
    private Consumer<String> notices = notice -> {};

    /** Throws {@link InputException} unless there are certificates for these. */
    public static void requireFit(Instance instance, RuleSet rules, Goal goal) {
        instance.network().requireNothingCarried("a certificate");
        Rules.of(instance, rules);
        if (goal == Goal.MOST_VARIABLES) {
            throw new InputException("certificates count values, not variables");
        }
    }

    /**
     * The search for a proof stops early enough to write down and verify the bound that it has reached. If the deadline has
     * passed already, is cancelled or its condition holds, which cannot be foreseen, that gets up to five seconds more.
     */
    public Certifier deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    public Certifier seed(long seed) {
        this.seed = seed;
        return this;
    }

    Certifier tuning(Tuning tuning) {
        this.tuning = tuning;
        return this;
    }

    /** Receives, at the end, what each method and stage has cost and gained. Their names start with "certificate: ". */
    public Certifier onStatistics(Consumer<List<MethodStatistics>> listener) {
        this.listener = listener;
        return this;
    }

    /** Receives the reason when there is no certificate. */
    public Certifier onNotice(Consumer<String> notices) {
        this.notices = notices;
        return this;
    }

    /**
     * The certified bound may be weaker than the search's, or stronger. Empty if time or memory allow none at all. If the search
     * had {@linkplain Optimum#given given steps}, the certificate is for the {@linkplain Sequence#reduced instance that they
     * leave}, and its own bound does not count them.
     */
    public Optional<Certified> certify(Optimum optimum) {
        requireFit(optimum.sequence().instance(), optimum.sequence().rules(), optimum.goal());
        Statistics statistics = new Statistics("certificate: ");
        try {
            return Optional.of(
                    Threads.withDeepStack(deadline, stop -> proveAfterGivenSteps(optimum, statistics, stop)));
        } catch (DeadlineException | InputException outOfReach) {
            notices.accept("no certificate: " + outOfReach.getMessage());
            return Optional.empty();
        } catch (OutOfMemoryError full) {
            // The limits are estimates, and the caller's result must outlive a wrong one.
            notices.accept("no certificate: it does not fit the heap" + Limits.MORE_HEAP);
            return Optional.empty();
        } finally {
            listener.accept(statistics.list());
        }
    }

    /** What is left after setting aside a share and a fixed time for verifying. A short limit is split by share alone. */
    private double secondsToSearch(double secondsLeft) {
        return Math.max(
                secondsLeft * (1 - tuning.value(Tunable.SHARE_FOR_VERIFYING))
                        - tuning.value(Tunable.SECONDS_FOR_VERIFYING),
                secondsLeft * (1 - tuning.value(Tunable.MOST_SHARE_FOR_VERIFYING)));
    }

    private Certified proveAfterGivenSteps(Optimum optimum, Statistics statistics, Deadline stop) {
        if (optimum.given() == 0) {
            return prove(optimum, statistics, stop);
        }
        Remainder remainder = new Remainder(optimum);
        Certified certified = prove(remainder.optimum(), statistics, stop);
        return new Certified(remainder.withGivenSteps(certified.optimum()), certified.certificate());
    }

    private Certified prove(Optimum optimum, Statistics statistics, Deadline stop) {
        AtomicReference<Deadline> grace = new AtomicReference<>();
        double secondsLeft = stop.secondsLeft();
        Deadline finishing = Deadline.after(
                        secondsLeft > 0 ? secondsLeft + SECONDS_PAST_THE_TIME_LIMIT : SECONDS_AFTER_A_STOP)
                .orWhen(() -> stop.passed()
                        && grace.updateAndGet(known -> known == null ? Deadline.after(SECONDS_AFTER_A_STOP) : known)
                                .passed());
        Sequence given = optimum.sequence();
        ProofSearch search =
                given.converged() && Rules.of(given.instance(), given.rules()).areConfluent()
                        ? null
                        : new ProofSearch(optimum, seed, tuning, statistics, finishing);
        Domains frozen = search == null ? Domains.after(given.instance(), given.steps()) : search.frozen();
        CertificateWriter writer =
                new CertificateWriter(optimum, search == null ? given.steps() : search.firstSteps(), frozen, finishing);
        Findings findings = search == null || writer.isSettled()
                ? new Findings(given, frozen, List.of())
                : search.run(stop.within(secondsToSearch(stop.secondsLeft())));
        Sequence sequence = findings.sequence();
        Certificate certificate = new Certificate(
                "the certificate", statistics.timed("writing", () -> writer.text(findings), text -> Gain.NONE));
        Verdict verdict;
        try {
            verdict = statistics.timed(
                    "verifying",
                    () -> certificate.verify(new Verifier(sequence.instance(), sequence.rules()).deadline(finishing)),
                    verified -> Gain.NONE);
        } catch (CheckFailure failure) {
            throw new IllegalStateException(
                    "the verifier rejects the search's certificate: " + failure.getMessage(), failure);
        }
        if (optimum.goal().prefers(sequence.eliminated(), verdict.bound())
                || optimum.goal().prefers(sequence.eliminated(), optimum.bound())) {
            throw new IllegalStateException("a sequence of " + sequence.eliminated() + " beats a proven bound");
        }
        return new Certified(new Optimum(optimum.goal(), sequence, verdict.bound()), certificate);
    }
}

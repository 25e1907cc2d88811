package org.whittle.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.certificates.Certified;
import org.whittle.certificates.Certifier;
import org.whittle.cli.common.Report;
import org.whittle.cli.common.TimeLimit;
import org.whittle.core.Deadline;
import org.whittle.search.MethodStatistics;
import org.whittle.search.Optimum;
import picocli.CommandLine.Option;

/** {@code --certificate}, for a command that searches. */
public final class CertificateOutput {
    private static final double SECONDS_AFTER_THE_LIMIT = 0.25;
    private static final double SHARE_FOR_THE_SEARCH = 0.4;
    private static final double SECONDS_AFTER_AN_INTERRUPT = 20;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Prove the bound in a file that 'check' verifies; compressed if the name says so.")
    public @Nullable Path file;

    private boolean written;

    /** The part of the time that the search may take. */
    public Deadline searching(Deadline deadline) {
        return file == null ? deadline : deadline.within(deadline.secondsLeft() * SHARE_FOR_THE_SEARCH);
    }

    /**
     * Returns the result to report. That has the certified bound, unless the search has proven a sequence optimal and the
     * certificate falls short of that; then no file is written.
     */
    public Optimum certify(Optimum found, long seed, Deadline deadline) {
        return certify(found, seed, deadline, methods -> {});
    }

    /** The same, with a listener for what the search for the certificate has cost. */
    public Optimum certify(Optimum found, long seed, Deadline deadline, Consumer<List<MethodStatistics>> statistics) {
        if (file == null) {
            return found;
        }
        Deadline left = deadline;
        if (deadline.passed() && TimeLimit.wasInterrupted()) {
            Report.notice("certifying the bound so far; Ctrl-C cuts that short");
            left = TimeLimit.interruptible(Deadline.after(SECONDS_AFTER_AN_INTERRUPT));
        } else if (deadline.secondsLeft() < SECONDS_AFTER_THE_LIMIT) {
            left = TimeLimit.interruptible(Deadline.after(SECONDS_AFTER_THE_LIMIT));
        }
        Optional<Certified> certified = new Certifier()
                .seed(seed)
                .deadline(left)
                .onNotice(Report::notice)
                .onStatistics(statistics)
                .certify(found);
        Optimum proven = certified.map(Certified::optimum).orElse(found);
        if (certified.isEmpty() || (found.isOptimal() && !proven.isOptimal())) {
            Report.notice((certified.isEmpty() ? "" : "a certificate reaches only the bound " + proven.bound() + "; ")
                    + "the result is NOT certified, and " + file + " is not written");
            return found;
        } else if (found.goal().prefers(proven.bound(), found.bound())) {
            Report.notice("the certified bound is reported; the search's own, not certified, is " + found.bound());
        }
        certified.get().certificate().write(file);
        written = true;
        return proven;
    }

    public boolean isWritten() {
        return written;
    }
}

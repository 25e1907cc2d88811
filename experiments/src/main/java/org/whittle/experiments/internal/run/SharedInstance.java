package org.whittle.experiments.internal.run;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.experiments.internal.design.InputDescription.Loaded;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.formats.internal.xcsp.Xcsp3File;

/** An instance that is read once for several consecutive jobs, and released when the last of them is done. */
final class SharedInstance {
    final Subject subject;
    private final boolean tabulatesRuns;
    private final Deadline deadline;
    private final Consumer<String> notices;
    private boolean verified;
    private @Nullable Loaded loaded;
    private @Nullable RuntimeException refusal;
    private @Nullable OutOfMemoryError exhaustion;

    SharedInstance(Subject subject, boolean tabulatesRuns, Deadline deadline, Consumer<String> notices) {
        this.tabulatesRuns = tabulatesRuns;
        this.subject = subject;
        this.deadline = deadline;
        this.notices = notices;
    }

    /** Apart from {@link #get}, since a file that has changed or gone must stop the experiment, not become its result. */
    synchronized void requireUnchanged() {
        if (!verified && subject instanceof Subject.Stored stored) {
            stored.requireUnchanged();
        }
        verified = true;
    }

    synchronized Loaded get() {
        if (refusal != null) {
            throw refusal;
        } else if (exhaustion != null) {
            throw exhaustion;
        } else if (loaded == null) {
            try {
                Loaded read = subject.load(deadline, notices);
                Optional<Instance> earlier =
                        tabulatesRuns ? Optional.empty() : Xcsp3File.earlierReading(read.instance(), deadline);
                earlier.ifPresent(same -> notices.accept(
                        subject.name() + ": large constraints are carried, as they were when this experiment began;"
                                + " a new folder looks into them"));
                loaded = new Loaded(earlier.orElse(read.instance()), read.reduction());
            } catch (RuntimeException failure) {
                refusal = failure;
                throw failure;
            } catch (OutOfMemoryError failure) {
                exhaustion = failure;
                throw failure;
            }
        }
        return loaded;
    }
}

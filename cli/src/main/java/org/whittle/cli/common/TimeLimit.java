package org.whittle.cli.common;

import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import picocli.CommandLine.Option;

/** {@code --time-limit}, and Ctrl-C, which acts as if the limit had just passed. */
public final class TimeLimit {
    private static final int INTERRUPTED = 130;
    private static final double SECONDS_TO_FINISH = 0.3;
    private static final double SECONDS_FOR_A_SMALL_FINGERPRINT = 0.1;
    private static final long ECHO_NANOS = 500_000_000;
    private static final AtomicReference<@Nullable Deadline> INTERRUPTIBLE = new AtomicReference<>();

    private static @Nullable Long firstSignal;
    private static volatile boolean interrupted;
    private static volatile Deadline finishing = Deadline.none();
    private static volatile @Nullable BooleanSupplier condition;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this long, reading included. Ctrl-C does the same.")
    private double seconds = Double.POSITIVE_INFINITY;

    /** Starts the clock. */
    public Deadline start() {
        if (Double.isNaN(seconds) || seconds <= 0) {
            throw new InputException("--time-limit must be more than 0 seconds");
        }
        finishing = Deadline.after(seconds + SECONDS_TO_FINISH);
        return interruptible(Deadline.after(seconds));
    }

    /** The limit afresh, for one of several pieces of work. */
    public Deadline within(Deadline whole) {
        return whole.within(seconds);
    }

    /** The time that is left, or a moment past the limit, which all but the largest instances need far less than. */
    public static Deadline forFingerprint(double secondsLeft) {
        double seconds = Math.min(finishing.secondsLeft(), Math.max(SECONDS_TO_FINISH, secondsLeft));
        return Deadline.after(Math.max(SECONDS_FOR_A_SMALL_FINGERPRINT, seconds));
    }

    /** Has the first Ctrl-C cancel a deadline. A second one ends the process. */
    public static Deadline interruptible(Deadline given) {
        BooleanSupplier asked = condition;
        Deadline deadline = asked == null ? given : given.orWhen(asked);
        INTERRUPTIBLE.set(deadline);
        interrupted = false;
        return deadline;
    }

    /** For tests and benchmarks: later commands ask this at each look at their deadline, which passes once it holds. */
    public static void alsoWhen(@Nullable BooleanSupplier passes) {
        condition = passes;
    }

    /** Cancels the running command's deadline, and says whether there was one left to cancel. */
    public static boolean interrupt() {
        Deadline deadline = INTERRUPTIBLE.getAndSet(null);
        if (deadline != null) {
            deadline.cancel();
            interrupted = true;
        }
        return deadline != null;
    }

    public static boolean wasInterrupted() {
        return interrupted;
    }

    /** Whether a signal repeats the first, as when {@code timeout} or a script sends it to the process and to its group. */
    public static synchronized boolean isEcho(long nanos) {
        Long first = firstSignal;
        if (first == null) {
            firstSignal = nanos;
        }
        return first != null && nanos - first < ECHO_NANOS;
    }

    /** A shutdown hook could not choose the exit code, and the only signal API is one that compilers warn about. */
    public static void catchInterrupts() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object proxy = Proxy.newProxyInstance(
                    TimeLimit.class.getClassLoader(), new Class<?>[] {handler}, (self, method, arguments) -> {
                        if (!isEcho(System.nanoTime()) && !interrupt()) {
                            System.exit(INTERRUPTED);
                        }
                        return null;
                    });
            signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance("INT"), proxy);
        } catch (ReflectiveOperationException unavailable) {
            // Ctrl-C then ends the process at once, as it does by default.
        }
    }
}

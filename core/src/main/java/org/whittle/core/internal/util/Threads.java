package org.whittle.core.internal.util;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;

/** Runs work on other threads, and brings its result or failure back. */
public final class Threads {
    // Branch and bound recurses once per decision. The memory is only reserved until it is used.
    private static final long DEEP_STACK_BYTES = 1L << 29;
    private static final long POLL_MILLISECONDS = 10;
    private static final double GRACE_SECONDS = 0.5;
    private static final double SECONDS_TO_OBEY = 0.15;

    private static final ExecutorService POOL = pool(0);
    private static final ExecutorService DEEP_POOL = pool(DEEP_STACK_BYTES);

    private Threads() {}

    private static ExecutorService pool(long stackBytes) {
        return Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(null, work, "whittle-search", stackBytes);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** A deadline that also passes once the calling thread is interrupted. */
    public static Deadline orInterrupted(Deadline deadline) {
        return deadline.orWhen(Thread.currentThread()::isInterrupted);
    }

    /** A deadline for checking what work has found by another. It passes half a second after it first sees that one passed. */
    public static Deadline afterGrace(Deadline deadline) {
        return after(deadline, GRACE_SECONDS);
    }

    private static Deadline after(Deadline deadline, double seconds) {
        AtomicReference<@Nullable Deadline> grace = new AtomicReference<>();
        return Deadline.none()
                .orWhen(() -> deadline.passed()
                        && requireNonNull(grace.updateAndGet(
                                        started -> started == null ? Deadline.after(seconds) : started))
                                .passed());
    }

    /** The work's deadline also passes if this thread is interrupted, which it then stays. */
    public static <T> T withDeepStack(Deadline deadline, Function<Deadline, T> work) {
        Deadline stop = orInterrupted(deadline);
        return await(CompletableFuture.supplyAsync(() -> work.apply(stop), DEEP_POOL), stop, () -> {});
    }

    /** Runs work that an interrupt of this thread must not reach. */
    public static <T> T shielded(Supplier<T> work) {
        return join(CompletableFuture.supplyAsync(work, POOL));
    }

    /** Runs {@code main} here and {@code side} beside it. The side's deadline passes when {@code main} ends. */
    public static void alongside(Deadline deadline, Consumer<Deadline> side, Runnable main) {
        Deadline sideDeadline = deadline.within(Double.POSITIVE_INFINITY);
        CompletableFuture<?> running = CompletableFuture.runAsync(() -> side.accept(sideDeadline), POOL);
        try {
            main.run();
        } finally {
            sideDeadline.cancel();
            join(running);
        }
    }

    /**
     * Runs a solver call, and from the deadline on keeps calling {@code stop}: a single call could come too early. Native code
     * may take seconds to obey, so soon after the limit this returns nothing, and leaves the call to end by itself.
     */
    public static <T> Optional<T> stoppable(Deadline deadline, Deadline limit, Runnable stop, Supplier<T> solverCall) {
        CompletableFuture<Optional<T>> running =
                CompletableFuture.supplyAsync(() -> Optional.of(solverCall.get()), POOL);
        Deadline patience = after(limit, SECONDS_TO_OBEY);
        return await(running, deadline.within(Double.POSITIVE_INFINITY), () -> {
            stop.run();
            if (patience.passed()) {
                running.complete(Optional.empty());
            }
        });
    }

    /** Waits for work to end, so that none outlives its deadline. An interrupt cancels that deadline. */
    public static <T> T await(CompletableFuture<T> running, Deadline own, Runnable stop) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return running.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                    own.cancel();
                } catch (ExecutionException failure) {
                    throw unchecked(requireNonNull(failure.getCause()));
                } catch (TimeoutException stillRunning) {
                    if (own.passed()) {
                        stop.run();
                    }
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Waits for some seconds, or until a deadline passes. */
    public static void pause(double seconds, Deadline deadline) {
        for (Deadline pause = deadline.within(seconds); !pause.passed(); ) {
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    private static <T> T join(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (java.util.concurrent.CompletionException failure) {
            throw unchecked(requireNonNull(failure.getCause()));
        }
    }

    /** For rethrowing what another thread caught. An error is thrown at once. */
    public static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException runtime ? runtime : new IllegalStateException(failure);
    }
}

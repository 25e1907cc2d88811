package org.whittle.experiments.internal.run;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Threads;

/** Works through a queue on several threads. */
public final class Workers {
    private static final int MOST_THREADS = 4096;

    /** The work on one item. */
    @FunctionalInterface
    public interface Attempt<T> {
        /** Beside others, it may return false or throw {@link OutOfMemoryError}, and is then tried again alone. */
        boolean fits(T item, boolean alone);
    }

    private Workers() {}

    /** Refuses a number of threads that is out of range, before any work starts. */
    public static void requireThreadCount(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("the number of threads must be from 1 to " + MOST_THREADS);
        }
    }

    /**
     * Returns when the queue is empty or the deadline has passed. A failure cancels that deadline, and is thrown here. Threads
     * share the heap, so an item is out of memory only if it still is when it has the heap to itself.
     *
     * @param afresh gives an item without what its first attempt has loaded
     */
    public static <T> void drain(
            Queue<T> queue, int threads, Deadline stop, Attempt<T> attempt, UnaryOperator<T> afresh) {
        Queue<T> starved = threads == 1 ? queue : new ConcurrentLinkedQueue<>();
        if (threads > 1) {
            drain(queue, threads, stop, item -> {
                if (!fitsBesideOthers(item, attempt)) {
                    starved.add(afresh.apply(item));
                }
            });
        }
        drain(starved, 1, stop, item -> attempt.fits(item, true));
    }

    private static <T> boolean fitsBesideOthers(T item, Attempt<T> attempt) {
        try {
            return attempt.fits(item, false);
        } catch (OutOfMemoryError exhausted) {
            return false;
        }
    }

    private static <T> void drain(Queue<T> queue, int threads, Deadline stop, Consumer<T> work) {
        Runnable worker = () -> {
            try {
                for (T item = queue.poll(); item != null && !stop.passed(); item = queue.poll()) {
                    work.accept(item);
                }
            } catch (RuntimeException | Error fatal) {
                stop.cancel();
                throw fatal;
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletableFuture<?> all =
                    CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(worker, pool))
                            .limit(threads)
                            .toArray(CompletableFuture<?>[]::new));
            Threads.await(all, stop, () -> {});
        } finally {
            pool.shutdown();
        }
    }
}

package org.whittle.cli.common;

import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.whittle.core.Stopwatch;

/**
 * A progress bar on standard error, or for work of unknown length its phase and the time so far. It appears only on a
 * terminal, and only once work has taken a while.
 */
public final class ProgressLine implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final long DELAY_MILLISECONDS = 700;
    private static final long REFRESH_MILLISECONDS = 200;
    private static final AtomicBoolean SHOWN = new AtomicBoolean();

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread painter;
    private final Stopwatch clock = new Stopwatch();
    private volatile String phase;
    private volatile long done;
    private volatile long total;
    private volatile String detail = "";

    /** A total of -1 stands for work of unknown length. */
    public ProgressLine(String task, long total) {
        this.total = total;
        this.phase = task;
        painter = new Thread(() -> paint(task), "whittle-progress");
        painter.setDaemon(true);
        // Java cannot tell whether standard error is a terminal, so the launcher does.
        if (Boolean.getBoolean("whittle.terminal")) {
            painter.start();
        }
    }

    public void update(long newDone) {
        done = newDone;
    }

    public void update(long newDone, long newTotal, String newDetail) {
        done = newDone;
        total = newTotal;
        detail = newDetail;
    }

    public void phase(String name) {
        phase = name;
        update(0, -1, "");
    }

    public void updateSearch(int best, int bound) {
        phase = "searching";
        update(0, -1, "best " + best + ", bound " + bound + ", gap at most " + Math.abs(bound - best));
    }

    private String inWords() {
        String words = phase + ", " + (long) clock.seconds() + " s" + (done > 0 ? ": " + done : "")
                + (detail.isEmpty() ? "" : ": " + detail);
        return String.format(Locale.ROOT, "%-" + WIDTH + "." + WIDTH + "s", words);
    }

    private void paint(String task) {
        try {
            if (closed.await(DELAY_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                return;
            }
            try (ProgressBar bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .hideEta()
                    .continuousUpdate()
                    .setUpdateIntervalMillis((int) REFRESH_MILLISECONDS)
                    .setConsumer(new DelegatingProgressBarConsumer(line -> show(total < 0 ? inWords() : line), WIDTH))
                    .build()) {
                do {
                    bar.maxHint(total).stepTo(done).setExtraMessage(detail);
                } while (!closed.await(REFRESH_MILLISECONDS, TimeUnit.MILLISECONDS));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        erase();
    }

    private static void show(String line) {
        SHOWN.set(true);
        System.err.print("\r" + line);
        System.err.flush();
    }

    static void erase() {
        if (SHOWN.getAndSet(false)) {
            System.err.print("\r" + " ".repeat(WIDTH) + "\r");
            System.err.flush();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            painter.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

package org.whittle.search.internal.work;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.whittle.core.Stopwatch;
import org.whittle.search.MethodStatistics;

/** Adds up the turns of each method, in the order in which the methods first ran. Safe to use from several threads. */
public final class Statistics {
    private final Map<String, MethodStatistics> byMethod = new LinkedHashMap<>();

    private final String prefix;

    /** The prefix goes before each name. */
    public Statistics(String prefix) {
        this.prefix = prefix;
    }

    public synchronized void add(String name, long ticks, Stopwatch clock, Gain gain) {
        String method = prefix + name;
        MethodStatistics old = byMethod.getOrDefault(method, new MethodStatistics(method, 0, 0, 0, 0, 0));
        byMethod.put(
                method,
                new MethodStatistics(
                        method,
                        old.turns() + 1,
                        old.work() + ticks,
                        old.seconds() + clock.seconds(),
                        old.lengthGain() + gain.length(),
                        old.boundGain() + gain.bound()));
    }

    /** Runs a phase that has no meter, and counts its time even if it fails. */
    public <T> T timed(String phase, Supplier<T> work, Function<T, Gain> gainOf) {
        Stopwatch clock = new Stopwatch();
        Gain gain = Gain.NONE;
        try {
            T result = work.get();
            gain = gainOf.apply(result);
            return result;
        } finally {
            add(phase, 0, clock, gain);
        }
    }

    public synchronized List<MethodStatistics> list() {
        return List.copyOf(byMethod.values());
    }
}

package org.whittle.experiments.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whittle.core.InputException;
import org.whittle.experiments.internal.design.Job;
import org.whittle.formats.internal.io.Source;

/** One of {@code count} parts of an experiment, numbered from 0, which separate processes may run at once. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(0, 1);

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,7})/(\\d{1,7})").matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) >= Integer.parseInt(parts.group(2))) {
            throw new InputException("a shard is K/N with K from 0 to N-1, not " + Source.quote(text));
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** The jobs with no result yet, by shard. Jobs are dealt like cards, so that hard instances are shared out. */
    public static SortedMap<Integer, List<Job>> pending(Study study, int count) {
        SortedMap<Integer, List<Job>> shards = new TreeMap<>();
        List<Job> jobs = study.design().jobs();
        for (int position = 0; position < jobs.size(); position++) {
            if (!study.results().containsKey(jobs.get(position))) {
                shards.computeIfAbsent(position % count, shard -> new ArrayList<>())
                        .add(jobs.get(position));
            }
        }
        return shards;
    }
}

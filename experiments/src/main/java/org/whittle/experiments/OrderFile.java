package org.whittle.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Sequence;
import org.whittle.core.Step;
import org.whittle.experiments.internal.orders.JavaOrder;
import org.whittle.experiments.internal.orders.OrderRun;
import org.whittle.experiments.internal.orders.OwnOrder;
import org.whittle.experiments.internal.orders.ProgramOrder;
import org.whittle.formats.internal.io.Source;

/**
 * An order in a file: a Java class that implements {@link org.whittle.core.Order}, a Python script, or any executable. A program
 * reads lines of JSON, as docs/own-orders.md describes.
 *
 * <pre>{@code
 * Experiment.read(Path.of("orders.yaml")).order(OrderFile.of(Path.of("mine.py"))).run(Path.of("out"));
 * }</pre>
 */
public final class OrderFile {
    final OwnOrder order;
    private final Path path;
    private final String name;

    private OrderFile(Path path, String name, OwnOrder order) {
        this.name = name;
        this.path = path;
        this.order = order;
    }

    /** Reads the file, and runs nothing yet. Throws {@link InputException} if it is of none of those kinds. */
    public static OrderFile of(Path file) {
        return of(file, Map.of());
    }

    /**
     * The same, with parameters. Each setting of them is an order of its own, with its own name and hash. The name of a
     * parameter is a word. Its value is not empty, and has no colon, comma or control character.
     */
    public static OrderFile of(Path file, Map<String, String> parameters) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + (Files.exists(file) ? ": is not an ordinary file" : ": no such file"));
        }
        StringBuilder name = new StringBuilder(String.valueOf(file.getFileName()));
        parameters.forEach((key, value) -> {
            if (!key.matches("(?U)\\w[\\w.-]*") || !value.matches("(?U)[^:,\\p{Cntrl}]+")) {
                throw new InputException(file
                        + ": expected NAME=VALUE, with a word as the name and no comma or colon in the value; found "
                        + Source.quote(key + "=" + value));
            }
            name.append(':').append(key).append('=').append(value);
        });
        SortedMap<String, String> sorted = Collections.unmodifiableSortedMap(new TreeMap<>(parameters));
        return new OrderFile(
                file,
                name.toString(),
                file.toString().endsWith(".java") ? new JavaOrder(file, sorted) : new ProgramOrder(file, sorted));
    }

    public Path path() {
        return path;
    }

    /** What documents and reports call the order: its file's name, with {@code :NAME=VALUE} for each parameter. */
    public String name() {
        return name;
    }

    /** A SHA-256 digest of its code and its parameters. */
    public String hash() {
        return order.hash();
    }

    /**
     * Goes on from the given steps until none is left or the deadline passes. Throws {@link InputException} if the order does not
     * compile, crashes, gives a bad answer or hangs.
     *
     * @param listener hears each step
     * @param messages hears each line that a program writes to its standard error
     */
    public Sequence run(
            Sequence given, long seed, Deadline deadline, Consumer<Step> listener, Consumer<String> messages) {
        return order.run(new OrderRun(given, seed, deadline, listener, messages));
    }
}

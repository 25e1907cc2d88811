package org.whittle.cli.options;

import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.StandardOrder;
import org.whittle.experiments.OrderFile;

/** What one {@code --order} names: a built-in order, or else a file with any parameters. */
public final class OrderChoice {
    private final @Nullable StandardOrder builtIn;
    private final @Nullable OrderFile file;

    /** A built-in name wins over a file of that name, and no program is looked for on PATH, so a slip cannot run one. */
    public OrderChoice(String text) {
        boolean isBuiltIn = false;
        for (StandardOrder order : StandardOrder.values()) {
            isBuiltIn |= order.toString().equalsIgnoreCase(text.strip());
        }
        String path = pathIn(text);
        boolean isFile = !isBuiltIn && (path.contains(".") || path.contains("/") || isFile(path));
        this.file = isFile ? OrderFile.of(Path.of(path), parameters(text.substring(path.length()))) : null;
        this.builtIn = isFile ? null : StandardOrder.named(text);
    }

    /** Commas separate orders, except in the name of a file that exists. */
    public static Stream<String> listedIn(String text) {
        String path = pathIn(text);
        return isFile(path) && text.indexOf(',', path.length()) < 0
                ? Stream.of(text)
                : Arrays.stream(text.split(",", -1)).filter(item -> !item.isEmpty() || text.isEmpty());
    }

    /** The text before the parameters. A file that exists may have colons in its name. */
    private static String pathIn(String text) {
        for (int end = text.length(); end > 0; end = text.lastIndexOf(':', end - 1)) {
            if (isFile(text.substring(0, end))) {
                return text.substring(0, end);
            }
        }
        return text.replaceFirst("(?s):[^:/\\\\]*=.*", "");
    }

    private static boolean isFile(String path) {
        // Unlike Path, File accepts any text, and on Windows a colon makes no path.
        return new File(path).isFile();
    }

    /** Each stands after a colon. */
    private static Map<String, String> parameters(String text) {
        return Settings.of(Arrays.stream(text.split(":", -1)).skip(1).toList());
    }

    /** What names the same order from any folder. */
    public String absolute() {
        return file == null
                ? toString()
                : file.path().toAbsolutePath()
                        + file.name()
                                .substring(String.valueOf(file.path().getFileName())
                                        .length());
    }

    public Optional<StandardOrder> builtIn() {
        return Optional.ofNullable(builtIn);
    }

    public Optional<OrderFile> file() {
        return Optional.ofNullable(file);
    }

    /** Runs work during which a Java order may print. Standard output is kept for Whittle's own documents. */
    public static <T> T printingToStandardError(Supplier<T> work) {
        PrintStream out = System.out;
        System.setOut(System.err);
        try {
            return work.get();
        } finally {
            System.setOut(out);
        }
    }

    @Override
    public String toString() {
        return file == null ? String.valueOf(builtIn) : file.name();
    }
}

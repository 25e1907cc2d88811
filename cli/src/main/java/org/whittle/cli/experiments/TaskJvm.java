package org.whittle.cli.experiments;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The JVM of a Slurm task: this very Java, with these jars and options, which the nodes must see at the same paths. */
public final class TaskJvm {
    // The rest is for the JVM itself and for CP-SAT, which allocates outside the heap.
    private static final double HEAP_SHARE = 0.6;
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,15})([KMGT]?)B?");

    private TaskJvm() {}

    /** The command up to the main class. */
    public static List<String> command(String memory) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options(ManagementFactory.getRuntimeMXBean().getInputArguments(), memory));
        // With -cp, the manifest that allows this to OR-Tools is not read.
        command.add("--enable-native-access=ALL-UNNAMED");
        command.add("-cp");
        command.add(classPath());
        return command;
    }

    /** That of this JVM, with absolute paths. */
    public static String classPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** A heap that was asked for here is kept only where it fits the task. To Slurm, a memory of 0 is the whole node. */
    static List<String> options(List<String> own, String memory) {
        long heap = (long) (HEAP_SHARE * bytes(memory, "M"));
        List<String> options = new ArrayList<>();
        long wanted = heap;
        for (String option : own) {
            if (heap > 0 && option.matches("-Xmx.*|-XX:MaxHeapSize=.*")) {
                wanted = (long) bytes(option.replaceFirst("^-Xmx|^.*=", ""), "");
            } else if (option.matches("-[XD].*")
                    && !option.startsWith("-Dwhittle.terminal=")
                    && !(heap > 0 && option.matches("-Xm[sn].*|-XX:(\\w*RAM|\\w*HeapSize|\\w*NewSize).*"))) {
                options.add(option);
            }
        }
        if (heap > 0) {
            options.add("-Xmx" + (Math.min(heap, wanted > 0 ? wanted : heap) >> 20) + "m");
        }
        return options;
    }

    /** Zero if the text is no size. */
    private static double bytes(String size, String usualUnit) {
        Matcher parts = SIZE.matcher(size);
        if (!parts.matches()) {
            return 0;
        }
        String unit = parts.group(2).isEmpty() ? usualUnit : parts.group(2).toUpperCase(Locale.ROOT);
        return Long.parseLong(parts.group(1)) * Math.pow(1024, unit.isEmpty() ? 0 : 1 + "KMGT".indexOf(unit));
    }
}

package org.whittle.experiments.internal.orders;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Sha256;
import org.whittle.formats.FileErrors;
import org.whittle.formats.JsonOutput;

/** Digests of the code of a user's order or rule, together with the code beside it that it uses. */
public final class CodeHash {
    private static final Pattern PYTHON_IMPORT =
            Pattern.compile("(?m)(?:^|[;:\\x{FEFF}])[ \\t]*(?:from[ \\t]+(\\w+)|import[ \\t]+([\\w. \\t,]+))");

    /** A text constant of a class file: the tag 1, a length of two bytes, and the text. */
    private static final Pattern CLASS_NAME = Pattern.compile("(?s)(?=\\x01\\x00(.)([\\w$/]+))");

    private CodeHash() {}

    /** Of a class and those of its jar or folder that it refers to. A lambda's code is in the class that declares it. */
    public static String ofClass(Class<?> type) {
        String root = (type.isHidden() ? type.getNestHost() : type).getName().replace('.', '/') + ".class";
        ClassLoader loader = Objects.requireNonNullElse(type.getClassLoader(), ClassLoader.getSystemClassLoader());
        String place = String.valueOf(loader.getResource(root)).replace(root, "");
        NavigableMap<String, byte[]> classes = new TreeMap<>();
        for (Deque<String> unread = new ArrayDeque<>(List.of(root)); !unread.isEmpty(); ) {
            String name = unread.remove();
            URL address = classes.containsKey(name) ? null : loader.getResource(name);
            if (address != null && (name.equals(root) || address.toString().equals(place + name))) {
                try (InputStream in = address.openStream()) {
                    byte[] bytes = in.readAllBytes();
                    classes.put(name, bytes);
                    unread.addAll(namesIn(bytes));
                } catch (IOException unreadable) {
                    throw new InputException(name + ": " + FileErrors.describe(unreadable), unreadable);
                }
            }
        }
        return of(classes.values());
    }

    /** Every text constant that could be the name of a class. A false one names no resource, and so does no harm. */
    private static List<String> namesIn(byte[] classFile) {
        return CLASS_NAME
                .matcher(new String(classFile, StandardCharsets.ISO_8859_1))
                .results()
                .filter(text -> text.group(1).charAt(0) <= text.group(2).length())
                .map(text -> text.group(2).substring(0, text.group(1).charAt(0)) + ".class")
                .toList();
    }

    /** A program's file and, for Python, the modules and packages in its folder that it imports, directly or not, as read. */
    static Map<Path, byte[]> codeOf(Path program, byte[] content, boolean isPython) {
        Map<Path, byte[]> code = new LinkedHashMap<>(Map.of(program, content));
        for (Deque<byte[]> unsearched = new ArrayDeque<>(code.values()); isPython && !unsearched.isEmpty(); ) {
            PYTHON_IMPORT
                    .matcher(new String(unsearched.remove(), StandardCharsets.UTF_8))
                    .results()
                    .flatMap(line -> Arrays.stream(Objects.requireNonNullElse(line.group(1), line.group(2))
                            .split(",", -1)))
                    .map(item -> item.strip().replaceFirst("\\W.*", ""))
                    .filter(module -> !module.isEmpty())
                    .flatMap(module -> pythonFiles(program, module).stream())
                    .filter(file -> !code.containsKey(file))
                    .forEach(file -> unsearched.add(code.computeIfAbsent(file, CodeHash::read)));
        }
        return code;
    }

    /** Python looks beside the file that a link leads to. A module and a folder may share a name, and then both count. */
    private static List<Path> pythonFiles(Path program, String module) {
        try {
            Path folder = program.toRealPath().resolveSibling(module);
            try (Stream<Path> inside = Files.isDirectory(folder) ? Files.walk(folder.toRealPath()) : Stream.empty()) {
                return Stream.concat(Stream.of(folder.resolveSibling(module + ".py")), inside.sorted())
                        .filter(file -> file.toString().endsWith(".py") && Files.isRegularFile(file))
                        .toList();
            }
        } catch (IOException unreadable) {
            throw FileErrors.of(program, unreadable);
        }
    }

    static byte[] read(Path file) {
        return read(file, file);
    }

    static byte[] read(Path file, Path nameInErrors) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException unreadable) {
            throw FileErrors.of(nameInErrors, unreadable);
        }
    }

    /** Without parameters it is the hash of the code, which stored folders rely on. */
    static String withParameters(String hash, SortedMap<String, String> parameters) {
        return parameters.isEmpty()
                ? hash
                : of(List.of((hash + JsonOutput.line(parameters)).getBytes(StandardCharsets.UTF_8)));
    }

    /** For a single file, this is what {@code sha256sum} prints. */
    static String of(Collection<byte[]> pieces) {
        MessageDigest digest = Sha256.newDigest();
        pieces.forEach(digest::update);
        return HexFormat.of().formatHex(digest.digest());
    }
}

package org.whittle.experiments.internal.orders;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;
import org.whittle.core.Order;
import org.whittle.formats.FileErrors;
import org.whittle.formats.internal.io.Source;

/** Compiles one Java source file in memory, against Whittle's own class path. */
final class JavaCompilation {
    /** What stack traces call the file, whatever its real name. */
    static final String FILE_NAME = "own-order.java";

    private static final int MOST_ERRORS_SHOWN = 3;
    private final Source source;
    private final Map<String, ByteArrayOutputStream> classFiles = new TreeMap<>();

    private JavaCompilation(Source source) {
        this.source = source;
    }

    /** The classes of the file. Throws {@link InputException} with the compiler's messages. */
    static List<Class<?>> classesOf(Source source) {
        JavaCompilation compilation = new JavaCompilation(source);
        compilation.compile(requireNonNull(ToolProvider.getSystemJavaCompiler()));
        return compilation.load();
    }

    private void compile(JavaCompiler compiler) {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
            // No other source may be drawn in, since the order's hash would not cover it.
            files.setLocation(StandardLocation.SOURCE_PATH, List.<File>of());
            JavacTask task = (JavacTask) compiler.getTask(
                    new StringWriter(),
                    inMemory(files),
                    diagnostics,
                    List.of("-proc:none", "-classpath", classPath()),
                    null,
                    List.of(sourceFile()));
            task.parse().forEach(unit -> refuseExit(unit, Trees.instance(task)));
            requireNoError(diagnostics);
            task.generate();
            requireNoError(diagnostics);
        } catch (IOException failure) {
            throw source.error("cannot be compiled: " + FileErrors.describe(failure));
        }
    }

    /** Maven, notebooks and other hosts load Whittle with a loader of their own, which the JVM's class path does not show. */
    private static String classPath() {
        Set<String> entries = new LinkedHashSet<>();
        for (ClassLoader loader = Order.class.getClassLoader(); loader != null; loader = loader.getParent()) {
            if (loader instanceof URLClassLoader host) {
                Arrays.stream(host.getURLs()).forEach(url -> addFile(url, entries));
            }
        }
        Optional.ofNullable(Order.class.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .ifPresent(url -> addFile(url, entries));
        entries.add(System.getProperty("java.class.path"));
        return String.join(File.pathSeparator, entries);
    }

    private static void addFile(URL url, Set<String> entries) {
        try {
            entries.add(new File(url.toURI()).getPath());
        } catch (URISyntaxException | IllegalArgumentException noFile) {
            // The compiler can read nothing else.
        }
    }

    private void requireNoError(DiagnosticCollector<JavaFileObject> diagnostics) {
        String errors = diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .limit(MOST_ERRORS_SHOWN)
                .map(error -> source.name() + ":" + error.getLineNumber() + ": error: "
                        + error.getMessage(Locale.ROOT).replaceAll("\\s+", " "))
                .collect(Collectors.joining("; "));
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    /** The order runs inside Whittle's process, which such a call would end with no result and no message. */
    private void refuseExit(CompilationUnitTree unit, Trees trees) {
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
                return method.getName().contentEquals("main") ? null : super.visitMethod(method, null);
            }

            @Override
            public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
                if (call.getMethodSelect()
                        .toString()
                        .matches("(java\\.lang\\.)?(System|Runtime\\.getRuntime\\(\\))\\.(exit|halt)")) {
                    long line = unit.getLineMap()
                            .getLineNumber(trees.getSourcePositions().getStartPosition(unit, call));
                    throw source.error(
                            (int) line, "an order must not exit, which would end Whittle; throw an exception");
                }
                return super.visitMethodInvocation(call, null);
            }
        }.scan(unit, null);
    }

    private JavaFileObject sourceFile() {
        return new SimpleJavaFileObject(URI.create("memory:///" + FILE_NAME), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source.text();
            }

            /** A copy under another name, such as Mine2.java, need not rename its class. */
            @Override
            public boolean isNameCompatible(String simpleName, Kind wanted) {
                return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
            }
        };
    }

    private JavaFileManager inMemory(StandardJavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///order.class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classFiles.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private List<Class<?>> load() {
        // The file's own classes come first, in case the class path has an older build of them.
        ClassLoader loader = new ClassLoader(Order.class.getClassLoader()) {
            @Override
            protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                ByteArrayOutputStream own = classFiles.get(name);
                return own == null
                        ? super.loadClass(name, resolve)
                        : Objects.requireNonNullElseGet(
                                findLoadedClass(name), () -> defineClass(name, own.toByteArray(), 0, own.size()));
            }
        };
        List<Class<?>> classes = new ArrayList<>();
        for (String name : classFiles.keySet()) {
            try {
                classes.add(loader.loadClass(name));
            } catch (ClassNotFoundException | LinkageError | SecurityException unusable) {
                throw source.error("the class " + name + " cannot be loaded: " + unusable);
            }
        }
        return classes;
    }
}

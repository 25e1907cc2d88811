package org.whittle.experiments.internal.orders;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.whittle.core.InputException;
import org.whittle.core.Sequence;
import org.whittle.formats.FileErrors;

/** An order that is a program. Each run starts it afresh, and talks to it as {@link ProgramProtocol} lays down. */
public final class ProgramOrder implements OwnOrder {
    private final Path file;
    private final List<String> command;
    private final List<Path> code;
    private final String hash;
    private final SortedMap<String, String> parameters;

    /** Empty until the first check, which therefore also notices an edit made while the code was being read. */
    private List<FileTime> modified = List.of();

    public ProgramOrder(Path given, SortedMap<String, String> parameters) {
        this.parameters = parameters;
        this.file = given.toAbsolutePath().normalize();
        byte[] content = CodeHash.read(file, given);
        String firstLine = new String(content, StandardCharsets.ISO_8859_1).split("\n", 2)[0];
        boolean isPython = file.toString().toLowerCase(Locale.ROOT).endsWith(".py");
        boolean namesInterpreter = firstLine.startsWith("#!");
        boolean endsLineForWindows = namesInterpreter && firstLine.endsWith("\r");
        if (isPython && !(namesInterpreter && !endsLineForWindows && Files.isExecutable(file))) {
            command = List.of(File.separatorChar == '/' ? "python3" : "python", file.toString());
        } else if (!Files.isExecutable(file)) {
            throw new InputException(
                    given + ": an order is a .java file, a .py file or an executable; 'chmod +x' makes it one");
        } else if (endsLineForWindows) {
            throw new InputException(
                    given + ":1: the system cannot start a script whose lines end in CRLF; save it with LF");
        } else {
            command = List.of(file.toString());
        }
        Map<Path, byte[]> contents =
                CodeHash.codeOf(file, content, isPython || (namesInterpreter && firstLine.contains("python")));
        this.code = List.copyOf(contents.keySet());
        this.hash = CodeHash.of(contents.values());
    }

    private String hashNow() {
        return CodeHash.of(code.stream().map(CodeHash::read).toList());
    }

    private List<FileTime> modificationTimes() {
        try {
            List<FileTime> times = new ArrayList<>();
            for (Path part : code) {
                times.add(Files.getLastModifiedTime(part));
            }
            return times;
        } catch (IOException gone) {
            throw FileErrors.of(file, gone);
        }
    }

    @Override
    public String hash() {
        return CodeHash.withParameters(hash, parameters);
    }

    @Override
    public synchronized void requireUnchanged() {
        List<FileTime> now = modificationTimes();
        if (!now.equals(modified) && !hashNow().equals(hash)) {
            throw new InputException(
                    file.getFileName() + ": was edited while the experiment ran; the same command runs the new code");
        }
        modified = now;
    }

    @Override
    public Sequence run(OrderRun run) {
        try (ProgramProcess process = new ProgramProcess(file, command, run.messages())) {
            ProgramProtocol protocol = new ProgramProtocol(run, parameters, process);
            Sequence sequence = new Watchdog(run, process::failure).watch(protocol, worker -> process.close());
            if (sequence.converged()) {
                protocol.finish();
            }
            return sequence;
        }
    }
}

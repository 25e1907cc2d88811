package org.whittle.experiments.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.FileErrors;
import org.whittle.formats.internal.io.FileName;

/** Keeps two processes from doing the same work. The system releases it when a process dies, however that happens. */
public final class FolderLock implements AutoCloseable {
    static final String FILE = ".lock";

    // Closing any channel to a file drops all the process's locks on it, so a process must open the file only once.
    private static final Set<Path> OPEN = java.util.concurrent.ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file) throws IOException {
        this.file = file;
        this.channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** The whole experiment locks the whole file, and a shard one byte of it. */
    public static FolderLock take(Path folder, Shard shard, Consumer<String> notices) throws IOException {
        Path file = folder.toRealPath().resolve(FILE);
        InputException inUse = new InputException(folder + ": is in use by another run");
        if (!OPEN.add(file)) {
            throw inUse;
        }
        FolderLock lock;
        try {
            lock = new FolderLock(file);
        } catch (IOException unopened) {
            OPEN.remove(file);
            throw unopened;
        }
        try {
            if (lock.channel.tryLock(shard.index(), shard.count() == 1 ? Integer.MAX_VALUE : 1, false) == null) {
                lock.close();
                throw inUse;
            }
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks. Each process has its own journal, so work is at worst repeated.
            notices.accept(folder + ": cannot be locked (" + FileErrors.describe(unsupported) + "); going on without");
            return lock;
        }
        if (shard.count() == 1) {
            removeDrafts(folder);
        }
        return lock;
    }

    /** Nobody else is writing, so these are what a killed process has left. One that stays does no harm. */
    private static void removeDrafts(Path folder) {
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            for (Path draft : files.filter(FileName::isDraft).toList()) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException unremoved) {
            // The work that follows reports a folder that cannot be written.
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw FileErrors.of(file, failure);
        } finally {
            OPEN.remove(file);
        }
    }
}

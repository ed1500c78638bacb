package org.poreline.logs.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * The hidden file that a write goes to before it takes the target's place. Its writer holds a lock on it, which the
 * system frees when the process dies, so a draft whose lock is free was left by a killed write.
 */
public final class TemporaryFile implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("\\.poreline-[0-9a-f]{1,16}\\.tmp");
    // Where the file system has no locks, no write takes this long.
    private static final Duration LONGEST_WRITE = Duration.ofDays(1);
    // By name, since one folder can have several paths. To open and close one of these would drop its lock.
    private static final Map<String, Path> OWN = new ConcurrentHashMap<>();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> OWN.values().forEach(path -> path.toFile().delete())));
        } catch (IllegalStateException alreadyExiting) {
            // A later write to the folder will remove what this one may leave.
        }
    }

    private final Path path;
    private final FileChannel channel;

    private TemporaryFile(Path path) throws IOException {
        this.path = path;
        OWN.put(nameOf(path), path);
        try {
            channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException refused) {
            OWN.remove(nameOf(path));
            throw refused;
        }
    }

    /** A new draft in the target's folder, which is first cleared of abandoned ones. */
    public static TemporaryFile beside(Path target) throws IOException {
        sweep(target.toAbsolutePath().resolveSibling(""));
        while (true) {
            TemporaryFile draft = new TemporaryFile(target.resolveSibling(
                    ".poreline-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
            if (draft.lock()) {
                return draft;
            }
            draft.close();
        }
    }

    // False if another process took it for abandoned in the instant before it was locked.
    private boolean lock() {
        try {
            return channel.tryLock() != null && Files.exists(path);
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    private static void sweep(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(
                folder, file -> NAME.matcher(nameOf(file)).matches() && !OWN.containsKey(nameOf(file)))) {
            drafts.forEach(TemporaryFile::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException unlisted) {
            // A folder that cannot be listed may still be written to.
        }
    }

    private static synchronized void removeIfAbandoned(Path draft) {
        if (!Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            if (channel.tryLock() != null) {
                Files.delete(draft);
            }
        } catch (IOException noLocksHere) {
            if (System.currentTimeMillis() - draft.toFile().lastModified() > LONGEST_WRITE.toMillis()) {
                draft.toFile().delete();
            }
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    public Path path() {
        return path;
    }

    public FileChannel channel() {
        return channel;
    }

    /** Removes the draft, unless it has been moved. */
    @Override
    public void close() throws IOException {
        try {
            channel.close();
            Files.deleteIfExists(path);
        } finally {
            OWN.remove(nameOf(path));
        }
    }
}

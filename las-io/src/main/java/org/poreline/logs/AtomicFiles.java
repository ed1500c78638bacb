package org.poreline.logs;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.TemporaryFile;

/** Writes a file so that, whatever happens meanwhile, it is either as it was or complete. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** The stream is buffered. Closing it is allowed and not needed. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes a hidden file beside the target, forces it to disk and renames it over the target. A replaced file keeps
     * its permissions, and a symbolic link keeps pointing at it. Hidden files that killed writes left in the folder are removed.
     *
     * @throws LogFileException naming the cause, such as a missing or read-only folder or a full disk
     */
    public static void write(Path target, Content content) throws LogFileException {
        try {
            boolean exists = Files.exists(target);
            Path real = exists ? target.toRealPath() : target.toAbsolutePath();
            if (exists && !Files.isRegularFile(real)) {
                throw new IOException(Files.isDirectory(real) ? "it is a folder" : "it is not an ordinary file");
            }
            if (exists && !Files.isWritable(real)) {
                throw new AccessDeniedException(real.toString());
            }
            Path folder = real.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                throw new IOException("the folder " + folder + " does not exist");
            }
            replace(real, exists, content);
        } catch (LogFileException refusal) {
            throw refusal;
        } catch (IOException problem) {
            var refusal = new LogFileException(target, 0, "It could not be written: " + Refusal.causeOf(problem) + ".");
            refusal.initCause(problem);
            throw refusal;
        }
    }

    private static void replace(Path target, boolean exists, Content content) throws IOException {
        try (TemporaryFile draft = TemporaryFile.beside(target)) {
            PosixFileAttributeView permissions = Files.getFileAttributeView(draft.path(), PosixFileAttributeView.class);
            if (exists && permissions != null) {
                permissions.setPermissions(Files.getPosixFilePermissions(target));
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(draft.channel()), 1 << 16) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            draft.channel().force(true);
            Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}

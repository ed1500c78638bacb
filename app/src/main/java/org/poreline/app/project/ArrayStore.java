package org.poreline.app.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.poreline.well.Series;

/** Entries of a project's archive. Curves are little-endian 64-bit floats, so that values come back exactly. */
final class ArrayStore {
    private static final int BLOCK_VALUES = 8192;
    // Deflate cannot shrink data further than this, so an entry that claims more is damaged.
    private static final long BEST_COMPRESSION = 1100;

    /** Damage that is told in Poreline's words, not the ZIP library's. */
    static final class Damage extends ZipException {
        private static final long serialVersionUID = 1L;

        Damage(String clause) {
            super(clause);
        }
    }

    private interface Reader<T> {
        T read(InputStream in, int bytes) throws IOException;
    }

    private ArrayStore() {}

    static void write(ZipOutputStream zip, String name, Series values) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        ByteBuffer block = ByteBuffer.allocate(BLOCK_VALUES * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < values.size(); i++) {
            block.putDouble(values.at(i));
            if (!block.hasRemaining() || i == values.size() - 1) {
                zip.write(block.array(), 0, block.position());
                block.clear();
            }
        }
        zip.closeEntry();
    }

    static double[] readValues(ZipFile zip, String name) throws IOException {
        return read(zip, name, (in, bytes) -> {
            double[] values = new double[bytes / Double.BYTES];
            for (int from = 0; from < values.length; from += BLOCK_VALUES) {
                int count = Math.min(BLOCK_VALUES, values.length - from);
                byte[] block = in.readNBytes(count * Double.BYTES);
                if (block.length < count * Double.BYTES) {
                    throw new Damage(name + " is cut short");
                }
                ByteBuffer.wrap(block)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .get(values, from, count);
            }
            return values;
        });
    }

    static byte[] readBytes(ZipFile zip, String name) throws IOException {
        return read(zip, name, InputStream::readNBytes);
    }

    private static <T> T read(ZipFile zip, String name, Reader<T> reader) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new Damage(name + " is missing");
        }
        if (entry.getSize() > Math.min(Integer.MAX_VALUE - 8, BEST_COMPRESSION * (entry.getCompressedSize() + 1))) {
            throw new Damage(name + " has an impossible size");
        }
        // ZipFile does not check the checksum, and a changed bit in a curve would pass for a measurement.
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            T content = reader.read(in, (int) entry.getSize());
            if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new Damage(name + " fails its checksum");
            }
            return content;
        }
    }
}

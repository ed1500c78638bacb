package org.poreline.logs;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small synthetic files for tests, kept under the build folder. */
public final class Fixtures {
    public static final Path CASES = Path.of("src/test/resources/las-cases");

    private static final String DAMAGE = "~#.:,;|\"'{}[]-+eE*09 \t\r\n\0";

    private Fixtures() {}

    public static Path path(String name) {
        try {
            return Files.createDirectories(Path.of("target/scratch")).resolve(name);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public static Path file(String name, byte[] bytes) throws IOException {
        // Some file systems write a file to disk before they let it be cut short, which is slow.
        Files.deleteIfExists(path(name));
        return Files.write(path(name), bytes);
    }

    public static Path file(String name, String text) throws IOException {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A LAS 2.0 file whose first data line is line 8 plus the number of curves. */
    public static String las(String curves, String data) {
        return "~V\nVERS. 2.0 :\nWRAP. NO :\n~W\nNULL. -999.25 :\n~C\n" + curves.replace(" ", " :\n") + " :\n~A\n"
                + data;
    }

    public static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.filter(file -> file.toString().endsWith(".las"))
                    .sorted()
                    .toList();
        }
    }

    public static LogFile read(String name, String text) throws IOException {
        return LogFiles.read(file(name, text));
    }

    public static LogFileException refusal(String name, String text) {
        return catchThrowableOfType(LogFileException.class, () -> read(name, text));
    }

    public static double[] numbers(LogFile file, String column) {
        return file.mainLog().column(column).orElseThrow().numbers();
    }

    public static List<String> labels(List<Column> columns) {
        return columns.stream()
                .map(column -> column.name() + "|" + column.unit())
                .toList();
    }

    /** A line for each finding, such as "12: A comma was read as a decimal mark." */
    public static String findings(LogFile file) {
        return file.findings().stream()
                .map(found -> found.line() + ": " + found.message())
                .collect(Collectors.joining("\n"));
    }

    /** The blocks as a tape image, with a mark for the end of the file. */
    public static byte[] tape(List<byte[]> blocks) {
        ByteArrayOutputStream tape = new ByteArrayOutputStream();
        int previous = 0;
        for (int k = 0; k <= blocks.size(); k++) {
            byte[] block = k < blocks.size() ? blocks.get(k) : new byte[0];
            int at = tape.size();
            tape.writeBytes(ByteBuffer.allocate(12)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(k < blocks.size() ? 0 : 1)
                    .putInt(previous)
                    .putInt(at + 12 + block.length)
                    .array());
            tape.writeBytes(block);
            previous = at;
        }
        return tape.toByteArray();
    }

    /** The bytes with a few changed, inserted, removed or repeated, or cut short. */
    public static byte[] mutated(byte[] original, Random random) {
        StringBuilder bytes = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !bytes.isEmpty(); edits--) {
            int at = random.nextBoolean()
                    ? random.nextInt(bytes.length())
                    : bytes.length() - 1 - random.nextInt(1 + bytes.length() / 6);
            int end = Math.min(bytes.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 60));
            char meaningful = DAMAGE.charAt(random.nextInt(DAMAGE.length()));
            switch (random.nextInt(11)) {
                case 0, 1 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 2, 3 -> bytes.setCharAt(at, meaningful);
                case 4, 5 -> bytes.insert(at, meaningful);
                case 6, 7 -> bytes.delete(at, end);
                case 8, 9 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(at, end));
                default -> bytes.setLength(at);
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}

package org.poreline.logs.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text file in an encoding of which ASCII is a part, so that parsers can work on its bytes.
 *
 * @param source without byte-order mark and without the padding that DOS programs leave at the end
 * @param blocks all of it, in runs of whole lines
 */
public record TextFile(Source source, Charset charset, List<Block> blocks) {
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final int LARGEST_WIDE_FILE = 1 << 30;
    private static final int PROBE_BYTES = 4096;
    private static final byte CTRL_Z = 0x1A;

    public static TextFile open(Source raw, Reading reading) {
        byte[] head = raw.bytes(0, PROBE_BYTES);
        Charset known = reading.options().encoding();
        Charset wide = wideEncoding(head, known);
        Source source = raw;
        if (wide != null) {
            if (raw.size() > LARGEST_WIDE_FILE) {
                throw new Refusal("A file in " + wide + " may have up to 1 GB. Save it as UTF-8.");
            }
            source = Source.of(new String(raw.bytes(0, LARGEST_WIDE_FILE), wide).getBytes(UTF_8));
            known = UTF_8;
        }
        while (new String(source.bytes(0, 3), UTF_8).equals("\uFEFF")) {
            source = source.slice(3, source.size());
            known = UTF_8;
        }
        source = source.slice(0, endOfText(source));
        if (source.size() == 0) {
            throw new Refusal("The file is empty.");
        }
        if (isBinary(source.bytes(0, PROBE_BYTES))) {
            throw new Refusal("This is a binary file, not LAS, DLIS, LIS, JSON, CSV or Excel.");
        }
        List<Block> blocks = Block.scan(source, reading);
        return new TextFile(source, encoding(source, blocks, known, reading.findings()), blocks);
    }

    public String text(Block block) {
        return new String(source.bytes(block.start(), block.length()), charset);
    }

    public boolean endsWithLineBreak() {
        return Block.isBreak(source.bytes(source.size() - 1, 1)[0]);
    }

    private static @Nullable Charset wideEncoding(byte[] head, @Nullable Charset chosen) {
        String start = new String(head, ISO_8859_1);
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return start.charAt(0) == '\u00FF' ? UTF_16LE : UTF_16BE;
        }
        if (chosen != null) {
            return new String(new byte[] {'~', '\n', '0', '.'}, chosen).equals("~\n0.") ? null : chosen;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        boolean isWide =
                Math.max(zeros[0], zeros[1]) > head.length / 4 && Math.min(zeros[0], zeros[1]) <= head.length / 50;
        return !isWide ? null : zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }

    private static long endOfText(Source source) {
        for (long end = source.size(); end > 0; end -= PROBE_BYTES) {
            long start = Math.max(0, end - PROBE_BYTES);
            byte[] tail = source.bytes(start, (int) (end - start));
            for (int i = tail.length - 1; i >= 0; i--) {
                boolean endsPadding = Block.isBreak(tail[i]) && i > 0 && tail[i - 1] == CTRL_Z;
                boolean isItsSecondHalf = tail[i] == '\n' && i > 1 && tail[i - 1] == '\r' && tail[i - 2] == CTRL_Z;
                if (tail[i] != 0 && tail[i] != CTRL_Z && !endsPadding && !isItsSecondHalf) {
                    return start + i + 1;
                }
            }
        }
        return 0;
    }

    private static boolean isBinary(byte[] head) {
        int controls = 0;
        for (byte code : head) {
            controls += code >= 0 && code < '\t' ? 1 : 0;
        }
        return controls > head.length / 50;
    }

    private static Charset encoding(Source source, List<Block> blocks, @Nullable Charset known, Findings findings) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int firstLine = 0;
        for (Block block : blocks) {
            if (block.isAscii() || sample.size() > SAMPLE_BYTES) {
                continue;
            }
            int line = block.firstLine();
            String bytes = new String(source.bytes(block.start(), block.length()), ISO_8859_1);
            for (String text : bytes.lines().toList()) {
                if (text.chars().anyMatch(code -> code > 0x7F)) {
                    firstLine = firstLine == 0 ? line : firstLine;
                    sample.writeBytes((text + "\n").getBytes(ISO_8859_1));
                }
                line++;
            }
        }
        Charset charset = known != null ? known : sample.size() == 0 ? UTF_8 : Encodings.guess(sample.toByteArray());
        if (!Encodings.decodes(sample.toByteArray(), charset)) {
            findings.warn(firstLine, "Some characters are not valid " + charset + " and were replaced.");
        }
        if (known == null && !charset.equals(UTF_8)) {
            findings.warn(firstLine, Encodings.guessed(charset));
        }
        return charset;
    }
}

package org.poreline.logs.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the encoding of text that does not declare one. */
public final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The detector's statistics take a few sentences to tell single-byte alphabets apart; headers are often shorter. */
    private static final int ENOUGH_LETTERS = 200;

    private static final Set<String> DISTINCTIVE = Set.of("SHIFT_JIS", "IBM866", "BIG5", "GB18030");

    private Encodings() {}

    /** UTF-8 if the sample is that but for a stray byte, which other text hardly ever is; otherwise the likeliest code page. */
    public static Charset guess(byte[] sample) {
        if (isMostlyUtf8(sample)) {
            return StandardCharsets.UTF_8;
        }
        int high = 0;
        int inWords = 0;
        int notCyrillic = 0;
        int lowLeads = 0;
        for (int start = 0, end = 0; start < sample.length; start = ++end) {
            for (; end < sample.length && sample[end] < 0; end++) {
                int code = sample[end] & 0xFF;
                lowLeads += code < 0xA0 ? 1 : 0;
                notCyrillic += code < 0xC0 && code != 0xA8 && code != 0xB8 && code != 0xB9 ? 1 : 0;
            }
            boolean touchesLatin = isLatin(sample, start - 1) || isLatin(sample, end);
            high += end - start;
            inWords += end - start > (touchesLatin ? 2 : 1) ? end - start : 0;
        }
        // Western text has an accent or a sign here and there; other scripts have whole words beyond ASCII.
        if (inWords * 3 < high) {
            return WESTERN;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        // Everyday Chinese has no bytes from 0x80 to 0x9F, and Japanese kana all start with one.
        name = lowLeads * 4 > high && (name == null || name.equals("GB18030")) ? "SHIFT_JIS" : name;
        if (name != null
                && (high >= ENOUGH_LETTERS || DISTINCTIVE.contains(name))
                && Charset.isSupported(name)
                && decodes(sample, Charset.forName(name))) {
            return Charset.forName(name);
        }
        if (notCyrillic * 8 < high) {
            return Charset.forName("windows-1251");
        }
        return Charset.isSupported("GBK") && decodes(sample, Charset.forName("GBK")) ? Charset.forName("GBK") : WESTERN;
    }

    /** The finding for a guess. */
    public static String guessed(Charset charset) {
        return "The encoding was guessed to be " + charset + ". If names or units look wrong, choose another.";
    }

    private static boolean isMostlyUtf8(byte[] sample) {
        String text = new String(sample, StandardCharsets.UTF_8);
        long invalid = text.chars().filter(code -> code == '\uFFFD').count();
        return invalid * 4 <= text.chars().filter(code -> code > 0x7F).count();
    }

    static boolean decodes(byte[] sample, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(sample));
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    private static boolean isLatin(byte[] bytes, int at) {
        return at >= 0 && at < bytes.length && bytes[at] > 0 && Character.isLetter(bytes[at]);
    }
}

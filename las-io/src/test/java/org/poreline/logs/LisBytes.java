package org.poreline.logs;

import static org.poreline.logs.DlisBytes.hex;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Builds a small synthetic LIS file. Bytes are held in strings, one to a character. */
final class LisBytes {
    private final List<String> records = new ArrayList<>();

    static String word(int value) {
        return "" + (char) (value >> 8 & 0xFF) + (char) (value & 0xFF);
    }

    static String integer(int value) {
        return word(value >> 16) + word(value);
    }

    static String entry(int type, int code, String value) {
        return "" + (char) type + (char) value.length() + (char) code + value;
    }

    static String channel(String name, String unit, int bytes, int samples, int code) {
        return "%-18s%-4s".formatted(name, unit)
                + "\0".repeat(6)
                + word(bytes)
                + "\0".repeat(3)
                + (char) samples
                + (char) code
                + "\0".repeat(5);
    }

    static String component(int type, int code, String name, String unit, String value) {
        return "" + (char) type + (char) code + (char) value.length() + "\0" + "%-4s%-4s".formatted(name, unit) + value;
    }

    LisBytes physical(int flags, String body) {
        records.add(word(body.length() + 4) + word(flags) + body);
        return this;
    }

    LisBytes record(int type, String body) {
        return physical(0, (char) type + "\0" + body);
    }

    LisBytes format(String entries, String... channels) {
        return record(64, entries + entry(0, 66, "") + String.join("", channels));
    }

    LisBytes file(String well) {
        return record(128, "%-56s".formatted("KITE  .001")).record(34, component(0, 65, "WN", "", well));
    }

    /** Logged upwards from 1000 ft, with the depth once in each record, and MSFL sampled twice in a frame. */
    static LisBytes simple() {
        String entries = entry(4, 66, "\1")
                + entry(8, 79, word(6))
                + entry(9, 65, "IN  ")
                + entry(13, 66, "\1")
                + entry(14, 65, ".1IN")
                + entry(15, 66, "I");
        String[] channels = {channel("GR", "GAPI", 4, 1, 68), channel("MSFL", "OHMM", 4, 2, 79)};
        String constants = component(73, 65, "TYPE", "", "CONS")
                + component(0, 65, "MNEM", "", "BS")
                + component(69, 49, "VALU", "IN", hex("4404"));
        return new LisBytes()
                .file("KITE 1")
                .record(34, constants)
                .format(entries, channels)
                .format(entries, channels)
                // One logical record in two physical ones, the first with a record number after it.
                .physical(0x0201, "\0\0" + integer(120_000) + hex("444C8000 0001") + word(7))
                .physical(0x0002, hex("0002 BA831800 0003 0004"))
                .record(0, integer(119_880) + hex("BBB38000 0005 0006"));
    }

    byte[] bytes() {
        return String.join("", records).getBytes(StandardCharsets.ISO_8859_1);
    }

    byte[] onTape() {
        return Fixtures.tape(records.stream()
                .map(record -> record.getBytes(StandardCharsets.ISO_8859_1))
                .toList());
    }
}

package org.poreline.logs;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Builds a small synthetic DLIS file. Bytes are held in strings, one to a character. */
final class DlisBytes {
    static final int EXPLICIT = 0x80;
    static final int FLOAT = 2;

    private final StringBuilder file = new StringBuilder("%-80s".formatted("   1V1.00RECORD 8192Synthetic"));

    static String hex(String digits) {
        return new String(HexFormat.of().parseHex(digits.replace(" ", "")), StandardCharsets.ISO_8859_1);
    }

    static String floats(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
        bytes.asFloatBuffer().put(values);
        return new String(bytes.array(), StandardCharsets.ISO_8859_1);
    }

    static String ident(String text) {
        return (char) text.length() + text;
    }

    static String name(String identifier) {
        return hex("01 00") + ident(identifier);
    }

    /** An object for {@link #channels}. */
    static String channel(String identifier, int code, String unit, int elements) {
        return hex("70")
                + name(identifier)
                + hex("21")
                + (char) code
                + hex("21")
                + ident(unit)
                + hex("21")
                + (char) elements;
    }

    private static String attribute(String label, int code) {
        return hex("34") + ident(label) + (char) code;
    }

    private static String set(String type) {
        return hex("F0") + ident(type);
    }

    /** One segment in a visible record of its own. */
    DlisBytes segment(int flags, int type, String body) {
        file.append(twoBytes(body.length() + 8)).append(hex("FF01")).append(twoBytes(body.length() + 4));
        file.append((char) flags).append((char) type).append(body);
        return this;
    }

    DlisBytes logicalFile(String well) {
        segment(EXPLICIT, 0, set("FILE-HEADER") + attribute("ID", 20) + hex("70") + name("0"));
        // An invariant attribute, then an unused one with a count of zero and an invalid code, as real writers leave
        // them.
        String template = hex("55")
                + ident("COMPANY")
                + hex("14")
                + ident("Paper Kite")
                + hex("3C")
                + ident("ORDER-NUMBER")
                + hex("00 00");
        return segment(
                EXPLICIT,
                1,
                set("ORIGIN")
                        + template
                        + attribute("WELL-NAME", 20)
                        + hex("70")
                        + name("O")
                        + hex("00 21")
                        + ident(well));
    }

    DlisBytes parameter(String identifier, String unit, float value) {
        return segment(
                EXPLICIT,
                5,
                set("PARAMETER")
                        + attribute("VALUES", FLOAT)
                        + hex("70")
                        + name(identifier)
                        + hex("23")
                        + ident(unit)
                        + floats(value));
    }

    DlisBytes channels(String... objects) {
        String template = attribute("REPRESENTATION-CODE", 15) + attribute("UNITS", 27) + attribute("DIMENSION", 18);
        return segment(EXPLICIT, 3, set("CHANNEL") + template + String.join("", objects));
    }

    /** A channel of floats along an axis that lists its first places and then has a constant spacing. */
    DlisBytes channelWithAxis(String identifier, int elements, String unit, float spacing, float... listed) {
        String axis = hex("70")
                + name("A")
                + hex("2B")
                + (char) listed.length
                + ident(unit)
                + floats(listed)
                + hex("21")
                + floats(spacing);
        String template = attribute("REPRESENTATION-CODE", 15)
                + attribute("UNITS", 27)
                + attribute("DIMENSION", 18)
                + attribute("AXIS", 23);
        return segment(EXPLICIT, 2, set("AXIS") + attribute("COORDINATES", FLOAT) + attribute("SPACING", FLOAT) + axis)
                .segment(
                        EXPLICIT,
                        3,
                        set("CHANNEL") + template + channel(identifier, FLOAT, "", elements) + hex("21") + name("A"));
    }

    DlisBytes frame(String identifier, String indexType, String... channels) {
        StringBuilder object = new StringBuilder(hex("70") + name(identifier) + hex("29") + (char) channels.length);
        for (String channel : channels) {
            object.append(name(channel));
        }
        return segment(
                EXPLICIT,
                4,
                set("FRAME")
                        + attribute("CHANNELS", 23)
                        + attribute("INDEX-TYPE", 19)
                        + object
                        + hex("21")
                        + ident(indexType));
    }

    DlisBytes row(String frame, int number, String values) {
        return segment(0, 0, name(frame) + (char) number + values);
    }

    /** Three rows of DEPT and GR, logged upwards, in the frame MAIN. */
    static DlisBytes simple() {
        return new DlisBytes()
                .logicalFile("KITE 1")
                .parameter("BS", "in", 8.5f)
                .channels(channel("DEPT", FLOAT, "m", 1), channel("GR", FLOAT, "gAPI", 1))
                .frame("MAIN", "BOREHOLE-DEPTH", "DEPT", "GR")
                .row("MAIN", 1, floats(1000.3f, 45.1f))
                .row("MAIN", 2, floats(1000.2f, -999.25f))
                .row("MAIN", 3, floats(1000.1f, 47.3f));
    }

    byte[] bytes() {
        return file.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String twoBytes(int value) {
        return "" + (char) (value >> 8) + (char) (value & 0xFF);
    }
}

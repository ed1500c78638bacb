package org.poreline.logs.internal.lis;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Nulls;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Refusal;

/**
 * A data format specification: what each frame of the data records after it holds.
 *
 * @param recordType 0 for normal and 1 for alternate data records
 * @param depth present if the depth is written once in each record, and is not a channel of the frames
 */
record Format(int recordType, double absent, Optional<Depth> depth, List<Channel> channels, int frameBytes) {
    private static final int TERMINATOR = 0;
    private static final int RECORD_TYPE = 1;
    private static final int DIRECTION = 4;
    private static final int SPACING = 8;
    private static final int SPACING_UNIT = 9;
    private static final int ABSENT = 12;
    private static final int DEPTH_MODE = 13;
    private static final int DEPTH_UNIT = 14;
    private static final int DEPTH_CODE = 15;
    private static final int CHANNEL_BYTES = 40;
    private static final String USUAL_DEPTH_UNIT = ".1IN";

    /** Only for putting the frame spacing in the unit of the depth. */
    private static final Map<String, Double> METRES = Map.of(
            ".1IN", 0.00254, "IN", 0.0254, "INCH", 0.0254, "F", 0.3048, "FT", 0.3048, "FEET", 0.3048, "M", 1.0, "CM",
            0.01, "MM", 0.001, ".5MM", 0.0005);

    /** @param step from one frame to the next, negative when logging upwards; NaN if the file does not give it */
    record Depth(Code code, String unit, double step) {}

    /**
     * @param offset of its first byte in a frame
     * @param samples how many times it is sampled in one frame; more than once for a "fast" channel
     * @param elements the numbers, or the letters, of one sample
     */
    record Channel(String name, String unit, Code code, int offset, int samples, int elements) {}

    static Format read(ByteBuffer in, Findings findings) {
        Map<Integer, String> entries = new HashMap<>();
        int at = 0;
        for (int type = -1; type != TERMINATOR; at += 3 + (in.get(at + 1) & 0xFF)) {
            type = in.get(at) & 0xFF;
            int size = in.get(at + 1) & 0xFF;
            Optional<Code> code = Code.of(in.get(at + 2) & 0xFF);
            if (size > 0 && code.isPresent()) {
                entries.put(type, code.get().spell(in, at + 3, size));
            }
        }
        List<Channel> channels = new ArrayList<>();
        int offset = 0;
        long columns = 0;
        for (; at + CHANNEL_BYTES <= in.limit(); at += CHANNEL_BYTES) {
            String name = Code.text(in, at, 4);
            // A negative size keeps the channel's place, but says that it holds nothing.
            int size = in.getShort(at + 28);
            int samples = Math.max(1, in.get(at + 33) & 0xFF);
            Optional<Code> code = Code.of(in.get(at + 34) & 0xFF);
            if (size > 0 && code.isPresent() && size % (samples * code.get().bytes) == 0) {
                int elements = size / samples / code.get().bytes;
                channels.add(new Channel(name, Code.text(in, at + 18, 4), code.get(), offset, samples, elements));
                columns += elements;
            } else if (size > 0) {
                findings.warn(0, "The channel " + name + " is in a layout of the company's own, and was left out.");
            }
            offset += Math.abs(size);
            Limits.checkColumns(columns, 0);
        }
        if (channels.isEmpty()) {
            throw new Refusal("It has no channels.");
        }
        return new Format(
                (int) number(entries, RECORD_TYPE, 0),
                number(entries, ABSENT, Nulls.USUAL),
                number(entries, DEPTH_MODE, 0) == 1 ? Optional.of(depth(entries)) : Optional.empty(),
                channels,
                offset);
    }

    private static Depth depth(Map<Integer, String> entries) {
        Code code = Code.of((int) number(entries, DEPTH_CODE, 73))
                .filter(found -> found != Code.TEXT)
                .orElseThrow(() -> new Refusal("Its depths are not numbers."));
        String unit = entries.getOrDefault(DEPTH_UNIT, USUAL_DEPTH_UNIT);
        String spacingUnit = entries.getOrDefault(SPACING_UNIT, unit);
        double scale = spacingUnit.equalsIgnoreCase(unit) ? 1 : metres(spacingUnit) / metres(unit);
        double step = Math.abs(number(entries, SPACING, Double.NaN)) * scale;
        return new Depth(code, unit, number(entries, DIRECTION, 1) == 1 ? -step : step);
    }

    private static double metres(String unit) {
        return METRES.getOrDefault(unit.toUpperCase(Locale.ROOT), Double.NaN);
    }

    private static double number(Map<Integer, String> entries, int type, double otherwise) {
        double value = Numbers.parse(entries.getOrDefault(type, ""));
        return Double.isNaN(value) ? otherwise : value;
    }

    /** The bytes before a record's first frame. */
    int leadBytes() {
        return depth.map(once -> once.code().bytes).orElse(0);
    }
}

package org.poreline.logs.internal.lis;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.Column;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.lis.Format.Channel;

/** The data records of one format: usually one pass of the tools. */
final class Pass {
    /** Some writers pad a record without saying so, by less than this. */
    private static final int LONGEST_PADDING = 4;

    private static final int DEPTH_DIGITS = 12;

    private final Format format;
    private final List<ByteBuffer> records = new ArrayList<>();
    private long frames;

    Pass(Format format) {
        this.format = format;
    }

    Format format() {
        return format;
    }

    boolean isEmpty() {
        return frames == 0;
    }

    void add(ByteBuffer record, Findings findings) {
        int bytes = record.limit() - format.leadBytes();
        if (bytes < 0 || bytes % format.frameBytes() >= LONGEST_PADDING) {
            findings.warn(0, "A data record is not a whole number of frames long, and was left out.");
        } else if (framesIn(record) > 0) {
            records.add(record);
            frames += framesIn(record);
        }
    }

    private int framesIn(ByteBuffer record) {
        return (record.limit() - format.leadBytes()) / format.frameBytes();
    }

    /** The columns, index first, by the number of samples in a frame. Fast channels get an index as fine as they are. */
    Map<Integer, List<Column>> bySampling(Map<String, String> descriptions) {
        Limits.checkValues(frames, format.frameBytes() / 2);
        List<Channel> channels = new ArrayList<>(format.channels());
        Column index;
        if (format.depth().isPresent()) {
            index = depths(format.depth().get());
        } else {
            Channel first = channels.remove(0);
            if (first.offset() > 0 || first.code() == Code.TEXT || first.samples() * first.elements() > 1) {
                throw new Refusal("Its first channel, which should be the index, is not one number.");
            }
            index = columns(first, descriptions).get(0);
        }
        Map<Integer, List<Column>> logs = new TreeMap<>();
        for (Channel channel : channels) {
            Limits.checkValues(frames * channel.samples(), 1);
            logs.computeIfAbsent(channel.samples(), samples -> new ArrayList<>(List.of(finer(index, samples))))
                    .addAll(columns(channel, descriptions));
        }
        return logs;
    }

    private Column depths(Format.Depth depth) {
        double[] values = new double[(int) frames];
        int row = 0;
        for (int k = 0; k < records.size(); k++) {
            double first = depth.code().number(records.get(k), 0);
            int count = framesIn(records.get(k));
            double step = count == 1 ? 0 : step(depth, Math.max(0, Math.min(k, records.size() - 2)));
            for (int frame = 0; frame < count; frame++) {
                values[row++] = tidy(first + frame * step);
            }
        }
        return Column.ofNumbers(depth.unit().matches("(?i)M?S|SEC|MIN") ? "TIME" : "DEPT", depth.unit(), "", values);
    }

    /** The depths of two records show the direction better than its flag does, and the spacing where none is given. */
    private double step(Format.Depth depth, int record) {
        double between = record + 1 < records.size()
                ? (depth.code().number(records.get(record + 1), 0)
                                - depth.code().number(records.get(record), 0))
                        / framesIn(records.get(record))
                : Double.NaN;
        if (Math.abs(depth.step()) > 0) {
            return Math.abs(between / depth.step() + 1) < 0.1 ? -depth.step() : depth.step();
        }
        if (Double.isNaN(between)) {
            throw new Refusal("It does not give the spacing of its frames.");
        }
        return between;
    }

    /** The last sample of a frame is at the frame's own depth, and the others lie between it and the frame before. */
    private static Column finer(Column index, int samples) {
        double[] coarse = index.numbers();
        double[] fine = new double[coarse.length * samples];
        for (int row = 0; row < coarse.length; row++) {
            int later = Math.min(coarse.length - 1, Math.max(1, row));
            double step = later == 0 ? 0 : (coarse[later] - coarse[later - 1]) / samples;
            for (int sample = 1; sample < samples; sample++) {
                fine[row * samples + sample - 1] = tidy(coarse[row] - (samples - sample) * step);
            }
            fine[row * samples + samples - 1] = coarse[row];
        }
        return Columns.of(index.heading(), fine);
    }

    private static double tidy(double depth) {
        return Double.isFinite(depth) ? Decimals.round(depth, DEPTH_DIGITS) : Double.NaN;
    }

    private List<Column> columns(Channel channel, Map<String, String> descriptions) {
        String description = descriptions.getOrDefault(channel.name(), "");
        boolean isText = channel.code() == Code.TEXT;
        double[][] numbers = new double[isText ? 0 : channel.elements()][(int) frames * channel.samples()];
        List<@Nullable String> texts = new ArrayList<>();
        int row = 0;
        for (ByteBuffer record : records) {
            for (int frame = 0; frame < framesIn(record); frame++) {
                int at = format.leadBytes() + frame * format.frameBytes() + channel.offset();
                for (int sample = 0; sample < channel.samples(); sample++, row++) {
                    if (isText) {
                        String text = Code.text(record, at + sample * channel.elements(), channel.elements());
                        texts.add(text.isEmpty() ? null : text);
                    }
                    for (double[] element : numbers) {
                        element[row] = channel.code().number(record, at);
                        at += channel.code().bytes;
                    }
                }
            }
        }
        if (isText) {
            return List.of(Column.ofText(channel.name(), channel.unit(), description, texts));
        }
        return IntStream.range(0, numbers.length)
                .mapToObj(k -> Column.ofNumbers(
                        channel.name() + (numbers.length > 1 ? "[" + (k + 1) + "]" : ""),
                        channel.unit(),
                        description,
                        numbers[k]))
                .toList();
    }
}

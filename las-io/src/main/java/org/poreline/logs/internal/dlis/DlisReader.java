package org.poreline.logs.internal.dlis;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poreline.logs.Column;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Nulls;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.RowOrder;
import org.poreline.logs.internal.Source;

/** Reads each frame of each logical file as a log. One pass finds the definitions and counts rows; a second fills them. */
public final class DlisReader {
    static final int FRAME_DATA = 0;

    private static final int FILE_HEADER = 0;
    private static final int LABEL_BYTES = 80;
    private static final int STRAY_BYTES = 1 << 14;
    private static final int FORMAT_VERSION_AT = 2;

    /** The start of the storage unit label, or of a first visible record that opens with a file header. */
    private static final Pattern LABEL = Pattern.compile("(?s).{4}V(\\d)\\.\\d\\dRECORD");

    private static final Pattern UNLABELLED = Pattern.compile("(?s)..\u00FF\u0001.{6}FILE-HEADER");

    private final Reading reading;
    private final Findings findings;
    private final List<LogicalFile> files = new ArrayList<>(List.of(new LogicalFile()));
    private final Map<Key, IntSummaryStatistics> recordSizes = new LinkedHashMap<>();
    private final Map<Key, Frame> frames = new LinkedHashMap<>();
    private final List<String> failures = new ArrayList<>();
    private int currentFile;
    private int filesWithValues;

    /** A frame within its logical file; position 0 is for whatever precedes the first file header. */
    private record Key(int file, Name frame) {}

    private DlisReader(Reading reading) {
        this.reading = reading;
        findings = reading.findings();
    }

    /** Judges a file by its first bytes, one to a character. */
    public static boolean recognises(String start) {
        return (LABEL.matcher(start).find() && start.contains("\u00FF\u0001"))
                || LABEL.matcher(start).lookingAt()
                || UNLABELLED.matcher(start).lookingAt();
    }

    public static LogFile read(Source source, String start, Reading reading) throws IOException {
        Matcher label = LABEL.matcher(start);
        boolean hasLabel = label.find();
        if (hasLabel && !label.group(1).equals("1")) {
            throw new Refusal("This is RP66 version " + label.group(1) + "; only version 1, DLIS, can be read.");
        }
        int first = (int) Math.min(source.size(), hasLabel ? label.start() + LABEL_BYTES : 0);
        // Some copies of tapes have stray bytes between the label and the first record.
        int stray = new String(source.bytes(first, STRAY_BYTES), StandardCharsets.ISO_8859_1)
                        .indexOf("\u00FF\u0001", FORMAT_VERSION_AT)
                - FORMAT_VERSION_AT;
        if (stray > 0) {
            reading.findings().note(0, stray + " bytes before the first record were skipped.");
            first += stray;
        }
        DlisReader reader = new DlisReader(reading);
        Records.forEach(source, first, reading, reading.findings(), reader::survey);
        reader.allocate();
        Records.forEach(source, first, reading, new Findings(), reader::fill);
        return reader.result();
    }

    private static boolean startsFile(boolean isExplicit, int type) {
        return isExplicit && type == FILE_HEADER;
    }

    private void survey(boolean isExplicit, int type, ByteBuffer body) {
        if (startsFile(isExplicit, type)) {
            files.add(new LogicalFile());
        }
        try {
            if (isExplicit) {
                DlisObject.readSet(body, LogicalFile.TYPES, files.get(files.size() - 1)::add);
            } else if (type == FRAME_DATA) {
                recordSizes
                        .computeIfAbsent(new Key(files.size() - 1, Name.read(body)), key -> new IntSummaryStatistics())
                        .accept(body.remaining());
            }
        } catch (BufferUnderflowException tooShort) {
            findings.warn(0, "A record ends too soon, and the rest of it was left out.");
        } catch (Refusal damage) {
            findings.warn(0, "The rest of a damaged record was left out. " + damage.reason());
        }
        if (files.size() > Limits.SECTIONS || recordSizes.size() > Limits.SECTIONS) {
            throw new Refusal("There are more than the limit of " + Limits.SECTIONS + " logical files or frames.");
        }
    }

    private void allocate() {
        filesWithValues = (int)
                recordSizes.keySet().stream().mapToInt(Key::file).distinct().count();
        recordSizes.forEach((key, sizes) -> {
            try {
                LogicalFile file = files.get(key.file);
                DlisObject definition =
                        file.find("FRAME", key.frame).orElseThrow(() -> new Refusal("It is not defined."));
                Limits.checkValues(sizes.getCount(), 1);
                frames.put(key, new Frame(definition, file, (int) sizes.getCount(), sizes.getMin()));
            } catch (Refusal refusal) {
                leaveOut(key, refusal);
            }
        });
    }

    private void fill(boolean isExplicit, int type, ByteBuffer body) {
        currentFile += startsFile(isExplicit, type) ? 1 : 0;
        if (isExplicit || type != FRAME_DATA) {
            return;
        }
        Key key;
        try {
            key = new Key(currentFile, Name.read(body));
        } catch (BufferUnderflowException alreadyReported) {
            return;
        }
        Frame frame = frames.get(key);
        try {
            if (frame != null) {
                frame.add(body);
            }
        } catch (Refusal refusal) {
            frames.remove(key);
            leaveOut(key, refusal);
        }
    }

    private void leaveOut(Key key, Refusal refusal) {
        failures.add("The frame " + nameOf(key) + " cannot be read. " + refusal.reason());
        findings.warn(0, failures.get(failures.size() - 1));
    }

    private String nameOf(Key key) {
        return key.frame.identifier() + (filesWithValues > 1 ? " of file " + key.file : "");
    }

    private LogFile result() {
        List<Log> logs = new ArrayList<>();
        Map<Integer, Log> firstOfFile = new HashMap<>();
        frames.forEach((key, frame) -> {
            reading.checkCancelled();
            LogicalFile file = files.get(key.file);
            double absent = file.absentValue();
            Grid grid = Nulls.clear(frame.toGrid(nameOf(key), findings), 1, absent, false, findings);
            List<Column> columns = RowOrder.increasing(grid, absent, findings);
            Log sibling = firstOfFile.get(key.file);
            Log log = sibling == null
                    ? new Log(nameOf(key), columns, file.header(), file.comments())
                    : new Log(nameOf(key), columns, sibling.header(), sibling.other());
            firstOfFile.putIfAbsent(key.file, log);
            if (log.rowCount() > 0) {
                logs.add(log);
            }
        });
        if (logs.isEmpty()) {
            String why = findings.toList().stream()
                    .map(finding -> " " + finding.message())
                    .findFirst()
                    .orElse("");
            throw new Refusal(failures.isEmpty() ? "The file has no frame with values." + why : failures.get(0));
        }
        if (logs.size() > 1) {
            findings.note(0, "The file holds " + logs.size() + " frames. The longest is the main one.");
        }
        int main = Columns.longest(logs);
        return new LogFile(
                "DLIS", logs, main, List.of(), List.of(), logs.get(main).other(), findings.toList());
    }
}

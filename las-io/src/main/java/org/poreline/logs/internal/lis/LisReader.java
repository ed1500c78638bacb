package org.poreline.logs.internal.lis;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.poreline.logs.internal.TapeImage;

/** Reads each pass of each logical file as a log, and its fast channels as further logs. */
public final class LisReader {
    private static final int FILE_HEADER = 128;
    private static final int FORMAT = 64;
    private static final int COMMENT = 232;
    private static final Set<Integer> DATA = Set.of(0, 1);
    private static final Set<Integer> INFORMATION = Set.of(32, 34, 39);

    /** The headers of a reel, a tape and a file, and what comes first where a copy has lost them. */
    private static final Set<Integer> FIRST_RECORDS = Set.of(132, 130, FILE_HEADER, 34, FORMAT, COMMENT);

    private static final int FILE_NAME_BYTES = 10;

    private final Reading reading;
    private final Findings findings;
    private final List<LogicalFile> files = new ArrayList<>(List.of(new LogicalFile("")));
    private final Map<Integer, Pass> openPasses = new HashMap<>();
    private final List<Log> logs = new ArrayList<>();
    private final List<Log> slowLogs = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private int passCount;

    private LisReader(Reading reading) {
        this.reading = reading;
        findings = reading.findings();
    }

    /** Judges a file by its first bytes, one to a character. Text in UTF-16 has a zero in every other byte. */
    public static boolean recognises(String start) {
        int type = Records.firstType(ByteBuffer.wrap(start.getBytes(StandardCharsets.ISO_8859_1)));
        return FIRST_RECORDS.contains(type)
                && (type >= FILE_HEADER || (start.charAt(2) % 2 == 0 && start.charAt(0) <= ' '));
    }

    public static LogFile read(Source source, Optional<TapeImage> tape, Reading reading) {
        LisReader reader = new LisReader(reading);
        Records.forEach(source, tape, reading, reader::take);
        return reader.result();
    }

    private void take(int type, ByteBuffer body) {
        LogicalFile file = files.get(files.size() - 1);
        try {
            if (type == FILE_HEADER) {
                openPasses.clear();
                files.add(new LogicalFile(Code.text(body, 0, Math.min(FILE_NAME_BYTES, body.limit()))));
            } else if (type == FORMAT) {
                begin(file, body);
            } else if (DATA.contains(type)) {
                Pass pass = openPasses.get(type);
                if (pass == null) {
                    findings.warn(0, "A data record has no format before it, and was left out.");
                } else {
                    pass.add(body, findings);
                }
            } else if (INFORMATION.contains(type)) {
                file.addInformation(body);
            } else if (type == COMMENT) {
                file.comments.add(Code.text(body, 0, body.limit()));
            }
        } catch (IndexOutOfBoundsException tooShort) {
            findings.warn(0, "A record ends too soon, and the rest of it was left out.");
        }
        if (files.size() > Limits.SECTIONS || passCount > Limits.SECTIONS) {
            throw new Refusal("There are more than the limit of " + Limits.SECTIONS + " logical files or passes.");
        }
    }

    private void begin(LogicalFile file, ByteBuffer body) {
        // Data after a damaged format must not be read by the format before it.
        Map<Integer, Pass> earlier = new HashMap<>(openPasses);
        openPasses.clear();
        try {
            Format format = Format.read(body, findings);
            openPasses.putAll(earlier);
            Pass open = openPasses.get(format.recordType());
            // A format is usually written twice, in case the tape loses one.
            if (open == null || !open.isEmpty() || !open.format().equals(format)) {
                Pass pass = new Pass(format);
                openPasses.put(format.recordType(), pass);
                file.passes.add(pass);
                passCount++;
            }
        } catch (Refusal refusal) {
            leaveOut(file.name, refusal);
        }
    }

    private void leaveOut(String name, Refusal refusal) {
        failures.add(("The pass " + name).strip() + " cannot be read. " + refusal.reason());
        findings.warn(0, failures.get(failures.size() - 1));
    }

    private LogFile result() {
        for (int k = 0; k < files.size(); k++) {
            LogicalFile file = files.get(k);
            file.inheritWell(files.get(Math.max(0, k - 1)));
            List<Pass> passes =
                    file.passes.stream().filter(pass -> !pass.isEmpty()).toList();
            for (int p = 0; p < passes.size(); p++) {
                String name = (file.name.isEmpty() ? "Log" : file.name) + (p > 0 ? " pass " + (p + 1) : "");
                try {
                    addLogs(name, passes.get(p), file);
                } catch (Refusal refusal) {
                    leaveOut(name, refusal);
                }
                reading.advance(0.4 / passCount);
            }
        }
        if (logs.isEmpty()) {
            String why = findings.toList().stream()
                    .map(finding -> " " + finding.message())
                    .findFirst()
                    .orElse("");
            throw new Refusal(failures.isEmpty() ? "The file has no pass with values." + why : failures.get(0));
        }
        List<Log> candidates = slowLogs.isEmpty() ? logs : slowLogs;
        Log main = candidates.get(Columns.longest(candidates));
        if (logs.size() > 1) {
            findings.note(0, "The file holds " + logs.size() + " logs. The main one is " + main.name() + ".");
        }
        return new LogFile("LIS", logs, logs.indexOf(main), List.of(), List.of(), main.other(), findings.toList());
    }

    private void addLogs(String name, Pass pass, LogicalFile file) {
        double absent = pass.format().absent();
        String comments = String.join("\n", file.comments).strip();
        pass.bySampling(file.descriptions).forEach((samples, columns) -> {
            Grid grid = new Grid(Columns.uniquelyNamed(columns, 0, findings), new int[0]);
            Log log = new Log(
                    samples == 1 ? name : name + ", " + samples + " samples a frame",
                    RowOrder.increasing(Nulls.clear(grid, 1, absent, false, findings), absent, findings),
                    file.header(),
                    comments);
            if (log.rowCount() > 0) {
                logs.add(log);
                if (samples == 1) {
                    slowLogs.add(log);
                }
            }
        });
    }
}

package org.poreline.logs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poreline.logs.internal.ExpectedContent;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.Source;
import org.poreline.logs.internal.TapeImage;
import org.poreline.logs.internal.TextFile;
import org.poreline.logs.internal.dlis.DlisReader;
import org.poreline.logs.internal.json.JsonReader;
import org.poreline.logs.internal.json.JsonWriter;
import org.poreline.logs.internal.las.LasReader;
import org.poreline.logs.internal.las.LasWriter;
import org.poreline.logs.internal.lis.LisReader;
import org.poreline.logs.internal.table.TableReader;
import org.poreline.logs.internal.table.TableWriter;

/**
 * Reads and writes well-log files. Values and units are the file's own. Whatever had to be repaired or assumed is a
 * {@link Finding}, and what could be read in more than one way is refused.
 *
 * <pre>{@code
 * Log log = LogFiles.read(Path.of("well.dlis")).mainLog();
 * double[] gammaRay = log.column("GR").orElseThrow().numbers();
 * LogFiles.write(log, Path.of("well.las"));
 * }</pre>
 */
public final class LogFiles {
    private static final int SIGNATURE_BYTES = 512;

    private LogFiles() {}

    /** As {@link #read(Path, ReadOptions)}, detecting everything. */
    public static LogFile read(Path file) throws LogFileException {
        return read(file, ReadOptions.DEFAULT);
    }

    /** Reads the logs, at least one, of a LAS, DLIS, LIS, JSON, text or Excel file. LAS may bring tops and core as well. */
    public static LogFile read(Path file, ReadOptions options) throws LogFileException {
        return read(file, ExpectedContent.LOGS, options);
    }

    /** Reads the {@link LogFile#tops() tops}, at least one, of a text, Excel or LAS file. They are measured depths. */
    public static LogFile readTops(Path file, ReadOptions options) throws LogFileException {
        LogFile result = readAnyTops(file, options);
        if (result.tops().stream().anyMatch(top -> top.reference() != Top.Reference.MEASURED)) {
            throw new LogFileException(file, 0, "Its tops are vertical depths or elevations, not measured depths.");
        }
        return result;
    }

    /** As {@link #readTops}, but takes vertical depths where there are no others. Look at {@link Top#reference()}. */
    public static LogFile readAnyTops(Path file, ReadOptions options) throws LogFileException {
        return read(file, ExpectedContent.TOPS, options);
    }

    /**
     * The first rows of a text table, or of a workbook's largest sheet, as text, for a user to name its columns by.
     *
     * @see ReadOptions#withColumnNames
     */
    public static Table preview(Path file, ReadOptions options) throws LogFileException {
        return Collections.max(
                read(file, ExpectedContent.PREVIEW, options).tables(),
                Comparator.comparingInt(
                        table -> table.rowCount() * table.columns().size()));
    }

    /** The lines above the headings of a text table, or of each sheet of a workbook. They often name the well. */
    public static String title(Path file, ReadOptions options) throws LogFileException {
        return read(file, ExpectedContent.PREVIEW, options).other();
    }

    /** Reads the {@link LogFile#tables() tables}, at least one: a CSV file, each sheet, or LAS core or else its logs. */
    public static LogFile readTables(Path file, ReadOptions options) throws LogFileException {
        return read(file, ExpectedContent.TABLES, options);
    }

    /**
     * Reads a deviation survey from a table, a printed listing, Petrel's well trace or a log. It is the first of the
     * {@link LogFile#tables() tables}, with columns named by {@link SurveyColumn}. The text around it is in {@link
     * LogFile#other()}.
     */
    public static LogFile readSurvey(Path file, ReadOptions options) throws LogFileException {
        return read(file, ExpectedContent.SURVEY, options);
    }

    /**
     * Writes a log atomically, as the extension says: .las, .csv, .tsv, .xlsx or .json. An existing file is replaced.
     *
     * @return what the format could not hold as it was, such as a dot in a LAS mnemonic
     */
    public static List<Finding> write(Log log, Path file) throws LogFileException {
        Findings findings = new Findings();
        AtomicFiles.Content content = switch (extension(file)) {
            case "las" -> out -> LasWriter.write(log, out, findings);
            case "json" -> out -> JsonWriter.write(log, out, findings);
            case "csv", "tsv", "xlsx" -> content(TableWriter.of(log, findings), file);
            default -> throw new LogFileException(file, 0, "A log can be written as .las, .csv, .tsv, .xlsx or .json.");
        };
        write(file, content);
        return findings.toList();
    }

    /**
     * Writes tables atomically, as the extension says: .xlsx, with a sheet for each, or .csv or .tsv, which hold only the
     * first. An existing file is replaced.
     *
     * @param other free text that {@link LogFile#other()} gives back; may be empty
     * @return what the format could not hold as it was
     */
    public static List<Finding> writeTables(List<Table> tables, String other, Path file) throws LogFileException {
        if (tables.isEmpty()
                || tables.stream().anyMatch(table -> table.columns().isEmpty())) {
            throw new IllegalArgumentException("There must be a table, and each must have a column.");
        }
        Findings findings = new Findings();
        write(file, content(TableWriter.of(tables, other, findings), file));
        return findings.toList();
    }

    private static AtomicFiles.Content content(TableWriter writer, Path file) throws LogFileException {
        return switch (extension(file)) {
            case "csv" -> out -> writer.writeText(',', out);
            case "tsv" -> out -> writer.writeText('\t', out);
            case "xlsx" -> writer::writeWorkbook;
            default -> throw new LogFileException(file, 0, "A table can be written as .csv, .tsv or .xlsx.");
        };
    }

    private static void write(Path file, AtomicFiles.Content content) throws LogFileException {
        try {
            AtomicFiles.write(file, content);
        } catch (Refusal refusal) {
            throw new LogFileException(file, 0, refusal.reason());
        }
    }

    private static LogFile read(Path file, ExpectedContent wanted, ReadOptions options) throws LogFileException {
        Reading reading = new Reading(options);
        try {
            LogFile result = wanted.require(open(file, wanted, reading));
            options.progress().accept(1);
            return result;
        } catch (Refusal refusal) {
            throw new LogFileException(file, refusal.line(), refusal.reason(), refusal.remedy());
        } catch (UncheckedIOException problem) {
            throw unreadable(file, problem.getCause() == null ? new IOException(problem) : problem.getCause(), reading);
        } catch (IOException problem) {
            throw unreadable(file, problem, reading);
        } catch (OutOfMemoryError exhausted) {
            // Only this read's arrays filled the heap, and they are garbage by now.
            throw new LogFileException(file, 0, Limits.outOfMemory().reason());
        }
    }

    private static LogFileException unreadable(Path file, IOException problem, Reading reading) {
        // An interrupt shows up as a closed channel.
        reading.checkCancelled();
        var refusal = new LogFileException(file, 0, "It could not be read: " + Refusal.causeOf(problem) + ".");
        refusal.initCause(problem);
        return refusal;
    }

    private static LogFile open(Path file, ExpectedContent wanted, Reading reading) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Refusal(
                    Files.isDirectory(file) ? "This is a folder, not a file." : "This is not an ordinary file.");
        }
        try (FileChannel channel = FileChannel.open(file)) {
            Source source = Source.of(channel);
            if (source.size() > Limits.FILE_BYTES) {
                throw new Refusal("The file is larger than the limit of " + (Limits.FILE_BYTES >> 30) + " GB.");
            }
            Optional<TapeImage> tape = TapeImage.of(source, reading);
            Source content = tape.map(TapeImage::content).orElse(source);
            String start = new String(content.bytes(0, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
            refuseKnownStrangers(start);
            if (DlisReader.recognises(start)) {
                return DlisReader.read(content, start, reading);
            }
            if (LisReader.recognises(start)) {
                return LisReader.read(content, tape, reading);
            }
            if (extension(file).equals("dlis")) {
                throw new Refusal("This is not a DLIS file: it starts with neither a storage label nor a file header.");
            }
            if (extension(file).equals("json") || JsonReader.recognises(start)) {
                return JsonReader.read(source, reading);
            }
            if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
                return TableReader.readOldWorkbook(source, wanted, reading);
            }
            if (start.startsWith("PK\3\4")) {
                return TableReader.readWorkbook(file, wanted, reading);
            }
            TextFile text = TextFile.open(source, reading);
            if (extension(file).equals("las") || LasReader.recognises(text)) {
                return LasReader.read(text, reading);
            }
            String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
            return TableReader.readText(name, text, wanted, reading);
        }
    }

    private static void refuseKnownStrangers(String start) {
        if (start.startsWith("LASF")) {
            throw new Refusal("This is a LiDAR point cloud, which shares the extension .las, not a well log.");
        }
        if (start.startsWith("\u001F\u008B")) {
            throw new Refusal("This file is compressed with gzip. Unpack it first.");
        }
        if (start.startsWith("%PDF")) {
            throw new Refusal("This is a PDF document, not a file of log values.");
        }
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}

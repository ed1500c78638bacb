package org.poreline.wellio.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.path.internal.Headers;
import org.poreline.well.Curve;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;
import org.poreline.well.internal.BasicLog;

/** Makes a well of a file's logs. */
public final class LogWells {
    private LogWells() {}

    /** The well of the logs with these numbers from 1, merged on depth. Depths that state no unit are in the one given. */
    public static Well of(LogFile file, List<Integer> numbers, Optional<DepthUnit> unit, FileRemarks remarks) {
        Well well = Frames.merge(file, numbers, log -> of(log, unit, remarks), remarks);
        BasicLog.warnings(well).forEach(remarks::warn);
        return well;
    }

    /** One of a file's logs by its number from 1, as people count them; the main log for 0. */
    public static Log choose(Path path, LogFile file, int number) {
        if (number < 0 || number > file.logs().size()) {
            throw new InvalidInputException(path.getFileName() + " has "
                    + (file.logs().size() == 1
                            ? "one log"
                            : "logs 1 to " + file.logs().size()) + ", and no log "
                    + number + ".");
        }
        return number == 0 ? file.mainLog() : file.logs().get(number - 1);
    }

    public static Well of(Log log, Optional<DepthUnit> wells, FileRemarks remarks) {
        DepthColumn depth = new DepthColumn(log, wells, remarks);
        List<Curve> curves = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (Column column : log.columns()) {
            if (column.isText()) {
                texts.add(column.name());
            } else if (!column.name().equals(depth.column.name())) {
                curves.add(Curve.of(
                        column.name(),
                        column.unit(),
                        column.description(),
                        Series.wrap(depth.arrange(column.numbers()))));
            }
        }
        if (!texts.isEmpty()) {
            remarks.warn("Columns of text are not curves and were left out: " + String.join(", ", texts) + ".");
        }
        if (curves.isEmpty()) {
            throw remarks.refusal("The log has depths but no curve of numbers.");
        }
        if (log.well().isBlank()) {
            remarks.note("The file names no well, so the well is named after the file.");
        }
        Well well = Headers.describe(
                Well.of(log.well().isBlank() ? remarks.stem() : log.well(), depth.axis, curves),
                items(log.header()),
                remarks::note,
                remarks::warn);
        return depth.isFromSeaLevel
                ? well.withDatum(new Datum("MSL", 0, well.datum().ground()))
                : well;
    }

    /** The well and parameter items of a header, as a well keeps them. */
    public static List<Identity.Item> items(List<HeaderSection> header) {
        return header.stream()
                .filter(section -> section.title().equalsIgnoreCase(HeaderSection.WELL)
                        || section.title().equalsIgnoreCase(HeaderSection.PARAMETER))
                .flatMap(section -> section.items().stream())
                .map(item -> new Identity.Item(item.name(), item.unit(), item.value(), item.description()))
                .toList();
    }
}

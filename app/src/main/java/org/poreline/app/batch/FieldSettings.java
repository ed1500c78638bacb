package org.poreline.app.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poreline.app.importing.Tops;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.field.internal.FieldParameters;
import org.poreline.field.internal.NormalisedLogs;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zoning;
import org.poreline.logs.Column;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.logs.Top;
import org.poreline.logs.WellNames;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** The parameters of a batch, and its tops and water picks by well. */
public final class FieldSettings {
    private record TopsFile(Path path, LogFile content) {}

    private final ParameterFile parameters;
    private final Optional<TopsFile> tops;
    private final List<Top> picks;
    private final Optional<BorrowedCalibration> loan;

    private FieldSettings(
            ParameterFile parameters, Optional<TopsFile> tops, List<Top> picks, Optional<BorrowedCalibration> loan) {
        this.loan = loan;
        this.parameters = parameters;
        this.tops = tops;
        this.picks = picks;
    }

    public static FieldSettings read(
            Optional<Path> params, Optional<Path> tops, Optional<Path> water, Function<Path, ReadOptions> options)
            throws IOException {
        return new FieldSettings(
                params.isPresent()
                        ? ParameterFile.read(params.get())
                        : new ParameterFile(Interpretation.DEFAULTS, "", Optional.empty()),
                tops.isPresent()
                        ? Optional.of(
                                new TopsFile(tops.get(), LogFiles.readAnyTops(tops.get(), options.apply(tops.get()))))
                        : Optional.empty(),
                water.isPresent() ? picks(water.get(), options.apply(water.get())) : List.of(),
                Optional.empty());
    }

    /** With a calibration for each well that has none. */
    FieldSettings lending(BorrowedCalibration calibration) {
        return new FieldSettings(parameters, tops, picks, Optional.of(calibration));
    }

    /** A project with no wells yet, whose field-wide parameters are those of the parameter file. */
    Project emptyProject() {
        return Project.EMPTY.withFieldParametersOf(parameters.interpretation());
    }

    private static List<Top> picks(Path file, ReadOptions options) throws IOException {
        Table table = LogFiles.readTables(file, options).tables().get(0);
        Column wells = column(file, table, "WELL", "WELLBORE", "WELL NAME", "WELL_NAME");
        Column top = column(file, table, "TOP", "FROM");
        Column base = column(file, table, "BASE", "BOTTOM", "TO");
        if (top.isText() || base.isText()) {
            throw new InvalidInputException(file.getFileName() + ": TOP and BASE must hold numbers.");
        }
        List<Top> picks = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String well = wells.isText()
                    ? Objects.toString(wells.texts().get(row), "")
                    : Statistics.text(wells.numbers()[row], 17);
            if (well.isBlank() || !(top.numbers()[row] < base.numbers()[row])) {
                throw new InvalidInputException(
                        file.getFileName() + ": Pick " + (row + 1) + " needs a well, and a top above its base.");
            }
            picks.add(new Top(well, "Water", top.numbers()[row], base.numbers()[row], top.unit()));
        }
        return picks;
    }

    private static Column column(Path file, Table table, String... names) {
        return Stream.of(names)
                .flatMap(name -> table.column(name).stream())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(file.getFileName() + ": It has no column " + names[0]
                        + ". Water picks need WELL, TOP and BASE."));
    }

    /** The parameters, to embed in the field summary. Each well's own file records its zones and picks too. */
    String record() {
        return ParameterFile.text(parameters.interpretation(), parameters.well(), parameters.depthUnit());
    }

    /** Tops and picks are looked for under the well's name, and then under its file's. */
    ProjectWell applyTo(ProjectWell imported, String fileStem, Consumer<String> warnings) {
        String name = imported.well().name();
        Interpretation key = parameters.interpretation();
        // Depths chosen in a key well mean nothing in another; its zones' parameters carry over by name.
        ProjectWell well = parameters.hasDepthsOfAnother(name)
                ? imported.withInterpretation(imported.interpretation().withCurves(key.curves()))
                : parameters.applyTo(imported);
        if (parameters.isOfAnother(name)) {
            well = well.withInterpretation(well.interpretation()
                    .withCurves(
                            NormalisedLogs.withoutEdits(well.interpretation().curves())));
        }
        if (tops.isPresent()) {
            LogFile content = tops.get().content;
            String listedAs = Tops.lists(content, well.well(), name) ? name : fileStem;
            if (!Tops.lists(content, well.well(), listedAs)) {
                warnings.accept("The tops file does not list this well.");
            } else {
                well = Tops.add(well, tops.get().path, tops.get().content, listedAs);
            }
        }
        Interpretation all = Zoning.copyParameters(key, well.interpretation());
        all = FieldParameters.of(key).joined(all.withSettings(all.settings().with(parameters.settingsFor(imported))));
        Unit unit = Unit.of(well.depthUnit().symbol());
        List<Interval> own = WellNames.topsOf(listedAs(name, fileStem, picks), picks).stream()
                .map(pick -> {
                    Unit given =
                            Unit.parse(pick.unit()).filter(unit::convertsTo).orElse(unit);
                    return new Interval(given.convert(pick.depth(), unit), given.convert(pick.base(), unit));
                })
                .toList();
        all = own.isEmpty() ? all : all.withPicks(own);
        if (loan.isPresent() && BorrowedCalibration.isNeededBy(all)) {
            all = loan.get().lendTo(all, true);
        } else if (all.picks().isEmpty()) {
            warnings.accept("There is no water pick for this well, so nothing was calibrated on it.");
        }
        return well.withInterpretation(all);
    }

    private static String listedAs(String name, String fileStem, List<Top> rows) {
        return WellNames.topsOf(name, rows).isEmpty() ? fileStem : name;
    }
}

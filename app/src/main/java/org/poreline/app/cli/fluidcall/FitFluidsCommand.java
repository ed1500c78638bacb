package org.poreline.app.cli.fluidcall;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poreline.app.cli.Subcommand;
import org.poreline.app.importing.FileKind;
import org.poreline.app.json.Json;
import org.poreline.app.project.LabelsFile;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.fluidcall.FitTables;
import org.poreline.fluidfit.internal.BorrowingValidation;
import org.poreline.fluidfit.internal.LabelledWell;
import org.poreline.fluidfit.internal.Validation;
import org.poreline.logs.Table;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits the fluid call to labelled wells, and prints its validation. */
@Command(
        name = "fit-fluids",
        description = "Fit the fluid call to labelled wells, and score each field with that field left out.")
public final class FitFluidsCommand extends Subcommand {
    @Parameters(paramLabel = "LABELS.json", description = "The wells, their water picks and their known fluids.")
    private Path labels = Path.of("");

    @Option(
            names = "--together",
            paramLabel = "FIELD,FIELD...",
            description = "Neighbouring fields to leave out as one; repeatable.")
    private List<String> together = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE.json", description = "Save the coefficients, for --params.")
    private @Nullable Path output;

    @Option(
            names = "--borrowed",
            description = "Also score each well with the calibration of each other well, which takes longer.")
    private boolean scoresBorrowing;

    @Option(names = "--json", description = "Print JSON.")
    private boolean isJson;

    @Override
    protected void run() throws IOException {
        if (output != null && !FileKind.extension(output).equals("json")) {
            throw wrongUsage("--out needs a .json file.");
        }
        if (output != null && Files.exists(output) && Files.isSameFile(output, labels)) {
            throw new InvalidInputException(output + " is the labels file, so the fit is not saved over it.");
        }
        List<LabelledWell> wells = LabelsFile.read(
                labels, together.stream().map(LabelsFile::fields).toList());
        Validation validation = Validation.of(wells);
        validation.skipped().forEach(this::warn);
        if (output != null) {
            LabelsFile.writeFit(validation, output);
        }
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("intervals", FitTables.intervals(validation));
        tables.put("figures", FitTables.figures(validation));
        tables.put("reliability", FitTables.reliability(validation));
        tables.put("coefficients", FitTables.coefficients(validation));
        if (scoresBorrowing) {
            tables.put("borrowed", FitTables.borrowing(validation, BorrowingValidation.of(wells)));
        }
        if (isJson) {
            ObjectNode root = Json.object();
            tables.forEach((key, table) -> root.set(key, Tables.json(table)));
            out().println(Json.text(root));
        } else {
            tables.values().forEach(table -> out().println(Tables.text(table) + System.lineSeparator()));
        }
    }
}

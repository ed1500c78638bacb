package org.poreline.app.cli.fluidcall;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.cli.Subcommand;
import org.poreline.app.cli.WellOptions;
import org.poreline.app.importing.FileKind;
import org.poreline.app.json.Json;
import org.poreline.app.project.CalibrationFile;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.fluidcall.EvidenceTables;
import org.poreline.app.tables.fluidcall.FluidTables;
import org.poreline.elastic.WaterCandidate;
import org.poreline.fluidcall.Conflict;
import org.poreline.fluidcall.internal.CallExplanation;
import org.poreline.logs.Table;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints what the acoustic methods found, and saves a calibration. */
@Command(
        name = "fluids",
        description = "Check and suggest water picks. List the fluid calls by zone, and where resistivity disagrees.")
public final class FluidsCommand extends Subcommand {
    @Mixin
    private WellOptions input = new WellOptions();

    @Option(names = "--json", description = "Print JSON.")
    private boolean isJson;

    @Option(
            names = "--save-calibration",
            paramLabel = "FILE.json",
            description = "Save the calibration, for --params in a well with no water leg.")
    private @Nullable Path calibration;

    @Option(
            names = "--why",
            paramLabel = "DEPTH|ZONE",
            description = "Show the evidence for the call at a depth, or for each call in a zone.")
    private @Nullable String why;

    @Override
    protected void run() throws IOException {
        if (calibration != null && !FileKind.extension(calibration).equals("json")) {
            throw wrongUsage("--save-calibration needs a .json file.");
        }
        Result result = input.result();
        if (calibration != null) {
            save(result, calibration);
        }
        if (why != null) {
            explain(result, explanations(result, why));
            return;
        }
        Table picks = FluidTables.picks(result);
        Table candidates = FluidTables.candidates(result, WaterCandidate.in(result));
        Table zones = FluidTables.zones(result);
        Table conflicts = FluidTables.conflicts(result, Conflict.in(result));
        if (isJson) {
            ObjectNode root = Json.object().put("well", result.well().name());
            root.put("depthUnit", result.well().depth().unit().symbol());
            root.set("picks", Tables.json(picks));
            root.set("suggestions", Tables.json(candidates));
            root.set("zones", Tables.json(zones));
            root.set("disagreements", Tables.json(conflicts));
            out().println(Json.text(root));
        } else {
            print(picks, FluidTables.whyNoPicks(result));
            print(candidates, FluidTables.NO_CANDIDATES);
            print(zones, FluidTables.NO_ZONES);
            print(conflicts, FluidTables.whyNoConflicts(result));
        }
    }

    private static List<CallExplanation> explanations(Result result, String place) {
        if (result.find(Output.FLUID).isEmpty()) {
            throw new InvalidInputException(EvidenceTables.whyNoCall(result));
        }
        Optional<Segment> zone = result.segment(place);
        if (zone.isPresent()) {
            return CallExplanation.in(result, zone.get().from(), zone.get().to());
        }
        try {
            return List.of(EvidenceTables.at(result, Double.parseDouble(place)));
        } catch (NumberFormatException notANumber) {
            throw new InvalidInputException(
                    "--why needs a depth or the name of a zone with samples, not \"" + place + "\".");
        }
    }

    private void explain(Result result, List<CallExplanation> calls) {
        if (isJson) {
            ObjectNode root = Json.object().put("well", result.well().name());
            ArrayNode rows =
                    root.put("depthUnit", result.well().depth().unit().symbol()).putArray("calls");
            for (CallExplanation call : calls) {
                ObjectNode row = (ObjectNode) Tables.json(EvidenceTables.stretches(result, List.of(call)))
                        .get(0);
                row.set("evidence", Tables.json(EvidenceTables.steps(call)));
                row.set("kf", Tables.json(EvidenceTables.moduli(call)));
                EvidenceTables.warnings(call).forEach(row.putArray("doubts")::add);
                rows.add(row);
            }
            out().println(Json.text(root));
            return;
        }
        if (calls.isEmpty()) {
            out().println(EvidenceTables.NO_RESERVOIR);
        }
        for (CallExplanation call : calls) {
            out().println(EvidenceTables.headline(result, call));
            EvidenceTables.warnings(call).forEach(out()::println);
            out().println();
            Stream.of(EvidenceTables.steps(call), EvidenceTables.moduli(call))
                    .filter(table -> table.rowCount() > 0)
                    .forEach(table -> print(table, ""));
        }
    }

    private void save(Result result, Path file) throws IOException {
        for (Path read : input.inputs()) {
            if (Files.exists(file) && Files.isSameFile(file, read)) {
                throw new InvalidInputException(file + " is an input, so the calibration is not saved over it.");
            }
        }
        CalibrationFile.write(result, file);
    }

    private void print(Table table, String whenEmpty) {
        out().println(table.rowCount() > 0 ? Tables.text(table) : table.name() + System.lineSeparator() + whenEmpty);
        out().println();
    }
}

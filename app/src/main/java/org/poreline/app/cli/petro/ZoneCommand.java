package org.poreline.app.cli.petro;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.WellOptions;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that interprets a well and reports on one zone of it, or on all of it. */
abstract class ZoneCommand extends FindingsCommand {
    @Mixin
    WellOptions well = new WellOptions();

    @Option(names = "--in", paramLabel = "ZONE", description = "Report on this zone only.")
    @Nullable
    String zone;

    abstract Findings find(Scope scope);

    @Override
    Findings find() throws IOException {
        Result result = well.result();
        if (zone != null && result.segment(zone).isEmpty()) {
            throw new InvalidInputException("There is no zone " + zone + " with samples. The zones are: "
                    + result.segments().stream()
                            .map(Segment::name)
                            .filter(name -> !name.isEmpty())
                            .toList() + ".");
        }
        return find(new Scope(result, Optional.ofNullable(zone)));
    }

    static void needSaturation(Result result) {
        if (result.find(Output.SWT).isEmpty() && result.find(Output.SWE).isEmpty()) {
            throw new InvalidInputException(
                    "There is no resistivity saturation. It needs resistivity and porosity, with --water or --set rw.");
        }
    }
}

package org.poreline.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.conditioning.Conditioning;
import org.poreline.method.MethodInfo;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.pay.PayMethods;
import org.poreline.porosity.PorosityMethods;
import org.poreline.saturation.SaturationMethods;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that interprets a well and reports on one zone of it, or on all of it. */
public abstract class ZoneCommand extends FindingsCommand {
    @Mixin
    protected WellOptions well = new WellOptions();

    @Option(names = "--in", paramLabel = "ZONE", description = "Report on this zone only.")
    @Nullable
    protected String zone;

    protected abstract Findings find(Scope scope);

    @Override
    protected Findings find() throws IOException {
        Result result = well.result();
        if (zone != null && result.segment(zone).isEmpty()) {
            throw new InvalidInputException("There is no zone " + zone + " with samples. The zones are: "
                    + result.segments().stream()
                            .map(Segment::name)
                            .filter(name -> !name.isEmpty())
                            .toList() + ".");
        }
        Findings findings = find(new Scope(result, Optional.ofNullable(zone)));
        Set<String> bearing = Stream.of(
                        Conditioning.methods(), PorosityMethods.all(), SaturationMethods.all(), PayMethods.all())
                .flatMap(List::stream)
                .map(method -> method.info().key())
                .collect(Collectors.toSet());
        result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.ASSUMED
                        && result.methodOf(note)
                                .map(MethodInfo::key)
                                .filter(bearing::contains)
                                .isPresent())
                .forEach(note -> err().println("Assumed: " + note.text()));
        return findings;
    }

    protected static void needSaturation(Result result) {
        if (result.find(Output.SWT).isEmpty() && result.find(Output.SWE).isEmpty()) {
            throw new InvalidInputException(
                    "There is no resistivity saturation. It needs resistivity and porosity, with --water or --set rw.");
        }
    }
}

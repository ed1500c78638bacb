package org.poreline.app.tables.fluidcall;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poreline.app.tables.TableBuilder;
import org.poreline.elastic.Calibration;
import org.poreline.elastic.Envelope;
import org.poreline.elastic.PickQuality;
import org.poreline.elastic.WaterCandidate;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.fluidcall.Conflict;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.ZoneFluids;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.logs.Table;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.Quantity;

/** The findings of the acoustic methods as tables, the same for the window, the command line and the report. */
public final class FluidTables {
    public static final String NO_CANDIDATES =
            "Outside the picks, no clean sand of 5 m or more looks water-bearing on the shear or"
                    + " resistivity logs.";
    public static final String NO_ZONES = "The well has no P and S slowness logs.";

    private FluidTables() {}

    /** Each water pick with its sample count, fitted frame, scatter and verdict. */
    public static Table picks(Result result) {
        return intervals("Water picks", qualities(result), result, PickQuality::pick)
                .number("samples", "Samples", "", PickQuality::samples)
                .number("reservoir", "Reservoir", "m", PickQuality::metres)
                .number("ratio", "Kdry/G", "", pick -> pick.baseline().ratio())
                .number("scatter", "Scatter", "", pick -> pick.baseline().scatter())
                .number("vsh", "Vsh", "v/v", pick -> pick.baseline().vsh())
                .number("porosity", "Porosity", "v/v", pick -> pick.baseline().porosity())
                .text("verdict", "Verdict", PickQuality::verdict)
                .build();
    }

    /** The judgement of each pick; none where the frame could not be calibrated. */
    public static List<PickQuality> qualities(Result result) {
        return result.detail(Calibration.class).map(Calibration::picks).orElse(List.of());
    }

    /** The warnings on calls that the picks do not support well. */
    public static List<String> warnings(Result result) {
        return result.notesOn(Output.FLUID, Note.Kind.WARNING).stream()
                .map(Note::text)
                .toList();
    }

    /** What to say in place of an empty table of picks. */
    public static String whyNoPicks(Result result) {
        return whySkipped(result, AcousticParameters.FRAME_RATIO, "There is no water pick yet.");
    }

    /** Candidates of that result, in their order. */
    public static Table candidates(Result result, List<WaterCandidate> candidates) {
        return intervals("Suggested water zones", candidates, result, WaterCandidate::interval)
                .number("sand", "Sand", "m", WaterCandidate::metres)
                .number("vsh", "Vsh", "v/v", WaterCandidate::vsh)
                .number("porosity", "Porosity", "v/v", WaterCandidate::porosity)
                .number("ratio", "Kdry/G", "", WaterCandidate::ratio)
                .number("rwa", "Rwa", "ohm.m", WaterCandidate::rwa)
                .build();
    }

    /** The length of each call, and the envelope areas, by zone. */
    public static Table zones(Result result) {
        String unit = result.well().depth().unit().symbol();
        TableBuilder<ZoneFluids> table =
                table("Fluids by zone", ZoneFluids.in(result)).text("zone", "Zone", ZoneFluids::name);
        for (Fluid fluid : List.of(Fluid.GAS, Fluid.OIL, Fluid.WATER, Fluid.UNDETERMINED)) {
            String heading = fluid.name().charAt(0) + fluid.label().substring(1);
            table.number(fluid.label(), heading, "m", zone -> zone.metres().getOrDefault(fluid, Double.NaN));
        }
        table.number("kf", "Median Kf", "GPa", ZoneFluids::kf)
                .number("paySw", "Typical Sw in pay", "v/v", ZoneFluids::paySw);
        for (Envelope envelope : Envelope.values()) {
            table.number(
                    envelope.label().toLowerCase(Locale.ROOT),
                    envelope.label() + " area",
                    envelope.areaUnit(),
                    zone -> zone.areas().getOrDefault(envelope, Double.NaN));
        }
        return table.number("top", "Top", unit, ZoneFluids::top)
                .number("base", "Base", unit, ZoneFluids::base)
                .text(
                        "picks",
                        "Picks used",
                        zone -> zone.picks().stream().map(Interval::toString).collect(Collectors.joining(", ")))
                .build();
    }

    /** Conflicts of that result, in their order. */
    public static Table conflicts(Result result, List<Conflict> conflicts) {
        return intervals("Where sonic and resistivity disagree", conflicts, result, Conflict::interval)
                .text(
                        "finding",
                        "Hydrocarbon by",
                        conflict -> conflict.kind() == Conflict.Kind.SOUND_ONLY ? "sonic only" : "resistivity only")
                .number("length", "Length", "m", Conflict::metres)
                .number("phc", "PHC", "", Conflict::phc)
                .number("acousticSw", "Typical Sw", "v/v", Conflict::acousticSw)
                .number("resistivitySw", "Sw, resistivity", "v/v", Conflict::resistivitySw)
                .build();
    }

    /** What to say in place of an empty table of conflicts. */
    public static String whyNoConflicts(Result result) {
        return whySkipped(result, CallParameters.DISAGREE, "They do not disagree in any interval of 1 m or more.");
    }

    /** The sentence on why the method that owns an output or a parameter was skipped, or else the other. */
    public static String whySkipped(Result result, Quantity owned, String otherwise) {
        return result.notesOn(owned, Note.Kind.SKIPPED).stream()
                .map(Note::text)
                .findFirst()
                .orElse(otherwise);
    }

    // Three decimals are more than any of these figures is known to.
    private static <T> TableBuilder<T> table(String name, List<T> rows) {
        return new TableBuilder<>(name, rows).roundingTo(3);
    }

    private static <T> TableBuilder<T> intervals(
            String name, List<T> rows, Result result, Function<T, Interval> interval) {
        String unit = result.well().depth().unit().symbol();
        return table(name, rows)
                .number("top", "Top", unit, row -> interval.apply(row).top())
                .number("base", "Base", unit, row -> interval.apply(row).base());
    }
}

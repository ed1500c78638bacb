package org.poreline.app.charts.fluids;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.poreline.elastic.Calibration;
import org.poreline.elastic.Envelope;
import org.poreline.elastic.PickQuality;
import org.poreline.elastic.WaterCandidate;
import org.poreline.fluidcall.Conflict;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.ZoneFluids;
import org.poreline.logs.Column;
import org.poreline.logs.Table;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.well.Interval;

/** The findings of the acoustic methods as tables, the same for the window, the command line and the report. */
public final class FluidTables {
    public static final String NO_CANDIDATES =
            "No unpicked clean sand of 5 m or more looks water-bearing by shear or resistivity.";
    public static final String NO_ZONES = "The well has no P and S slowness logs.";

    private FluidTables() {}

    /** Each water pick with its sample count, fitted frame, scatter and verdict. */
    public static Table picks(Result result) {
        return new Builder<>(qualities(result))
                .depths(result, PickQuality::pick)
                .number("samples", "", "Samples", PickQuality::samples)
                .number("reservoir", "m", "Reservoir", PickQuality::metres)
                .number("ratio", "", "Kdry/G", pick -> pick.baseline().ratio())
                .number("scatter", "", "Scatter", pick -> pick.baseline().scatter())
                .number("vsh", "v/v", "Vsh", pick -> pick.baseline().vsh())
                .number("porosity", "v/v", "Porosity", pick -> pick.baseline().porosity())
                .text("verdict", "Verdict", PickQuality::verdict)
                .table("Water picks");
    }

    /** The judgement of each pick; none where the frame could not be calibrated. */
    public static List<PickQuality> qualities(Result result) {
        return result.detail(Calibration.class).map(Calibration::picks).orElse(List.of());
    }

    /** What to say in place of an empty table of picks. */
    public static String whyNoPicks(Result result) {
        return whySkipped(result, "Water calibration", "There is no water pick yet.");
    }

    /** Candidates of that result, in their order. */
    public static Table candidates(Result result, List<WaterCandidate> candidates) {
        return new Builder<>(candidates)
                .depths(result, WaterCandidate::interval)
                .number("sand", "m", "Sand", WaterCandidate::metres)
                .number("vsh", "v/v", "Vsh", WaterCandidate::vsh)
                .number("porosity", "v/v", "Porosity", WaterCandidate::porosity)
                .number("ratio", "", "Kdry/G", WaterCandidate::ratio)
                .number("rwa", "ohm.m", "Rwa", WaterCandidate::rwa)
                .table("Suggested water zones");
    }

    /** The length of each call, and the envelope areas, by zone. */
    public static Table zones(Result result) {
        String unit = result.well().depth().unit().symbol();
        Builder<ZoneFluids> table = new Builder<>(ZoneFluids.in(result)).text("zone", "Zone", ZoneFluids::name);
        for (Fluid fluid : List.of(Fluid.GAS, Fluid.OIL, Fluid.WATER, Fluid.UNDETERMINED)) {
            String heading = fluid.name().charAt(0) + fluid.label().substring(1);
            table.number(fluid.label(), "m", heading, zone -> zone.metres().getOrDefault(fluid, Double.NaN));
        }
        table.number("kf", "GPa", "Median Kf", ZoneFluids::kf).number("paySw", "v/v", "Sw in pay", ZoneFluids::paySw);
        for (Envelope envelope : Envelope.values()) {
            table.number(
                    envelope.label().toLowerCase(Locale.ROOT),
                    envelope.areaUnit(),
                    envelope.label() + " area",
                    zone -> zone.areas().getOrDefault(envelope, Double.NaN));
        }
        return table.number("top", unit, "Top", ZoneFluids::top)
                .number("base", unit, "Base", ZoneFluids::base)
                .text(
                        "picks",
                        "Picks used",
                        zone -> zone.picks().stream().map(Interval::toString).collect(Collectors.joining(", ")))
                .table("Fluids by zone");
    }

    /** Conflicts of that result, in their order. */
    public static Table conflicts(Result result, List<Conflict> conflicts) {
        return new Builder<>(conflicts)
                .depths(result, Conflict::interval)
                .text(
                        "finding",
                        "Hydrocarbon by",
                        conflict -> conflict.kind() == Conflict.Kind.SOUND_ONLY ? "sound only" : "resistivity only")
                .number("length", "m", "Length", Conflict::metres)
                .number("phc", "", "PHC", Conflict::phc)
                .number("acousticSw", "v/v", "Sw, sound", Conflict::acousticSw)
                .number("resistivitySw", "v/v", "Sw, resistivity", Conflict::resistivitySw)
                .table("Where sound and resistivity disagree");
    }

    /** What to say in place of an empty table of conflicts. */
    public static String whyNoConflicts(Result result) {
        return whySkipped(result, "Sound against resistivity", "They nowhere disagree for a metre or more.");
    }

    /** The sentence on why the method with that title was skipped, or else the other. */
    static String whySkipped(Result result, String method, String otherwise) {
        return result.notes().stream()
                .filter(note ->
                        note.kind() == Note.Kind.SKIPPED && note.subject().equals(method))
                .map(Note::text)
                .findFirst()
                .orElse(otherwise);
    }

    private static final class Builder<T> {
        private final List<T> rows;
        private final List<Column> columns = new ArrayList<>();

        Builder(List<T> rows) {
            this.rows = rows;
        }

        Builder<T> depths(Result result, Function<T, Interval> interval) {
            String unit = result.well().depth().unit().symbol();
            return number("top", unit, "Top", row -> interval.apply(row).top())
                    .number("base", unit, "Base", row -> interval.apply(row).base());
        }

        Builder<T> number(String name, String unit, String heading, ToDoubleFunction<T> value) {
            // Three decimals are more than any of these is known to.
            double[] values = rows.stream()
                    .mapToDouble(value)
                    .map(v -> Math.rint(1000 * v) / 1000)
                    .toArray();
            columns.add(Column.ofNumbers(name, unit, heading, values));
            return this;
        }

        Builder<T> text(String name, String heading, Function<T, String> value) {
            columns.add(
                    Column.ofText(name, "", heading, rows.stream().map(value).toList()));
            return this;
        }

        Table table(String name) {
            return new Table(name, columns);
        }
    }
}

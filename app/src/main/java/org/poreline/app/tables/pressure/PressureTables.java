package org.poreline.app.tables.pressure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.poreline.app.tables.TableBuilder;
import org.poreline.logs.Table;
import org.poreline.method.Result;
import org.poreline.pressure.internal.ColumnBoundary;
import org.poreline.pressure.internal.FluidColumn;
import org.poreline.pressure.internal.FluidComparison;
import org.poreline.pressure.internal.PressurePoint;
import org.poreline.pressure.internal.PressureProfile;
import org.poreline.pressure.internal.PressureProfile.Rejected;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** What pressure points show, as tables. Vertical depths are in metres. */
public final class PressureTables {
    private PressureTables() {}

    /**
     * What the well's pressure points show.
     *
     * @throws InvalidInputException if the well has no pressure points
     */
    public static PressureProfile need(Result result) {
        return result.detail(PressureProfile.class)
                .orElseThrow(
                        () -> new InvalidInputException(
                                result.well().name()
                                        + " has no pressure points. Import a table with a depth and a pressure, with their units in the headings."));
    }

    public static String scale(PressureProfile profile) {
        return profile.isSubsea() ? "TVDSS" : "TVD";
    }

    public static Table columns(PressureProfile profile) {
        return new TableBuilder<>("Fluid columns", profile.columns())
                .text("fluid", "Fluid", column -> column.fluid().label())
                .roundingTo(3)
                .number("density", "Density", "g/cm3", FluidColumn::density)
                .number("densityError", "± (95%)", "g/cm3", column -> 2 * column.densityError())
                .roundingTo(2)
                .number("top", "Top " + scale(profile), "m", FluidColumn::top)
                .number("base", "Base " + scale(profile), "m", FluidColumn::base)
                .number("points", "Points", "", column -> column.points().size())
                .roundingTo(4)
                .number("gradient", "Gradient", "bar/m", FluidColumn::gradient)
                .number("compartment", "Compartment", "", profile::compartment)
                .text("origin", "Line", column -> column.isSet() ? "set" : "proposed")
                .build();
    }

    public static Table contacts(PressureProfile profile) {
        return new TableBuilder<>("Contacts", profile.contacts())
                .roundingTo(2)
                .text("kind", "Contact", contact -> contact.kind().name().toLowerCase(Locale.ROOT))
                .number("tvdss", scale(profile), "m", ColumnBoundary::depth)
                .number("low", "From (95%)", "m", contact -> contact.depth() - contact.error())
                .number("high", "To (95%)", "m", contact -> contact.depth() + contact.error())
                .build();
    }

    public static Table rejected(PressureProfile profile) {
        return new TableBuilder<>("Points not used", profile.rejected())
                .number("depth", "Depth", "", one -> one.point().depth())
                .text("reason", "Reason", Rejected::reason)
                .build();
    }

    /** Every point, in the profile's order, with its line or the reason that it has none. */
    public static Table points(PressureProfile profile) {
        Map<PressurePoint, String> use = new HashMap<>();
        profile.rejected().forEach(one -> use.put(one.point(), "Not used: " + one.reason()));
        for (int k = 0; k < profile.columns().size(); k++) {
            String line =
                    "Line " + (k + 1) + ", " + profile.columns().get(k).fluid().label();
            profile.columns().get(k).points().forEach(point -> use.put(point, line));
        }
        return new TableBuilder<>("Pressure points", profile.points())
                .number("depth", "Depth", "", PressurePoint::depth)
                .number("vertical", scale(profile), "m", PressurePoint::vertical)
                .number("pressure", "Pressure", "bar", PressurePoint::pressure)
                .number("mobility", "Mobility", "mD/cP", PressurePoint::mobility)
                .text("use", "Use", point -> use.getOrDefault(point, ""))
                .build();
    }

    /** A sentence on what lies between each two columns, and one if there is no contact. */
    public static List<String> findings(PressureProfile profile) {
        List<String> sentences = new ArrayList<>();
        for (ColumnBoundary junction : profile.junctions()) {
            String between = String.format(
                    Locale.ROOT,
                    "%.1f and %.1f m %s",
                    junction.above().base(),
                    junction.below().top(),
                    scale(profile));
            String level =
                    String.format(Locale.ROOT, "%.1f ± %.1f m %s.", junction.depth(), junction.error(), scale(profile));
            sentences.add(
                    switch (junction.kind()) {
                        case FWL -> "The free-water level is at " + level;
                        case GOC -> "The gas-oil contact is at " + level;
                        case SEAL ->
                            "There is a seal between " + between + ": the pressure steps "
                                    + (junction.step() > 0 ? "up" : "down") + " by "
                                    + Statistics.text(Math.abs(junction.step()), 2) + " bar.";
                        case OPEN -> "The points show neither a contact nor a seal between " + between + ".";
                    });
        }
        if (profile.contacts().isEmpty()) {
            sentences.add("The points show no contact.");
        }
        return sentences;
    }

    public static Table comparison(Result result, List<FluidComparison> rows) {
        String unit = result.well().depth().unit().symbol();
        return new TableBuilder<>("The fluid by each measurement", rows)
                .roundingTo(2)
                .text("interval", "Interval", FluidComparison::name)
                .number("top", "Top MD", unit, row -> row.interval().top())
                .number("base", "Base MD", unit, row -> row.interval().base())
                .text("pressure", "By pressure", FluidComparison::byPressure)
                .text("sonic", "By sonic", FluidComparison::bySonic)
                .text("resistivity", "By resistivity", FluidComparison::byResistivity)
                .text("test", "Test result", FluidComparison::byTest)
                .text("conflict", "Conflict", row -> row.agree() ? "" : "yes")
                .build();
    }
}

package org.poreline.app.tables.pay;

import java.util.ArrayList;
import java.util.List;
import org.poreline.app.tables.TableBuilder;
import org.poreline.logs.Table;
import org.poreline.pay.Reserves;
import org.poreline.pay.Sensitivity;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.Statistics;

/** Reserves and cutoff sensitivity as tables. */
public final class PayTables {
    /** What must be said wherever the percentiles are shown. */
    public static final String LOW_CASE = "P90 is the low case: nine trials in ten exceed it.";

    private record Volume(String name, Reserves.Estimate estimate, Reserves.VolumeUnit unit) {}

    private PayTables() {}

    /** In place and recoverable, each in metric and in field units. */
    public static Table volumes(Reserves reserves) {
        String inPlace = reserves.isGas() ? "Gas in place" : "Oil in place";
        return new TableBuilder<>(
                        "Volumes",
                        List.of(
                                new Volume(inPlace, reserves.inPlace(), reserves.metric()),
                                new Volume(inPlace, reserves.inPlace(), reserves.field()),
                                new Volume("Recoverable", reserves.recoverable(), reserves.metric()),
                                new Volume("Recoverable", reserves.recoverable(), reserves.field())))
                .text("volume", "Volume", Volume::name)
                .text("unit", "Unit", volume -> volume.unit.symbol())
                .number("p90", "P90", "low", volume -> volume.unit.of(volume.estimate.p90()))
                .number("p50", "P50", "", volume -> volume.unit.of(volume.estimate.p50()))
                .number("p10", "P10", "high", volume -> volume.unit.of(volume.estimate.p10()))
                .number("mean", "Mean", "", volume -> volume.unit.of(volume.estimate.mean()))
                .number("best", "From best values", "", volume -> volume.unit.of(volume.estimate.best()))
                .build();
    }

    public static Table inputs(Reserves reserves) {
        return new TableBuilder<>("Inputs", reserves.inputs())
                .text("input", "Input", Reserves.Input::name)
                .number("best", "Best value", "", Reserves.Input::best)
                .text("unit", "Unit", Reserves.Input::unit)
                .text("origin", "Origin", Reserves.Input::origin)
                .text("spread", "Spread", Reserves.Input::spread)
                .build();
    }

    public static Table tornado(Reserves reserves) {
        Reserves.VolumeUnit unit = reserves.metric();
        return new TableBuilder<>("Tornado", reserves.tornado())
                .text("input", "Input", Reserves.Swing::input)
                .number("atLow", "Recoverable, input low", "", swing -> unit.of(swing.atLow()))
                .number("atHigh", "Input high", "", swing -> unit.of(swing.atHigh()))
                .text("unit", "Unit", swing -> unit.symbol())
                .build();
    }

    /** What the volumes leave out or take for granted, as sentences. */
    public static List<String> cautions(Reserves reserves) {
        ZoneSummary zone = reserves.summary();
        List<String> cautions = new ArrayList<>(zone.remarks());
        double unknown = zone.absent() + zone.netWithoutSaturation();
        if (unknown > 0.01 * zone.gross()) {
            cautions.add(Statistics.text(unknown, 3) + " " + zone.unit().symbol() + " lacks data and adds no pay.");
        }
        if (!zone.isVertical()) {
            cautions.add(
                    "With no survey or TVD curve, pay is measured along the hole, which overstates it in a deviated well.");
        }
        return cautions;
    }

    public static Table sensitivity(Sensitivity sensitivity) {
        String length = sensitivity.steps().get(0).summary().unit().symbol();
        return new TableBuilder<>(sensitivity.cutoff().parameter().label(), sensitivity.steps())
                .number("cutoff", "Cutoff", "v/v", Sensitivity.Step::value)
                .number("net", "Net", length, step -> step.summary().net().thickness())
                .number("pay", "Pay", length, step -> step.summary().pay().thickness())
                .number(
                        "hydrocarbonPoreThickness",
                        "HCPT",
                        length,
                        step -> step.summary().hydrocarbonPoreThickness())
                .build();
    }
}

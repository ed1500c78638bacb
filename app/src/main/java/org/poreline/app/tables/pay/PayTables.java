package org.poreline.app.tables.pay;

import java.util.ArrayList;
import java.util.List;
import org.poreline.app.tables.TableBuilder;
import org.poreline.logs.Table;
import org.poreline.method.Output;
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
        return volumes(List.of(reserves));
    }

    /** As {@link #volumes(Reserves)}, for each fluid in turn. */
    public static Table volumes(List<Reserves> fluids) {
        List<Volume> rows = new ArrayList<>();
        for (Reserves reserves : fluids) {
            String inPlace = reserves.isGas() ? "Gas in place" : "Oil in place";
            String recoverable = "Recoverable" + (fluids.size() == 1 ? "" : reserves.isGas() ? " gas" : " oil");
            rows.add(new Volume(inPlace, reserves.inPlace(), reserves.metric()));
            rows.add(new Volume(inPlace, reserves.inPlace(), reserves.field()));
            rows.add(new Volume(recoverable, reserves.recoverable(), reserves.metric()));
            rows.add(new Volume(recoverable, reserves.recoverable(), reserves.field()));
        }
        return new TableBuilder<>("Volumes", rows)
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

    /** The cautions of every fluid, and which fluid the inputs and charts are of. */
    public static List<String> cautions(List<Reserves> fluids) {
        List<String> cautions = new ArrayList<>(fluids.stream()
                .flatMap(one -> cautions(one).stream())
                .distinct()
                .toList());
        if (fluids.size() > 1) {
            cautions.add("The inputs and the tornado are those of the "
                    + (fluids.get(0).isGas() ? "gas" : "oil") + ". Choose a zone to see its own.");
        }
        return cautions;
    }

    /** What the volumes leave out or take for granted, as sentences. */
    public static List<String> cautions(Reserves reserves) {
        ZoneSummary zone = reserves.summary();
        List<String> cautions = new ArrayList<>(zone.remarks());
        double unknown = zone.absent() + zone.netWithoutSaturation();
        if (unknown > 0.01 * zone.gross()) {
            cautions.add(Statistics.text(unknown, 3) + " " + zone.unit().symbol() + " lacks data and adds no pay.");
        }
        if (zone.curves().contains(Output.SWA.mnemonic())) {
            cautions.add("The saturation is acoustic, and sonic logs cannot tell residual gas from pay. Confirm it with"
                    + " resistivity or a test before you book it.");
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

package org.poreline.saturation.internal;

import java.util.function.IntToDoubleFunction;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.well.Series;

/** Turns the saturation that a linear mixing law gives into an output, with its limits flagged. */
public final class LinearMixingSaturation {
    private LinearMixingSaturation() {}

    /**
     * Sw for a reading that mixes by volume: reading = solids + φ (Sw water + (1 − Sw) hydrocarbon).
     *
     * @param solids the solids' readings, each times its share of the rock
     */
    public static double saturation(double reading, double solids, double porosity, double water, double hydrocarbon) {
        return (reading - solids - porosity * hydrocarbon) / (porosity * (water - hydrocarbon));
    }

    public static void fill(Run run, Output output, Series reading, Series porosity, IntToDoubleFunction unlimited) {
        double[] values = run.output(output);
        Series shale = run.series(Output.VSH);
        Marks allShale = run.flag(SolvedSaturation.Fault.ALL_SHALE.on(output));
        Marks closed = run.flag(SolvedSaturation.Fault.NO_POROSITY.on(output));
        Marks limited = run.flag(new Flag(output.mnemonic(), "limited to 0 or 1"));
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(reading.at(i))) {
                continue;
            }
            boolean isShale = shale.at(i) >= SaturationInputs.PURE_SHALE;
            if (isShale || porosity.at(i) < SolvedSaturation.LEAST_POROSITY) {
                values[i] = 1;
                (isShale ? allShale : closed).set(i);
            } else {
                double saturation = unlimited.applyAsDouble(i);
                values[i] = Math.max(0, Math.min(1, saturation));
                limited.setIf(saturation < 0 || saturation > 1, i);
            }
        }
    }

    /** The shale volume, or none at all in a well with no measure of it, which the user is told. */
    public static Series shaleVolume(Run run) {
        return run.find(Output.VSH).orElseGet(() -> {
            run.assumed("The rock is taken to be clean, since there is no shale volume.");
            return Series.constant(0, run.size());
        });
    }
}

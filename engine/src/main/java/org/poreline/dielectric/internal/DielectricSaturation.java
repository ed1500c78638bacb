package org.poreline.dielectric.internal;

import java.util.List;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.porosity.PorosityParameters;
import org.poreline.saturation.internal.LinearMixingSaturation;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Water saturation from permittivity, by the complex refractive index method (CRIM) without its loss term. */
public final class DielectricSaturation implements Method {
    private static final Parameter MATRIX = Parameter.number("permittivity.matrix", "Matrix permittivity", "", 1, 20)
            .withDefault(4.65)
            .withHelp("Use 4.5 to 4.7 for quartz, 6.4 to 8.5 for calcite, and 6.1 to 7.3 for dolomite.");
    private static final Parameter SHALE = Parameter.number("permittivity.shale", "Dry shale permittivity", "", 1, 40)
            .withDefault(14.5)
            .withHelp("It is usually between 13 and 16.");
    private static final Parameter WATER = Parameter.number("permittivity.water", "Water permittivity", "", 20, 150)
            .withHelp("Unless you set it, it is the permittivity of fresh water at formation temperature.");
    private static final Parameter HYDROCARBON = Parameter.number(
                    "permittivity.hydrocarbon", "Hydrocarbon permittivity", "", 1, 5)
            .withDefault(2.2)
            .withHelp("Use 2.2 for oil and 1 for gas.");
    private static final Output SATURATION =
            new Output("SW_DIEL", "v/v", "Water saturation of total porosity, from permittivity");

    private static final MethodInfo INFO = new MethodInfo(
            "dielectric-saturation",
            "Dielectric saturation",
            "Water saturation from permittivity at about 1 GHz. It needs no Rw, and reads the flushed zone.",
            ModelParameters.SOURCE + "; the usual form of CRIM",
            List.of(Family.PERMITTIVITY, Output.PHIT, Output.VSH, Output.FTEMP),
            List.of(MATRIX, SHALE, WATER, HYDROCARBON),
            List.of(SATURATION));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    /** Fresh water's permittivity: 87.9 exp(−0.00458 T), with T in °C. It is 80 at 20 °C and 56 at 100 °C. */
    static double waterPermittivity(double temperature) {
        return 87.9 * Math.exp(-0.004_58 * temperature);
    }

    @Override
    public void run(Run run) {
        Series measured = run.need(Family.PERMITTIVITY);
        Series porosity = run.need(Output.PHIT);
        Series temperature = run.series(Output.FTEMP);
        Series fresh = Series.compute(run.size(), i -> waterPermittivity(temperature.at(i)));
        run.segments().forEach(segment -> run.assume(WATER, segment, fresh, "as fresh water at formation temperature"));
        Series volume = LinearMixingSaturation.shaleVolume(run);
        Series shalePorosity = run.series(PorosityParameters.SHALE_POROSITY);
        Series matrix = run.series(MATRIX);
        Series shale = run.series(SHALE);
        Series water = run.series(WATER);
        Series hydrocarbon = run.series(HYDROCARBON);
        LinearMixingSaturation.fill(run, SATURATION, measured, porosity, i -> {
            double dryShale = volume.at(i) * (1 - shalePorosity.at(i));
            double solids =
                    (1 - porosity.at(i) - dryShale) * Math.sqrt(matrix.at(i)) + dryShale * Math.sqrt(shale.at(i));
            return LinearMixingSaturation.saturation(
                    measured.at(i) >= 1 ? Math.sqrt(measured.at(i)) : Double.NaN,
                    solids,
                    porosity.at(i),
                    Math.sqrt(water.at(i)),
                    Math.sqrt(hydrocarbon.at(i)));
        });
        run.explain(
                SATURATION,
                "√ε = (1 − φt − Vdry) √εma + Vdry √εsh + φt (Sw √εw + (1 − Sw) √εh), with Vdry = Vsh (1 − φsh)",
                Family.PERMITTIVITY,
                Output.PHIT,
                Output.VSH,
                MATRIX,
                SHALE,
                WATER,
                HYDROCARBON);
    }
}

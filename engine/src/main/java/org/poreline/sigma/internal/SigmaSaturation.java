package org.poreline.sigma.internal;

import java.util.List;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.saturation.Brine;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.ElectricalProperties;
import org.poreline.saturation.internal.LinearMixingSaturation;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Water saturation from the thermal neutron capture cross-section, which chlorine dominates. */
public final class SigmaSaturation implements Method {
    private static final Parameter MATRIX = Parameter.number("sigma.matrix", "Matrix sigma", "cu", 0, 50)
            .withDefault(8)
            .withHelp("About 8 for sandstone with its usual impurities, 4.3 for pure quartz, 7 for calcite.");
    private static final Parameter SHALE = Parameter.number("sigma.shale", "Shale sigma", "cu", 0, 100)
            .withHelp("Unless you set it, it is the sigma of the nearest shale.");
    private static final Parameter WATER = Parameter.number("sigma.water", "Water sigma", "cu", 20, 200)
            .withHelp("Unless you set it, it is computed from the salinity, or else from Rw.");
    private static final Parameter HYDROCARBON = Parameter.number("sigma.hydrocarbon", "Hydrocarbon sigma", "cu", 0, 30)
            .withDefault(21)
            .withHelp("About 21 for oil, and 4 to 12 for gas.");
    public static final Output SATURATION =
            new Output("SW_SIG", "v/v", "Water saturation of effective porosity, from sigma");

    private static final double USUAL_SHALE = 35;
    // The tool's precision is about 0.5 cu, so a smaller contrast leaves tens of saturation units in doubt.
    private static final double LEAST_CONTRAST = 8;

    private static final MethodInfo INFO = new MethodInfo(
            "sigma-saturation",
            "Sigma saturation",
            "Water saturation from a pulsed-neutron capture log. It needs salty water.",
            ModelParameters.SOURCE + "; the usual volumetric form",
            List.of(Family.SIGMA, Output.PHIE, Output.VSH),
            List.of(MATRIX, SHALE, WATER, HYDROCARBON),
            List.of(SATURATION));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    /** The capture cross-section of NaCl water, in cu: 22 + 0.000404 ppm. A straight line through the usual chart. */
    static double waterSigma(double salinity) {
        return 22 + 0.000_404 * salinity;
    }

    @Override
    public void run(Run run) {
        Series sigma = run.need(Family.SIGMA);
        Series porosity = run.find(Output.PHIE).orElseGet(() -> run.need(Output.PHIT));
        run.segments().forEach(segment -> assumeEndPoints(run, segment, sigma));
        Series water = run.find(WATER)
                .orElseThrow(() -> run.skip("the water's sigma is not known; set sigma.water or salinity"));
        Series volume = LinearMixingSaturation.shaleVolume(run);
        Series matrix = run.series(MATRIX);
        Series shale = run.series(SHALE);
        Series hydrocarbon = run.series(HYDROCARBON);
        Marks fresh = run.flag(new Flag(SATURATION.mnemonic(), "the water is too fresh to tell from hydrocarbon"));
        LinearMixingSaturation.fill(run, SATURATION, sigma, porosity, i -> {
            if (water.at(i) - hydrocarbon.at(i) < LEAST_CONTRAST) {
                fresh.set(i);
                return Double.NaN;
            }
            double solids = (1 - porosity.at(i) - volume.at(i)) * matrix.at(i) + volume.at(i) * shale.at(i);
            return LinearMixingSaturation.saturation(
                    sigma.at(i), solids, porosity.at(i), water.at(i), hydrocarbon.at(i));
        });
        run.explain(
                SATURATION,
                "Σ = (1 − φe − Vsh) Σma + Vsh Σsh + φe (Sw Σw + (1 − Sw) Σh)",
                Family.SIGMA,
                Output.PHIE,
                Output.VSH,
                MATRIX,
                SHALE,
                WATER,
                HYDROCARBON);
    }

    private static void assumeEndPoints(Run run, Segment segment, Series sigma) {
        double inShale = ElectricalProperties.inNearestShale(run, segment, sigma);
        run.assume(
                SHALE,
                segment,
                inShale > 0 ? inShale : USUAL_SHALE,
                inShale > 0 ? "from the nearest shale" : "a usual value");
        Series salinity = run.series(SaturationParameters.SALINITY);
        int middle = (segment.from() + segment.to()) / 2;
        double implied = Brine.salinity(
                run.series(SaturationParameters.RW).at(middle),
                run.series(Output.FTEMP).at(middle));
        if (run.isSet(SaturationParameters.SALINITY, segment)) {
            Series values = salinity.isConstant()
                    ? Series.constant(waterSigma(salinity.at(0)), run.size())
                    : Series.compute(run.size(), i -> waterSigma(salinity.at(i)));
            run.assume(WATER, segment, values, "from salinity");
        } else if (implied > 0) {
            run.assume(WATER, segment, waterSigma(implied), "from the salinity that Rw implies");
        }
    }
}

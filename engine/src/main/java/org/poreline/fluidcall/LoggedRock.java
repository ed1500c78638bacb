package org.poreline.fluidcall;

import org.poreline.elastic.Screen;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.rockphysics.PoreFluid;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** The rock at each sample of a calibrated result, as logged and as it would be with another fluid. */
public final class LoggedRock {
    private final Result result;
    private final Screen screen;
    private final Series vp;
    private final Series vs;
    private final Series density;
    private final Series dry;
    private final Series shear;
    private final Series mineral;
    private final Series porosity;
    private final Series call;
    private final Series sw;
    private final Series exponent;
    private final Series[] moduli;
    private final Series[] densities;

    /** The result must have a dry frame. */
    public LoggedRock(Result result) {
        this.result = result;
        screen = result.detail(Screen.class).orElseThrow();
        vp = result.series(Output.VP);
        vs = result.series(Output.VS);
        density = result.series(Family.DENSITY);
        dry = result.series(Output.KDRY);
        shear = result.series(Output.GMOD);
        mineral = result.series(Output.KMA);
        porosity = result.series(Output.PHIT);
        call = result.series(Output.FLUID);
        sw = result.series(Output.SWA_P50);
        exponent = result.series(CallParameters.BRIE);
        moduli = new Series[] {
            result.series(AcousticParameters.BRINE_BASELINE),
            result.series(AcousticParameters.OIL_K),
            result.series(AcousticParameters.GAS_K)
        };
        densities = new Series[] {
            result.series(AcousticParameters.BRINE_DENSITY),
            result.series(AcousticParameters.OIL_DENSITY),
            result.series(AcousticParameters.GAS_DENSITY)
        };
    }

    /** Whether Gassmann's relation can read the sample. */
    public boolean isReservoir(int index) {
        return screen.isReservoir(index) && dry.at(index) < (1 - porosity.at(index)) * mineral.at(index);
    }

    /** Values under the running median that Kf has. */
    public Series smooth(Series values) {
        return screen.smooth(result, values);
    }

    public Layer logged(int index) {
        return new Layer(vp.at(index), vs.at(index), density.at(index));
    }

    public Frame frame(int index) {
        return new Frame(dry.at(index), shear.at(index), mineral.at(index), porosity.at(index));
    }

    /** Oil or gas, or for anything else brine at its baseline. */
    public PoreFluid fluid(Fluid fluid, int index) {
        int which = fluid == Fluid.OIL ? 1 : fluid == Fluid.GAS ? 2 : 0;
        return new PoreFluid(densities[which].at(index), moduli[which].at(index));
    }

    /** The hydrocarbon that the user chose, or else the likelier at the sample. */
    public Fluid hydrocarbon(Segment segment, int index) {
        String chosen = result.setting(CallParameters.HYDROCARBON, segment).value();
        boolean isGas = chosen.equals("auto")
                ? result.series(CallParameters.PGAS).at(index)
                        > result.series(CallParameters.POIL).at(index)
                : chosen.equals("gas");
        return isGas ? Fluid.GAS : Fluid.OIL;
    }

    public MixingLaw law(Segment segment) {
        return CallParameters.law(result, segment);
    }

    /**
     * Gassmann's substitution: the calibrated frame with a fluid at a water saturation. The density exchanges that for
     * the fluid that was called, at its median acoustic saturation.
     */
    public Layer with(Fluid fluid, double newSw, MixingLaw law, int index) {
        PoreFluid brine = fluid(Fluid.WATER, index);
        PoreFluid added = fluid(fluid, index);
        Fluid present = Fluid.of(call.at(index));
        double removed = present.isHydrocarbon()
                ? (1 - sw.at(index)) * (brine.density() - fluid(present, index).density())
                : 0;
        return Layer.ofModuli(
                law.saturated(frame(index), brine.modulus(), added.modulus(), newSw, exponent.at(index)),
                shear.at(index),
                density.at(index) + porosity.at(index) * (removed - (1 - newSw) * (brine.density() - added.density())));
    }
}

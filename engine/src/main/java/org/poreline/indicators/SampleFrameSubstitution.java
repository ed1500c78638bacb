package org.poreline.indicators;

import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.LoggedRock;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.Series;

/**
 * Fluid substitution that starts from each sample's own dry frame: the one that gives its logged bulk modulus with the
 * fluid that is in it. Putting in the fluid that is there therefore changes nothing.
 */
final class SampleFrameSubstitution {
    private static final int HALVINGS = 40;

    private final LoggedRock rock;
    private final Series call;
    private final Series sw;
    private final Series exponent;
    private final Series bulk;
    private final Series dry;

    SampleFrameSubstitution(Result result) {
        rock = new LoggedRock(result);
        call = result.series(Output.FLUID);
        sw = result.series(Output.SWA_P50);
        exponent = result.series(CallParameters.BRIE);
        bulk = result.series(Output.KSAT);
        dry = result.bySegment(segment -> {
            MixingLaw law = rock.law(segment);
            return i -> rock.isReservoir(i) ? dryModulus(law, i) : Double.NaN;
        });
    }

    MixingLaw law(Segment segment) {
        return rock.law(segment);
    }

    private Fluid present(int i) {
        Fluid called = Fluid.of(call.at(i));
        return called.isHydrocarbon() ? called : Fluid.WATER;
    }

    private double presentSw(int i) {
        return present(i) == Fluid.WATER ? 1 : sw.at(i);
    }

    private double saturated(double dryModulus, Fluid fluid, double saturation, MixingLaw law, int i) {
        Frame logged = rock.frame(i);
        return law.saturated(
                new Frame(dryModulus, logged.shear(), logged.mineral(), logged.porosity()),
                rock.fluid(Fluid.WATER, i).modulus(),
                rock.fluid(fluid, i).modulus(),
                saturation,
                exponent.at(i));
    }

    // By halving, since patchy saturation has no single fluid modulus to invert Gassmann's relation with. Rock softer
    // than a suspension, or stiffer than its mineral allows, gets the nearest frame that is possible.
    private double dryModulus(MixingLaw law, int i) {
        Frame calibrated = rock.frame(i);
        double low = 0;
        double high = (1 - calibrated.porosity()) * calibrated.mineral();
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (low + high) / 2;
            if (saturated(middle, present(i), presentSw(i), law, i) < bulk.at(i)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The rock with a fluid at a water saturation. Rock that is not reservoir stays as logged. */
    Layer with(Fluid fluid, double newSw, MixingLaw law, int i) {
        if (!rock.isReservoir(i)) {
            return rock.logged(i);
        }
        double change =
                saturated(dry.at(i), fluid, newSw, law, i) - saturated(dry.at(i), present(i), presentSw(i), law, i);
        Frame frame = rock.frame(i);
        return Layer.ofModuli(
                Math.max(0, bulk.at(i) + change),
                frame.shear(),
                rock.logged(i).density()
                        + frame.porosity() * (density(fluid, newSw, i) - density(present(i), presentSw(i), i)));
    }

    private double density(Fluid fluid, double saturation, int i) {
        return saturation * rock.fluid(Fluid.WATER, i).density()
                + (1 - saturation) * rock.fluid(fluid, i).density();
    }
}

package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Output;

/** The dual-water model, in which the shale's bound water has a resistivity of its own, on total porosity. */
final class DualWater implements SaturationModel {
    @Override
    public Description description() {
        return new Description(
                "dual-water",
                "Dual water",
                "DW",
                Output.SWT,
                "1/Rt = Sw^n / F × (1/Rw + (Swb / Sw) (1/Rwb − 1/Rw)), with Swb = 1 − φe / φt = Vsh φsh / φt",
                List.of(Output.PHIE, ModelParameters.BOUND_WATER));
    }

    @Override
    public double saturation(SaturationInputs rock, int i) {
        double water = rock.wetConductivity(rock.phit(i), i);
        double bound = rock.boundWater(i);
        double excess = bound == 0 ? 0 : water * bound * (rock.rw(i) / rock.rwb(i) - 1);
        return PowerLaw.root(water, rock.n(i), excess, rock.n(i) - 1, 1 / rock.rt(i));
    }
}

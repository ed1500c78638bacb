package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Output;

/** Simandoux's relation with the water term confined to the rock that is not shale. */
final class ModifiedSimandoux implements SaturationModel {
    @Override
    public Description description() {
        return new Description(
                "modified-simandoux",
                "Modified Simandoux",
                "MSIM",
                Output.SWE,
                "1/Rt = Sw^n / (F Rw (1 − Vsh)) + Vsh Sw / Rsh",
                List.of(Output.VSH, ModelParameters.SHALE));
    }

    @Override
    public double saturation(SaturationInputs rock, int i) {
        double water = rock.wetConductivity(rock.phie(i), i) / (1 - rock.vsh(i));
        return PowerLaw.root(water, rock.n(i), rock.vsh(i) / rock.rsh(i), 1, 1 / rock.rt(i));
    }
}

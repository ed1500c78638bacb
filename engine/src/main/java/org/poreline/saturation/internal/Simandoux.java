package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Output;

/** Simandoux's relation for dispersed shale, on effective porosity. */
final class Simandoux implements SaturationModel {
    @Override
    public Description description() {
        return new Description(
                "simandoux",
                "Simandoux",
                "SIM",
                Output.SWE,
                "1/Rt = Sw^n / (F Rw) + Vsh Sw / Rsh",
                List.of(Output.VSH, ModelParameters.SHALE));
    }

    @Override
    public double saturation(SaturationInputs rock, int i) {
        return PowerLaw.root(
                rock.wetConductivity(rock.phie(i), i), rock.n(i), rock.vsh(i) / rock.rsh(i), 1, 1 / rock.rt(i));
    }
}

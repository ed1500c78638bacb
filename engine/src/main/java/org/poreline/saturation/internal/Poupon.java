package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Output;

/** Poupon's laminated model: Archie sand of porosity φe / (1 − Vsh), in parallel with shale. */
final class Poupon implements SaturationModel {
    @Override
    public Description description() {
        return new Description(
                "poupon",
                "Poupon",
                "POU",
                Output.SWE,
                "1/Rt = (1 − Vsh) Sw^n / (F Rw) + Vsh / Rsh, with F at the sand's porosity φe / (1 − Vsh)",
                List.of(Output.VSH, ModelParameters.SHALE));
    }

    @Override
    public double saturation(SaturationInputs rock, int i) {
        double sand = 1 - rock.vsh(i);
        double water = sand * rock.wetConductivity(Math.min(1, rock.phie(i) / sand), i);
        return PowerLaw.root(water, rock.n(i), rock.vsh(i) / rock.rsh(i), 0, 1 / rock.rt(i));
    }
}

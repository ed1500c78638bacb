package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Output;

/** Poupon and Leveaux's empirical relation for very shaly sand with fresh water, on effective porosity. */
final class Indonesian implements SaturationModel {
    @Override
    public Description description() {
        return new Description(
                "indonesian",
                "Indonesian",
                "IND",
                Output.SWE,
                "1/√Rt = (1/√(F Rw) + Vsh^(1 − Vsh/2) / √Rsh) Sw^(n/2)",
                List.of(Output.VSH, ModelParameters.SHALE));
    }

    @Override
    public double saturation(SaturationInputs rock, int i) {
        double shale = PowerLaw.of(rock.vsh(i), 1 - rock.vsh(i) / 2) / Math.sqrt(rock.rsh(i));
        double wet = Math.sqrt(rock.wetConductivity(rock.phie(i), i)) + shale;
        return PowerLaw.of(1 / (rock.rt(i) * wet * wet), 1 / rock.n(i));
    }
}

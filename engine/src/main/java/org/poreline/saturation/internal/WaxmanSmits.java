package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Output;

/** Waxman and Smits's model, in which the clay's counterions conduct beside the water, on total porosity. */
final class WaxmanSmits implements SaturationModel {
    @Override
    public Description description() {
        return new Description(
                "waxman-smits",
                "Waxman-Smits",
                "WS",
                Output.SWT,
                "1/Rt = Sw^n / (F Rw) × (1 + B Qv Rw / Sw)",
                List.of(ModelParameters.COUNTERION_CONDUCTANCE, ModelParameters.CATION_CONCENTRATION));
    }

    @Override
    public double saturation(SaturationInputs rock, int i) {
        double water = rock.wetConductivity(rock.phit(i), i);
        double clay = water * rock.b(i) * rock.qv(i) * rock.rw(i);
        return PowerLaw.root(water, rock.n(i), clay, rock.n(i) - 1, 1 / rock.rt(i));
    }
}

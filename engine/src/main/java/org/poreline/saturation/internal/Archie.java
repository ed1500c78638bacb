package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Output;

/** Archie's law, for clean water-wet rock in which only the pore water conducts. */
final class Archie implements SaturationModel {
    @Override
    public Description description() {
        return new Description("archie", "Archie", "AR", Output.SWT, "1/Rt = Sw^n / (F Rw)", List.of());
    }

    @Override
    public double saturation(SaturationInputs rock, int i) {
        return saturation(rock.formationFactor(rock.phit(i), i), rock.rw(i), rock.rt(i), rock.n(i));
    }

    /** Sw = (F Rw / Rt)^(1/n). */
    static double saturation(double formationFactor, double rw, double rt, double n) {
        return PowerLaw.of(formationFactor * rw / rt, 1 / n);
    }
}

package org.poreline.indices;

import org.poreline.method.Output;
import org.poreline.rockphysics.Layer;

/** Han's five indices. Each is a property of the rock over what it would be if the rock held only water. */
public enum FluidIndex {
    DELTA_K("I_DK", "ΔK"),
    K("I_K", "K"),
    POISSON("I_PR", "Poisson's ratio"),
    VP_VS("I_VPVS", "Vp/Vs"),
    IMPEDANCE("I_IP", "P impedance");

    private final String mnemonic;
    private final String label;

    FluidIndex(String mnemonic, String label) {
        this.mnemonic = mnemonic;
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Output output() {
        return new Output(mnemonic, "", label + " index");
    }

    /** The property itself, of a rock whose dry bulk modulus is given in GPa. */
    public double property(Layer rock, double dry) {
        return switch (this) {
            case DELTA_K -> rock.bulk() - dry;
            case K -> rock.bulk();
            case POISSON -> rock.poisson();
            case VP_VS -> rock.vpVs();
            case IMPEDANCE -> rock.pImpedance();
        };
    }
}

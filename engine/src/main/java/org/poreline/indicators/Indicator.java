package org.poreline.indicators;

import org.poreline.rockphysics.Layer;

/** The attributes that Russell, Feng and Bancroft compare as hydrocarbon indicators. */
public enum Indicator {
    VP("Vp", "km/s"),
    VS("Vs", "km/s"),
    VP_VS("Vp/Vs", ""),
    DENSITY("Density", "g/cm3"),
    P_IMPEDANCE("Ip", "km/s.g/cm3"),
    S_IMPEDANCE("Is", "km/s.g/cm3"),
    MU_RHO("μρ", "GPa.g/cm3"),
    LAMBDA_RHO("λρ", "GPa.g/cm3"),
    BULK("K", "GPa"),
    MU("μ", "GPa"),
    LAMBDA("λ", "GPa"),
    LAMBDA_OVER_MU("λ/μ", ""),
    POISSON("Poisson's ratio", ""),
    BULK_LESS_MU("K − μ", "GPa"),
    RHO_F("ρf = Ip² − c Is²", "GPa.g/cm3"),
    /** The distance from the mudrock line, whose contrast at a boundary is the seismic fluid factor. */
    FLUID_FACTOR("Vp − 1.16 Vs − 1.36", "km/s"),
    IMPEDANCE_DIFFERENCE("Ip − Is", "km/s.g/cm3");

    static final double MUDROCK_SLOPE = 1.16;
    private static final double MUDROCK_INTERCEPT = 1.36;

    private final String label;
    private final String unit;

    Indicator(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** Its value for a rock; c is the square of the dry rock's Vp/Vs, which only ρf uses. */
    public double of(Layer rock, double c) {
        return switch (this) {
            case VP -> rock.vp();
            case VS -> rock.vs();
            case VP_VS -> rock.vpVs();
            case DENSITY -> rock.density();
            case P_IMPEDANCE -> rock.pImpedance();
            case S_IMPEDANCE -> rock.sImpedance();
            case MU_RHO -> rock.shear() * rock.density();
            case LAMBDA_RHO -> rock.lambda() * rock.density();
            case BULK -> rock.bulk();
            case MU -> rock.shear();
            case LAMBDA -> rock.lambda();
            case LAMBDA_OVER_MU -> rock.lambda() / rock.shear();
            case POISSON -> rock.poisson();
            case BULK_LESS_MU -> rock.bulk() - rock.shear();
            case RHO_F -> Math.pow(rock.pImpedance(), 2) - c * Math.pow(rock.sImpedance(), 2);
            case FLUID_FACTOR -> rock.vp() - MUDROCK_SLOPE * rock.vs() - MUDROCK_INTERCEPT;
            case IMPEDANCE_DIFFERENCE -> rock.pImpedance() - rock.sImpedance();
        };
    }
}

package org.poreline.fluidcall.internal;

/** Why the call is undetermined at a depth, or less certain than its probability, and what would settle it. */
public enum UncertaintyReason {
    UNMEASURED_SHEAR("shear predicted or interpolated, not measured", "Load a measured shear log, or use resistivity."),
    PATCHED("sonic or density patched or bridged, not measured", "Use resistivity or a pressure test."),
    BAD_HOLE("bad hole", "Use resistivity or a pressure test. If the logs are good, raise the bad-hole limits."),
    FAULTY_SONIC("cycle skip or impossible Vp/Vs", "Have the sonic waveforms processed again."),
    NO_PORES("coal or evaporite", "If the rock is misnamed, overrule its lithology."),
    SHALE("shale", "If this is reservoir, pick water in rock as shaly as this, or set acoustic.vsh."),
    TIGHT("too little porosity", "If this is reservoir, lower acoustic.phi."),
    TOO_LIGHT("coal or washout", "Check the caliper and the density correction."),
    TOO_SOFT(
            "too soft in shear for its porosity, as in shale or with a faulty sonic log",
            "Check that the P and S slownesses are the right curves. If they are, pick water in such rock."),
    CARBONATE("carbonate, and the water pick is in sand", "Add a water pick in the same carbonate."),
    NO_PICK("no water pick in porous rock with good logs", "Pick water in porous rock with good logs."),
    TOO_THIN("too thin for the sonic log", "Use resistivity or a fluid sample."),
    UNCALIBRATED(
            "far stiffer than the water pick, as cemented or limy rock is",
            "Add a water pick in the same kind of rock."),
    TOO_STIFF(
            "rock too stiff to tell",
            "Use resistivity or pressures. If only gas is possible here, set hydrocarbon to gas."),
    EVEN("the evidence is about even", "Add a water pick in this sand, or use resistivity or a pressure gradient."),
    REFERENCES_DISAGREE(
            "water by one reference and hydrocarbon by the other",
            "The water pick and ordinary water sand disagree here. Check that the pick holds only water, and add a"
                    + " pick in the same kind of rock."),
    CROSSOVER_ALONE(
            "crossover that the sonic logs do not confirm, as in a washout",
            "Check the caliper, and set the bit size if the file does not give it."),
    ABOVE_HYDROCARBON(
            "it reads as water, but lies on hydrocarbon in the same sand",
            "It may be cemented pay, or lie above a thin seal. Resistivity or a pressure gradient would tell."),
    UNLIKE_THE_PICK("rock unlike the water pick", "Add a water pick closer to this depth, in the same kind of rock."),
    BORROWED(
            "the calibration is borrowed from another well",
            "Confirm it with resistivity or pressures, or pick water in this well."),
    ORDINARY_WATER_SAND(
            "it reads as ordinary water sand does",
            "The call depends only on the water pick. Check that the pick is in the same formation."),
    OIL_OR_GAS("the logs do not clearly distinguish oil from gas", "A pressure gradient or a sample would tell which."),
    FITTED_ON_SAND(
            "the model was fitted to sandstones, not to carbonates",
            "Confirm it with resistivity, or fit the model to your own labelled wells.");

    private final String label;
    private final String remedy;

    UncertaintyReason(String label, String remedy) {
        this.label = label;
        this.remedy = remedy;
    }

    public String label() {
        return label;
    }

    /** What would settle the doubt, as whole sentences. */
    public String remedy() {
        return remedy;
    }
}

package org.poreline.porosity.internal;

import java.util.List;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Lithology;
import org.poreline.porosity.PorosityParameters;

/** The parameters by which the user decides shale volume or porosity, or the way that the shale lies. */
public final class PorosityChoices {
    public static final Parameter GIVEN_SHALE = Parameter.number("vsh", "Shale volume", "v/v", 0, 1)
            .withHelp("Use this curve or constant instead of the computed shale volume.");
    public static final Parameter SHALE_METHOD = Parameter.choice(
                    "vsh.method",
                    "Shale volume method",
                    List.of(
                            "auto",
                            "linear",
                            "larionov-tertiary",
                            "larionov-older",
                            "clavier",
                            "stieber",
                            "neutron-density",
                            "minimum"))
            .withHelp("With auto, Vsh is the linear gamma-ray index, reduced where neutron and density show porous"
                    + " sand. With minimum, it is the smaller of linear and neutron-density.");
    public static final Parameter POROSITY_METHOD = Parameter.choice(
                    "phi.method",
                    "Porosity method",
                    List.of(
                            "auto",
                            "density",
                            "neutron",
                            "neutron-density-oil",
                            "neutron-density-gas",
                            "sonic-wyllie",
                            "sonic-raymer"))
            .withHelp("With auto, it is density porosity, corrected for gas where neutron and density cross over."
                    + " Sonic porosity is used in bad hole, and the mineral solver in carbonate.");
    public static final Parameter GIVEN_TOTAL = Parameter.number("phit", "Total porosity", "v/v", 0, 1)
            .withHelp("Use this curve or constant instead of the computed total porosity.");
    public static final Parameter GIVEN_EFFECTIVE = Parameter.number("phie", "Effective porosity", "v/v", 0, 1)
            .withHelp("Use this curve or constant instead of the computed effective porosity.");

    public static final Parameter DISTRIBUTION = Parameter.choice(
                    "shale.distribution", "Shale distribution", List.of("dispersed", "laminated", "thomas-stieber"))
            .withHelp(
                    "How the shale lies in the sand. It sets the porosity of the sand laminae, not the bulk porosity.");

    private PorosityChoices() {}

    /** Whether the user gave the porosity itself. */
    public static boolean isGiven(Result result, Segment segment) {
        return result.setting(GIVEN_TOTAL, segment).isUsers()
                || result.setting(GIVEN_EFFECTIVE, segment).isUsers();
    }

    /** Whether the user gave the porosity, its method, or its matrix without asking for the solver. */
    public static boolean isUsers(Result result, Segment segment) {
        return isGiven(result, segment)
                || !result.setting(POROSITY_METHOD, segment).value().equals("auto")
                || (result.setting(PorosityParameters.MATRIX_DENSITY, segment).isUsers()
                        && !result.setting(Lithology.MODEL, segment).value().equals("minerals"));
    }
}

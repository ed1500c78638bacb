package org.poreline.pay;

import java.util.List;
import java.util.stream.Stream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.pay.internal.PayParameters;

/** Holds and checks the parameters of {@link Reserves}, which are computed only when asked for. */
final class Volumetrics implements Method {
    static final Parameter FLUID = Parameter.choice("reserves.fluid", "Fluid in place", List.of("auto", "oil", "gas"))
            .withHelp("Chooses whether the pay is booked as oil or as gas. With auto, Poreline uses a gas-oil"
                    + " contact, or else the hydrocarbon parameter, or else the neutron-density crossover, or else"
                    + " the fluid call.");
    static final Parameter AREA = PayParameters.AREA;
    static final Parameter AREA_UNIT = Parameter.choice(
                    "reserves.area.unit", "Unit of area", List.of("km2", "acres", "ha"))
            .withHelp("The unit in which the area and its spread are given.");
    static final Parameter PAY = constant(
            "reserves.pay",
            "Mean pay",
            "",
            0,
            20_000,
            "The mean pay thickness over the area, in the well's depth unit. Unless you set it, it is the"
                    + " pay of the zone.");
    static final Parameter POROSITY = constant(
            "reserves.phi",
            "Mean porosity",
            "v/v",
            0,
            1,
            "Unless you set it, it is the average in the pay of the zone.");
    static final Parameter SATURATION = constant(
            "reserves.sw",
            "Mean water saturation",
            "v/v",
            0,
            1,
            "Unless you set it, it is the average in the pay of the zone.");
    static final Parameter OIL_FACTOR = constant(
                    "reserves.bo",
                    "Oil volume factor Bo",
                    "",
                    1,
                    5,
                    "The reservoir volume divided by the stock-tank volume.")
            .withDefault(1.2);
    static final Parameter GAS_FACTOR = constant(
            "reserves.bg",
            "Gas volume factor Bg",
            "",
            0.001,
            1,
            "The reservoir volume divided by the standard volume (m3/Sm3 or ft3/scf). Unless you set it,"
                    + " it is computed from pressure, temperature and gas.gravity.");
    static final Parameter RECOVERY = constant(
            "reserves.recovery",
            "Recovery factor",
            "v/v",
            0,
            1,
            "Unless you set it, it is 0.7 for gas. For oil it is 0.3, or the movable share of the oil if"
                    + " that is smaller.");
    static final Parameter TRIALS = constant(
                    "reserves.trials", "Trials", "", 100, 1_000_000, "The number of Monte Carlo trials.")
            .withDefault(10_000);
    static final Parameter SEED = constant(
                    "reserves.seed", "Seed", "", 0, Integer.MAX_VALUE, "The same seed gives the same trials.")
            .withDefault(1);

    private static Parameter spread(String key, String of, String usual) {
        return Parameter.text("reserves." + key + ".spread", "Spread of " + of)
                .withDefault(usual)
                .withHelp("Write none, or a distribution (triangular, uniform, normal or lognormal) followed by a width"
                        + " (20% or 0.02) or by two limits (3 5).");
    }

    static final Parameter AREA_SPREAD = spread("area", "area", "triangular 30%");
    static final Parameter PAY_SPREAD = spread("pay", "pay", "triangular 20%");
    static final Parameter POROSITY_SPREAD = spread("phi", "porosity", "normal 0.02");
    static final Parameter SATURATION_SPREAD = spread("sw", "saturation", "normal 0.05");
    static final Parameter FACTOR_SPREAD = spread("fvf", "volume factor", "triangular 5%");
    static final Parameter RECOVERY_SPREAD = spread("recovery", "recovery", "triangular 30%");

    private static final List<Parameter> SPREADS =
            List.of(AREA_SPREAD, PAY_SPREAD, POROSITY_SPREAD, SATURATION_SPREAD, FACTOR_SPREAD, RECOVERY_SPREAD);

    private static final MethodInfo INFO = new MethodInfo(
            "reserves",
            "Reserves",
            "Oil or gas in place and recoverable from a zone's pay, with a seeded Monte Carlo. P90 is the low case.",
            "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media",
            List.of(Output.FTEMP, Output.FPRES),
            Stream.of(
                            Stream.of(
                                    FLUID,
                                    AREA,
                                    AREA_UNIT,
                                    PAY,
                                    POROSITY,
                                    SATURATION,
                                    OIL_FACTOR,
                                    GAS_FACTOR,
                                    RECOVERY),
                            SPREADS.stream(),
                            Stream.of(TRIALS, SEED))
                    .flatMap(part -> part)
                    .toList(),
            List.of());

    private static Parameter constant(String key, String label, String unit, double min, double max, String help) {
        return Parameter.number(key, label, unit, min, max).asConstant().withHelp(help);
    }

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        for (Segment segment : run.segments()) {
            for (Parameter spread : SPREADS) {
                if (run.isSet(spread, segment)) {
                    Spread.parse(spread.key(), run.text(spread, segment));
                }
            }
        }
    }
}

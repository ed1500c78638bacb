package org.poreline.coresonic.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.well.InvalidInputException;

/** The laboratory's fluids and mineral, with which a plug's velocities are modelled against saturation. */
public final class LaboratoryPlugs implements Method {
    public static final Parameter PLUG = Parameter.text("lab.plug", "Plug to draw")
            .withHelp("The name of the plug in the charts of one plug. Unless set, the least porous.");
    public static final Parameter BRINE = modulus("lab.brine.k", "Laboratory brine modulus", 2.25, 5)
            .withHelp("The default is that of fresh water at room conditions.");
    public static final Parameter OIL =
            modulus("lab.oil.k", "Laboratory oil modulus", 0.9, 5).withHelp("The default is that of Han's Table 3.");
    public static final Parameter GAS = modulus("lab.gas.k", "Laboratory gas modulus", 0.00014, 1)
            .withHelp("The default is that of air at room conditions.");
    public static final Parameter MINERAL = Parameter.number("lab.mineral.k", "Plugs' mineral modulus", "GPa", 5, 200)
            .asConstant()
            .withDefault(37)
            .withHelp("For plugs whose table has no Kma. The default is that of quartz.");
    public static final Parameter IRREDUCIBLE = Parameter.number(
                    "lab.swi", "Plugs' irreducible saturation", "v/v", 0, 0.9)
            .asConstant()
            .withDefault(0.3)
            .withHelp("Above this Sw, the local-flow model has pores that are full of water.");

    private static final MethodInfo INFO = new MethodInfo(
            "laboratory-plugs",
            "Plugs at several saturations",
            "Compares the velocities of partly saturated plugs with Gassmann's relation and with local flow.",
            "Marion and Jizba, Acoustic Properties and Their Dependence on Porosity, Mineralogy, and Saturation",
            List.of(),
            List.of(PLUG, BRINE, OIL, GAS, MINERAL, IRREDUCIBLE),
            List.of());

    private static Parameter modulus(String key, String label, double usual, double most) {
        return Parameter.number(key, label, "GPa", 0.00001, most).asConstant().withDefault(usual);
    }

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        List<PlugSeries> plugs = PlugSeries.in(run.well());
        warn(
                run,
                plugs,
                plug -> plug.steps().get(plug.steps().size() - 1).sw() < PlugSeries.FULL,
                "have no row at Sw = 1, so they have no indices");
        warn(
                run,
                plugs,
                plug -> !plug.dry().isKnown(),
                "have no dry row with Vp and Vs, so they have no ΔK index and no models");
    }

    private static void warn(Run run, List<PlugSeries> plugs, Predicate<PlugSeries> lacks, String what) {
        List<String> names = plugs.stream().filter(lacks).map(PlugSeries::name).toList();
        if (!names.isEmpty()) {
            Advice.toOpen(Advice.Remedy.NONE)
                    .minor()
                    .warn(run, "These plugs " + what + ": " + String.join(", ", names) + ".");
        }
    }

    /** All the well's plugs, the least porous first. Refuses a well that has none. */
    public static List<PlugSeries> all(Result result) {
        List<PlugSeries> plugs = PlugSeries.in(result.well());
        if (plugs.isEmpty()) {
            throw new InvalidInputException("This needs a table of plugs at several saturations, with the columns"
                    + " Sample, Porosity, Sw, Vp and Vs.");
        }
        return plugs;
    }

    /** The plug that lab.plug names. */
    public static PlugSeries chosen(Result result, Segment segment) {
        List<PlugSeries> plugs = all(result);
        String name = result.setting(PLUG, segment).value();
        return plugs.stream()
                .filter(plug -> name.isEmpty() || plug.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("There is no plug " + name + ". The plugs are "
                        + plugs.stream().map(PlugSeries::name).collect(Collectors.joining(", ")) + "."));
    }
}

package org.poreline.saturation.internal;

import static org.poreline.porosity.PorosityParameters.LAMINAR_SHALE;
import static org.poreline.saturation.internal.ModelParameters.SHALE;

import java.util.List;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** The resistivity and saturation of sand laminae too thin for the logs to resolve. */
public final class LaminatedSand implements Method {
    private static final Parameter VERTICAL_SHALE = Parameter.number(
                    "rsh.vertical", "Vertical shale resistivity", "ohm.m", 0.01, 10_000)
            .withHelp("Unless you set it, it is the vertical resistivity of the nearest shale. The horizontal"
                    + " resistivity is rsh.");
    public static final Output LAMINAE = new Output("VLAM_R", "v/v", "Laminated shale volume from Rv and Rh");
    private static final Output RESISTIVITY = new Output("RSAND", "ohm.m", "Resistivity of the sand laminae");
    public static final Output SATURATION = new Output("SWS", "v/v", "Water saturation of the sand laminae");
    private static final double MOST_SHALE = 0.95;

    private static final MethodInfo INFO = new MethodInfo(
            "laminated-sand",
            "Laminated sand",
            "Computes the resistivity of the sand laminae, and applies Archie's equation to it. It uses"
                    + " Rv and Rh if the well has both. Otherwise it uses Rt, where shale.distribution is laminated"
                    + " or thomas-stieber.",
            ModelParameters.SOURCE,
            List.of(Family.VERTICAL_RESISTIVITY, Family.HORIZONTAL_RESISTIVITY, Family.DEEP_RESISTIVITY, LAMINAR_SHALE),
            List.of(VERTICAL_SHALE),
            List.of(LAMINAE, RESISTIVITY, SATURATION));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    static boolean applies(Run run) {
        return hasBoth(run) || run.result().curve(LAMINAR_SHALE.mnemonic()).isPresent();
    }

    /**
     * Whether a segment's saturation is best read in its laminae: the user said that it is laminated, or the well has Rv
     * and Rh and the user chose no saturation model.
     */
    public static boolean describes(Result result, Segment segment) {
        return result.curve(SATURATION.mnemonic()).isPresent()
                && (!result.setting(PorosityChoices.DISTRIBUTION, segment)
                                .value()
                                .equals("dispersed")
                        || (result.curve(LAMINAE.mnemonic()).isPresent()
                                && !result.setting(PorosityChoices.DISTRIBUTION, segment)
                                        .isUsers()
                                && !result.setting(SaturationModels.MODEL, segment)
                                        .isUsers()));
    }

    private static boolean hasBoth(Run run) {
        return run.find(Family.VERTICAL_RESISTIVITY).isPresent()
                && run.find(Family.HORIZONTAL_RESISTIVITY).isPresent();
    }

    /** Sand in parallel with shale: Rs = (1 − Vlam) / (1/Rh − Vlam/Rsh). Absent where the shale alone conducts more. */
    static double sandResistivity(double horizontal, double laminae, double shale) {
        double sandConductance = 1 / horizontal - laminae / shale;
        return horizontal > 0 && sandConductance > 0 && laminae < MOST_SHALE
                ? (1 - laminae) / sandConductance
                : Double.NaN;
    }

    /**
     * The shale fraction C that satisfies Rv = (1 − C) Rs + C Rshv and 1/Rh = (1 − C)/Rs + C/Rshh: the smaller root of
     * (Rv − C Rshv) (1/Rh − C/Rshh) = (1 − C)². Noise that puts Rv below Rh gives 0.
     */
    static double laminae(double vertical, double horizontal, double shaleVertical, double shaleHorizontal) {
        double square = shaleVertical / shaleHorizontal - 1;
        double linear = vertical / shaleHorizontal + shaleVertical / horizontal - 2;
        double constant = vertical / horizontal - 1;
        if (!(vertical > 0 && horizontal > 0)) {
            return Double.NaN;
        }
        return constant <= 0
                ? 0
                : Math.min(1, 2 * constant / (linear + Math.sqrt(linear * linear - 4 * square * constant)));
    }

    @Override
    public void run(Run run) {
        if (!applies(run)) {
            throw run.skip("the well has no Rv and Rh logs, and shale.distribution is dispersed");
        }
        SaturationInputs.needResistivity(run);
        boolean hasBoth = hasBoth(run);
        Series laminae = hasBoth ? fromAnisotropy(run) : run.series(LAMINAR_SHALE);
        double[] sand = run.output(RESISTIVITY);
        double[] saturation = run.output(SATURATION);
        Marks unsolved = run.flag(new Flag(RESISTIVITY.mnemonic(), "no sand resistivity fits, or there is no sand"));
        Marks closed = run.flag(SolvedSaturation.Fault.NO_POROSITY.on(SATURATION));
        Marks limited = run.flag(SolvedSaturation.Fault.ABOVE_ONE.on(SATURATION));
        for (Segment segment : run.segments()) {
            SaturationInputs rock = new SaturationInputs(run.result(), segment);
            Quantity measured =
                    hasBoth ? Family.HORIZONTAL_RESISTIVITY : SaturationInputs.deepSource(run.result(), segment);
            Series horizontal = run.series(measured);
            for (int i = segment.from(); i < segment.to(); i++) {
                sand[i] = sandResistivity(horizontal.at(i), laminae.at(i), rock.rsh(i));
                if (Double.isNaN(sand[i])) {
                    unsolved.setIf(!Double.isNaN(horizontal.at(i) + laminae.at(i)), i);
                } else if (rock.phie(i) < SolvedSaturation.LEAST_POROSITY) {
                    saturation[i] = 1;
                    closed.set(i);
                } else {
                    double factor = rock.formationFactor(Math.min(1, rock.phie(i) / (1 - laminae.at(i))), i);
                    double unlimited = Archie.saturation(factor, rock.rw(i), sand[i], rock.n(i));
                    saturation[i] = Math.min(1, unlimited);
                    limited.setIf(unlimited > 1, i);
                }
            }
            run.explain(
                    RESISTIVITY,
                    segment,
                    "Rs = (1 − Vlam) / (1/Rh − Vlam/Rsh)",
                    measured,
                    hasBoth ? LAMINAE : LAMINAR_SHALE,
                    SHALE);
        }
        run.explain(
                SATURATION,
                "Sw = (F Rw / Rs)^(1/n), with F at the sand's porosity φe / (1 − Vlam)",
                RESISTIVITY,
                SaturationParameters.RW,
                Output.PHIE,
                hasBoth ? LAMINAE : LAMINAR_SHALE,
                SaturationParameters.SATURATION_EXPONENT);
    }

    private static Series fromAnisotropy(Run run) {
        Series vertical = run.series(Family.VERTICAL_RESISTIVITY);
        Series horizontal = run.series(Family.HORIZONTAL_RESISTIVITY);
        for (Segment segment : run.segments()) {
            double inShale = ElectricalProperties.inNearestShale(run, segment, vertical);
            if (inShale > 0) {
                run.assume(VERTICAL_SHALE, segment, inShale, "from the nearest shale");
            } else {
                run.assume(VERTICAL_SHALE, segment, run.series(SHALE), "equal to rsh, since the well has no shale");
            }
        }
        Series shaleVertical = run.series(VERTICAL_SHALE);
        double[] laminae = run.output(LAMINAE);
        for (Segment segment : run.segments()) {
            SaturationInputs rock = new SaturationInputs(run.result(), segment);
            segment.indices()
                    .forEach(i ->
                            laminae[i] = laminae(vertical.at(i), horizontal.at(i), shaleVertical.at(i), rock.rsh(i)));
        }
        run.explain(
                LAMINAE,
                "Rv = (1 − Vlam) Rs + Vlam Rshv and 1/Rh = (1 − Vlam)/Rs + Vlam/Rsh, solved together",
                Family.VERTICAL_RESISTIVITY,
                Family.HORIZONTAL_RESISTIVITY,
                VERTICAL_SHALE,
                SHALE);
        return Series.wrap(laminae);
    }
}

package org.poreline.coresonic;

import static org.poreline.coresonic.internal.CoreSonicParameters.FIT;
import static org.poreline.coresonic.internal.CoreSonicParameters.IRREDUCIBLE;
import static org.poreline.coresonic.internal.CoreSonicParameters.PRESSURE;
import static org.poreline.coresonic.internal.CoreSonicParameters.PSEUDO;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poreline.coresonic.Regression.Velocity;
import org.poreline.coresonic.internal.LocalFlow;
import org.poreline.coresonic.internal.ShearPorosity;
import org.poreline.elastic.Plug;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.LoggedRock;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Lithology;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Porosity from the shear log, Vp/Vs pseudo-logs for water and gas, and saturation with local flow. */
public final class CoreSonic implements Method {

    private static final Output POROSITY = ShearPorosity.POROSITY;
    private static final Output WET = new Output("VPVS_WET", "", "Vp/Vs that the rock would have with water");
    private static final Output GAS = new Output("VPVS_GAS", "", "Vp/Vs that the rock would have with gas");
    private static final Output UNRELAXED =
            new Output("KUNR", "GPa", "Bulk modulus with brine and the unrelaxed frame");
    private static final Output SATURATION = new Output("SW_LF", "v/v", "Water saturation with gas and local flow");
    private static final double HIGHEST_POROSITY = 0.5;

    private static final MethodInfo INFO = new MethodInfo(
            "core-sonic",
            "Core-calibrated sonic",
            "Porosity from the shear log by a regression on core, and the Vp/Vs of water and of gas to read the measured"
                    + " one against.",
            "Marion and Jizba, Acoustic Properties and Their Dependence on Porosity, Mineralogy, and Saturation",
            List.of(Output.VS, Output.VSH, Output.PHIT, Output.KDRY),
            List.of(FIT, ShearPorosity.SCALE, PRESSURE, PSEUDO, IRREDUCIBLE),
            List.of(POROSITY, WET, GAS, UNRELAXED, SATURATION));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Series vs = run.need(Output.VS);
        Series clay = run.need(Output.VSH);
        Result result = run.result();
        List<Double> pressures = Plug.pressures(Plug.in(run.well()));
        ShearPorosity.CalibrationFactors ofWell =
                ShearPorosity.CalibrationFactors.of(result, IntStream.range(0, run.size()));
        for (Segment segment : run.segments()) {
            if (pressures.size() > 1) {
                run.assume(PRESSURE, segment, pressures.get(pressures.size() - 1), "the highest in the core table");
            }
            Regression shear = regression(result, segment, Velocity.DRY_S);
            if (shear.samples() == 0 && !run.isSet(ShearPorosity.SCALE, segment)) {
                tie(run, segment, ofWell);
            }
            run.explain(
                    POROSITY,
                    segment,
                    String.format(
                            Locale.ROOT,
                            "sonic.scale times the φ of Vs = %.3f %+.3f φ %+.3f Vsh; absent outside 0 to 0.5",
                            shear.constant(),
                            shear.perPorosity(),
                            shear.perClay()),
                    Output.VS,
                    Output.VSH,
                    ShearPorosity.SCALE);
        }
        run.defer(
                POROSITY,
                () -> result.bySegment(segment -> {
                    Regression shear = regression(result, segment, Velocity.DRY_S);
                    Series scale = result.series(ShearPorosity.SCALE);
                    return i -> {
                        double porosity = scale.at(i) * shear.porosity(vs.at(i), clay.at(i));
                        return porosity >= 0 && porosity <= HIGHEST_POROSITY ? porosity : Double.NaN;
                    };
                }));
        boolean hasFrame = run.find(Output.KF).isPresent();
        if (hasFrame
                || run.segments().stream()
                        .allMatch(part -> run.text(PSEUDO, part).equals("regression"))) {
            run.defer(WET, () -> result.bySegment(segment -> pseudo(result, segment, true)));
            run.defer(GAS, () -> result.bySegment(segment -> pseudo(result, segment, false)));
            run.explain(WET, "Vp/Vs of the model at Sw = 1", PSEUDO, Output.KDRY, Output.GMOD, Output.PHIT);
            run.explain(GAS, "Vp/Vs of the model with gas at Sw = Swi", PSEUDO, IRREDUCIBLE, Output.KDRY, Output.GMOD);
        }
        if (hasFrame) {
            localFlow(run, result);
        }
    }

    private static void tie(Run run, Segment segment, ShearPorosity.CalibrationFactors ofWell) {
        Result result = run.result();
        if (run.text(FIT, segment).equals("auto") && ofWell.isKnown()) {
            ShearPorosity.CalibrationFactors tie = run.segments().size() > 1
                    ? ShearPorosity.CalibrationFactors.of(result, segment.indices())
                            .or(ofWell)
                    : ofWell;
            String reason = "from the total porosity of the " + (tie.equals(ofWell) ? "well" : "zone");
            Lithology lithology = Lithology.of(result);
            if ((!lithology.hasCarbonate()
                            || segment.indices().noneMatch(i -> lithology.at(i).isCarbonate()))
                    && !Double.isNaN(tie.sand())) {
                run.assume(ShearPorosity.SCALE, segment, tie.sand(), reason);
            } else if (Double.isNaN(tie.sand() + tie.carbonate())) {
                run.assume(ShearPorosity.SCALE, segment, tie.factors(result), reason);
            } else {
                run.assume(
                        ShearPorosity.SCALE,
                        segment,
                        Curve.lazy(ShearPorosity.SCALE.key(), "", "", () -> tie.factors(result)),
                        reason + ": " + Statistics.text(tie.sand(), 3) + " in sand and "
                                + Statistics.text(tie.carbonate(), 3) + " in carbonate");
            }
        } else {
            run.assumed(
                    "Shear porosity (PHI_VS) uses Marion and Jizba's fit for one North Sea sand, which reads far too"
                            + " high in softer rock. Core with dry Vs would give this field's own.");
        }
    }

    private static void localFlow(Run run, Result result) {
        run.defer(UNRELAXED, () -> {
            LoggedRock rock = new LoggedRock(result);
            Series critical = result.series(AcousticParameters.CRITICAL_POROSITY);
            return Series.compute(critical.size(), i -> {
                Frame frame = rock.frame(i);
                return rock.isReservoir(i)
                        ? LocalFlow.unrelaxed(
                                frame.mineral(), rock.fluid(Fluid.WATER, i).modulus(), frame.porosity(), critical.at(i))
                        : Double.NaN;
            });
        });
        run.explain(UNRELAXED, "Gassmann's relation with brine, on the frame Kma (1 − φ/φc)", Output.KMA, Output.PHIT);
        run.defer(SATURATION, () -> {
            LoggedRock rock = new LoggedRock(result);
            Series unrelaxed = result.series(UNRELAXED);
            Series swi = result.series(IRREDUCIBLE);
            // The model is for high frequencies; at a sonic log's, water alone falls short of the unrelaxed modulus.
            return rock.smooth(result.bySegment(segment ->
                    !result.setting(PSEUDO, segment).value().equals("unrelaxed")
                            ? i -> Double.NaN
                            : i -> LocalFlow.saturation(
                                    rock.logged(i).bulk(),
                                    rock.with(Fluid.GAS, swi.at(i), MixingLaw.WOOD, i)
                                            .bulk(),
                                    unrelaxed.at(i),
                                    swi.at(i))));
        });
        run.explain(
                SATURATION,
                "From Ksat = ((1 − Sw) Kgassmann + (Sw − Swi) Kunrelaxed) / (1 − Swi), where pseudo.model is unrelaxed",
                Output.KSAT,
                UNRELAXED,
                IRREDUCIBLE,
                PSEUDO);
    }

    private static Regression regression(Result result, Segment segment, Velocity velocity) {
        return result.setting(FIT, segment).value().equals("published")
                ? velocity.published()
                : CoreVelocities.of(result, segment).fit(velocity).orElse(velocity.published());
    }

    private static IntToDoubleFunction pseudo(Result result, Segment segment, boolean isWet) {
        String model = result.setting(PSEUDO, segment).value();
        if (model.equals("regression")) {
            Series porosity = result.series(Output.PHIT);
            Series clay = result.series(Output.VSH);
            Regression p = regression(result, segment, isWet ? Velocity.BRINE_P : Velocity.DRY_P);
            Regression s = regression(result, segment, isWet ? Velocity.BRINE_S : Velocity.DRY_S);
            return i -> p.at(porosity.at(i), clay.at(i)) / s.at(porosity.at(i), clay.at(i));
        }
        LoggedRock rock = new LoggedRock(result);
        if (isWet && model.equals("unrelaxed")) {
            Series unrelaxed = result.series(UNRELAXED);
            return i ->
                    Layer.ofModuli(unrelaxed.at(i), rock.frame(i).shear(), 1).vpVs();
        }
        Series swi = result.series(IRREDUCIBLE);
        return i -> rock.isReservoir(i)
                ? rock.with(Fluid.GAS, isWet ? 1 : swi.at(i), MixingLaw.WOOD, i).vpVs()
                : Double.NaN;
    }
}

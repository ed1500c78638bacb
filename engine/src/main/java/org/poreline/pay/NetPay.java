package org.poreline.pay;

import static org.poreline.pay.PayLogs.has;
import static org.poreline.pay.internal.PayParameters.NET;
import static org.poreline.pay.internal.PayParameters.PAY;
import static org.poreline.pay.internal.PayParameters.POROSITY_SOURCE;
import static org.poreline.pay.internal.PayParameters.SATURATION_SOURCE;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.Defaults;
import org.poreline.pay.internal.PayParameters;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.saturation.internal.LaminatedSand;
import org.poreline.well.Series;

/** Flags net rock and pay by cutoffs. */
final class NetPay implements Method {
    static final Parameter GIVEN = Parameter.number("pay.sw.curve", "Other saturation for pay", "v/v", 0, 1)
            .withHelp("Use this curve, such as curve:SW_SIG or an operator's, instead of pay.sw.");

    private static final MethodInfo INFO = new MethodInfo(
            "net-pay",
            "Net pay",
            "Net rock passes the shale and porosity cutoffs, and pay the saturation cutoff too. Coal and salt are never net. Where a log is absent and the others do not"
                    + " rule the rock out, the flag is absent.",
            "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media",
            List.of(Output.VSH, Output.PHIT, Output.PHIE, Output.SWT, Output.SWE, Output.SWA, Output.SWA_P50),
            List.of(
                    Cutoff.SHALE.parameter(),
                    Cutoff.POROSITY.parameter(),
                    Cutoff.SATURATION.parameter(),
                    PayParameters.LEAST_PERMEABILITY,
                    PayParameters.MOST_LAMINAE,
                    PayParameters.LEAST_MOVABLE,
                    SATURATION_SOURCE,
                    POROSITY_SOURCE,
                    GIVEN,
                    PayParameters.SHALE_ERROR,
                    PayParameters.POROSITY_ERROR,
                    PayParameters.SATURATION_ERROR),
            List.of(NET, PAY));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.PHIT);
        Result result = run.result();
        Series mostShale = run.series(Cutoff.SHALE.parameter());
        Series leastPorosity = run.series(Cutoff.POROSITY.parameter());
        Series mostWater = run.series(Cutoff.SATURATION.parameter());
        boolean hasSaturation = false;
        for (Segment segment : run.segments()) {
            chooseSaturation(run, segment);
            PayLogs logs = PayLogs.of(result, segment);
            hasSaturation |= !(logs.saturation() instanceof Output output) || has(result, output);
            if (!logs.hasShale()) {
                run.assumed("The shale cutoff is not applied, since there is no shale volume.");
            }
            run.explain(
                    NET,
                    segment,
                    "1 where Vsh ≤ its cutoff and porosity ≥ its cutoff, except in coal and salt"
                            + (run.isSet(PayParameters.LEAST_PERMEABILITY, segment) ? ", and PERM ≥ cutoff.k" : "")
                            + (logs.laminae().isPresent() ? "; both are taken in the sand laminae" : ""),
                    Output.VSH,
                    Cutoff.SHALE.parameter(),
                    logs.porosity(),
                    Cutoff.POROSITY.parameter());
            run.explain(
                    PAY,
                    segment,
                    "1 where the rock is net, Sw ≤ its cutoff, and it is not below the free-water level"
                            + (logs.knowsMovable() ? ", unless the hydrocarbon is residual" : ""),
                    NET,
                    logs.laminae().isPresent() ? LaminatedSand.SATURATION : logs.saturation(),
                    Cutoff.SATURATION.parameter());
        }
        run.defer(NET, () -> bySegment(result, rock -> i -> rock.net(i, mostShale.at(i), leastPorosity.at(i))));
        if (hasSaturation) {
            run.defer(PAY, () -> {
                Series net = result.series(NET);
                return bySegment(result, rock -> i -> rock.pay(i, net.at(i), mostWater.at(i)));
            });
        }
        listDefaults(run, hasSaturation);
    }

    private static void chooseSaturation(Run run, Segment segment) {
        Result result = run.result();
        if (run.isSet(GIVEN, segment)) {
            if (PayLogs.poresOfGiven(result, segment).isEmpty() && !run.isSet(POROSITY_SOURCE, segment)) {
                run.assumed("The saturation in pay.sw.curve is taken to belong to "
                        + PayLogs.of(result, segment).porosity().mnemonic() + ". If it does not, set pay.porosity.");
            }
        } else if (!has(result, Output.SWT) && has(result, Output.SWA_P50)) {
            run.assume(
                    SATURATION_SOURCE,
                    segment,
                    "acoustic",
                    "since there is no resistivity saturation; it is only a typical value");
        } else if (LaminatedSand.describes(result, segment)) {
            run.assume(SATURATION_SOURCE, segment, "laminated", "so net and pay are the thickness of the sand laminae");
        } else if (run.text(SATURATION_SOURCE, segment).equals("laminated") && !has(result, LaminatedSand.SATURATION)) {
            Advice.toSet(PorosityChoices.DISTRIBUTION)
                    .warn(
                            run,
                            "Pay is that of the bulk rock, since there is no saturation of the sand laminae. Set"
                                    + " shale.distribution to laminated.");
        }
    }

    private static void listDefaults(Run run, boolean hasSaturation) {
        Result result = run.result();
        String reason = "the default";
        Defaults.list(run, Cutoff.SHALE.parameter(), reason, segment -> has(result, Output.VSH));
        Defaults.list(run, Cutoff.POROSITY.parameter(), reason);
        Defaults.list(run, Cutoff.SATURATION.parameter(), reason, segment -> hasSaturation);
        Defaults.list(
                run,
                PayParameters.MOST_LAMINAE,
                reason,
                segment -> PayLogs.of(result, segment).laminae().isPresent());
        Defaults.list(
                run,
                PayParameters.LEAST_MOVABLE,
                reason,
                segment -> PayLogs.of(result, segment).knowsMovable());
    }

    private static Series bySegment(Result result, Function<PayRock, IntToDoubleFunction> flag) {
        return result.bySegment(segment -> flag.apply(new PayRock(PayLogs.of(result, segment))));
    }
}

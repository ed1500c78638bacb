package org.poreline.pay;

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
import org.poreline.well.Series;

/** Flags net rock and pay by cutoffs. */
final class NetPay implements Method {
    static final Parameter SOURCE = Parameter.choice(
                    "pay.sw", "Saturation for pay", List.of("auto", "resistivity", "acoustic", "mixing-law"))
            .withHelp("acoustic is SWA_P50 and mixing-law is SWA. auto is resistivity, or acoustic without it.");
    static final Parameter POROSITY = Parameter.choice(
                    "pay.porosity", "Porosity for pay", List.of("auto", "total", "effective"))
            .withHelp("auto is the porosity that the saturation model works on.");
    static final Parameter GIVEN = Parameter.number("pay.sw.curve", "Other saturation for pay", "v/v", 0, 1)
            .withHelp("Use this curve, such as curve:SW_SIG or an operator's, instead of pay.sw.");

    private static final Output NET = new Output("NET", "", "Net rock: 1 net, 0 not");
    private static final Output PAY = new Output("PAY", "", "Net pay: 1 pay, 0 not");

    private static final MethodInfo INFO = new MethodInfo(
            "net-pay",
            "Net pay",
            "Net rock passes the shale and porosity cutoffs, and pay the saturation cutoff too. Where a log is absent,"
                    + " so is the flag.",
            "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media",
            List.of(Output.VSH, Output.PHIT, Output.PHIE, Output.SWT, Output.SWE, Output.SWA, Output.SWA_P50),
            List.of(
                    Cutoff.SHALE.parameter(),
                    Cutoff.POROSITY.parameter(),
                    Cutoff.SATURATION.parameter(),
                    SOURCE,
                    POROSITY,
                    GIVEN),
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
            if (!has(result, Output.SWT) && has(result, Output.SWA_P50) && !run.isSet(GIVEN, segment)) {
                run.assume(SOURCE, segment, "acoustic", "since there is no resistivity saturation; it is rough");
            }
            PayLogs logs = PayLogs.of(result, segment);
            hasSaturation |= !(logs.saturation() instanceof Output output) || has(result, output);
            if (!logs.hasShale()) {
                run.assumed("The shale cutoff is not applied, since there is no shale volume.");
            }
            run.explain(
                    NET,
                    segment,
                    "1 where Vsh ≤ its cutoff and porosity ≥ its cutoff",
                    Output.VSH,
                    Cutoff.SHALE.parameter(),
                    logs.porosity(),
                    Cutoff.POROSITY.parameter());
            run.explain(
                    PAY,
                    segment,
                    "1 where the rock is net and Sw ≤ its cutoff",
                    NET,
                    logs.saturation(),
                    Cutoff.SATURATION.parameter());
        }
        run.defer(
                NET,
                () -> bySegment(
                        result,
                        logs -> i -> PayLogs.net(
                                logs.shale().applyAsDouble(i),
                                logs.porosity().applyAsDouble(i),
                                mostShale.at(i),
                                leastPorosity.at(i))));
        if (hasSaturation) {
            run.defer(PAY, () -> {
                Series net = result.series(NET);
                return bySegment(
                        result,
                        logs -> i -> PayLogs.pay(net.at(i), logs.saturation().applyAsDouble(i), mostWater.at(i)));
            });
        }
    }

    // Asks without computing the curve.
    private static boolean has(Result result, Output output) {
        return result.curve(output.mnemonic()).isPresent();
    }

    private static Series bySegment(Result result, Function<PayLogs.Values, IntToDoubleFunction> flag) {
        return result.bySegment(
                segment -> flag.apply(PayLogs.of(result, segment).values()));
    }
}

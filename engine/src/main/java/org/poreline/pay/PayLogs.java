package org.poreline.pay;

import java.util.function.IntToDoubleFunction;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.saturation.SaturationMethods;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/**
 * The curves that the cutoffs are applied to in one segment. Porosity and saturation are both total or both effective.
 *
 * @param hasShale false in a well with no shale volume at all, where that cutoff is not applied
 */
record PayLogs(Result result, boolean hasShale, Output porosity, Quantity saturation) {
    /** The values by sample. */
    record Values(IntToDoubleFunction shale, IntToDoubleFunction porosity, IntToDoubleFunction saturation) {}

    static PayLogs of(Result result, Segment segment) {
        String source = result.setting(NetPay.SOURCE, segment).value();
        boolean isGiven = result.setting(NetPay.GIVEN, segment).isUsers();
        boolean isAcoustic = !isGiven && (source.equals("acoustic") || source.equals("mixing-law"));
        boolean isTotal = switch (result.setting(NetPay.POROSITY, segment).value()) {
            case "total" -> true;
            case "effective" -> false;
            default -> isAcoustic || SaturationMethods.solvesForTotal(result, segment);
        };
        Output acoustic = source.equals("mixing-law") ? Output.SWA : Output.SWA_P50;
        return new PayLogs(
                result,
                result.curve(Output.VSH.mnemonic()).isPresent(),
                isTotal ? Output.PHIT : Output.PHIE,
                isGiven ? NetPay.GIVEN : isAcoustic ? acoustic : isTotal ? Output.SWT : Output.SWE);
    }

    /** 1 for net rock and 0 for other; NaN where a log is absent, since that is not evidence against it. */
    static double net(double shale, double porosity, double mostShale, double leastPorosity) {
        if (Double.isNaN(shale + porosity + mostShale + leastPorosity)) {
            return Double.NaN;
        }
        return shale <= mostShale && porosity >= leastPorosity ? 1 : 0;
    }

    /** 1 for pay and 0 for other; NaN for rock that is or may be net and has no saturation. */
    static double pay(double net, double saturation, double mostWater) {
        if (net != 1) {
            return net;
        }
        return Double.isNaN(saturation + mostWater) ? Double.NaN : saturation <= mostWater ? 1 : 0;
    }

    /** The two curves' names, such as "PHIT, SWT". */
    String names() {
        return porosity.mnemonic() + ", " + saturationName();
    }

    String saturationName() {
        return saturation instanceof Output output ? output.mnemonic() : saturation.toString();
    }

    Values values() {
        Series shale = hasShale
                ? result.series(Output.VSH)
                : Series.constant(0, result.well().depth().size());
        Series pores = result.series(porosity);
        Series water = result.series(saturation);
        if (porosity.equals(Output.PHIE) && saturationName().startsWith("SWA")) {
            // Acoustic saturation is of all the pores, and all its hydrocarbon is in the effective ones.
            Series total = result.series(Output.PHIT);
            return new Values(
                    shale::at, pores::at, i -> Math.max(0, 1 - (1 - water.at(i)) * total.at(i) / pores.at(i)));
        }
        return new Values(shale::at, pores::at, water::at);
    }
}

package org.poreline.pay;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.pay.internal.PayParameters;
import org.poreline.porosity.PorosityParameters;
import org.poreline.saturation.SaturationMethods;
import org.poreline.saturation.internal.FlushedZone;
import org.poreline.saturation.internal.LaminatedSand;
import org.poreline.sigma.internal.SigmaSaturation;
import org.poreline.well.Quantity;

/**
 * The curves that the cutoffs are applied to in one segment. Porosity and saturation are always of the same pores: a
 * saturation of other pores is converted so that its volume of hydrocarbon is kept.
 *
 * @param hasShale false in a well with no shale volume at all, where that cutoff is not applied
 * @param poresOfSaturation the porosity that the saturation is a share of
 * @param laminae the laminated shale volume, where pay is that of the sand between the laminae
 */
record PayLogs(
        Result result,
        Segment segment,
        boolean hasShale,
        Output porosity,
        Quantity saturation,
        Output poresOfSaturation,
        Optional<Output> laminae) {
    private static final Set<String> OF_EFFECTIVE =
            Set.of(Output.SWE.mnemonic(), SigmaSaturation.SATURATION.mnemonic());

    static PayLogs of(Result result, Segment segment) {
        String source = result.setting(PayParameters.SATURATION_SOURCE, segment).value();
        boolean isGiven = result.setting(NetPay.GIVEN, segment).isUsers();
        boolean hasShale = has(result, Output.VSH);
        Output ofModel = SaturationMethods.solvesForTotal(result, segment) ? Output.PHIT : Output.PHIE;
        boolean wantsLaminae = isGiven
                ? givenCurve(result, segment).equals(LaminatedSand.SATURATION.mnemonic())
                : source.equals("laminated");
        if (wantsLaminae && has(result, LaminatedSand.SATURATION)) {
            Output laminae =
                    has(result, LaminatedSand.LAMINAE) ? LaminatedSand.LAMINAE : PorosityParameters.LAMINAR_SHALE;
            return new PayLogs(result, segment, hasShale, Output.PHIE, Output.SWE, Output.PHIE, Optional.of(laminae));
        }
        boolean isAcoustic = source.equals("acoustic") || source.equals("mixing-law");
        Output own = isGiven ? poresOfGiven(result, segment).orElse(ofModel) : isAcoustic ? Output.PHIT : ofModel;
        Output porosity =
                switch (result.setting(PayParameters.POROSITY_SOURCE, segment).value()) {
                    case "total" -> Output.PHIT;
                    case "effective" -> Output.PHIE;
                    default -> own;
                };
        Quantity saturation;
        if (isGiven) {
            saturation = NetPay.GIVEN;
            own = poresOfGiven(result, segment).orElse(porosity);
        } else if (isAcoustic) {
            saturation = source.equals("mixing-law") ? Output.SWA : Output.SWA_P50;
        } else {
            saturation = porosity.equals(Output.PHIT) ? Output.SWT : Output.SWE;
            own = porosity;
        }
        return new PayLogs(result, segment, hasShale, porosity, saturation, own, Optional.empty());
    }

    private static String givenCurve(Result result, Segment segment) {
        String value = result.setting(NetPay.GIVEN, segment).value();
        return value.startsWith(Parameter.CURVE_PREFIX)
                ? value.substring(Parameter.CURVE_PREFIX.length()).toUpperCase(Locale.ROOT)
                : "";
    }

    /** The porosity that the user's saturation belongs to, if its name tells. */
    static Optional<Output> poresOfGiven(Result result, Segment segment) {
        String name = givenCurve(result, segment);
        if (OF_EFFECTIVE.contains(name)) {
            return Optional.of(Output.PHIE);
        }
        boolean isComputed =
                result.well().curve(name).isEmpty() && result.curve(name).isPresent();
        return isComputed || name.equals(Output.SWT.mnemonic()) ? Optional.of(Output.PHIT) : Optional.empty();
    }

    /** Asks without computing the curve. */
    static boolean has(Result result, Output output) {
        return result.curve(output.mnemonic()).isPresent();
    }

    /** The two curves' names, such as "PHIT, SWT". */
    String names() {
        return laminae.map(shale -> "PHIE / (1 - " + shale.mnemonic() + ")").orElse(porosity.mnemonic()) + ", "
                + saturationName();
    }

    String saturationName() {
        if (laminae.isPresent()) {
            return LaminatedSand.SATURATION.mnemonic();
        }
        return saturation instanceof Output output ? output.mnemonic() : saturation.toString();
    }

    boolean isAcoustic() {
        return saturation.equals(Output.SWA) || saturation.equals(Output.SWA_P50);
    }

    boolean isByResistivity() {
        return saturation.equals(Output.SWT) || saturation.equals(Output.SWE);
    }

    /** Whether the flushed zone can say how much of this saturation's hydrocarbon moves. */
    boolean knowsMovable() {
        return laminae.isEmpty() && isByResistivity() && has(result, FlushedZone.MOVABLE);
    }
}

package org.poreline.pay;

import java.util.List;
import java.util.Optional;
import org.poreline.method.Result;

/**
 * The pay of a zone as oil and as gas, divided as its reserves are: by the user's word, by a gas-oil contact, or else
 * by the logs. Thicknesses are those of {@link ZoneSummary}, and NaN where the pay is not known.
 */
public record PayByFluid(double oil, double gas) {

    /** The zone of that name, or with none the whole well. */
    public static PayByFluid of(Result result, Optional<String> zone) {
        List<ReservesInputs> fluids = ReservesInputs.byFluid(result, zone);
        double oil = 0;
        double gas = 0;
        for (ReservesInputs fluid : fluids) {
            double pay = fluid.summary().pay().thickness();
            oil += fluid.isGas() ? 0 : pay;
            gas += fluid.isGas() ? pay : 0;
        }
        return Double.isNaN(oil + gas) ? new PayByFluid(Double.NaN, Double.NaN) : new PayByFluid(oil, gas);
    }
}

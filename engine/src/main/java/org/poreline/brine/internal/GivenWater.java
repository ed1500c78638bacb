package org.poreline.brine.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.method.Setting;
import org.poreline.saturation.Brine;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** Rw at formation temperature from what the user set, with the equation that gives it. */
public record GivenWater(IntToDoubleFunction resistivity, String equation, List<Quantity> terms) {
    /** Empty where neither rw nor salinity is set. A zone's own salinity outranks the Rw that it inherits from the well. */
    public static Optional<GivenWater> of(Result result, Segment segment) {
        Setting water = result.setting(SaturationParameters.WATER, segment);
        Setting salt = result.setting(SaturationParameters.SALINITY, segment);
        if (!water.isUsers() && !salt.isUsers()) {
            return Optional.empty();
        }
        if (salt.origin().compareTo(water.origin()) < 0) {
            Series salinity = result.series(SaturationParameters.SALINITY);
            Series temperature = result.series(Output.FTEMP);
            double atZero = Brine.resistivity(salinity.at(0), 0);
            return Optional.of(new GivenWater(
                    salinity.isConstant()
                            ? i -> Brine.atTemperature(atZero, 0, temperature.at(i))
                            : i -> Brine.resistivity(salinity.at(i), temperature.at(i)),
                    "Rw = (0.0123 + 3647.5 / ppm^0.955) × 45.4 / (T + 21.5)",
                    List.of(SaturationParameters.SALINITY, Output.FTEMP)));
        }
        Series given = result.series(SaturationParameters.WATER);
        if (!result.setting(SaturationParameters.WATER_TEMPERATURE, segment).isUsers()) {
            return Optional.of(
                    new GivenWater(given::at, "As set, at formation temperature", List.of(SaturationParameters.WATER)));
        }
        Series measuredAt = result.series(SaturationParameters.WATER_TEMPERATURE);
        Series temperature = result.series(Output.FTEMP);
        return Optional.of(new GivenWater(
                i -> Brine.atTemperature(given.at(i), measuredAt.at(i), temperature.at(i)),
                "Rw = rw × (T of rw + 21.5) / (T + 21.5)",
                List.of(SaturationParameters.WATER, SaturationParameters.WATER_TEMPERATURE, Output.FTEMP)));
    }
}

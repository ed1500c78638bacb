package org.poreline.field.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.elastic.Calibration;
import org.poreline.elastic.PickQuality;
import org.poreline.elastic.SavedCalibration;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/**
 * What a well with a water leg lends to a well that has none: its acoustic calibration, and its Rw.
 *
 * @param pick the water pick that it was read in: the thickest
 * @param water Rw and the temperature at which it holds; none if the lender has no Rw
 */
public record BorrowedCalibration(String lender, Interval pick, Settings acoustic, Settings water) {
    /** What the user should know before borrowing. */
    public static final String DOUBT =
            "A fluid call from a borrowed calibration is wrong about one time in six, which is three times as often as from a well's own pick. Its probabilities are limited to match.";

    private static final int DIGITS = 4;

    /** Refuses a well that has no water pick that calibrates the sonic logs. */
    public static BorrowedCalibration of(Result lender) {
        String name = lender.well().name();
        if (SavedCalibration.isIn(lender.interpretation().settings())) {
            throw new InvalidInputException(
                    name + " uses a calibration that is not from its own water pick, so it has none to lend.");
        }
        Interval pick = lender.detail(Calibration.class).stream()
                .flatMap(calibration -> calibration.picks().stream())
                .filter(PickQuality::isUsable)
                .max(Comparator.comparingDouble(PickQuality::metres))
                .orElseThrow(() -> new InvalidInputException(
                        name + " has no calibration to lend. It needs a water pick with P and S slowness and density."))
                .pick();
        int index = lender.well().depth().nearest(pick.middle());
        double rw = lender.series(SaturationParameters.RW).at(index);
        double temperature = lender.series(Output.FTEMP).at(index);
        return new BorrowedCalibration(
                name,
                pick,
                SavedCalibration.of(lender),
                Double.isNaN(rw + temperature)
                        ? Settings.NONE
                        : Settings.NONE
                                .with(SaturationParameters.WATER.key(), Statistics.text(rw, DIGITS))
                                .with(
                                        SaturationParameters.WATER_TEMPERATURE.key(),
                                        Statistics.text(temperature, DIGITS)));
    }

    /** The Rw that it lends, as a sentence. */
    public String describeWater() {
        return water.get(SaturationParameters.WATER.key())
                .map(rw -> "Rw is " + rw + " ohm.m at "
                        + Math.round(Double.parseDouble(water.get(SaturationParameters.WATER_TEMPERATURE.key())
                                .orElseThrow()))
                        + " °C.")
                .orElse("It has no Rw to lend.");
    }

    /** The name of the well whose calibration this one uses. */
    public static Optional<String> lenderOf(Interpretation well) {
        return well.settings().get(AcousticParameters.CALIBRATION_WELL.key());
    }

    /** The well from which this one has its setting of a parameter. */
    public static Optional<String> lenderOf(Interpretation well, String key) {
        return lenderOf(well)
                .filter(any -> well.settings().get(key).isPresent()
                        && returnedBy(well).settings().get(key).isEmpty());
    }

    /** Whether a well has nothing to calibrate on yet. */
    public static boolean isNeededBy(Interpretation well) {
        return well.picks().isEmpty() && !SavedCalibration.isIn(well.settings());
    }

    /**
     * The well with this calibration in place of any other. It takes the Rw too if that is wanted, unless it has a water pick
     * or an Rw of its own.
     */
    public Interpretation lendTo(Interpretation well, boolean withWater) {
        Settings own = returnedBy(well).settings();
        Settings settings = SavedCalibration.load(own, acoustic);
        boolean hasOwnWater = !well.picks().isEmpty()
                || Stream.concat(Stream.of(own), well.zones().stream().map(Zone::overrides))
                        .anyMatch(set -> set.get(SaturationParameters.WATER.key())
                                        .isPresent()
                                || set.get(SaturationParameters.SALINITY.key()).isPresent());
        return well.withSettings(
                !withWater || hasOwnWater || water.equals(Settings.NONE)
                        ? settings
                        : settings.with(water)
                                .with(
                                        AcousticParameters.CALIBRATION_WATER.key(),
                                        water.get(SaturationParameters.WATER.key())
                                                .orElseThrow()));
    }

    /** The well without what it borrowed. An Rw that the user has changed since then stays. */
    public static Interpretation returnedBy(Interpretation well) {
        return well.withSettings(SavedCalibration.remove(well.settings()));
    }

    /** Whether the well's Rw is the lender's. */
    public static boolean hasWater(Interpretation well) {
        return lenderOf(well, SaturationParameters.WATER.key()).isPresent();
    }
}

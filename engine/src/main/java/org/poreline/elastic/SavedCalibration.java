package org.poreline.elastic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.interpretation.Settings;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** A well's calibration as ordinary parameter values, for use in a well that has no water leg. */
public final class SavedCalibration {
    private static final List<Parameter> FITTED = List.of(
            DryFrame.BIOT_FACTOR,
            DryFrame.BIOT_EXPONENT,
            Envelopes.VPVS,
            Envelopes.POISSON,
            Envelopes.SLOPE,
            Envelopes.KP);
    private static final int DIGITS = 6;

    private SavedCalibration() {}

    /**
     * The calibration that holds in the thickest of the picks.
     *
     * @throws InvalidInputException if no pick calibrated the frame
     */
    public static Settings of(Result result) {
        PickQuality pick = result.detail(Calibration.class).stream()
                .flatMap(calibration -> calibration.picks().stream())
                .filter(PickQuality::isUsable)
                .max(Comparator.comparingDouble(PickQuality::metres))
                .orElseThrow(() -> new InvalidInputException(
                        "There is no calibration to save: it needs a water pick with P and S slowness and density."));
        int index = result.well().depth().nearest(pick.pick().middle());
        Baseline baseline = result.detail(Calibration.class)
                .orElseThrow()
                .in(result.segmentAt(index))
                .at(index);
        double[] values = {
            baseline.ratio(), baseline.scatter(), baseline.vsh(), baseline.porosity(), baseline.separation()
        };
        Settings saved = Settings.NONE.with(
                AcousticParameters.CALIBRATION_WELL.key(), result.well().name());
        for (int k = 0; k < values.length; k++) {
            saved = with(saved, WaterCalibration.BASELINE.get(k), values[k]);
        }
        for (Parameter parameter : FITTED) {
            saved = with(saved, parameter, result.series(parameter).at(index));
        }
        Series shear = result.series(Output.GMOD);
        Screen screen = result.detail(Screen.class).orElseThrow();
        int[] sand = result.well()
                .depth()
                .indices(pick.pick())
                .filter(screen::isReservoir)
                .toArray();
        return with(saved, AcousticParameters.CALIBRATION_SHEAR, Baseline.median(sand, shear::at));
    }

    private static Settings with(Settings settings, Parameter parameter, double value) {
        return value >= parameter.min() && value <= parameter.max()
                ? settings.with(parameter.key(), Statistics.text(value, DIGITS))
                : settings;
    }

    /** Whether the settings hold a frame ratio, which then stands in for the picks' own. */
    public static boolean isIn(Settings settings) {
        return settings.get(AcousticParameters.FRAME_RATIO.key()).isPresent();
    }

    /** The settings without any calibration, or any Rw that was borrowed with it, so that the picks decide again. */
    public static Settings remove(Settings settings) {
        Optional<String> borrowed = settings.get(AcousticParameters.CALIBRATION_WATER.key());
        Settings rest = settings.without(AcousticParameters.CALIBRATION_WATER.key());
        if (borrowed.isPresent() && borrowed.equals(settings.get(SaturationParameters.WATER.key()))) {
            rest = rest.without(SaturationParameters.WATER.key()).without(SaturationParameters.WATER_TEMPERATURE.key());
        }
        for (Parameter parameter : parameters()) {
            rest = rest.without(parameter.key());
        }
        return rest;
    }

    /**
     * The settings with their calibration replaced by the one in others. Nothing else is taken from those.
     *
     * @throws InvalidInputException if they hold no calibration
     */
    public static Settings load(Settings settings, Settings saved) {
        if (!isIn(saved)) {
            throw new InvalidInputException("The file holds no calibration: it does not set frame.ratio.");
        }
        Map<String, String> values = new HashMap<>(saved.values());
        values.keySet().retainAll(parameters().stream().map(Parameter::key).toList());
        return remove(settings).with(new Settings(values));
    }

    private static List<Parameter> parameters() {
        return Stream.of(
                        WaterCalibration.BASELINE,
                        FITTED,
                        List.of(AcousticParameters.CALIBRATION_SHEAR, AcousticParameters.CALIBRATION_WELL))
                .flatMap(List::stream)
                .toList();
    }
}

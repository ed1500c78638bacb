package org.poreline.engine.internal;

import java.util.stream.Stream;
import org.poreline.height.internal.HeightParameters;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.method.Setting;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.well.Statistics;

/** What a result fitted to its well's core and saturations, as settings that carry the fits to another well. */
public final class FittedSettings {
    private static final int DIGITS = 7;

    private FittedSettings() {}

    /** The result's interpretation with those values set for the well. Nothing that the user set is changed. */
    public static Interpretation addedTo(Result result) {
        Settings fitted = Settings.NONE;
        for (Parameter parameter : Stream.concat(
                        Stream.of(PermeabilityParameters.FIT), HeightParameters.FITTED.stream())
                .toList()) {
            for (Segment segment : result.segments()) {
                Setting setting = result.setting(parameter, segment);
                if (setting.origin() == Setting.Origin.ASSUMED) {
                    String value = parameter.isNumeric()
                            ? Statistics.text(result.series(parameter).at(segment.from()), DIGITS)
                            : setting.value();
                    fitted = fitted.with(parameter.key(), value);
                }
            }
        }
        return result.interpretation()
                .withSettings(fitted.with(result.interpretation().settings()));
    }
}

package org.poreline.app.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.coresonic.internal.ShearPorosity;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Parameter;
import org.poreline.minerals.internal.Lithology;
import org.poreline.path.internal.Headers;
import org.poreline.path.internal.PathParameters;
import org.poreline.pay.internal.PayParameters;
import org.poreline.well.Identity;
import org.poreline.wellio.internal.LogWells;

/** Brings what an earlier version stored up to date, so that it gives the results that it had. */
final class Migrations {
    // Each default that has changed since version 1, with the value that gives the earlier behaviour. A stored
    // interpretation gets it as an ordinary setting, which the user can see and reset.
    private static final Map<Parameter, String> VERSION_1_DEFAULTS = Map.ofEntries(
            Map.entry(LoggingHeader.USE, "ignore"),
            Map.entry(Lithology.MODEL, "sand-shale"),
            Map.entry(ShearPorosity.SCALE, "1"),
            Map.entry(PayParameters.LEAST_MOVABLE, "0"),
            Map.entry(PathParameters.TEMPERATURE_LOG, "no"),
            Map.entry(PathParameters.GRADIENT_DEPTH, "tvd"));

    private Migrations() {}

    /** For a project, a parameter file, or the record in an export. */
    static Interpretation fromVersion1(Interpretation stored) {
        Map<String, String> earlier = new HashMap<>();
        VERSION_1_DEFAULTS.forEach((parameter, value) -> earlier.put(parameter.key(), parameter.check(value)));
        return stored.withSettings(new Settings(earlier).with(stored.settings()));
    }

    /** Version 1 kept no identity or datum, but it kept the header from which they are read. */
    static ProjectWell fromVersion1(ProjectWell stored) {
        List<Identity.Item> header = stored.sources().stream()
                .limit(1)
                .flatMap(source -> LogWells.items(source.header()).stream())
                .toList();
        return stored.withWell(Headers.describe(stored.well(), header, note -> {}, warning -> {}))
                .withInterpretation(fromVersion1(stored.interpretation()));
    }
}

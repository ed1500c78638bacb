package org.poreline.app.window.forms;

import java.util.List;
import java.util.Optional;
import org.poreline.field.internal.FieldParameters;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.method.Setting;

/** A parameter's value in a zone, or with none in the well, and where the value comes from. */
record ShownSetting(Setting setting, Source source, Optional<SharedValue> shared) {
    ShownSetting(Setting setting, Source source) {
        this(setting, source, Optional.empty());
    }

    /** As the user is told. */
    enum Source {
        /** Set for this very zone, or for the well where the well is shown. */
        OWN,
        INHERITED,
        CALIBRATED,
        ASSUMED,
        DEFAULT,
        NONE
    }

    /** With how the value stands to the other wells of the field. */
    static ShownSetting of(FieldParameters field, Result result, Optional<String> zone, Parameter parameter) {
        ShownSetting own = of(result, zone, parameter);
        return new ShownSetting(
                own.setting, own.source, SharedValue.of(field, result.interpretation(), zone, parameter, own.setting));
    }

    static ShownSetting of(Result result, Optional<String> zone, Parameter parameter) {
        Optional<String> own = zone.flatMap(result.interpretation()::zone)
                .flatMap(found -> found.overrides().get(parameter.key()));
        Optional<String> wells = result.interpretation().settings().get(parameter.key());
        if (own.isPresent() || wells.isPresent()) {
            return new ShownSetting(
                    new Setting(
                            own.or(() -> wells).orElseThrow(),
                            own.isPresent() ? Setting.Origin.ZONE : Setting.Origin.WELL,
                            ""),
                    own.isPresent() || zone.isEmpty() ? Source.OWN : Source.INHERITED);
        }
        List<Segment> segments = result.segments().stream()
                .filter(segment -> (zone.isEmpty() || zone.get().equals(segment.name()))
                        && !result.setting(parameter, segment).isUsers())
                .toList();
        List<Setting> found = segments.stream()
                .map(segment -> result.setting(parameter, segment))
                .toList();
        Optional<String> fallback = parameter.defaultValue();
        Setting setting = found.isEmpty()
                ? new Setting(
                        fallback.orElse(""), fallback.isPresent() ? Setting.Origin.DEFAULT : Setting.Origin.NONE, "")
                : found.stream().map(Setting::value).distinct().count() == 1
                        ? found.get(0)
                        : new Setting(Setting.VARIES, Setting.Origin.ASSUMED, "different from zone to zone");
        return new ShownSetting(
                setting,
                switch (setting.origin()) {
                    case ASSUMED ->
                        segments.stream().anyMatch(segment -> result.isCalibrated(parameter, segment))
                                ? Source.CALIBRATED
                                : Source.ASSUMED;
                    case DEFAULT -> Source.DEFAULT;
                    default -> Source.NONE;
                });
    }
}

package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.Version;
import org.poreline.app.report.document.Document;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.engine.Engine;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.method.Explanation;
import org.poreline.method.MethodInfo;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Segment;
import org.poreline.method.Setting;
import org.poreline.pay.Cutoff;
import org.poreline.pay.internal.PayParameters;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.SaturationModel;
import org.poreline.saturation.internal.SaturationModels;
import org.poreline.well.Quantity;

/** The parameters of one well under their names and units, with their values by zone and where each came from. */
record ParameterSection(WellStudy well) {
    private static final String OTHERS = "All others";
    private static final List<Parameter> ERRORS =
            List.of(PayParameters.SHALE_ERROR, PayParameters.POROSITY_ERROR, PayParameters.SATURATION_ERROR);

    // They only say where other values came from, which the last column tells.
    private static final List<Parameter> RECORDS =
            List.of(AcousticParameters.CALIBRATION_WELL, AcousticParameters.CALIBRATION_WATER);

    void write(Document document) {
        if (well.segments.size() > 1) {
            document.heading("The main parameters of each zone");
            byZone(
                    document,
                    "Zone",
                    well.segments.stream()
                            .map(part -> mainRow(part.name(), part))
                            .toList());
        }
        origins(document, "");
    }

    /** A table for each step, under a heading that starts so. */
    void origins(Document document, String heading) {
        Set<MethodInfo> told = new HashSet<>();
        for (MethodTopic topic :
                MethodTopic.ALL.stream().filter(one -> one.isIn(well)).toList()) {
            Set<String> terms = well.segments.stream()
                    .flatMap(part -> topic.explanations(well.result, part).stream())
                    .flatMap(how -> how.terms().stream())
                    .map(Explanation.Term::label)
                    .collect(Collectors.toSet());
            table(
                    document,
                    heading + topic.title(),
                    topic.methods().stream().filter(told::add).toList(),
                    (parameter, setting) -> matters(parameter, setting, terms));
        }
        table(
                document,
                heading + "Other settings",
                Engine.methods().stream()
                        .filter(method ->
                                !told.contains(method) && !method.parameters().contains(PayParameters.AREA))
                        .toList(),
                (parameter, setting) -> setting.isUsers());
        document.endHeading();
        document.note(
                "A range is the least and the greatest value over the depths named. Parameters that are not listed had the defaults of "
                        + Version.NAME + ", or had no part in these results.");
    }

    // A value that was set or found always matters, and a default does where an equation of the results reads it.
    private boolean matters(Parameter parameter, Setting setting, Set<String> terms) {
        return switch (setting.origin()) {
            case ZONE, WELL, ASSUMED -> true;
            case DEFAULT ->
                !setting.value().equals("auto")
                        && (parameter.isUsual()
                                || (ERRORS.contains(parameter) && !Double.isNaN(well.pay()))
                                || (parameter.isNumeric()
                                        && terms.contains(parameter.label() + " (" + parameter.key() + ")")));
            case NONE -> false;
        };
    }

    private void table(
            Document document, String title, List<MethodInfo> methods, BiPredicate<Parameter, Setting> isListed) {
        List<List<String>> rows = new ArrayList<>();
        for (MethodInfo method : methods) {
            boolean ran = well.notes(Note.Kind.SKIPPED).stream()
                    .noneMatch(note -> well.result.methodOf(note).equals(Optional.of(method)));
            for (Parameter parameter : ran ? method.parameters() : List.<Parameter>of()) {
                Map<Setting, List<Segment>> places = new LinkedHashMap<>();
                well.segments.forEach(
                        part -> places.computeIfAbsent(well.result.setting(parameter, part), key -> new ArrayList<>())
                                .add(part));
                boolean isListedAnywhere = !RECORDS.contains(parameter)
                        && places.keySet().stream().anyMatch(setting -> isListed.test(parameter, setting));
                places.entrySet().stream()
                        .filter(place ->
                                isListedAnywhere && !place.getKey().value().isEmpty())
                        .map(place -> List.of(
                                parameter.label(),
                                value(parameter, place.getKey(), place.getValue()),
                                VolumeSection.unit(parameter.unit()),
                                where(place.getValue(), places),
                                origin(parameter, place.getKey())))
                        .sorted(Comparator.comparing(row -> row.contains(OTHERS)))
                        .forEach(rows::add);
            }
        }
        document.heading(title);
        document.table(List.of("Parameter", "Value", "Unit", "Zones", "Origin"), rows, "");
    }

    private String where(List<Segment> parts, Map<Setting, List<Segment>> all) {
        if (well.segments.size() == 1) {
            return "";
        }
        if (parts.size() == well.segments.size()) {
            return "All";
        }
        return parts.size() > 3
                        && 2 * parts.size() > well.segments.size()
                        && all.keySet().stream()
                                .noneMatch(setting -> setting.value().isEmpty())
                ? OTHERS
                : parts.stream().map(Segment::name).collect(Collectors.joining(", "));
    }

    private String value(Parameter parameter, Setting setting, List<Segment> parts) {
        if (parameter.isNumeric() && (setting.varies() || setting.value().startsWith(Parameter.CURVE_PREFIX))) {
            String range = ReportFormats.range(well.result.series(parameter), parts);
            return range.equals(ReportFormats.NONE) ? "No value" : range;
        }
        return parameter.kind() == Parameter.Kind.CHOICE ? choice(parameter, setting.value()) : setting.value();
    }

    private static String choice(Parameter parameter, String key) {
        return parameter.equals(SaturationModels.MODEL)
                ? SaturationModels.ALL.stream()
                        .map(SaturationModel::description)
                        .filter(model -> model.key().equals(key))
                        .map(SaturationModel.Description::title)
                        .findFirst()
                        .orElse(key)
                : ReportFormats.capitalised(key);
    }

    private String origin(Parameter parameter, Setting setting) {
        Optional<String> lender = BorrowedCalibration.lenderOf(well.result.interpretation(), parameter.key());
        if (lender.isPresent() && setting.origin() == Setting.Origin.WELL) {
            return "From the water pick of " + lender.get();
        }
        String curve = setting.value().startsWith(Parameter.CURVE_PREFIX)
                ? ", as the curve " + setting.value().substring(Parameter.CURVE_PREFIX.length())
                : "";
        return switch (setting.origin()) {
            case ZONE, WELL -> "Set by the interpreter" + curve;
            case ASSUMED -> ReportFormats.capitalised(ClientWording.of(setting.reason()));
            case DEFAULT, NONE -> "The default";
        };
    }

    /** The table of the main parameters, whose rows are those of {@link #mainRow}. */
    static void byZone(Document document, String firstHeading, List<List<String>> rows) {
        document.table(
                List.of(
                        firstHeading,
                        "Saturation\nmodel",
                        "a",
                        "m",
                        "n",
                        "Rw\nohm.m",
                        "Temperature\n°C",
                        "Shale\ncutoff",
                        "Porosity\ncutoff",
                        "Sw\ncutoff"),
                rows,
                "a is the tortuosity factor, m the cementation exponent and n the saturation exponent. Rw is the water resistivity at the temperature of the zone. The cutoffs are fractions.");
    }

    List<String> mainRow(String name, Segment part) {
        List<Segment> here = List.of(part);
        boolean hasSaturation =
                !ReportFormats.range(well.result.series(Output.SWT), here).equals(ReportFormats.NONE);
        Function<Quantity, String> value = quantity -> ReportFormats.range(well.result.series(quantity), here);
        List<String> row = new ArrayList<>(List.of(name));
        row.add(
                hasSaturation
                        ? choice(
                                SaturationModels.MODEL,
                                well.result
                                        .setting(SaturationModels.MODEL, part)
                                        .value())
                        : ReportFormats.NONE);
        Stream.of(
                        SaturationParameters.TORTUOSITY,
                        SaturationParameters.CEMENTATION,
                        SaturationParameters.SATURATION_EXPONENT,
                        SaturationParameters.RW)
                .forEach(quantity -> row.add(hasSaturation ? value.apply(quantity) : ReportFormats.NONE));
        row.add(value.apply(Output.FTEMP));
        Stream.of(Cutoff.values()).forEach(cutoff -> row.add(value.apply(cutoff.parameter())));
        return row;
    }
}

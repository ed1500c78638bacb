package org.poreline.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.poreline.app.report.document.Document;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.datasets.internal.DataKind;
import org.poreline.method.Output;
import org.poreline.method.Segment;
import org.poreline.well.Family;
import org.poreline.well.Points;
import org.poreline.well.Series;

/** The data that a well's interpretation rests on, and their quality. */
record DataSection(WellStudy well) {
    void write(Document document) {
        logs(document);
        document.heading("Other data");
        document.bullets(otherData());
        quality(document);
        document.heading("Changes made to the logs");
        document.bullets(changes());
        document.heading("Remarks on the data");
        document.bullets(new Uncertainties(well).onData());
    }

    private void logs(Document document) {
        long count = well.samples().count();
        document.paragraph("The logs run from " + ReportFormats.fixed(well.depth.top(), 1) + " to "
                + ReportFormats.fixed(well.depth.base(), 1) + " " + well.unit + " MD, with a sample every "
                + ReportFormats.significant(well.depth.step(), 3) + " " + well.unit + ".");
        document.table(
                List.of(
                        "Measurement",
                        "Curve",
                        "Unit",
                        "From\n" + well.unit + " MD",
                        "To\n" + well.unit + " MD",
                        "Coverage"),
                well.result.well().mapping().values().stream()
                        .filter(log -> log.converted().values().hasData())
                        .map(log -> {
                            Series values = log.converted().values();
                            return List.of(
                                    log.family().label(),
                                    log.source().name(),
                                    log.readAs(),
                                    ReportFormats.fixed(well.depth.at(values.firstPresent()), 1),
                                    ReportFormats.fixed(well.depth.at(values.lastPresent()), 1),
                                    ReportFormats.share((double) well.samples()
                                                    .filter(i -> !Double.isNaN(values.at(i)))
                                                    .count()
                                            / count));
                        })
                        .toList(),
                "Coverage is the share of the samples" + (well.hasZones() ? " in the zones of this report" : "")
                        + " that have a value.");
        List<String> lacking = lacking();
        if (!lacking.isEmpty()) {
            document.paragraph("The interpretation had no log of "
                    + ReportFormats.list(lacking).replace(" and ", " or ") + ".");
        }
    }

    /** The usual logs that the well does not have. */
    List<String> lacking() {
        return Stream.of(
                        Family.GAMMA_RAY,
                        Family.CALIPER,
                        Family.DENSITY,
                        Family.NEUTRON,
                        Family.DEEP_RESISTIVITY,
                        Family.P_SLOWNESS,
                        Family.S_SLOWNESS)
                .filter(family -> well.result.find(family).isEmpty())
                .map(Family::label)
                .map(label -> label.charAt(1) == ' ' ? label : label.toLowerCase(Locale.ROOT))
                .toList();
    }

    private List<String> otherData() {
        List<String> data = new ArrayList<>();
        well.path
                .survey()
                .ifPresent(survey -> data.add("A well path of "
                        + (survey.isFromTops()
                                ? ReportFormats.count(survey.stations().size(), "point") + " made from the tops"
                                : ReportFormats.count(survey.stations().size(), "station"))
                        + ", down to "
                        + ReportFormats.fixed(
                                survey.stations()
                                        .get(survey.stations().size() - 1)
                                        .depth(),
                                0) + " " + well.unit + " MD."));
        tables().forEach(table -> data.add(table + "."));
        return data;
    }

    /** Each kind of points or intervals that the well has, with their count. */
    List<String> tables() {
        List<String> data = new ArrayList<>();
        for (DataKind kind : DataKind.values()) {
            int rows = kind.pointsIn(well.result.well()).stream()
                            .mapToInt(Points::rowCount)
                            .sum()
                    + kind.intervalsIn(well.result.well()).stream()
                            .mapToInt(table -> table.spans().size())
                            .sum();
            if (rows > 0 && kind != DataKind.COMMENTS) {
                data.add(kind.label() + ": "
                        + ReportFormats.count(
                                rows,
                                kind.shape() == DataKind.Shape.INTERVALS
                                        ? "interval"
                                        : kind == DataKind.CORE ? "sample" : "point"));
            }
        }
        return data;
    }

    private void quality(Document document) {
        Series badHole = well.result.series(Output.BADHOLE);
        List<String> spoiled = new ArrayList<>();
        for (Segment part : well.segments) {
            double share =
                    (double) part.indices().filter(i -> badHole.at(i) > 0).count() / (part.to() - part.from());
            if (share >= 0.005) {
                spoiled.add(ReportFormats.share(share) + " of " + (well.hasZones() ? part.name() : "the logged hole"));
            }
        }
        document.heading("Hole condition");
        if (well.samples().allMatch(i -> Double.isNaN(badHole.at(i)))) {
            document.paragraph("The logs do not allow the condition of the hole to be judged.");
        } else {
            document.paragraph(
                    spoiled.isEmpty()
                            ? "Little or no bad hole is flagged."
                            : "Bad hole is flagged in " + ReportFormats.sentence(ReportFormats.list(spoiled))
                                    + " Density and neutron logs are less reliable there.");
        }
    }

    List<String> changes() {
        return well.result.interpretation().curves().derived().stream()
                .flatMap(recipe ->
                        well.result.well().curve(recipe.name()).or(() -> well.result.curve(recipe.name())).stream())
                .map(curve -> ReportFormats.sentence(curve.name() + ": "
                        + DerivedCurves.edited(well.result, curve.name())
                                .filter(edited -> !edited.findings().isEmpty())
                                .map(edited -> "a copy of " + edited.original().name() + ", "
                                        + String.join("; then ", edited.findings()))
                                .orElse(curve.description())))
                .toList();
    }
}

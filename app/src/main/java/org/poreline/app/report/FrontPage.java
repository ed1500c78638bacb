package org.poreline.app.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.poreline.app.json.Json;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.LayoutJson;
import org.poreline.app.layout.Track;
import org.poreline.app.print.LogFigure;
import org.poreline.app.project.ReportSection;
import org.poreline.app.report.document.Block;
import org.poreline.app.report.document.Document;
import org.poreline.method.Output;
import org.poreline.pay.ZonePay;
import org.poreline.well.Datum;
import org.poreline.well.Identity;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Survey;

/** A well on one page: its facts, findings, pay, reservoir and main doubts. */
record FrontPage(WellStudy well) {
    static final int MOST_DOUBTS = 4;
    private static final int MOST_ZONES = 8;
    private static final double LEAST_PICTURE = 170;
    private static final double MOST_PICTURE = 380;
    // Word sets text a little looser than the PDF does.
    private static final double SLACK = 34;
    private static final double LEAST_METRES_SHOWN = 40;
    // A stray streak far from the rest of the pay would squeeze the picture.
    private static final double STRAY_PAY = 0.03;
    private static final Layout TRACKS = tracks("reservoir.json");

    static Layout tracks(String resource) {
        try (InputStream in = FrontPage.class.getResourceAsStream(resource)) {
            return LayoutJson.fromJson(Json.parse(Objects.requireNonNull(in).readAllBytes()));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** The height that a page has left for a picture, between what comes before it and after it. */
    static double room(Document document, Consumer<Document> above, Consumer<Document> below) {
        return Math.min(MOST_PICTURE, document.height() - SLACK - document.heightOf(above.andThen(below)));
    }

    static double atLeastReadable(double room) {
        return Math.max(LEAST_PICTURE, room);
    }

    static void doubts(Document document, List<String> doubts, boolean hasSection) {
        document.heading("Main doubts");
        document.bullets(doubts.stream().limit(MOST_DOUBTS).toList());
        if (doubts.size() > MOST_DOUBTS) {
            int more = doubts.size() - MOST_DOUBTS;
            if (hasSection) {
                document.note("“" + ReportSection.LIMITS.title() + "” gives " + more + " more.");
            } else {
                document.bullets(doubts.subList(MOST_DOUBTS, doubts.size()));
            }
        }
    }

    /** Whether the doubts that do not fit are listed in a section of their own. */
    void write(Document document, Consumer<Document> opening, boolean hasSectionOfDoubts) {
        List<String> findings = new Findings(well).paragraphs();
        List<String> doubts = new Uncertainties(well).main();
        IntFunction<Consumer<Document>> above = zones -> page -> {
            opening.accept(page);
            page.heading("Findings");
            findings.forEach(page::paragraph);
            new PayTable(well).brief(page, zones);
        };
        Consumer<Document> below = page -> doubts(page, doubts, hasSectionOfDoubts);
        int zones = MOST_ZONES;
        while (zones > well.shown().size() && room(document, above.apply(zones), below) < LEAST_PICTURE) {
            zones--;
        }
        above.apply(zones).accept(document);
        picture(document, atLeastReadable(room(document, above.apply(zones), below)));
        below.accept(document);
        document.add(new Block.PageBreak());
    }

    private void picture(Document document, double height) {
        Interval depths = depthsShown();
        LogFigure.of(well.result, tracksShown(), depths, document.width() - 1, height)
                .ifPresent(figure -> {
                    document.figure(figure);
                    document.note("The logs and their interpretation from " + ReportFormats.fixed(depths.top(), 0)
                            + " to " + ReportFormats.fixed(depths.base(), 0) + " " + well.unit + " MD.");
                });
    }

    // The sonic call's typical saturation is drawn only where the pay rests on it.
    private Layout tracksShown() {
        CurveRef typical = CurveRef.computed(Output.SWA_P50.mnemonic());
        boolean isUsed = well.zones.stream().anyMatch(WellStudy::isAcoustic);
        return new Layout(
                TRACKS.name(),
                TRACKS.tracks().stream()
                        .map(track -> new Track(
                                track.title(),
                                track.kind(),
                                track.width(),
                                track.traces().stream()
                                        .filter(trace ->
                                                isUsed || !trace.curve().equals(typical))
                                        .toList(),
                                track.fills()))
                        .toList(),
                TRACKS.scale(),
                TRACKS.unit());
    }

    private Interval depthsShown() {
        ZonePay best = well.shown().get(0);
        Interval core = well.main().isEmpty() ? best.summary().interval() : mostOfPay(best);
        List<ZonePay> asSure = well.main().stream()
                .filter(zone -> WellStudy.hasForeignWater(zone) == WellStudy.hasForeignWater(best))
                .toList();
        for (ZonePay other : asSure) {
            Interval also = mostOfPay(other);
            Interval both = new Interval(Math.min(core.top(), also.top()), Math.max(core.base(), also.base()));
            core = both.thickness() <= 3 * (core.thickness() + also.thickness()) ? both : core;
        }
        double margin = Math.max(
                0.25 * core.thickness(), (LEAST_METRES_SHOWN / well.depth.unit().metres() - core.thickness()) / 2);
        Series porosity = well.result.series(Output.PHIT);
        boolean hasPorosity = porosity.firstPresent() < porosity.lastPresent();
        double first = hasPorosity ? well.depth.at(porosity.firstPresent()) : well.depth.top();
        double last = hasPorosity ? well.depth.at(porosity.lastPresent()) : well.depth.base();
        double top = Math.max(first, core.top() - margin);
        double base = Math.min(last, core.base() + margin);
        return top < base ? new Interval(top, base) : new Interval(first, last);
    }

    private Interval mostOfPay(ZonePay zone) {
        double top = depthWithPayAbove(zone, STRAY_PAY);
        double base = depthWithPayAbove(zone, 1 - STRAY_PAY);
        return top < base ? new Interval(top, base) : zone.extent().orElseThrow();
    }

    private double depthWithPayAbove(ZonePay zone, double share) {
        int above = 0;
        int below = well.depth.size() - 1;
        while (above < below) {
            int middle = (above + below) / 2;
            if (zone.share(i -> i <= middle) < share) {
                above = middle + 1;
            } else {
                below = middle;
            }
        }
        return well.depth.at(above);
    }

    /** Which well it is, and where its depths are measured from. */
    List<Map.Entry<String, String>> facts() {
        Identity identity = well.result.well().identity();
        return List.of(
                Map.entry("Field", stated(identity.field())),
                Map.entry("Company", stated(identity.company())),
                Map.entry("UWI or API", stated(identity.uwi())),
                Map.entry("Location", stated(identity.location())),
                Map.entry(
                        "Country",
                        stated(identity.item("CTRY").map(Identity.Item::value).orElse(""))),
                Map.entry("Datum", datum(well)),
                Map.entry(
                        well.result.well().datum().ground() < 0 ? "Ground or seabed" : "Ground",
                        height(well, well.result.well().datum().ground())),
                Map.entry(
                        "Logs",
                        ReportFormats.fixed(well.depth.top(), 0) + " to " + ReportFormats.fixed(well.depth.base(), 0)
                                + " " + well.unit + " MD"),
                Map.entry("Well path", path(well)));
    }

    /** Blank for what headers hold in place of nothing. */
    static String stated(String value) {
        return value.strip().matches("(?i)unknown|none|null|n/?a|-*|-999(\\.\\d*)?") ? "" : value.strip();
    }

    static String datum(WellStudy well) {
        Datum datum = well.result.well().datum();
        return (datum.reference().isEmpty() ? "" : datum.reference() + ", ")
                + (datum.hasElevation()
                        ? height(well, datum.elevation())
                        : datum.reference().isEmpty() ? "Not known" : "elevation not known");
    }

    private static String height(WellStudy well, double metres) {
        return Double.isNaN(metres)
                ? ""
                : ReportFormats.fixed(Math.abs(metres) / well.depth.unit().metres(), 1) + " " + well.unit
                        + (metres < 0 ? " below" : " above") + " sea level";
    }

    static String path(WellStudy well) {
        return switch (well.path.source()) {
            case SURVEY -> inclination(well.path.survey().orElseThrow());
            case TVD_CURVE -> "From a curve of vertical depth";
            case TAKEN_AS_VERTICAL -> "No survey";
        };
    }

    private static String inclination(Survey survey) {
        long most = Math.round(survey.stations().stream()
                .mapToDouble(Survey.Station::inclination)
                .max()
                .orElse(0));
        return (most == 0 ? "Vertical" : "Inclined by up to " + most + "°")
                + (survey.isFromTops() ? ", by its tops" : "");
    }
}

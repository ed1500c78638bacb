package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.engine.internal.Warning;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Segment;
import org.poreline.method.Setting;
import org.poreline.method.internal.Advice;
import org.poreline.pay.ZonePay;
import org.poreline.pay.ZoneSummary;
import org.poreline.pay.internal.ForeignWater;
import org.poreline.pay.internal.PayParameters;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Interval;
import org.poreline.well.Quantity;
import org.poreline.well.Series;
import org.poreline.well.Survey;

/** What could make one well's findings wrong, the gravest first. */
record Uncertainties(WellStudy well) {
    /** The share of the pay, or of a zone, from which a fault is worth a sentence. */
    private static final double NOTABLE = 0.1;

    private static final String OF_SONIC = "On the fluid call from sonic logs: ";
    // A survey has a station at about every stand of pipe, which is 30 m.
    private static final double SPARSE_STATIONS_METRES = 100;
    private static final String PAY = "{pay}";

    private static final List<Quantity> OF_PAY = List.of(
            Output.VSH,
            Output.PHIT,
            Output.SWT,
            SaturationParameters.RW,
            SaturationParameters.CEMENTATION,
            PayParameters.PAY,
            PressureParameters.FREE_WATER);

    /** Those that bear on the pay and its fluid. */
    List<String> main() {
        List<String> doubts = new ArrayList<>();
        List<ZonePay> main = well.main();
        if (main.stream().anyMatch(WellStudy::isAcoustic)) {
            doubts.add(
                    "The water saturation comes from sonic and density logs. It is rough, and residual gas reads as pay, so resistivity or a test should confirm it. The range of the pay does not allow for a wrong call.");
        } else if (well.zones.stream().anyMatch(WellStudy::isAcoustic)) {
            doubts.add(
                    "Pay is judged from sonic and density logs, which can miss heavy oil and say little in tight rock.");
        }
        doubts.addAll(ofPicks());
        BorrowedCalibration.lenderOf(well.result.interpretation())
                .filter(lender -> !lender.equals(well.name()))
                .ifPresent(lender -> doubts.add("The calibration on water-bearing rock is borrowed from " + lender
                        + ". The water or the rock may be different here."));
        if (main.isEmpty()) {
            doubts.addAll(remarks());
        }
        doubts.addAll(warningsOn(OF_PAY));
        doubts.addAll(ofPay(main));
        doubts.addAll(new CoreSection(well).doubts());
        if (!well.isVertical() && well.net() > 0) {
            doubts.add(
                    "With no survey, thickness is measured along the hole. If the hole is deviated, the vertical thickness is less.");
        }
        ofSparsePath().ifPresent(doubts::add);
        doubts.addAll(missed());
        doubts.addAll(remarks());
        doubts.addAll(constants());
        if (main.stream().anyMatch(zone -> zone.fluids().containsKey(Fluid.UNDETERMINED))) {
            doubts.add("The logs do not show whether the hydrocarbon is oil or gas.");
        }
        warningsOn(List.of(Output.FLUID, AcousticParameters.FRAME_RATIO)).stream()
                .filter(text -> !doubts.contains(text))
                .toList()
                .forEach(text -> doubts.add(OF_SONIC + text));
        if (well.result.well().cores().isEmpty()
                && well.result.find(Output.PHIT).isPresent()) {
            doubts.add("The results have not been checked against core.");
        }
        return doubts.stream().distinct().toList();
    }

    // As for a path that was pieced together from the vertical depths of the tops.
    private Optional<String> ofSparsePath() {
        return well.result
                .well()
                .survey()
                .filter(survey -> well.net() > 0 && !survey.hasAzimuth())
                .map(Survey::stations)
                .filter(stations ->
                        well.depth.base() * well.depth.unit().metres() / stations.size() > SPARSE_STATIONS_METRES)
                .map(stations -> "The vertical depth of the hole is known at only " + stations.size()
                        + " points. Vertical depths and thicknesses between them are interpolated.");
    }

    private List<String> remarks() {
        return well.shown().stream()
                .flatMap(zone -> well.remarks(zone).stream())
                .toList();
    }

    private List<String> ofPicks() {
        return Warning.ranked(well.result).stream()
                .filter(warning -> warning.advice().importance() == Advice.Importance.BASELINE)
                .flatMap(warning -> warning.sentences().stream())
                .map(sentence -> ClientWording.of(well.result, sentence))
                .toList();
    }

    // Whether a warning is about the whole well, or about depths in one of these zones.
    private boolean concerns(Note warning, List<ZonePay> zones) {
        List<Interval> places = well.result.details(Advice.Given.class).stream()
                .filter(given -> given.warning().equals(warning.text()))
                .flatMap(given -> given.advice().places().stream())
                .toList();
        return places.isEmpty()
                || zones.stream()
                        .anyMatch(
                                zone -> places.stream().anyMatch(zone.summary().interval()::overlaps));
    }

    /** The engine's other warnings, which are on the data. */
    List<String> onData() {
        List<String> main = main();
        return well.notes(Note.Kind.WARNING).stream()
                .filter(note -> !well.isPartial() || concerns(note, well.zones))
                .map(note -> ClientWording.of(well.result, note.text()))
                .filter(text -> !main.contains(text) && !main.contains(OF_SONIC + text))
                .distinct()
                .toList();
    }

    private List<String> warningsOn(List<Quantity> quantities) {
        return quantities.stream()
                .flatMap(quantity -> well.result.notesOn(quantity, Note.Kind.WARNING).stream())
                .filter(note -> concerns(note, well.main().isEmpty() ? well.zones : well.main()))
                .map(note -> ClientWording.of(well.result, note.text()))
                .toList();
    }

    // Zones that share a doubt share its sentence.
    private List<String> ofPay(List<ZonePay> zones) {
        Map<String, List<String>> places = new LinkedHashMap<>();
        zones.forEach(zone -> ofPay(zone)
                .forEach(doubt ->
                        places.computeIfAbsent(doubt, key -> new ArrayList<>()).add(well.place(zone))));
        return places.entrySet().stream()
                .map(doubt -> ReportFormats.sentence(doubt.getKey()
                        .replace(
                                PAY,
                                well.hasZones() ? "the pay of " + ReportFormats.list(doubt.getValue()) : "the pay")))
                .toList();
    }

    private List<String> ofPay(ZonePay zone) {
        List<String> doubts = new ArrayList<>();

        double wet = well.called(zone, fluid -> fluid == Fluid.WATER);
        if (!WellStudy.isAcoustic(zone) && wet >= NOTABLE) {
            doubts.add("Sonic and density logs read water in " + ReportFormats.share(wet) + " of " + PAY);
        }
        if (well.inWater(zone) >= NOTABLE) {
            doubts.add(ReportFormats.share(well.inWater(zone)) + " of " + PAY
                    + " lies in rock that is taken to hold only water.");
        }
        if (WellStudy.hasWideRange(zone)) {
            doubts.add("Much rock lies close to a cutoff, so small errors in the logs would greatly change " + PAY);
        }
        foreignWater(zone)
                .ifPresent(how -> doubts.add("The resistivity of the water for " + PAY + " comes from " + how
                        + ". If the water or the rock there is different, this pay may not be real."));
        Interval extent = zone.extent().orElseThrow();
        if (WellStudy.isByResistivity(zone)
                && !well.result.isCalibrated(
                        SaturationParameters.WATER, well.scope(zone).segment())
                && !well.hasZones()
                && extent.thickness() * well.depth.unit().metres() > ForeignWater.FAR_METRES) {
            doubts.add("The pay is spread over " + ReportFormats.fixed(extent.thickness(), 0) + " " + well.unit
                    + " of hole with no zones. If the water is fresher in part of it, water there reads as pay.");
        }
        Series badHole = well.result.series(Output.BADHOLE);
        double spoiled = zone.share(i -> badHole.at(i) > 0);
        if (spoiled >= NOTABLE) {
            doubts.add(ReportFormats.share(spoiled) + " of " + PAY + " is in bad hole, where porosity is less sure.");
        }
        return doubts;
    }

    // Where most of a zone's pay gets its Rw, if that is unlike the pay.
    private Optional<String> foreignWater(ZonePay zone) {
        if (!WellStudy.hasForeignWater(zone)) {
            return Optional.empty();
        }
        ForeignWater foreign = ForeignWater.of(well.result);
        return Stream.of(ForeignWater.Cause.values())
                .max(Comparator.comparingDouble(cause -> zone.share(i -> foreign.contains(i, cause))))
                .map(cause -> ForeignWater.source(cause, well.depth.unit()));
    }

    // Where pay may have been missed.
    private List<String> missed() {
        List<String> doubts = new ArrayList<>();
        if (!well.soundOnly().isEmpty()) {
            doubts.add(
                    "Where sonic logs show hydrocarbon and resistivity shows water, there may be low-resistivity pay, residual gas or a change of rock.");
        }
        double absent = well.total(ZoneSummary::absent);
        double gross = well.total(ZoneSummary::gross);
        if (absent >= NOTABLE * gross && !Double.isNaN(well.pay())) {
            doubts.add("Of the gross thickness, " + well.length(absent) + " (" + ReportFormats.share(absent / gross)
                    + ") has no usable logs. Any pay there is not counted.");
        } else {
            well.main().stream()
                    .filter(zone ->
                            zone.summary().absent() >= NOTABLE * zone.summary().gross())
                    .forEach(zone -> doubts.add("In " + well.place(zone) + ", "
                            + well.length(zone.summary().absent())
                            + " has no usable logs. Any pay there is not counted."));
        }
        if (well.main().isEmpty()
                && well.zones.stream().noneMatch(well::isInWater)
                && well.isWorthNaming(ZonePay.thickness(well.zones).p10() - well.pay())) {
            doubts.add("Some rock lies close to the cutoffs. In the high case (P10) the pay is "
                    + well.length(ZonePay.thickness(well.zones).p10()) + ".");
        }
        return doubts;
    }

    private List<String> constants() {
        List<Segment> parts = well.shown().stream()
                .filter(zone -> WellStudy.isByResistivity(zone)
                        && !Double.isNaN(zone.summary().net().waterSaturation()))
                .map(zone -> well.scope(zone).segment())
                .toList();
        List<String> doubts = new ArrayList<>();
        List<String> usual = Stream.of(SaturationParameters.CEMENTATION, SaturationParameters.SATURATION_EXPONENT)
                .filter(exponent -> parts.stream().anyMatch(part -> isUsual(exponent, part)))
                .map(exponent ->
                        exponent.key() + " = " + exponent.defaultValue().orElseThrow())
                .toList();
        if (!usual.isEmpty()) {
            doubts.add("The water saturation uses textbook values (Archie's " + ReportFormats.list(usual)
                    + ") that were not measured on this rock.");
        }
        if (parts.stream().anyMatch(part -> well.result.isCalibrated(SaturationParameters.WATER, part))) {
            doubts.add(
                    "The resistivity of the water comes from the logs of an interval taken to hold only water, and not from a sample.");
        }
        return doubts;
    }

    private boolean isUsual(Parameter parameter, Segment part) {
        Setting setting = well.result.setting(parameter, part);
        return !setting.isUsers() && parameter.defaultValue().orElse("").equals(setting.value());
    }
}

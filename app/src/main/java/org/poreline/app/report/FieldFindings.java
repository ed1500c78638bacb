package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.app.report.FieldStudy.Penetration;
import org.poreline.pay.ZonePay;
import org.poreline.pay.ZoneSummary;

/** What was found in several wells, and what is in doubt, in plain sentences. */
record FieldFindings(FieldStudy field) {
    private static final int MOST_NAMED = 4;

    /** A paragraph to each entry. */
    List<String> paragraphs() {
        return Stream.concat(Stream.of(tally()), field.mainZones().stream().map(this::zone))
                .toList();
    }

    private List<WellStudy> wells(Predicate<WellStudy> test) {
        return field.wells.stream().filter(test).toList();
    }

    private static String names(List<WellStudy> wells) {
        return wells.size() > MOST_NAMED
                ? wells.size() + " wells"
                : ReportFormats.list(wells.stream().map(WellStudy::name).toList());
    }

    private String tally() {
        List<WellStudy> paying = wells(well -> !well.main().isEmpty());
        List<WellStudy> dry = wells(well -> well.pay() >= 0 && !paying.contains(well));
        List<WellStudy> unknown = wells(well -> Double.isNaN(well.pay()));
        List<String> sentences = new ArrayList<>();
        if (!paying.isEmpty()) {
            sentences.add(
                    paying.size() == field.wells.size() && paying.size() > 1
                            ? "Pay was found in " + (paying.size() == 2 ? "both" : "all " + paying.size()) + " wells."
                            : ReportFormats.sentence("Pay was found in " + names(paying)));
        }
        if (!dry.isEmpty()) {
            sentences.add(ReportFormats.sentence((dry.stream().anyMatch(well -> well.pay() > 0)
                            ? "No convincing pay was"
                            : "No pay was")
                    + " found in " + names(dry)
                    + (dry.stream().anyMatch(WellStudy::hasGaps) ? ", as far as the logs allow it to be judged" : "")));
        }
        if (!unknown.isEmpty()) {
            sentences.add("Pay could not be determined in " + names(unknown) + ", which does not show that "
                    + (unknown.size() == 1 ? "it is" : "they are") + " dry.");
        }
        if (paying.stream().anyMatch(well -> well.hasOnlyDoubtfulPay())) {
            sentences.add("In "
                    + names(paying.stream()
                            .filter(well -> well.hasOnlyDoubtfulPay())
                            .toList()) + " the pay is doubtful.");
        }
        if (field.wells.stream().anyMatch(WellStudy::isPartial)) {
            sentences.add(ReportFormats.sentence("This report covers only "
                    + (field.zones.size() > MOST_NAMED
                            ? field.zones.size() + " of the zones"
                            : ReportFormats.list(field.zones))));
        }
        if (!field.leftOut.isEmpty()) {
            sentences.add(
                    field.leftOut.size() == 1
                            ? field.leftOut.get(0)
                            : field.leftOut.size() + " wells of the project are left out.");
        }
        return String.join(" ", sentences);
    }

    private String zone(String name) {
        List<Penetration> judged =
                field.in(name).stream().filter(one -> one.pay() >= 0).toList();
        List<Penetration> paying = judged.stream()
                .filter(Penetration::hasPay)
                .sorted(Comparator.comparingDouble(one -> field.length(one.well(), one.pay())))
                .toList();
        List<String> fluids = paying.stream()
                .map(one -> Findings.fluid(one.zone()))
                .distinct()
                .toList();
        String fluid = fluids.size() == 1 && !fluids.get(0).contains(" ") ? fluids.get(0) + " " : "";
        List<WellStudy> dry = judged.stream()
                .filter(one -> !paying.contains(one))
                .map(Penetration::well)
                .toList();
        List<WellStudy> doubtful = paying.stream()
                .filter(one -> one.well().isDoubtful(one.zone()))
                .map(Penetration::well)
                .toList();
        Penetration most = paying.get(paying.size() - 1);
        return ReportFormats.sentence(name
                        + (doubtful.size() == paying.size() ? " may hold " : " holds ")
                        + (paying.size() == 1
                                ? thickness(most, fluid + "pay") + " (P90 to P10: "
                                        + ReportFormats.range(
                                                field.range(most.well(), ZonePay.thickness(List.of(most.zone()))), 1)
                                        + " " + field.unit.symbol() + ")"
                                : fluid + "pay in " + paying.size() + " wells, from " + thickness(paying.get(0), "pay")
                                        + " to " + thickness(most, "pay")))
                + " The pay has a mean porosity of " + spread(paying, ZoneSummary.Rock::porosity)
                + " and a water saturation of "
                + spread(paying, ZoneSummary.Rock::waterSaturation) + "."
                + (doubtful.isEmpty() || doubtful.size() == paying.size()
                        ? ""
                        : " " + ReportFormats.sentence("It is doubtful in " + names(doubtful)))
                + (dry.isEmpty() ? "" : " " + ReportFormats.sentence("It has no convincing pay in " + names(dry)));
    }

    private String thickness(Penetration one, String pay) {
        return ReportFormats.thickness(field.length(one.well(), one.pay())) + " " + field.unit.symbol() + " of "
                + (one.zone().summary().isVertical() ? "vertical " + pay : pay + " along the hole") + " in "
                + one.well().name();
    }

    private static String spread(List<Penetration> wells, ToDoubleFunction<ZoneSummary.Rock> figure) {
        DoubleSummaryStatistics values = wells.stream()
                .map(one -> one.zone().summary().pay())
                .mapToDouble(figure)
                .summaryStatistics();
        return ReportFormats.range(
                ReportFormats.percent(values.getMin(), 0), ReportFormats.percent(values.getMax(), 0));
    }

    /** Each doubt once, with the wells that it is about. The gravest of each well come first, and wells with more pay before the others. */
    List<String> doubts() {
        List<WellStudy> wells = field.wells.stream()
                .sorted(Comparator.comparingDouble(
                        well -> Double.isNaN(well.pay()) ? 0 : -field.length(well, well.pay())))
                .toList();
        List<List<String>> own =
                wells.stream().map(well -> new Uncertainties(well).main()).toList();
        Map<String, Set<WellStudy>> doubts = new LinkedHashMap<>();
        int most = own.stream().mapToInt(List::size).max().orElse(0);
        for (boolean hasPay : List.of(true, false)) {
            for (int rank = 0; rank < most; rank++) {
                for (int w = 0; w < wells.size(); w++) {
                    if (rank < own.get(w).size()
                            && hasPay != wells.get(w).main().isEmpty()) {
                        doubts.computeIfAbsent(own.get(w).get(rank), key -> new HashSet<>())
                                .add(wells.get(w));
                    }
                }
            }
        }
        return doubts.entrySet().stream()
                .map(doubt -> (doubt.getValue().size() == wells.size() && wells.size() > 1
                                ? "All wells"
                                : names(wells(doubt.getValue()::contains)))
                        + ": " + doubt.getKey())
                .toList();
    }
}

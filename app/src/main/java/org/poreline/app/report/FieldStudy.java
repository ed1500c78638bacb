package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.pay.ZonePay;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;

/** The wells of a project in the zones that a field report covers. Its lengths are in the unit of the first well. */
final class FieldStudy {
    /** One zone of one well. */
    record Penetration(WellStudy well, ZonePay zone) {
        double pay() {
            return well.pay(zone);
        }

        /** Whether its pay is more than a streak, and is believed. */
        boolean hasPay() {
            return well.isWorthNaming(pay()) && !well.isInWater(zone);
        }
    }

    private static final int MOST_MAIN_ZONES = 3;
    private static final double LEAST_SHARE_OF_HYDROCARBON = 0.05;

    final List<WellStudy> wells = new ArrayList<>();
    /** A sentence on each well that is not covered. */
    final List<String> leftOut = new ArrayList<>();
    /** The results of the wells of the correlation panel, in its order. */
    final List<Result> ofPanel;
    /** From the top down. Wells with no zones come last, as one zone. */
    final List<String> zones;

    final DepthUnit unit;

    FieldStudy(Project project, Function<ProjectWell, Result> results) {
        List<String> chosen = project.reports().field().zones();
        List<String> known = ZoneOrder.ofWells(
                project.wells().stream().map(ProjectWell::interpretation).toList());
        for (String name : chosen) {
            if (known.stream().noneMatch(zone -> ZoneOrder.same(zone, name))) {
                throw new InvalidInputException("The report is to cover the zone \"" + name + "\", but "
                        + (known.isEmpty()
                                ? "no well has zones."
                                : "the wells' zones are " + ReportFormats.sentence(ReportFormats.list(known))));
            }
        }
        List<Optional<Result>> all =
                project.wells().stream().map(well -> add(well, results, chosen)).toList();
        if (wells.isEmpty()) {
            throw new InvalidInputException(("There is no well to report on. " + String.join(" ", leftOut)).strip());
        }
        ofPanel = project.panel().chosenFrom(all).stream()
                .flatMap(Optional::stream)
                .toList();
        unit = wells.get(0).depth.unit();
        zones = ZoneOrder.of(wells.stream()
                .sorted(Comparator.comparing(WellStudy::hasZones).reversed())
                .map(well ->
                        well.zones.stream().map(zone -> zone.summary().zone()).toList())
                .toList());
    }

    private Optional<Result> add(ProjectWell well, Function<ProjectWell, Result> results, List<String> chosen) {
        List<String> own = chosen.stream()
                .flatMap(name -> ZoneOrder.find(well.interpretation(), name).stream())
                .map(Zone::name)
                .toList();
        if (own.isEmpty() && !chosen.isEmpty()) {
            leftOut.add(well.well().name() + " is left out, because it has none of the zones of this report.");
            return Optional.empty();
        }
        try {
            Result result = results.apply(well);
            wells.add(new WellStudy(well, result, own));
            return Optional.of(result);
        } catch (InvalidInputException refusal) {
            leftOut.add(well.well().name() + " is left out, because it could not be interpreted. "
                    + ClientWording.of(String.valueOf(refusal.getMessage())));
            return Optional.empty();
        }
    }

    /** The field that most of the wells' headers name; blank if none does. */
    String name() {
        List<String> names = wells.stream()
                .map(well -> FrontPage.stated(well.result.well().identity().field()))
                .filter(name -> !name.isEmpty())
                .toList();
        return names.stream()
                .filter(name ->
                        2 * names.stream().filter(name::equalsIgnoreCase).count() > names.size())
                .findFirst()
                .orElse("");
    }

    List<Result> results() {
        return wells.stream().map(well -> well.result).toList();
    }

    List<Penetration> in(String zone) {
        return wells.stream()
                .flatMap(well -> well.zones.stream()
                        .filter(own -> ZoneOrder.same(own.summary().zone(), zone))
                        .map(own -> new Penetration(well, own)))
                .toList();
    }

    /** A length of a well in the field's unit. */
    double length(WellStudy well, double own) {
        return well.depth.unit().convert(own, unit);
    }

    ZonePay.Range range(WellStudy well, ZonePay.Range own) {
        return new ZonePay.Range(length(well, own.p90()), length(well, own.p10()));
    }

    private List<String> named() {
        return zones.stream().filter(zone -> in(zone).get(0).well.hasZones()).toList();
    }

    /** The few zones that hold the most hydrocarbon over all wells, the best first, and those whose Rw is in doubt last. */
    List<String> mainZones() {
        ToDoubleFunction<String> hydrocarbon = zone -> sum(zone, ZoneSummary::hydrocarbonPoreThickness);
        double all = named().stream().mapToDouble(hydrocarbon).sum();
        return named().stream()
                .filter(zone -> in(zone).stream().anyMatch(Penetration::hasPay)
                        && hydrocarbon.applyAsDouble(zone) >= LEAST_SHARE_OF_HYDROCARBON * all)
                .sorted(Comparator.comparing(this::hasForeignWater)
                        .thenComparing(Comparator.comparingDouble(hydrocarbon).reversed()))
                .limit(MOST_MAIN_ZONES)
                .toList();
    }

    /** The main zones; with none, the one with the most net rock, if the wells have zones. */
    List<String> shownZones() {
        return !mainZones().isEmpty()
                ? mainZones()
                : named().stream()
                        .max(Comparator.comparingDouble(
                                zone -> sum(zone, one -> one.net().thickness())))
                        .stream()
                        .toList();
    }

    private boolean hasForeignWater(String zone) {
        return sum(zone, ZoneSummary::payWithForeignWater)
                > sum(zone, one -> one.pay().thickness()) / 2;
    }

    private double sum(String zone, ToDoubleFunction<ZoneSummary> figure) {
        return in(zone).stream()
                .mapToDouble(one -> length(one.well, figure.applyAsDouble(one.zone.summary())))
                .filter(Double::isFinite)
                .sum();
    }
}

package org.poreline.app.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.app.charts.Scope;
import org.poreline.app.project.ProjectWell;
import org.poreline.fluidcall.Conflict;
import org.poreline.fluidcall.Fluid;
import org.poreline.interpretation.Zone;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.pay.Reserves;
import org.poreline.pay.ZonePay;
import org.poreline.pay.ZoneSummary;
import org.poreline.pay.internal.PayParameters;
import org.poreline.saturation.internal.LaminatedSand;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.WellPath;

/** One well in the zones that a report covers. A well with no zones is one zone. */
final class WellStudy {
    /** Less pay than this is a streak or two, which the findings mention but do not describe. */
    private static final double LEAST_PAY_METRES = 1;

    private static final double LEAST_SHARE_OF_HYDROCARBON = 0.05;
    private static final double NOTABLE_SHARE = 0.1;
    private static final double WIDE_RANGE = 1.5;
    private static final int MOST_MAIN_ZONES = 3;

    final ProjectWell entry;
    final Result result;
    final DepthAxis depth;
    final WellPath path;
    final String unit;
    final List<ZonePay> zones;
    /** The parts of the well that lie in those zones. */
    final List<Segment> segments;

    /** The names must be those of its zones; none stand for all. */
    WellStudy(ProjectWell entry, Result result, List<String> chosen) {
        this.entry = entry;
        this.result = result;
        depth = result.well().depth();
        path = result.well().path();
        unit = depth.unit().symbol();
        List<Zone> wanted = result.interpretation().zones().stream()
                .filter(zone -> chosen.isEmpty() || chosen.contains(zone.name()))
                .toList();
        zones = hasZones()
                ? wanted.stream()
                        .map(zone -> ZonePay.of(result, Optional.of(zone.name())))
                        .toList()
                : List.of(ZonePay.of(result, Optional.empty()));
        segments = result.segments().stream()
                .filter(segment ->
                        !hasZones() || segment.zone().filter(wanted::contains).isPresent())
                .toList();
    }

    String name() {
        return result.well().name();
    }

    boolean hasZones() {
        return !result.interpretation().zones().isEmpty();
    }

    /** Whether some of the well's zones are left out. */
    boolean isPartial() {
        return zones.size() < result.interpretation().zones().size();
    }

    boolean isVertical() {
        return zones.stream().allMatch(zone -> zone.summary().isVertical());
    }

    Scope scope(ZonePay zone) {
        return new Scope(result, hasZones() ? Optional.of(zone.summary().zone()) : Optional.empty());
    }

    /** A zone's name inside a sentence. */
    String place(ZonePay zone) {
        return hasZones() ? zone.summary().zone() : "the well";
    }

    IntStream samples() {
        return segments.stream().flatMapToInt(Segment::indices);
    }

    boolean covers(double measured) {
        return zones.stream().anyMatch(zone -> zone.summary().interval().contains(measured));
    }

    /** From the top of the first zone to the base of the last. */
    Interval span() {
        return new Interval(
                zones.get(0).summary().interval().top(),
                zones.get(zones.size() - 1).summary().interval().base());
    }

    /** The sum of a figure over the zones that have it; NaN if none has. */
    double total(ToDoubleFunction<ZoneSummary> figure) {
        return zones.stream()
                .map(ZonePay::summary)
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    /** NaN where no pay was found only because the rock that might hold some could not be judged. */
    double pay() {
        double found = total(zone -> zone.pay().thickness());
        double judged = total(zone -> zone.net().thickness() - zone.netWithoutSaturation());
        boolean hasUnknown = zones.stream().anyMatch(zone -> Double.isNaN(pay(zone)));
        return hasUnknown && !isWorthNaming(found) && !isWorthNaming(judged) ? Double.NaN : found;
    }

    /** As {@link #pay()}, for one zone. */
    double pay(ZonePay zone) {
        return Double.isNaN(net(zone)) ? Double.NaN : zone.summary().pay().thickness();
    }

    /** NaN where none was found only for lack of logs. Shale is ruled out by the gamma ray alone, so a summary then says 0. */
    double net(ZonePay zone) {
        ZoneSummary summary = zone.summary();
        Series porosity = result.series(Output.PHIT);
        boolean isBlind = summary.absent() > summary.gross() / 2
                || (summary.absent() > 0 && scope(zone).indices().allMatch(i -> Double.isNaN(porosity.at(i))));
        return isBlind && summary.net().thickness() == 0
                ? Double.NaN
                : summary.net().thickness();
    }

    double net() {
        double found = total(zone -> zone.net().thickness());
        return found == 0 && zones.stream().anyMatch(zone -> Double.isNaN(net(zone))) ? Double.NaN : found;
    }

    /** Whether so much rock lacks data that pay may have been missed. */
    boolean hasGaps() {
        return isWorthNaming(total(ZoneSummary::netWithoutSaturation))
                || total(ZoneSummary::absent) >= NOTABLE_SHARE * total(ZoneSummary::gross)
                || zones.stream().anyMatch(zone -> Double.isNaN(pay(zone)));
    }

    boolean hasOnlyDoubtfulPay() {
        return main().stream().allMatch(this::isDoubtful);
    }

    /** Whether the high case of a zone's pay is far above the low one. */
    static boolean hasWideRange(ZonePay zone) {
        ZonePay.Range range = ZonePay.thickness(List.of(zone));
        return range.p10() > WIDE_RANGE * range.p90();
    }

    /** Whether a zone's pay rests on the sonic call, is contradicted by it, is mostly in bad hole, has a wide range or has the water of other rock. */
    boolean isDoubtful(ZonePay zone) {
        Series badHole = result.series(Output.BADHOLE);
        return isAcoustic(zone)
                || zone.share(i -> badHole.at(i) > 0) > 0.5
                || called(zone, fluid -> fluid == Fluid.WATER) > 0.5
                || hasWideRange(zone)
                || hasForeignWater(zone);
    }

    /** The pay whose Rw is in doubt, with its unit; empty if there is little. */
    Optional<String> payWithForeignWater() {
        return Optional.of(total(ZoneSummary::payWithForeignWater))
                .filter(this::isWorthNaming)
                .map(this::length);
    }

    static boolean hasForeignWater(ZonePay zone) {
        return zone.summary().payWithForeignWater() > zone.summary().pay().thickness() / 2;
    }

    double hydrocarbon() {
        return Double.isNaN(pay()) ? Double.NaN : total(ZoneSummary::hydrocarbonPoreThickness);
    }

    /** The pore thickness of the pay. */
    double payPores() {
        return total(zone -> zone.pay().thickness() * zone.pay().porosity());
    }

    /** The share of a zone's pay that lies in the water picks. */
    double inWater(ZonePay zone) {
        List<Interval> picks = result.interpretation().picks();
        return zone.share(i -> picks.stream().anyMatch(pick -> pick.contains(depth.at(i))));
    }

    /** Whether most of a zone's pay is where the interpreter says that there is only water, so that it is not believed. */
    boolean isInWater(ZonePay zone) {
        return inWater(zone) > 0.5;
    }

    /** The pay of {@link #withPay}. */
    double believedPay() {
        return withPay().stream()
                .mapToDouble(zone -> zone.summary().pay().thickness())
                .sum();
    }

    /** The zones with pay that is not in the water picks, those with the most hydrocarbon first, and those whose Rw is in doubt last. */
    List<ZonePay> withPay() {
        return zones.stream()
                .filter(zone -> zone.summary().pay().thickness() > 0 && !isInWater(zone))
                .sorted(Comparator.comparing(WellStudy::hasForeignWater)
                        .thenComparingDouble(zone -> -zone.summary().hydrocarbonPoreThickness()))
                .toList();
    }

    /** The few zones whose pay matters, the best first. */
    List<ZonePay> main() {
        double all = withPay().stream()
                .mapToDouble(zone -> zone.summary().hydrocarbonPoreThickness())
                .sum();
        return withPay().stream()
                .filter(zone -> isWorthNaming(zone.summary().pay().thickness())
                        && zone.summary().hydrocarbonPoreThickness() >= LEAST_SHARE_OF_HYDROCARBON * all)
                .limit(MOST_MAIN_ZONES)
                .toList();
    }

    /** The main zones; with none, the one with the most pore volume in net rock. */
    List<ZonePay> shown() {
        return !main().isEmpty()
                ? main()
                : zones.stream().max(Comparator.comparingDouble(WellStudy::pores)).stream()
                        .toList();
    }

    static double pores(ZonePay zone) {
        double pores = zone.summary().net().thickness() * zone.summary().net().porosity();
        return Double.isNaN(pores) ? 0 : pores;
    }

    boolean isWorthNaming(double thickness) {
        return thickness * depth.unit().metres() >= LEAST_PAY_METRES;
    }

    /** A thickness with its unit. */
    String length(double value) {
        return ReportFormats.thickness(value).replace("<", "less than ") + " " + unit;
    }

    /** What makes a zone's thicknesses doubtful. */
    List<String> remarks(ZonePay zone) {
        return zone.summary().remarks().stream()
                .map(remark -> (hasZones() ? zone.summary().zone() + ": " : "") + ClientWording.of(remark))
                .toList();
    }

    /** NaN where the datum is not known. */
    double subsea(double measured) {
        return path.to(DepthScale.TVDSS, measured);
    }

    /** Whether the zone's pay is judged by a saturation from sonic and density logs. */
    static boolean isAcoustic(ZonePay zone) {
        return zone.summary().curves().contains(Output.SWA.mnemonic());
    }

    static boolean isByResistivity(ZonePay zone) {
        return Stream.of(Output.SWT, Output.SWE, LaminatedSand.SATURATION)
                .anyMatch(saturation -> zone.summary().curves().endsWith(saturation.mnemonic()));
    }

    /** The share of a zone's pay in which the sonic call passes a test. */
    double called(ZonePay zone, Predicate<Fluid> test) {
        Series call = result.series(Output.FLUID);
        return zone.share(i -> test.test(Fluid.of(call.at(i))));
    }

    /** Where the sonic call and resistivity disagree, within the zones. */
    List<Conflict> conflicts() {
        return Conflict.in(result).stream()
                .filter(conflict -> covers(conflict.interval().middle()))
                .toList();
    }

    /** Where only the sonic call shows hydrocarbon; none if that is little beside the pay. */
    List<Conflict> soundOnly() {
        List<Conflict> found = conflicts().stream()
                .filter(conflict -> conflict.kind() == Conflict.Kind.SOUND_ONLY)
                .toList();
        return isWorthNaming(lengthOf(found)) && !(lengthOf(found) < NOTABLE_SHARE * pay()) ? found : List.of();
    }

    /** Along the hole, in the well's unit. */
    double lengthOf(List<Conflict> conflicts) {
        return conflicts.stream().mapToDouble(Conflict::metres).sum()
                / depth.unit().metres();
    }

    /** A zone's volumes by fluid; none without an area or without pay. */
    List<Reserves> volumes(ZonePay zone) {
        Scope scope = scope(zone);
        boolean hasArea = result.setting(PayParameters.AREA, scope.segment()).isUsers();
        return hasArea && zone.summary().pay().thickness() > 0 ? Reserves.byFluid(result, scope.zone()) : List.of();
    }

    /** Field units for a well in feet. */
    Reserves.VolumeUnit unitOf(Reserves reserves) {
        return depth.unit() == DepthUnit.FOOT ? reserves.field() : reserves.metric();
    }

    List<Note> notes(Note.Kind kind) {
        return result.notes().stream().filter(note -> note.kind() == kind).toList();
    }
}

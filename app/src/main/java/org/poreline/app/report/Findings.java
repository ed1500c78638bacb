package org.poreline.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.fluidcall.Conflict;
import org.poreline.fluidcall.Fluid;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.pay.Reserves;
import org.poreline.pay.ZonePay;
import org.poreline.pay.ZoneSummary;
import org.poreline.pressure.internal.Contacts;
import org.poreline.saturation.Pickett;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.DepthScale;
import org.poreline.well.Interval;

/** What was found in one well, in plain sentences. Each is made from the results, and says no more than they show. */
record Findings(WellStudy well) {
    private static final double MOST = 0.7;

    /** A paragraph to each entry. */
    List<String> paragraphs() {
        List<String> paragraphs = new ArrayList<>();
        List<ZonePay> main = well.main();
        if (Double.isNaN(well.pay())) {
            paragraphs.add(unknown());
        } else if (main.isEmpty()) {
            paragraphs.add(joined(List.of(dry(), inWater(), netRock())));
        } else {
            paragraphs.add(joined(List.of(
                    pay(main.get(0)),
                    place(main.get(0)),
                    sonic(main.get(0)),
                    minority(main.get(0)),
                    volumes(main.get(0)))));
            main.stream().skip(1).forEach(zone -> paragraphs.add(joined(List.of(pay(zone), volumes(zone)))));
        }
        paragraphs.add(joined(List.of(
                main.isEmpty() ? "" : joined(List.of(others(main), inWater())),
                soundOnly(),
                unjudged(),
                outside(),
                contacts(),
                partial())));
        return paragraphs.stream().filter(paragraph -> !paragraph.isEmpty()).toList();
    }

    private static String joined(List<String> sentences) {
        return sentences.stream().filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    /** "oil", "gas", "gas and oil", or "hydrocarbon" where nothing shows which. Blank with no pay. */
    static String fluid(ZonePay zone) {
        Set<Fluid> fluids = zone.fluids().keySet();
        if (fluids.isEmpty()) {
            return "";
        }
        if (fluids.contains(Fluid.UNDETERMINED)) {
            return "hydrocarbon";
        }
        return fluids.size() > 1
                ? "gas and oil"
                : (zone.isMixed() ? "mainly " : "") + fluids.iterator().next().label();
    }

    private String pay(ZonePay zone) {
        ZoneSummary summary = zone.summary();
        ZonePay.Range range = ZonePay.thickness(List.of(zone));
        String fluid = fluid(zone);
        boolean isPlain = !zone.isMixed() && zone.fluids().size() == 1;
        String kind = !isPlain && zone.fluids().size() > 1 && !zone.fluids().containsKey(Fluid.UNDETERMINED)
                ? "pay, of which " + well.length(zone.fluids().getOrDefault(Fluid.GAS, 0.0))
                        + " is gas and the rest oil"
                : fluid.startsWith("mainly") ? "pay, " + fluid : fluid + " pay";
        return (well.hasZones() ? summary.zone() : "The well") + (well.isDoubtful(zone) ? " may hold " : " holds ")
                + well.length(summary.pay().thickness()) + " of "
                + (summary.isVertical() ? "vertical " + kind : kind + ", measured along the hole")
                + (WellStudy.isAcoustic(zone)
                        ? ", by sonic and density logs alone"
                        : " (P90 to P10: " + ReportFormats.range(range, 1) + " " + well.unit + ")")
                + ". The pay has a mean porosity of "
                + ReportFormats.percent(summary.pay().porosity(), 0) + " and a "
                + (WellStudy.isAcoustic(zone) ? "rough " : "")
                + "water saturation of "
                + ReportFormats.percent(summary.pay().waterSaturation(), 0) + ".";
    }

    private String place(ZonePay zone) {
        Interval extent = zone.extent().orElseThrow();
        Lithology lithology = Lithology.of(well.result);
        String rock = Stream.of(RockType.SANDSTONE, RockType.LIMESTONE, RockType.DOLOMITE)
                .filter(type -> zone.share(i -> lithology.at(i) == type) >= MOST)
                .map(type -> ", mostly in " + type.label())
                .findFirst()
                .orElse("");
        // With no path, a depth below sea level would be a guess.
        boolean hasSubsea = zone.summary().isVertical() && well.path.has(DepthScale.TVDSS);
        return "It lies between " + ReportFormats.fixed(extent.top(), 0) + " and "
                + ReportFormats.fixed(extent.base(), 0) + " "
                + well.unit + " MD"
                + (hasSubsea
                        ? " (" + ReportFormats.fixed(well.subsea(extent.top()), 0) + " and "
                                + ReportFormats.fixed(well.subsea(extent.base()), 0) + " " + well.unit + " TVDSS)"
                        : "")
                + rock + ".";
    }

    private String sonic(ZonePay zone) {
        double agreed = well.called(zone, Fluid::isHydrocarbon);
        return WellStudy.isByResistivity(zone) && agreed > 0.5
                ? "Sonic and density logs, read without resistivity, also show hydrocarbon in "
                        + ReportFormats.share(agreed) + " of it."
                : "";
    }

    private String minority(ZonePay zone) {
        Fluid other = zone.fluids().containsKey(Fluid.GAS) ? Fluid.OIL : Fluid.GAS;
        double share = well.called(zone, fluid -> fluid == other);
        return zone.isMixed() && zone.fluids().size() == 1 && share > 0
                ? "The sonic call finds " + other.label() + " in " + ReportFormats.share(share) + " of it."
                : "";
    }

    private String inWater() {
        List<ZonePay> wet = well.zones.stream().filter(well::isInWater).toList();
        return wet.isEmpty()
                ? ""
                : (well.hasZones()
                                ? "In "
                                        + ReportFormats.list(
                                                wet.stream().map(well::place).toList()) + ", "
                                : "In all, ")
                        + well.length(wet.stream()
                                .mapToDouble(zone -> zone.summary().pay().thickness())
                                .sum())
                        + " passes the pay cutoffs, and the tables count it. It is probably not real, because most of it lies in rock that is taken to hold only water.";
    }

    private String volumes(ZonePay zone) {
        List<Reserves> fluids = well.volumes(zone);
        if (fluids.isEmpty()) {
            return "";
        }
        Reserves.Input area = fluids.get(0).inputs().get(0);
        return "If it extends over " + ReportFormats.significant(area.best(), 4) + " " + VolumeSection.unit(area.unit())
                + (zone.fluids().containsKey(Fluid.UNDETERMINED)
                                && !fluids.get(0).isGas()
                        ? " and is oil"
                        : "") + (well.isDoubtful(zone) ? ", it would hold " : ", it holds ")
                + ReportFormats.list(fluids.stream().map(this::inPlace).toList()) + "."
                + (WellStudy.hasWideRange(zone) ? " " + VolumeSection.TOO_NARROW : "");
    }

    private String inPlace(Reserves reserves) {
        Reserves.VolumeUnit unit = well.unitOf(reserves);
        Reserves.Estimate volume = reserves.inPlace();
        return ReportFormats.significant(unit.of(volume.p50()), 2) + " " + VolumeSection.unit(unit.symbol()) + " of "
                + (reserves.isGas() ? "gas" : "oil") + " in place (P50; P90 to P10: "
                + ReportFormats.significant(unit.of(volume.p90()), 2) + " to "
                + ReportFormats.significant(unit.of(volume.p10()), 2)
                + ")";
    }

    private String others(List<ZonePay> main) {
        List<ZonePay> rest =
                well.withPay().stream().filter(zone -> !main.contains(zone)).toList();
        double pay = rest.stream()
                .mapToDouble(zone -> zone.summary().pay().thickness())
                .sum();
        if (rest.isEmpty()) {
            return well.zones.size() > main.size()
                            && !well.hasGaps()
                            && inWater().isEmpty()
                    ? "No pay was found in the other " + (well.zones.size() - main.size() == 1 ? "zone." : "zones.")
                    : "";
        }
        double doubtful = rest.stream()
                .mapToDouble(zone -> zone.summary().payWithForeignWater())
                .sum();
        return (rest.size() == 1
                        ? well.place(rest.get(0)) + " adds " + well.length(pay) + " of pay"
                        : "Another " + rest.size() + " zones add " + well.length(pay) + " of pay between them")
                + (well.isWorthNaming(doubtful) ? ", of which " + well.length(doubtful) + " may not be real." : ".");
    }

    private String dry() {
        List<ZonePay> thin = well.withPay();
        if (thin.isEmpty()) {

            return (inWater().isEmpty() ? "No pay was found" : "No convincing pay was found")
                    + (well.hasZones()
                            ? well.zones.size() == 1 ? " in " + well.place(well.zones.get(0)) : " in the zones"
                            : "")
                    + " at the cutoffs used" + (!well.hasGaps() ? "." : ", as far as the logs allow it to be judged.");
        }
        return ReportFormats.sentence(
                ReportFormats.capitalised(well.length(well.believedPay())) + " of pay passes the cutoffs"
                        + (!well.hasZones()
                                ? ""
                                : thin.size() == 1
                                        ? ", in " + well.place(thin.get(0))
                                        : ", spread thinly over " + thin.size() + " zones"));
    }

    private String netRock() {
        ZonePay best = well.shown().get(0);
        ZoneSummary.Rock net = best.summary().net();
        if (!(net.thickness() > 0)) {
            return well.net() == 0 ? "No rock passes both the shale and the porosity cutoff." : "";
        }
        return (well.zones.size() > 1
                        ? "The most pore space is in " + well.place(best) + ", which has "
                        : well.hasZones() ? well.place(best) + " has " : "The well has ")
                + well.length(net.thickness()) + " of net reservoir rock"
                + (best.summary().isVertical() ? " (vertical)" : " along the hole")
                + " with a mean porosity of " + ReportFormats.percent(net.porosity(), 0)
                + (Double.isNaN(net.waterSaturation())
                        ? ""
                        : " and a " + (WellStudy.isAcoustic(best) ? "rough " : "") + "water saturation of "
                                + ReportFormats.percent(net.waterSaturation(), 0))
                + ".";
    }

    private String soundOnly() {
        List<Conflict> found = well.soundOnly();
        List<String> zones = found.stream()
                .flatMap(conflict ->
                        well.result.interpretation().zoneAt(conflict.interval().middle()).stream())
                .map(Zone::name)
                .distinct()
                .toList();
        return found.isEmpty()
                ? ""
                : "Sonic and density logs show hydrocarbon in " + well.length(well.lengthOf(found)) + " of hole"
                        + (zones.isEmpty()
                                ? ""
                                : " in " + (zones.size() > 3 ? zones.size() + " zones" : ReportFormats.list(zones)))
                        + ", where resistivity shows water.";
    }

    private String unknown() {
        if (Double.isNaN(well.net())) {
            return "Neither net rock nor pay could be determined, because the logs give no usable porosity here. This does not show that the well is dry.";
        }
        return joined(List.of(
                "Pay could not be determined, because " + whyNoSaturation()
                        + ". This does not show that the well is dry.",
                netRock()));
    }

    private String whyNoSaturation() {
        if (well.result.find(Output.SWT).isPresent()) {
            return "the net rock has no water saturation";
        }
        if (!Pickett.resistivity(well.result).hasData()) {
            return "the well has no deep resistivity log, and no saturation was found from sonic logs";
        }
        return well.result.find(SaturationParameters.RW).isEmpty()
                ? "the resistivity of the formation water is not known"
                : "the logs give no water saturation";
    }

    private String unjudged() {
        double unsaturated = well.total(ZoneSummary::netWithoutSaturation);
        List<String> unknown = well.zones.stream()
                .filter(zone -> Double.isNaN(well.pay(zone)))
                .map(well::place)
                .toList();
        if (Double.isNaN(well.pay())) {
            return "";
        }
        if (!unknown.isEmpty()) {
            return "Pay could not be determined in "
                    + (unknown.size() > 3 ? unknown.size() + " zones" : ReportFormats.list(unknown))
                    + ", for lack of data.";
        }
        return well.isWorthNaming(unsaturated)
                ? well.length(unsaturated) + " of net rock has no water saturation, so it could not be judged."
                : "";
    }

    private String outside() {
        if (!well.hasZones() || well.isPartial()) {
            return "";
        }
        double all = ZoneSummary.of(well.result, Optional.empty()).pay().thickness();
        double outside = all - (Double.isNaN(well.pay()) ? 0 : well.pay());
        return well.isWorthNaming(outside)
                ? "Outside the zones, " + well.length(outside)
                        + " passes the pay cutoffs. The tables do not include it."
                : "";
    }

    private String contacts() {
        return Contacts.of(well.result).crossings().stream()
                .filter(crossing -> well.covers(crossing.measured()))
                .map(crossing -> "The " + crossing.contact().label().toLowerCase(Locale.ROOT)
                        + (well.result
                                        .setting(crossing.contact(), crossing.segment())
                                        .isUsers()
                                ? " was set at "
                                : ", from pressure points, is at about ")
                        + ReportFormats.fixed(
                                crossing.level() / well.depth.unit().metres(),
                                well.result
                                                .setting(crossing.contact(), crossing.segment())
                                                .isUsers()
                                        ? 1
                                        : 0)
                        + " " + well.unit + " TVDSS.")
                .distinct()
                .limit(4)
                .collect(Collectors.joining(" "));
    }

    private String partial() {
        return well.isPartial()
                ? "This report covers " + well.zones.size() + " of the well's "
                        + well.result.interpretation().zones().size() + " zones."
                : "";
    }
}

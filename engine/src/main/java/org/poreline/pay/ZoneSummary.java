package org.poreline.pay;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.interpretation.Zone;
import org.poreline.method.Flag;
import org.poreline.method.Result;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;

/**
 * The thicknesses and averages of one zone. Lengths are in {@code unit}, and what cannot be known is NaN, never 0.
 *
 * @param isVertical whether thicknesses are vertical, from the survey or a TVD curve, and not along the hole
 * @param absent the part of the gross that is not logged, or lacks shale volume or porosity; it is neither net nor not
 * @param netWithoutSaturation the part of the net that has no saturation; it is neither pay nor not
 * @param curves the porosity and saturation used, such as "PHIT, SWT"
 * @param flags how many samples have a value that is absent or limited, by reason
 * @param remarks sentences on what makes the thickness doubtful
 * @param gasPay the pay above the gas-oil contact; NaN where there is no such contact
 * @param payWithForeignWater the part of the pay whose Rw comes from a water pick in another kind of rock, or far away
 */
public record ZoneSummary(
        String well,
        String zone,
        Interval interval,
        DepthUnit unit,
        boolean isVertical,
        double gross,
        double absent,
        double netWithoutSaturation,
        Rock net,
        Rock pay,
        String curves,
        Map<Flag, Integer> flags,
        List<String> remarks,
        AlongHole alongHole,
        Flow netFlow,
        Flow payFlow,
        double gasPay,
        double payWithForeignWater) {
    /** The means of permeability by thickness, mD, and its product with thickness, mD times the unit of length. */
    public record Flow(double arithmetic, double geometric, double harmonic, double capacity) {
        static final Flow UNKNOWN = new Flow(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** Lengths measured along the hole. */
    public record AlongHole(double gross, double net, double pay) {}

    /** The constructor of the first release, for a summary whose net and pay along the hole are known only if its thicknesses are not vertical. */
    public ZoneSummary(
            String well,
            String zone,
            Interval interval,
            DepthUnit unit,
            boolean isVertical,
            double gross,
            double absent,
            double netWithoutSaturation,
            Rock net,
            Rock pay,
            String curves,
            Map<Flag, Integer> flags,
            List<String> remarks) {
        this(
                well,
                zone,
                interval,
                unit,
                isVertical,
                gross,
                absent,
                netWithoutSaturation,
                net,
                pay,
                curves,
                flags,
                remarks,
                new AlongHole(
                        interval.thickness(),
                        isVertical ? Double.NaN : net.thickness,
                        isVertical ? Double.NaN : pay.thickness),
                Flow.UNKNOWN,
                Flow.UNKNOWN,
                Double.NaN,
                0);
    }

    /** Net rock or pay. Shale volume and porosity are averaged by thickness, and water saturation by pore volume. */
    public record Rock(double thickness, double shaleVolume, double porosity, double waterSaturation) {}

    /** One for each zone, or for the whole well if it has none. */
    public static List<ZoneSummary> all(Result result) {
        List<Zone> zones = result.interpretation().zones();
        if (zones.isEmpty()) {
            return result.well().depth().size() < 2 ? List.of() : List.of(of(result, Optional.empty()));
        }
        return zones.stream().map(zone -> of(result, Optional.of(zone.name()))).toList();
    }

    /** The zone of that name, or with none the whole well. */
    public static ZoneSummary of(Result result, Optional<String> zone) {
        return new PayColumn(result, zone).summary();
    }

    /** The same figures under another well name. */
    public ZoneSummary withWell(String name) {
        return with(name, List.of());
    }

    ZoneSummary withRemarks(List<String> more) {
        return with(well, more);
    }

    private ZoneSummary with(String name, List<String> moreRemarks) {
        return new ZoneSummary(
                name,
                zone,
                interval,
                unit,
                isVertical,
                gross,
                absent,
                netWithoutSaturation,
                net,
                pay,
                curves,
                flags,
                Stream.concat(remarks.stream(), moreRemarks.stream()).toList(),
                alongHole,
                netFlow,
                payFlow,
                gasPay,
                payWithForeignWater);
    }

    /** Net over the gross that has data. */
    public double netToGross() {
        return net.thickness / (gross - absent);
    }

    /** Σ φ (1 − Sw) h over the pay. */
    public double hydrocarbonPoreThickness() {
        return pay.thickness == 0 || pay.porosity == 0 ? 0 : pay.thickness * pay.porosity * (1 - pay.waterSaturation);
    }
}

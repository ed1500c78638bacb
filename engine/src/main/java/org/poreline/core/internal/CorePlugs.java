package org.poreline.core.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.saturation.CorePoints;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Unit;

/** The porosity and permeability of core plugs, on log depth and corrected for overburden as the user asked. */
public final class CorePlugs {
    public static final Parameter POROSITY_FACTOR = Parameter.number(
                    "core.overburden.phi", "Overburden factor on core porosity", "", 0.5, 1)
            .withDefault(1)
            .asConstant()
            .withHelp(
                    "The porosity at reservoir stress divided by the porosity in the laboratory. It is often about 0.95.");
    public static final Parameter PERMEABILITY_FACTOR = Parameter.number(
                    "core.overburden.k", "Overburden factor on core permeability", "", 0.001, 2)
            .withDefault(1)
            .asConstant()
            .withHelp("The permeability at reservoir stress is c k^e, with k in mD. This is c. Take it from plugs"
                    + " that were measured under stress.");
    public static final Parameter PERMEABILITY_EXPONENT = Parameter.number(
                    "core.overburden.k.exponent", "Overburden exponent on core permeability", "", 0.5, 2)
            .withDefault(1)
            .asConstant()
            .withHelp("The permeability at reservoir stress is c k^e. This is e. Above 1, tight plugs lose more"
                    + " permeability than good ones.");

    /**
     * A plug. What was not measured is NaN.
     *
     * @param depth on the logs
     * @param permeability mD
     */
    public record Plug(double depth, double porosity, double permeability) {}

    private CorePlugs() {}

    /** In mD. Klinkenberg-corrected comes before gas, and horizontal before the rest; vertical plugs are never taken. */
    public static Optional<Series> permeability(CoreTable table) {
        Unit wanted = Unit.of("mD");
        return table.column(
                        "CKHL",
                        "KL_HOR",
                        "KLH",
                        "KL",
                        "KINF",
                        "PERM",
                        "PERMEABILITY",
                        "KH",
                        "CKH",
                        "CKHG",
                        "CKHA",
                        "KG_HOR",
                        "KAIR",
                        "KMAX",
                        "K")
                .filter(column -> column.unit().isBlank()
                        || Unit.parse(column.unit()).map(wanted::convertsTo).orElse(true))
                .filter(column ->
                        !column.name().equalsIgnoreCase("K") || !column.unit().isBlank() || isCapillary(table))
                .map(column -> Unit.parse(column.unit())
                        .filter(wanted::convertsTo)
                        .orElse(wanted)
                        .convert(column.values(), wanted));
    }

    /** The capillary pressures of a table whose rows are points on curves, and not plugs in the state that they came in. */
    public static Optional<Curve> capillaryPressure(CoreTable table) {
        return table.column("PC", "CAPILLARY_PRESSURE", "PCAP", "CAP_PRESSURE");
    }

    public static boolean isCapillary(CoreTable table) {
        return capillaryPressure(table).isPresent();
    }

    /** Every row of a table, in its order. */
    public static List<Plug> of(Result result, CoreTable table) {
        Series absent = Series.constant(Double.NaN, table.rowCount());
        Series depths = CoreDepths.of(result).onLog(table);
        Series porosity = table.porosity().map(Curve::values).orElse(absent);
        Series permeability = permeability(table).orElse(absent);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> new Plug(
                        depths.at(row),
                        porosity.at(row) * setting(result, POROSITY_FACTOR, depths.at(row)),
                        permeability.at(row) > 0
                                ? setting(result, PERMEABILITY_FACTOR, depths.at(row))
                                        * Math.pow(
                                                permeability.at(row),
                                                setting(result, PERMEABILITY_EXPONENT, depths.at(row)))
                                : Double.NaN))
                .toList();
    }

    /** The plugs that have a depth and a permeability, top down. */
    public static List<Plug> withPermeability(Result result) {
        return result.well().cores().stream()
                .filter(table -> !isCapillary(table))
                .flatMap(table -> of(result, table).stream())
                .filter(plug -> Double.isFinite(plug.depth + plug.permeability))
                .sorted(Comparator.comparingDouble(Plug::depth))
                .toList();
    }

    /** The plugs' permeabilities as points for a track; none if the core has none. */
    public static List<CorePoints> permeabilityPoints(Result result) {
        List<Plug> plugs = withPermeability(result);
        return plugs.isEmpty()
                ? List.of()
                : List.of(new CorePoints(
                        "Core permeability",
                        Series.compute(plugs.size(), k -> plugs.get(k).depth),
                        Series.compute(plugs.size(), k -> plugs.get(k).permeability)));
    }

    /** A parameter's value at a plug's depth, which may be absent. */
    public static double setting(Result result, Parameter parameter, double depth) {
        return result.series(parameter)
                .at(Double.isNaN(depth) ? 0 : result.well().depth().nearest(depth));
    }
}

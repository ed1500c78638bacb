package org.poreline.elastic;

import static org.poreline.well.internal.Values.or;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poreline.rockphysics.Layer;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/**
 * A core sample with velocities, dry or brine-saturated. NaN for what its table lacks.
 *
 * @param pressure effective pressure, MPa
 * @param mineral the bulk modulus of its mineral, GPa
 */
public record Plug(double depth, double porosity, double clay, double pressure, double mineral, Layer dry, Layer wet) {
    private static final double BRINE_DENSITY = 1;

    /** The samples of all the well's core tables that have a velocity. */
    public static List<Plug> in(Well well) {
        List<Plug> plugs = new ArrayList<>();
        well.cores().forEach(core -> read(core, plugs));
        return plugs;
    }

    /** The pressures at which any were measured, ascending. */
    public static List<Double> pressures(List<Plug> plugs) {
        return plugs.stream()
                .map(Plug::pressure)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toList();
    }

    /** Those measured at the pressure nearest to this one, or for NaN at the highest; all if none has a pressure. */
    public static List<Plug> at(List<Plug> plugs, double pressure) {
        return pressures(plugs).stream()
                .reduce((low, high) -> Math.abs(low - pressure) <= Math.abs(high - pressure) ? low : high)
                .map(chosen -> plugs.stream()
                        .filter(plug -> Double.isNaN(plug.pressure) || plug.pressure == chosen)
                        .toList())
                .orElse(plugs);
    }

    private static void read(CoreTable core, List<Plug> plugs) {
        Series depth = values(core, core.depth());
        Series porosity = values(core, core.porosity());
        Series clay = values(core, core.clay());
        Series pressure = measured(core, "MPa", "P_MPA", "PRESSURE", "PEFF", "STRESS", "P");
        Series mineral = measured(core, "GPa", "KMA", "K_MINERAL");
        Series dryVp = measured(core, "km/s", "VP_DRY", "DRY_VP", "VPD");
        Series dryVs = measured(core, "km/s", "VS_DRY", "DRY_VS", "VSD");
        Series wetVp = measured(core, "km/s", "VP_SAT", "VP_WET", "VP_BRINE", "SAT_VP");
        Series wetVs = measured(core, "km/s", "VS_SAT", "VS_WET", "VS_BRINE", "SAT_VS");
        Series grain = measured(core, "g/cm3", "GRAIN_DENSITY", "CGD", "RHO_GRAIN", "RHOG", "RHO_MA");
        Series dryDensity = measured(core, "g/cm3", "RHO_DRY", "DRY_DENSITY", "DENSITY_DRY");
        Series wetDensity = measured(core, "g/cm3", "RHO_SAT", "RHO_WET", "DENSITY_SAT");
        for (int row = 0; row < core.rowCount(); row++) {
            double phi = porosity.at(row);
            double dry = or(dryDensity.at(row), (1 - phi) * or(grain.at(row), RockLogs.SANDSTONE_DENSITY));
            if (dryVp.at(row) > 0 || dryVs.at(row) > 0 || wetVp.at(row) > 0 || wetVs.at(row) > 0) {
                plugs.add(new Plug(
                        depth.at(row),
                        phi,
                        clay.at(row),
                        pressure.at(row),
                        mineral.at(row),
                        new Layer(dryVp.at(row), dryVs.at(row), dry),
                        new Layer(wetVp.at(row), wetVs.at(row), or(wetDensity.at(row), dry + phi * BRINE_DENSITY))));
            }
        }
    }

    private static Series values(CoreTable core, Optional<Curve> column) {
        return column.map(Curve::values).orElseGet(() -> Series.constant(Double.NaN, core.rowCount()));
    }

    // A column with no unit is in the wanted one, unless a velocity or density is a thousand times too large for that.
    private static Series measured(CoreTable core, String symbol, String... names) {
        Optional<Curve> column = core.column(names);
        Series values = values(core, column);
        Unit wanted = Unit.of(symbol);
        boolean mayBeThousands = wanted.dimension() != Unit.Dimension.PRESSURE;
        return column.flatMap(found -> Unit.parse(found.unit()))
                .filter(unit -> unit.convertsTo(wanted))
                .map(unit -> unit.convert(values, wanted))
                .orElseGet(() -> Series.compute(
                        values.size(),
                        row -> mayBeThousands && values.at(row) > 100 ? values.at(row) / 1000 : values.at(row)));
    }
}

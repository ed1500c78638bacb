package org.poreline.core.internal;

import static org.poreline.well.internal.Values.or;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.method.Result;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/** One core table read as fluid extractions. Weights are in grams and volumes in cm3. */
public final class FluidExtraction {
    /** A fraction by row, NaN where the row lacks what it takes. */
    public record Column(String label, IntToDoubleFunction valueAt) {}

    private final CoreTable table;
    private final Series waterDensity;
    private final Series oilDensity;
    private final Series oilFactor;
    private final DepthAxis axis;
    private final Series depths;
    private final Series porosity;
    private final Series pores;
    private final Series bulk;
    private final Series grains;
    private final Series gas;
    private final Series water;
    private final Series waterWeight;
    private final Series oil;
    private final Series oilWeight;
    private final Series before;
    private final Series after;

    public FluidExtraction(CoreTable table, Result result) {
        this.table = table;
        waterDensity = result.series(CoreAnalysis.WATER_DENSITY);
        oilDensity = result.series(CoreAnalysis.OIL_DENSITY);
        oilFactor = result.series(CoreAnalysis.RETORT_FACTOR);
        axis = result.well().depth();
        depths = values(table.depth());
        porosity = values(table.porosity());
        pores = values(table.column("PORE_VOLUME", "PORE_VOL", "PV", "VPORE"));
        bulk = values(table.column("BULK_VOLUME", "BULK_VOL", "BV", "VB"));
        grains = values(table.column("GRAIN_VOLUME", "GRAIN_VOL", "GV"));
        gas = values(table.column("GAS_VOLUME", "GAS_VOL"));
        water = values(table.column("WATER_VOLUME", "WATER_VOL", "VW", "VWATER"));
        waterWeight = values(table.column("WATER_WEIGHT", "WATER_MASS", "WATER_WT"));
        oil = values(table.column("OIL_VOLUME", "OIL_VOL", "VO", "VOIL"));
        oilWeight = values(table.column("OIL_WEIGHT", "OIL_MASS", "OIL_WT"));
        before = values(table.column(
                "WET_WEIGHT", "FRESH_WEIGHT", "SATURATED_WEIGHT", "INITIAL_WEIGHT", "WEIGHT_BEFORE", "WET_MASS"));
        after = values(table.column("DRY_WEIGHT", "FINAL_WEIGHT", "WEIGHT_AFTER", "DRY_MASS"));
    }

    /** Dean-Stark collects only the water, so the rest of the weight lost is oil: Vo = (ΔW − Vw ρw) / ρo. */
    static double oilByDifference(double weightLost, double waterVolume, double waterDensity, double oilDensity) {
        return (weightLost - waterVolume * waterDensity) / oilDensity;
    }

    public Column porosity() {
        return new Column("Core porosity", row -> or(porosity.at(row), poreVolume(row) / bulk.at(row)));
    }

    public Stream<Column> water() {
        return saturations("Sw", this::waterVolume, "SW", "CSW", "CORE_SW", "SW_CORE", "WATER_SATURATION");
    }

    public Stream<Column> oil() {
        return saturations("So", this::oilVolume, "SO", "CSO", "CORE_SO", "SO_CORE", "OIL_SATURATION");
    }

    private Stream<Column> saturations(String symbol, IntToDoubleFunction volume, String... reportedNames) {
        // Beside a resistivity index, Sw is a step of the experiment and not the rock's own.
        Series reported = values(table.fraction(reportedNames)
                .filter(column -> ElectricalColumns.resistivityIndex(table).isEmpty()));
        IntToDoubleFunction saturation = row -> volume.applyAsDouble(row) / poreVolume(row);
        return Stream.of(
                new Column("Core " + symbol, reported::at),
                new Column(
                        "Core " + symbol + " (Dean-Stark)",
                        row -> isRetort(row) ? Double.NaN : saturation.applyAsDouble(row)),
                new Column(
                        "Core " + symbol + " (retort)",
                        row -> isRetort(row) ? saturation.applyAsDouble(row) : Double.NaN));
    }

    // Only the retort collects the oil.
    private boolean isRetort(int row) {
        return !Double.isNaN(or(oil.at(row), oilWeight.at(row)));
    }

    private double waterVolume(int row) {
        return or(water.at(row), waterWeight.at(row) / waterDensity.at(sample(row)));
    }

    private double oilVolume(int row) {
        int i = sample(row);
        return isRetort(row)
                ? or(oil.at(row), oilWeight.at(row) / oilDensity.at(i)) * oilFactor.at(i)
                : oilByDifference(
                        before.at(row) - after.at(row), waterVolume(row), waterDensity.at(i), oilDensity.at(i));
    }

    // As measured; else from the bulk volume; else as the sum of the fluids.
    private double poreVolume(int row) {
        double fromBulk = or(bulk.at(row) - grains.at(row), bulk.at(row) * porosity.at(row));
        double volume = or(or(pores.at(row), fromBulk), waterVolume(row) + oilVolume(row) + gas.at(row));
        return volume > 0 ? volume : Double.NaN;
    }

    private int sample(int row) {
        return axis.nearest(depths.at(row));
    }

    private Series values(Optional<Curve> column) {
        return column.map(Curve::values).orElseGet(() -> Series.constant(Double.NaN, table.rowCount()));
    }
}

package org.poreline.minerals.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Mineral.Property;
import org.poreline.well.Series;

/** The crossplots that identify minerals: where a rock plots on each, and what a mineral must read to plot at a point. */
public enum MineralPlane {
    /** Neutron, as logged, against bulk density. */
    DENSITY_NEUTRON,
    /** N = (1 − φN) / (ρb − ρf) against M = 0.01 (Δtf − Δt) / (ρb − ρf): two slopes, which porosity does not change. */
    M_N,
    /** The apparent matrix cross-section U against the apparent grain density. */
    MATRIX_PE,
    /** The apparent matrix slowness against the apparent grain density. */
    MATRIX_SONIC;

    /** A place on a plot. */
    public record Point(double x, double y) {}

    private record Reading(double density, double neutron, double slowness, double crossSection) {
        static Reading of(Mineral mineral) {
            return new Reading(
                    mineral.get(Property.DENSITY),
                    mineral.get(Property.NEUTRON),
                    mineral.get(Property.SLOWNESS),
                    mineral.crossSection());
        }
    }

    /** A segment's mineral table on one plane. */
    public static final class View {
        // Beyond this porosity, taking the pores out of a reading leaves little but noise.
        private static final double MOST_POROSITY = 0.45;

        private final MineralPlane plane;
        private final Result result;
        private final Map<String, Mineral> table;
        private final Reading water;
        private final Reading calcite;
        private final Reading quartz;
        private final Reading dolomite;
        private final double neutronOffset;
        private final List<String> shown;

        private View(MineralPlane plane, Result result, Segment segment) {
            this.plane = plane;
            this.result = result;
            table = MineralTable.rows(result, segment);
            water = Reading.of(mineral(MineralTable.WATER));
            calcite = Reading.of(mineral(MineralTable.CALCITE));
            quartz = Reading.of(mineral(MineralTable.QUARTZ));
            dolomite = Reading.of(mineral(MineralTable.DOLOMITE));
            neutronOffset = LithologyLogs.neutronOffset(result).at(segment.from());
            shown = Stream.concat(
                            Stream.of(
                                    MineralTable.QUARTZ,
                                    MineralTable.CALCITE,
                                    MineralTable.DOLOMITE,
                                    MineralTable.ANHYDRITE),
                            Stream.concat(
                                    plane == DENSITY_NEUTRON || plane == M_N
                                            ? Stream.of(MineralTable.HALITE, MineralTable.CLAY)
                                            : Stream.empty(),
                                    MineralSolver.listed(result, segment).stream()
                                            .filter(name -> !name.equals(MineralTable.CLAY))))
                    .distinct()
                    .toList();
        }

        private Mineral mineral(String name) {
            return Objects.requireNonNull(table.get(name));
        }

        /** The minerals that have a point here. */
        public List<String> minerals() {
            return shown;
        }

        /** Where a pure mineral plots. */
        public Point of(String mineral) {
            return place(Reading.of(mineral(mineral)), 0);
        }

        /** Where a mineral plots with that much water in it. */
        public Point of(String mineral, double porosity) {
            Reading solid = Reading.of(mineral(mineral));
            DoubleBinaryOperator mix = (grain, fluid) -> grain + porosity * (fluid - grain);
            return place(
                    new Reading(
                            mix.applyAsDouble(solid.density, water.density),
                            mix.applyAsDouble(solid.neutron, water.neutron),
                            mix.applyAsDouble(solid.slowness, water.slowness),
                            mix.applyAsDouble(solid.crossSection, water.crossSection)),
                    porosity);
        }

        /** One coordinate of every sample. A Pe that is not trusted is left out. */
        public Series samples(ToDoubleFunction<Point> coordinate) {
            LithologyLogs logs = LithologyLogs.of(result);
            Lithology lithology = Lithology.of(result);
            return Series.compute(logs.density().size(), i -> {
                double density = logs.density().at(i);
                double pe = lithology.trustsPe(i) ? logs.pe().at(i) : Double.NaN;
                Reading reading = new Reading(
                        density, logs.neutron().at(i), logs.slowness().at(i), pe * Mineral.electronDensity(density));
                return coordinate.applyAsDouble(place(reading, crossplotPorosity(reading)));
            });
        }

        // That of the mixture of calcite with quartz, or with dolomite, that has this density and neutron.
        private double crossplotPorosity(Reading rock) {
            double waterDensity = water.density - calcite.density;
            double waterNeutron = water.neutron - calcite.neutron;
            double density = rock.density - calcite.density;
            double neutron = rock.neutron - calcite.neutron;
            Reading other = neutron / waterNeutron > density / waterDensity ? dolomite : quartz;
            double otherDensity = other.density - calcite.density;
            double otherNeutron = other.neutron - calcite.neutron;
            double porosity = (density * otherNeutron - neutron * otherDensity)
                    / (waterDensity * otherNeutron - waterNeutron * otherDensity);
            return porosity > MOST_POROSITY ? Double.NaN : Math.max(0, porosity);
        }

        private Point place(Reading rock, double porosity) {
            DoubleBinaryOperator matrix = (bulk, fluid) -> (bulk - porosity * fluid) / (1 - porosity);
            double grains = matrix.applyAsDouble(rock.density, water.density);
            double excess = rock.density - water.density;
            return switch (plane) {
                case DENSITY_NEUTRON -> new Point(rock.neutron - neutronOffset, rock.density);
                case M_N ->
                    new Point(
                            (water.neutron - rock.neutron) / excess, 0.01 * (water.slowness - rock.slowness) / excess);
                case MATRIX_PE -> new Point(matrix.applyAsDouble(rock.crossSection, water.crossSection), grains);
                case MATRIX_SONIC -> new Point(matrix.applyAsDouble(rock.slowness, water.slowness), grains);
            };
        }

        /** The readings that put a mineral at a point. On the M-N plot it keeps its density. */
        public Map<Property, Double> movedTo(String mineral, Point point) {
            double excess = mineral(mineral).get(Property.DENSITY) - water.density;
            return switch (plane) {
                case DENSITY_NEUTRON -> Map.of(Property.NEUTRON, point.x + neutronOffset, Property.DENSITY, point.y);
                case M_N ->
                    Map.of(
                            Property.NEUTRON, water.neutron - point.x * excess,
                            Property.SLOWNESS, water.slowness - 100 * point.y * excess);
                case MATRIX_PE ->
                    Map.of(Property.PE, point.x / Mineral.electronDensity(point.y), Property.DENSITY, point.y);
                case MATRIX_SONIC -> Map.of(Property.SLOWNESS, point.x, Property.DENSITY, point.y);
            };
        }

        /** What turns the neutron log into a limestone-scaled one. */
        public double neutronOffset() {
            return neutronOffset;
        }
    }

    public View in(Result result, Segment segment) {
        return new View(this, result, segment);
    }
}

package org.poreline.fluidcall.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.poreline.rockphysics.Gassmann;
import org.poreline.well.Statistics;

/**
 * What water-bearing rock reads, as medians over a pick. NaN for what is not known.
 *
 * @param ratio Kdry/G
 * @param shear G, GPa
 * @param separationScatter from the median separation up to that of the cleanest quarter
 * @param belowOrdinary the share by which its own Vp is below that of ordinary water-bearing rock
 * @param metresAway from the rock that it is a reference for
 */
record WaterReference(
        double ratio,
        double shear,
        double porosity,
        double separation,
        double separationScatter,
        double neutron,
        double gammaRay,
        double vsh,
        double belowOrdinary,
        double metresAway,
        boolean isCarbonate) {
    static final WaterReference UNKNOWN = new WaterReference(
            Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, Double.NaN, Double.NaN, Double.NaN, 0, 0, false);

    /** The distance at which trust in a pick halves. A calibration from another well counts as this far away. */
    static final double HALF_TRUST_METRES = 1000;

    // A difference in shale volume that usually means another facies.
    static final double OTHER_FACIES = 0.2;
    // The usual rise in gamma ray from clean sand to shale, API. It is fixed so that the rest of the file cannot move
    // it.
    private static final double SAND_TO_SHALE = 100;
    // Shale streaks in a pick are those this far below the separation of its cleaner rock.
    private static final double STREAK_SEPARATION = 0.08;

    /** Empty if the pick has no porous rock with good logs. */
    static Optional<WaterReference> of(List<Slice> porous, ToDoubleFunction<Slice> brine) {
        double clean = Statistics.percentile(
                porous.stream().mapToDouble(Slice::separation).toArray(), 75);
        boolean isCarbonate = 2
                        * porous.stream()
                                .filter(slice -> slice.matrix() != Matrix.SANDSTONE)
                                .count()
                > porous.size();
        List<Slice> rock = porous.stream()
                .filter(slice -> (slice.matrix() != Matrix.SANDSTONE) == isCarbonate)
                .filter(slice -> !(slice.separation() < clean - STREAK_SEPARATION))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Slice>> median =
                log -> Statistics.median(rock.stream().mapToDouble(log).toArray());
        ToDoubleFunction<Slice> ratio =
                slice -> Gassmann.dry(slice.bulk(), slice.mineral(), brine.applyAsDouble(slice), slice.porosity())
                        / slice.shear();
        return rock.isEmpty()
                ? Optional.empty()
                : Optional.of(new WaterReference(
                        median.applyAsDouble(ratio),
                        median.applyAsDouble(Slice::shear),
                        median.applyAsDouble(Slice::porosity),
                        median.applyAsDouble(Slice::separation),
                        Math.max(0, clean - median.applyAsDouble(Slice::separation)),
                        median.applyAsDouble(Slice::neutron),
                        median.applyAsDouble(Slice::gammaRay),
                        median.applyAsDouble(Slice::vsh),
                        median.applyAsDouble(Slice::slowerThanOrdinary),
                        0,
                        isCarbonate));
    }

    /** This, moved by a share of the way to another pick at that distance. */
    WaterReference toward(WaterReference other, double otherMetres, double share) {
        DoubleBinaryOperator mix =
                (from, to) -> Double.isNaN(from) ? to : Double.isNaN(to) ? from : from + share * (to - from);
        return new WaterReference(
                mix.applyAsDouble(ratio, other.ratio),
                mix.applyAsDouble(shear, other.shear),
                mix.applyAsDouble(porosity, other.porosity),
                mix.applyAsDouble(separation, other.separation),
                mix.applyAsDouble(separationScatter, other.separationScatter),
                mix.applyAsDouble(neutron, other.neutron),
                mix.applyAsDouble(gammaRay, other.gammaRay),
                mix.applyAsDouble(vsh, other.vsh),
                mix.applyAsDouble(belowOrdinary, other.belowOrdinary),
                mix.applyAsDouble(metresAway, otherMetres),
                share > 0.5 ? other.isCarbonate : isCarbonate);
    }

    /** By how much shale volume the slice exceeds this; 0 if that is not known. */
    double shalier(Slice slice, boolean isByGammaRay) {
        double byGammaRay = (slice.gammaRay() - gammaRay) / SAND_TO_SHALE;
        double excess = isByGammaRay && !Double.isNaN(byGammaRay) ? byGammaRay : slice.vsh() - vsh;
        return Double.isNaN(excess) ? 0 : excess;
    }

    /**
     * How far the pick's frame holds for a slice, from 0 to 1. Clay and loose packing both raise Kdry/G, so a pick misleads
     * in cleaner rock, and in rock of another shear modulus, which no fluid changes.
     */
    double trust(Slice slice, double shalier) {
        double cleaner = Math.max(0, -shalier) / OTHER_FACIES;
        double firmer = Double.isNaN(shear) ? 0 : Math.log(slice.shear() / shear);
        boolean isOtherMineral = isCarbonate && slice.matrix() == Matrix.SANDSTONE;
        return isOtherMineral
                ? 0
                : Math.exp(-cleaner * cleaner - firmer * firmer) / (1 + metresAway / HALF_TRUST_METRES);
    }
}

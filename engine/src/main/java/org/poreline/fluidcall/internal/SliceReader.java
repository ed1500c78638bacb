package org.poreline.fluidcall.internal;

import static org.poreline.well.internal.Values.or;

import java.util.Optional;
import org.poreline.elastic.Screen;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.Series;

/** Reads the evidence in each slice of a zone, before any averaging, or says why the slice is not reservoir. */
final class SliceReader {
    // Any usual brine serves, GPa, because the pick is read with the same one. Rw's own brine would bring in
    // resistivity.
    private static final double BRINE = 2.7;
    // Kdry/G of clean sandstone: Murphy, Reischer and Hsu, Modulus Decomposition of Compressional and Shear Velocities.
    private static final double CLEAN_RATIO = 0.9;
    // Water sands scatter this far below the ordinary Vp. A pick that is slower still shows rock that is so in water.
    private static final double ORDINARY_SCATTER = 0.03;

    // Neutron-density separations, v/v: of pure shale from sand, of a tenth of clay, and the range of clean wet
    // sand.
    private static final double SHALE_SEPARATION = 0.2;
    private static final double CLAY_SEPARATION = 0.03;
    private static final double LEAST_CLEAN_SEPARATION = -0.05;
    private static final double MOST_CLEAN_SEPARATION = 0.05;
    // What hole size, salinity and temperature do to the neutron between one formation and another.
    private static final double NEUTRON_DRIFT = 0.03;

    // Reservoir rock is at most this much shalier than the pick, in shale volume, and less so without a neutron to
    // check.
    private static final double SHALIER = 0.6;
    private static final double SHALIER_BY_GAMMA_RAY_ALONE = 0.3;
    private static final double TIGHTEST = 0.06;
    private static final double LOOSEST = 0.48;
    // Sand stiffens as it loses porosity, so that G φ changes by less than a factor of two among the sands of a well.
    private static final double SOFTEST = 0.4;
    private static final double USUAL_SW = 0.3;

    private final Screen screen;
    private final Series givenBrine;
    private final Series baseline;
    private final Series hydrocarbon;
    private final Series invasion;
    private final Series exponent;
    private final Series porosityLimit;
    private final MixingLaw law;
    private final boolean isByGammaRay;
    private final boolean hasShaleLimit;

    SliceReader(Run run, Segment segment) {
        screen = run.result().detail(Screen.class).orElseThrow();
        givenBrine = CallParameters.given(run, AcousticParameters.BRINE_K, segment);
        baseline = CallParameters.given(run, AcousticParameters.BRINE_BASELINE, segment);
        boolean isGas = run.text(CallParameters.HYDROCARBON, segment).equals("gas");
        hydrocarbon = run.series(isGas ? AcousticParameters.GAS_K : AcousticParameters.OIL_K);
        invasion = run.series(CallParameters.INVASION);
        exponent = run.series(CallParameters.BRIE);
        porosityLimit = CallParameters.given(run, AcousticParameters.POROSITY_LIMIT, segment);
        law = CallParameters.law(run.result(), segment);
        isByGammaRay = !run.isSet(PorosityChoices.GIVEN_SHALE, segment);
        hasShaleLimit = run.isSet(AcousticParameters.SHALE_LIMIT, segment);
    }

    double brine(Slice slice) {
        return or(givenBrine.at(slice.from()), BRINE);
    }

    boolean isPorous(Slice slice) {
        return slice.porosity() > or(porosityLimit.at(slice.from()), TIGHTEST) && slice.porosity() < LOOSEST;
    }

    Optional<UncertaintyReason> exclusion(Slice slice, WaterReference water) {
        if (slice.matrix() != Matrix.SANDSTONE && !water.isCarbonate()) {
            return Optional.of(UncertaintyReason.CARBONATE);
        } else if (isShale(slice, water)) {
            return Optional.of(UncertaintyReason.SHALE);
        } else if (!isPorous(slice)) {
            return Optional.of(slice.porosity() < LOOSEST ? UncertaintyReason.TIGHT : UncertaintyReason.TOO_LIGHT);
        } else if (slice.shear() * slice.porosity() < SOFTEST * water.shear() * water.porosity()) {
            return Optional.of(UncertaintyReason.TOO_SOFT);
        }
        return Double.isNaN(water.ratio()) ? Optional.of(UncertaintyReason.NO_PICK) : Optional.empty();
    }

    private boolean isShale(Slice slice, WaterReference water) {
        boolean isShaleByVolume = screen.at((slice.from() + slice.to()) / 2) == Screen.Rock.SHALE;
        if (hasShaleLimit || (isShaleByVolume && (!isByGammaRay || Double.isNaN(water.gammaRay())))) {
            return isShaleByVolume;
        }
        double shalier = water.shalier(slice, isByGammaRay);
        if (Double.isNaN(slice.separation())) {
            return shalier > SHALIER_BY_GAMMA_RAY_ALONE;
        }
        // Sand that is radioactive keeps its crossover.
        double separation = slice.separation() - or(water.separation(), LEAST_CLEAN_SEPARATION);
        return separation < -SHALIER * SHALE_SEPARATION
                || slice.separation() < -SHALE_SEPARATION
                || (shalier > SHALIER - 0.1 && separation < MOST_CLEAN_SEPARATION)
                || slice.neutron() > Math.max(LOOSEST - 0.03, or(water.neutron(), 0) + MOST_CLEAN_SEPARATION);
    }

    Evidence read(Slice slice, WaterReference water) {
        int at = slice.from();
        double shalier = water.shalier(slice, isByGammaRay);
        double trust = water.trust(slice, shalier);
        double brine = or(baseline.at(at), brine(slice));
        Frame frame = slice.frame(water.ratio());
        double belowPick = slice.slowerThan(frame.saturated(brine));
        double belowOrdinary = slice.slowerThanOrdinary();
        double flushedSw = USUAL_SW + invasion.at(at) * (1 - USUAL_SW) / 2;
        double withHydrocarbon = law.saturated(frame, brine, hydrocarbon.at(at), flushedSw, exponent.at(at));
        double crossover = or(slice.separation() - wetSeparation(water, shalier, trust), 0);
        Frame clean = slice.frame(CLEAN_RATIO);
        double lost = (clean.saturated(brine) - slice.bulk()) / (clean.saturated(brine) - clean.dry());
        return new Evidence(
                at,
                slice.to(),
                slice.metres(),
                trust * belowPick + (1 - trust) * belowOrdinary,
                belowOrdinary - trust * Math.max(0, water.belowOrdinary() - ORDINARY_SCATTER),
                crossover,
                // Once there is hydrocarbon, its type is best told by the likeliest baseline and not by the safest.
                or(slice.separation() - wetSeparation(water, shalier, 1), 0) / slice.porosity(),
                trust > 0 ? belowPick : belowOrdinary,
                Math.max(-1.5, Math.min(1.5, lost)),
                trust,
                or(belowPick - slice.slowerThan(withHydrocarbon), 0),
                slice.porosity(),
                slice.matrix() != Matrix.SANDSTONE);
    }

    /**
     * The separation that a slice would have if it held water. Clay lowers it by as much as oil raises it, so a pick
     * that is shaly or mixed gives way to the most that any clean water sand reads.
     */
    private static double wetSeparation(WaterReference water, double shalier, double trust) {
        double picked = or(water.separation(), 0) + SHALE_SEPARATION * Math.max(0, -shalier);
        double clay = (water.separationScatter() + Math.max(0, LEAST_CLEAN_SEPARATION - water.separation()))
                / CLAY_SEPARATION;
        // A calibration from another well has no neutron of this well's to compare with.
        double belief = Double.isNaN(water.neutron()) ? 0 : trust * Math.exp(-(water.isCarbonate() ? 0 : clay * clay));
        return belief * picked + (1 - belief) * Math.max(picked + NEUTRON_DRIFT, MOST_CLEAN_SEPARATION);
    }
}

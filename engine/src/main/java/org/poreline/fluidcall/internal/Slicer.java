package org.poreline.fluidcall.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.elastic.Screen;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.elastic.internal.SonicFaults;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Cuts the rock that has good logs into slices. */
final class Slicer {
    private static final double METRES = 0.5;
    // Limestone has a Vp/Vs near 1.9 (Pickett, Acoustic Character Logs). Rock below this is sand, whatever it was
    // named.
    private static final double LIMESTONE_VPVS = 1.72;

    private final Segment segment;
    private final Run run;
    private final Screen screen;
    private final SonicFaults faults;
    private final Lithology lithology;
    private final Series vp;
    private final Series vs;
    private final Series density;
    private final Series badHole;
    private final Series neutron;
    private final Series gammaRay;
    private final Series vsh;
    private final Series givenPorosity;
    private final Series givenDensity;
    private final Series givenMineral;

    Slicer(Run run, Segment segment) {
        this.run = run;
        this.segment = segment;
        screen = run.result().detail(Screen.class).orElseThrow();
        faults = run.result().detail(SonicFaults.class).orElseThrow();
        lithology = Lithology.of(run.result());
        vp = run.series(Output.VP);
        vs = run.series(Output.VS);
        density = run.series(Family.DENSITY);
        badHole = run.series(Output.BADHOLE);
        neutron = measuredNeutron(run);
        gammaRay = run.series(Family.GAMMA_RAY);
        vsh = run.series(Output.VSH);
        givenPorosity = CallParameters.given(run, PorosityChoices.GIVEN_TOTAL, segment);
        givenDensity = CallParameters.given(run, PorosityParameters.MATRIX_DENSITY, segment);
        givenMineral = CallParameters.given(run, AcousticParameters.MINERAL_K, segment);
    }

    // Crossover is evidence, so a neutron log that was patched or bridged counts as absent there.
    private static Series measuredNeutron(Run run) {
        Series log = run.series(Family.NEUTRON);
        BitSet patched = DerivedCurves.estimated(run.result(), Family.NEUTRON);
        return patched.isEmpty() ? log : Series.compute(log.size(), i -> patched.get(i) ? Double.NaN : log.at(i));
    }

    /** The slices of a zone. Every other logged sample is given to {@code excluded}, with the reason. */
    List<Slice> slices(ObjIntConsumer<UncertaintyReason> excluded) {
        DepthAxis depth = run.depth();
        List<Slice> slices = new ArrayList<>();
        for (int top = segment.from(), base; top < segment.to(); top = base) {
            base = top + 1;
            UncertaintyReason fault = isLogged(top) ? fault(top) : null;
            if (fault != null) {
                excluded.accept(fault, top);
            } else if (isLogged(top)) {
                while (base < segment.to()
                        && Math.floor(depth.metresAt(base) / METRES) == Math.floor(depth.metresAt(top) / METRES)
                        && isLogged(base)
                        && fault(base) == null
                        && matrix(base) == matrix(top)) {
                    base++;
                }
                slices.add(slice(top, base));
            }
        }
        return slices;
    }

    private boolean isLogged(int i) {
        return vp.at(i) > 0 && vs.at(i) > 0 && density.at(i) > 0;
    }

    private @Nullable UncertaintyReason fault(int i) {
        RockType rock = lithology.at(i);
        if (screen.at(i) == Screen.Rock.PATCHED) {
            return UncertaintyReason.PATCHED;
        } else if (screen.at(i) == Screen.Rock.PREDICTED_SHEAR) {
            return UncertaintyReason.UNMEASURED_SHEAR;
        } else if (badHole.at(i) > 0) {
            return UncertaintyReason.BAD_HOLE;
        } else if (rock.hasNoPores() || rock == RockType.ANHYDRITE) {
            return UncertaintyReason.NO_PORES;
        }
        return faults.isCycleSkip(i) || faults.isImpossible(i) ? UncertaintyReason.FAULTY_SONIC : null;
    }

    private Matrix matrix(int i) {
        return switch (lithology.at(i)) {
            case LIMESTONE -> Matrix.LIMESTONE;
            case DOLOMITE -> Matrix.DOLOMITE;
            default -> Matrix.SANDSTONE;
        };
    }

    private Slice slice(int from, int to) {
        DepthAxis depth = run.depth();
        double p = mean(vp, from, to, Double.NaN);
        double s = mean(vs, from, to, Double.NaN);
        Matrix matrix = matrix(from) == Matrix.LIMESTONE && p < LIMESTONE_VPVS * s ? Matrix.SANDSTONE : matrix(from);
        double rho = mean(density, from, to, Double.NaN);
        double grains = mean(givenDensity, from, to, matrix.density);
        double nphi = mean(neutron, from, to, Double.NaN);
        return new Slice(
                from,
                to,
                (depth.metresAt(from) + depth.metresAt(to - 1)) / 2,
                depth.metresAt(to - 1) - depth.metresAt(from) + Screen.metres(depth, to - 1),
                matrix,
                p,
                s,
                rho,
                mean(givenPorosity, from, to, (grains - rho) / (grains - 1)),
                mean(givenMineral, from, to, matrix.modulus),
                nphi,
                (Matrix.SANDSTONE.density - rho) / (Matrix.SANDSTONE.density - 1) - nphi,
                mean(gammaRay, from, to, Double.NaN),
                mean(vsh, from, to, Double.NaN));
    }

    private static double mean(Series log, int from, int to, double whenAbsent) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += log.at(i);
        }
        return Double.isNaN(sum) ? whenAbsent : sum / (to - from);
    }
}

package org.poreline.porosity;

import static org.poreline.method.Output.PHIE;
import static org.poreline.method.Output.PHIT;
import static org.poreline.method.Output.VSH;
import static org.poreline.porosity.PorosityParameters.SHALE_POROSITY;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.SubSegments;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.MineralMix;
import org.poreline.minerals.internal.MineralSolver;
import org.poreline.minerals.internal.RockType;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/**
 * One segment's porosity from the logs. Under {@code lithology=sand-shale} it is the first release's, so that stored
 * projects keep their results: it knows no minerals, corrects every crossover for gas, and reads density in bad hole.
 */
final class LogPorosity {
    static final Parameter MOST = Parameter.number("phi.max", "Highest credible porosity", "v/v", 0.05, 1)
            .withDefault(0.5)
            .withHelp("A computed porosity above this is coal or a washout, and is left absent.");

    static final Flag NO_SHALE_VOLUME = Flag.on(PHIE, "no shale volume");
    private static final Flag NEGATIVE = Flag.on(PHIT, "limited to 0: denser or faster than the matrix");
    private static final Flag INCREDIBLE = Flag.on(PHIT, "too high to be rock: coal or washout");
    private static final Flag SALT = Flag.on(PHIT, "set to 0: the logs read as rock salt");
    private static final Flag UNREADABLE = Flag.on(PHIT, "the logs read as no common rock does, as in casing");
    private static final Flag COAL = Flag.on(PHIT, "set to 0: coal");
    private static final Flag FROM_SONIC = Flag.on(PHIT, "bad hole: taken from the sonic");
    private static final Flag NO_SONIC = Flag.on(PHIT, "bad hole, and no sonic to take it from");
    private static final Flag PATCHED = Flag.on(PHIT, "the density is patched or bridged, not measured");
    private static final Flag SPOILED = Flag.on(PHIT, "bad hole: may be too high, so it makes no net rock");

    private final Run run;
    private final Segment segment;
    private final PorositySource source;
    private final boolean isSandShale;
    private final Lithology lithology;
    private final MineralMix mix;
    private final Series shaleVolume;
    private final Series badHole;
    private final Series bulk;
    private final Series neutron;
    private final Series slowness;
    private final Map<PorositySource, IntToDoubleFunction> inBadHole;

    /** @param inBadHole the sonic porosity that replaces each source's. It spans the well, so the segments share it. */
    LogPorosity(Run run, Segment segment, PorositySource source, Map<PorositySource, IntToDoubleFunction> inBadHole) {
        this.inBadHole = inBadHole;
        this.run = run;
        this.segment = segment;
        this.source = source;
        isSandShale = Lithology.isSandShale(run.result(), segment);
        lithology = Lithology.of(run.result());
        mix = MineralMix.of(run.result());
        shaleVolume = run.series(VSH);
        badHole = unrepairedBadHole(run);
        bulk = run.series(Family.DENSITY);
        neutron = run.series(Family.NEUTRON);
        slowness = run.series(Family.P_SLOWNESS);
    }

    // Where the user has patched the density, and the neutron too if there is one, the patch is what they want used.
    private static Series unrepairedBadHole(Run run) {
        Series flag = run.series(Output.BADHOLE);
        BitSet density = DerivedCurves.estimated(run.result(), Family.DENSITY);
        if (density.isEmpty()) {
            return flag;
        }
        BitSet patchedNeutron = DerivedCurves.estimated(run.result(), Family.NEUTRON);
        Series neutron = run.series(Family.NEUTRON);
        density.stream().forEach(run.flag(PATCHED)::set);
        return Series.compute(
                flag.size(),
                i -> density.get(i) && (patchedNeutron.get(i) || Double.isNaN(neutron.at(i))) ? 0 : flag.at(i));
    }

    /** Fills in both porosities, and adds to the samples whose porosity bad hole has spoiled. */
    void fill(double[] total, double[] effective, BitSet spoiled) {
        boolean replacesBadHole =
                !isSandShale && (source == PorositySource.AUTO || !run.isSet(PorosityChoices.POROSITY_METHOD, segment));
        IntToDoubleFunction outsideShale = outsideShale(replacesBadHole && !source.isSonic());
        Series shalePorosity = run.series(SHALE_POROSITY);
        Series most = run.series(MOST);
        Marks negative = run.flag(NEGATIVE);
        Marks incredible = run.flag(INCREDIBLE);
        Marks uncorrected = run.flag(NO_SHALE_VOLUME);
        Marks unreadable = run.flag(UNREADABLE);
        Marks salt = run.flag(SALT);
        Marks coal = run.flag(COAL);
        segment.inBlocks((from, to) -> {
            for (int i = from; i < to; i++) {
                if (!isSandShale && lithology.isUnreadable(i)) {
                    unreadable.set(i);
                    continue;
                }
                if (hasNoPores(i)) {
                    total[i] = 0;
                    effective[i] = 0;
                    (lithology.at(i) == RockType.COAL ? coal : salt).set(i);
                    continue;
                }
                boolean isSolved = mix.givesPorosity(i);
                double open = isSolved ? mix.porosity(i) : outsideShale.applyAsDouble(i);
                double bound = (isSolved ? mix.shale(i) : shaleVolume.at(i)) * shalePorosity.at(i);
                double all = Double.isNaN(bound) ? open : open + bound;
                if (all > most.at(i)) {
                    incredible.set(i);
                } else if (!Double.isNaN(all)) {
                    total[i] = all < 0 ? 0 : all;
                    negative.setIf(all < 0, i);
                    if (Double.isNaN(bound)) {
                        uncorrected.set(i);
                    } else {
                        effective[i] = open < 0 ? 0 : open;
                    }
                }
            }
        });
        if (!source.isSonic()) {
            flagBadHole(replacesBadHole, total, spoiled);
        }
        explain(replacesBadHole && !source.isSonic());
    }

    private boolean mayHaveBadHole() {
        return !badHole.isConstant() || badHole.at(0) > 0;
    }

    private boolean hasNoPores(int i) {
        if (!isSandShale && lithology.at(i) != RockType.UNDETERMINED) {
            return lithology.at(i).hasNoPores();
        }
        return source == PorositySource.AUTO && PorosityEquations.isSalt(bulk.at(i), neutron.at(i), slowness.at(i));
    }

    private IntToDoubleFunction outsideShale(boolean replacesBadHole) {
        IntToDoubleFunction usual =
                source.effective(run, shaleVolume, isSandShale ? i -> 1 : new GasCorrection(run)::weight);
        if (!replacesBadHole
                || !mayHaveBadHole()
                || segment.indices().noneMatch(i -> badHole.at(i) > 0 && !mix.givesPorosity(i))) {
            return usual;
        }
        IntToDoubleFunction fromSonic = inBadHole.computeIfAbsent(source, key -> BadHolePorosity.effective(run, usual));
        return i -> (badHole.at(i) > 0 ? fromSonic : usual).applyAsDouble(i);
    }

    private void flagBadHole(boolean isReplaced, double[] total, BitSet spoiled) {
        Marks fromSonic = run.flag(FROM_SONIC);
        Marks noSonic = run.flag(NO_SONIC);
        Marks tooHigh = run.flag(SPOILED);
        for (int i = segment.from(); mayHaveBadHole() && i < segment.to(); i++) {
            if (!(badHole.at(i) > 0) || hasNoPores(i)) {
                continue;
            }
            if (isReplaced) {
                (Double.isNaN(slowness.at(i)) ? noSonic : fromSonic).set(i);
            } else if (total[i] > 0) {
                tooHigh.set(i);
                spoiled.set(i);
            }
        }
    }

    private void explain(boolean replacesBadHole) {
        Quantity[] terms = Stream.concat(Stream.of(source.terms()), Stream.of(VSH, SHALE_POROSITY))
                .toArray(Quantity[]::new);
        run.explain(PHIE, segment, source.equation(), terms);
        run.explain(PHIT, segment, "φt = φe + Vsh φsh, where " + source.equation(), terms);
        List<Segment> replaced =
                replacesBadHole && mayHaveBadHole() ? SubSegments.of(segment, i -> badHole.at(i) > 0) : List.of();
        for (Output output : List.of(PHIT, PHIE)) {
            for (Segment part : replaced) {
                run.explain(
                        output,
                        part,
                        "In bad hole, Raymer's sonic porosity, shifted to match good hole nearby; at most the density's",
                        Output.BADHOLE,
                        Family.P_SLOWNESS,
                        VSH);
            }
            MineralSolver.explain(run, segment, output, mix);
        }
    }
}

package org.poreline.porosity;

import static org.poreline.porosity.PorosityParameters.CLEAN_GAMMA;
import static org.poreline.porosity.PorosityParameters.FLUID_DENSITY;
import static org.poreline.porosity.PorosityParameters.MATRIX_DENSITY;
import static org.poreline.porosity.PorosityParameters.NEUTRON_SHIFT;
import static org.poreline.porosity.PorosityParameters.SHALE_DENSITY;
import static org.poreline.porosity.PorosityParameters.SHALE_GAMMA;
import static org.poreline.porosity.PorosityParameters.SHALE_NEUTRON;
import static org.poreline.porosity.PorosityParameters.SHALE_POROSITY;
import static org.poreline.porosity.internal.SonicParameters.FLUID_SLOWNESS;
import static org.poreline.porosity.internal.SonicParameters.MATRIX_SLOWNESS;
import static org.poreline.porosity.internal.SonicParameters.SHALE_SLOWNESS;

import java.util.List;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.Setting;
import org.poreline.method.internal.Advice;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.LithologyLogs;
import org.poreline.minerals.internal.Mineral.Property;
import org.poreline.minerals.internal.MineralTable;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.internal.Acquisition;
import org.poreline.well.internal.Matrix;

/** What the logs read in pure matrix, fluid and shale. Those that the user leaves unset are read from the well. */
final class EndPoints implements Method {
    private static final double USUAL_CONTRAST_API = 90;
    private static final double USUAL_SHALE_DENSITY = 2.45;
    private static final double USUAL_SHALE_NEUTRON = 0.35;
    private static final double USUAL_SHALE_SLOWNESS = 90;
    private static final double USUAL_SHALE_POROSITY = 0.1;
    // Shale with heavy grains shows no density porosity, yet it has pores, and its bound water conducts.
    private static final double LEAST_SHALE_POROSITY = 0.03;
    private static final String NO_SHALE = "a usual value, since the logs show no shale";

    private static final MethodInfo INFO = new MethodInfo(
            "end-points",
            "Sand, shale and fluid points",
            "The log readings in clean rock, shale and pore fluid. Unless you set them, the sand and"
                    + " shale points are read from the deepest 1,000 m of the logs, or from around the water picks"
                    + " if those are shallower.",
            "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media",
            List.of(Family.GAMMA_RAY, Family.DENSITY, Family.NEUTRON, Family.P_SLOWNESS),
            List.of(
                    CLEAN_GAMMA,
                    SHALE_GAMMA,
                    MATRIX_DENSITY,
                    FLUID_DENSITY,
                    NEUTRON_SHIFT,
                    SHALE_DENSITY,
                    SHALE_NEUTRON,
                    SHALE_POROSITY,
                    MATRIX_SLOWNESS,
                    FLUID_SLOWNESS,
                    SHALE_SLOWNESS),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        assumeNeutronShift(run);
        assumeLoggedMatrix(run);
        run.segments().forEach(segment -> followQuartz(run, segment));
        ReferenceRocks rocks = new ReferenceRocks(run);
        if (!Double.isNaN(rocks.cleanGamma())) {
            assumeGammaLines(run, rocks);
        }
        assumeInShale(run, rocks, SHALE_DENSITY, Family.DENSITY, USUAL_SHALE_DENSITY);
        assumeInShale(run, rocks, SHALE_NEUTRON, Family.NEUTRON, USUAL_SHALE_NEUTRON);
        if (run.segments().stream().anyMatch(segment -> readsSonic(run, segment))) {
            assumeInShale(run, rocks, SHALE_SLOWNESS, Family.P_SLOWNESS, USUAL_SHALE_SLOWNESS);
        }
        Series shale = run.series(SHALE_DENSITY);
        Series matrix = run.series(MATRIX_DENSITY);
        Series fluid = run.series(FLUID_DENSITY);
        for (Segment segment : run.segments()) {
            int middle = (segment.from() + segment.to()) / 2;
            double porosity = PorosityEquations.fromDensity(shale.at(middle), matrix.at(middle), fluid.at(middle));
            if (Double.isNaN(porosity)) {
                run.assume(SHALE_POROSITY, segment, USUAL_SHALE_POROSITY, "a usual value");
            } else if (porosity < LEAST_SHALE_POROSITY) {
                run.assume(
                        SHALE_POROSITY, segment, LEAST_SHALE_POROSITY, "a usual least value, since the shale is dense");
            } else {
                run.assume(SHALE_POROSITY, segment, within(SHALE_POROSITY, porosity), "from the shale density");
            }
        }
    }

    // Sandstone has one matrix, whether or not the solver runs in it.
    private static void followQuartz(Run run, Segment segment) {
        MineralTable table = MineralTable.of(run.result(), segment);
        String reason = "from quartz in the mineral table";
        double offset = LithologyLogs.neutronOffset(run.result()).at(segment.from());
        table.changed(MineralTable.QUARTZ, Property.DENSITY)
                .ifPresent(value -> run.assume(MATRIX_DENSITY, segment, within(MATRIX_DENSITY, value), reason));
        table.changed(MineralTable.QUARTZ, Property.NEUTRON)
                .ifPresent(value -> run.assume(NEUTRON_SHIFT, segment, within(NEUTRON_SHIFT, offset - value), reason));
        table.changed(MineralTable.QUARTZ, Property.SLOWNESS)
                .ifPresent(value -> run.assume(MATRIX_SLOWNESS, segment, within(MATRIX_SLOWNESS, value), reason));
    }

    private static boolean readsSonic(Run run, Segment segment) {
        Lithology lithology = Lithology.of(run.result());
        Series badHole = run.series(Output.BADHOLE);
        return Porosity.source(run, segment).isSonic()
                || run.text(Lithology.MODEL, segment).equals("minerals")
                || (!Lithology.isSandShale(run.result(), segment)
                        && hasOtherRockOrBadHole(segment, lithology, badHole));
    }

    private static boolean hasOtherRockOrBadHole(Segment segment, Lithology lithology, Series badHole) {
        for (int i = segment.from(); i < segment.to(); i++) {
            if (!lithology.at(i).isClastic() || badHole.at(i) > 0) {
                return true;
            }
        }
        return false;
    }

    /** With no log that tells the rock, the logging engineer's choice of matrix is the best evidence of it. */
    private static void assumeLoggedMatrix(Run run) {
        if (run.find(Family.NEUTRON).isEmpty() && run.find(Family.PHOTOELECTRIC).isEmpty()) {
            Acquisition.densityPorosityMatrix(run.well())
                    .ifPresent(stated -> run.segments().stream()
                            .filter(segment -> LoggingHeader.isUsed(run, segment))
                            .forEach(segment -> run.assume(
                                    MATRIX_DENSITY,
                                    segment,
                                    stated.value(),
                                    "that of the density porosity, since no log shows the lithology")));
        }
    }

    private static void assumeNeutronShift(Run run) {
        for (Segment segment : run.segments()) {
            double excess = LoggingHeader.neutronExcess(run.result(), segment);
            if (excess != 0 && run.result().setting(NEUTRON_SHIFT, segment).origin() == Setting.Origin.DEFAULT) {
                run.assume(
                        NEUTRON_SHIFT,
                        segment,
                        Matrix.SANDSTONE.neutronExcess() - excess,
                        "for a " + run.text(LoggingHeader.NEUTRON_MATRIX, segment) + "-scaled log in sandstone");
            }
        }
    }

    private static void assumeGammaLines(Run run, ReferenceRocks rocks) {
        double clean = within(CLEAN_GAMMA, Math.rint(rocks.cleanGamma()));
        double shale = Math.rint(rocks.shaleGamma());
        for (Segment segment : run.segments()) {
            run.assume(CLEAN_GAMMA, segment, clean, "from the cleanest rock in " + rocks.place());
            if (shale > clean) {
                run.assume(SHALE_GAMMA, segment, within(SHALE_GAMMA, shale), "from the shale in " + rocks.place());
            } else {
                run.assume(SHALE_GAMMA, segment, within(SHALE_GAMMA, clean + USUAL_CONTRAST_API), NO_SHALE);
                if (!run.isSet(SHALE_GAMMA, segment) && !run.isSet(PorosityChoices.GIVEN_SHALE, segment)) {
                    Advice.toSet(PorosityParameters.CLEAN_GAMMA, PorosityParameters.SHALE_GAMMA)
                            .warn(
                                    run,
                                    "The gamma ray shows only one kind of rock in " + rocks.place()
                                            + ", which is taken to be clean. Check the sand and shale lines (gr.clean, gr.shale).");
                }
            }
        }
    }

    private static void assumeInShale(Run run, ReferenceRocks rocks, Parameter point, Family log, double usual) {
        if (run.find(log).isEmpty()) {
            return;
        }
        double read = rocks.inShale(run.series(log));
        for (Segment segment : run.segments()) {
            if (Double.isNaN(read)) {
                run.assume(point, segment, usual, NO_SHALE);
            } else {
                double rounded = Double.parseDouble(Statistics.text(read, 3));
                run.assume(point, segment, within(point, rounded), "from the shale in " + rocks.place());
            }
        }
    }

    private static double within(Parameter parameter, double value) {
        return Math.max(parameter.min(), Math.min(parameter.max(), value));
    }
}

package org.poreline.saturation.internal;

import static org.poreline.saturation.SaturationParameters.WATER_TEMPERATURE;
import static org.poreline.saturation.internal.ModelParameters.BOUND_WATER;
import static org.poreline.saturation.internal.ModelParameters.GIVEN_DEEP;
import static org.poreline.saturation.internal.ModelParameters.SHALE;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.saturation.Brine;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** All that a saturation model may read in one segment, by sample. Resistivities are at formation temperature. */
public final class SaturationInputs {
    static final double PURE_SHALE = 0.99;
    private static final double NEARLY_PURE_SHALE = 0.85;
    // The water that one milliequivalent of counterions binds, cm3, in salty brine (Clavier, Coates and Dumanoir).
    private static final double BOUND_WATER_VOLUME = 0.28;

    private final Result result;
    private final Segment segment;
    private final FormationFactor formationFactor;
    private final Series rt;
    private final Series rw;
    private final Series vsh;
    private final Series phit;
    private final Series phie;
    private final Series a;
    private final Series m;
    private final Series n;
    private final Series shape;
    private final Series rsh;
    private final Series rwb;
    private final Series b;
    private final Series qv;
    private final Series cec;
    private final Series qvShale;
    private final Series shalePorosity;
    private final Series grainDensity;
    private final Series measuredAt;
    private final Series shaleMeasuredAt;
    private final Lithology lithology;
    private final boolean knowsRocks;
    private final boolean isShaleMeasuredElsewhere;
    private final boolean isBoundWaterMeasuredElsewhere;
    private @Nullable Series temperature;

    /** The rock as the deep resistivity sees it, filled with formation water. */
    public SaturationInputs(Result result, Segment segment) {
        this(result, segment, deepResistivity(result, segment), result.series(SaturationParameters.RW));
    }

    private SaturationInputs(Result result, Segment segment, Series rt, Series rw) {
        this.result = result;
        this.segment = segment;
        this.rt = rt;
        this.rw = rw;
        formationFactor = FormationFactor.of(result, segment);
        vsh = result.series(Output.VSH);
        phit = result.series(Output.PHIT);
        phie = result.series(Output.PHIE);
        a = result.series(SaturationParameters.TORTUOSITY);
        m = result.series(SaturationParameters.CEMENTATION);
        n = result.series(SaturationParameters.SATURATION_EXPONENT);
        shape = result.series(ModelParameters.FRICKE_SHAPE);
        rsh = result.series(SHALE);
        rwb = result.series(BOUND_WATER);
        b = result.series(ModelParameters.COUNTERION_CONDUCTANCE);
        qv = result.series(ModelParameters.CATION_CONCENTRATION);
        cec = result.series(ModelParameters.EXCHANGE_CAPACITY);
        qvShale = result.series(ThomasHaley.QV_SHALE);
        shalePorosity = result.series(PorosityParameters.SHALE_POROSITY);
        grainDensity = result.series(PorosityParameters.MATRIX_DENSITY);
        measuredAt = result.series(WATER_TEMPERATURE);
        boolean hasTemperature = result.setting(WATER_TEMPERATURE, segment).isUsers();
        boolean hasOwn =
                result.setting(ModelParameters.SHALE_TEMPERATURE, segment).isUsers();
        shaleMeasuredAt = hasOwn ? result.series(ModelParameters.SHALE_TEMPERATURE) : measuredAt;
        isShaleMeasuredElsewhere =
                (hasOwn || hasTemperature) && result.setting(SHALE, segment).isUsers();
        lithology = Lithology.of(result);
        knowsRocks = !Lithology.isSandShale(result, segment)
                && !result.setting(PorosityChoices.GIVEN_SHALE, segment).isUsers();
        isBoundWaterMeasuredElsewhere =
                hasTemperature && result.setting(BOUND_WATER, segment).isUsers();
    }

    /** The user's {@code rt}, or else the deepest-reading log that the well has. */
    static Quantity deepSource(Result result, Segment segment) {
        return result.setting(GIVEN_DEEP, segment).isUsers()
                ? GIVEN_DEEP
                : Stream.of(Family.DEEP_RESISTIVITY, Family.HORIZONTAL_RESISTIVITY, Family.MEDIUM_RESISTIVITY)
                        .filter(log -> result.well().curve(log).isPresent())
                        .findFirst()
                        .orElse(Family.DEEP_RESISTIVITY);
    }

    public static Series deepResistivity(Result result, Segment segment) {
        return result.series(deepSource(result, segment));
    }

    /** Skips the method unless some part of the well has a deep resistivity. */
    public static void needResistivity(Run run) {
        if (run.segments().stream()
                .allMatch(part -> run.find(deepSource(run.result(), part)).isEmpty())) {
            run.need(Family.DEEP_RESISTIVITY);
        }
    }

    public SaturationInputs withWater(Series resistivity) {
        return new SaturationInputs(result, segment, rt, resistivity);
    }

    SaturationInputs withResistivity(Series resistivity) {
        return new SaturationInputs(result, segment, resistivity, rw);
    }

    public double rt(int i) {
        return rt.at(i);
    }

    double rw(int i) {
        return rw.at(i);
    }

    public double vsh(int i) {
        return vsh.at(i);
    }

    double phit(int i) {
        return phit.at(i);
    }

    double phie(int i) {
        return phie.at(i);
    }

    double n(int i) {
        return n.at(i);
    }

    double formationFactor(double porosity, int i) {
        return formationFactor.at(porosity, a.at(i), m.at(i), shape.at(i));
    }

    /** The conductivity that the pore water alone would give at full saturation: 1 / (F Rw). */
    double wetConductivity(double porosity, int i) {
        return 1 / (formationFactor(porosity, i) * rw.at(i));
    }

    double rsh(int i) {
        return isShaleMeasuredElsewhere
                ? Brine.atTemperature(rsh.at(i), shaleMeasuredAt.at(i), temperature(i))
                : rsh.at(i);
    }

    /** Whether the gamma ray, and the neutron and density where there are any, leave no doubt that it is shale. */
    boolean isCertainShale(int i) {
        return vsh.at(i) >= PURE_SHALE
                || (knowsRocks && vsh.at(i) >= NEARLY_PURE_SHALE && lithology.at(i) == RockType.SHALE);
    }

    /**
     * As set, or else the apparent water resistivity of shale, Rsh / F(φsh). In dense shale φsh is little more than its own
     * error, and that ratio would make the bound water conduct more than counterions can, so it is limited to B Qv at the
     * greatest Qv that bound water holds.
     */
    double rwb(int i) {
        if (Double.isNaN(rwb.at(i))) {
            double apparent = shalePorosity.at(i) > 0 ? rsh(i) / formationFactor(shalePorosity.at(i), i) : Double.NaN;
            return Math.max(apparent, BOUND_WATER_VOLUME / counterionConductance(0, temperature(i)));
        }
        return isBoundWaterMeasuredElsewhere ? inPlace(rwb.at(i), i) : rwb.at(i);
    }

    /** The share of the pores that the shale's water fills: Swb = Vsh φsh / φt = 1 − φe / φt. */
    double boundWater(int i) {
        return phit.at(i) == 0 ? 0 : 1 - phie.at(i) / phit.at(i);
    }

    double b(int i) {
        return Double.isNaN(b.at(i)) ? SaturationInputs.counterionConductance(rw.at(i), temperature(i)) : b.at(i);
    }

    /**
     * As set; or Qv = CEC ρma (1 − φt) / (100 φt); or qv.shale Vsh / φt; or, with none of these, Juhasz's normalisation, which makes B Qv the bound
     * water's share of the excess conductivity of shale.
     */
    double qv(int i) {
        if (!Double.isNaN(qv.at(i))) {
            return qv.at(i);
        }
        if (!Double.isNaN(cec.at(i))) {
            return cec.at(i) * grainDensity.at(i) * (1 - phit.at(i)) / (100 * phit.at(i));
        }
        if (!Double.isNaN(qvShale.at(i))) {
            return qvShale.at(i) * vsh.at(i) / phit.at(i);
        }
        double conductance = b(i);
        return conductance == 0 || boundWater(i) == 0
                ? 0
                : boundWater(i) * Math.max(0, 1 / rwb(i) - 1 / rw.at(i)) / conductance;
    }

    // Read on first use, since most models never need it.
    double temperature(int i) {
        if (temperature == null) {
            temperature = result.series(Output.FTEMP);
        }
        return temperature.at(i);
    }

    private double inPlace(double resistivity, int i) {
        return Brine.atTemperature(resistivity, measuredAt.at(i), temperature(i));
    }

    /**
     * Juhasz's fit to the counterion conductance of Waxman and Thomas, in S/m per meq/cm3:
     * B = (−1.28 + 0.225 T − 0.0004059 T²) / (1 + Rw^1.23 (0.045 T − 0.27)). Fitted from about 25 to 200 °C.
     */
    public static double counterionConductance(double resistivity, double temperature) {
        double t = Math.max(10, Math.min(250, temperature));
        return (-1.28 + 0.225 * t - 0.000_405_9 * t * t) / (1 + PowerLaw.of(resistivity, 1.23) * (0.045 * t - 0.27));
    }
}

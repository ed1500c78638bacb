package org.poreline.porosity;

import static org.poreline.porosity.PorosityEquations.withoutShale;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Run;
import org.poreline.porosity.internal.SonicParameters;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** The ways from logs to a shale-corrected porosity. */
enum PorositySource {
    AUTO("φD′, or √((φD′² + φN′²) / 2) where gas puts φN′ below φD′", Family.DENSITY),
    DENSITY("φD′", Family.DENSITY),
    NEUTRON("φN′", Family.NEUTRON),
    NEUTRON_DENSITY_OIL("(φD′ + φN′) / 2", Family.DENSITY, Family.NEUTRON),
    NEUTRON_DENSITY_GAS("√((φD′² + φN′²) / 2)", Family.DENSITY, Family.NEUTRON),
    SONIC_WYLLIE("φS′, with φS = (Δt − Δtma) / (Δtf − Δtma)", Family.P_SLOWNESS),
    SONIC_RAYMER("φS′, with φS = 0.625 (Δt − Δtma) / Δt", Family.P_SLOWNESS);

    private final String equation;
    private final Family first;
    private final Family second;

    PorositySource(String equation, Family only) {
        this(equation, only, only);
    }

    PorositySource(String equation, Family first, Family second) {
        this.equation = equation;
        this.first = first;
        this.second = second;
    }

    static PorositySource of(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isSonic() {
        return first == Family.P_SLOWNESS;
    }

    List<Family> needs() {
        return List.of(first, second);
    }

    String equation() {
        return "φe = " + equation + "; a prime means less Vsh × the same log's porosity in shale";
    }

    Quantity[] terms() {
        return isSonic()
                ? new Quantity[] {
                    Family.P_SLOWNESS,
                    SonicParameters.MATRIX_SLOWNESS,
                    SonicParameters.FLUID_SLOWNESS,
                    SonicParameters.SHALE_SLOWNESS
                }
                : new Quantity[] {
                    Family.DENSITY,
                    PorosityParameters.MATRIX_DENSITY,
                    PorosityParameters.FLUID_DENSITY,
                    PorosityParameters.SHALE_DENSITY,
                    Family.NEUTRON,
                    PorosityParameters.NEUTRON_SHIFT,
                    PorosityParameters.SHALE_NEUTRON
                };
    }

    /** The porosity outside the shale by sample, not yet limited. Where shale volume is absent it is uncorrected. */
    IntToDoubleFunction effective(Run run, Series shaleVolume) {
        return effective(run, shaleVolume, i -> 1);
    }

    /** As {@link #effective(Run, Series)}, with only a share of auto's correction for gas at each sample. */
    IntToDoubleFunction effective(Run run, Series shaleVolume, IntToDoubleFunction gasShare) {
        NeutronDensity logs = NeutronDensity.of(run);
        IntToDoubleFunction shale = i -> Double.isNaN(shaleVolume.at(i)) ? 0 : shaleVolume.at(i);
        IntToDoubleFunction density =
                i -> withoutShale(logs.densityPorosity(i), shale.applyAsDouble(i), logs.shaleDensityPorosity(i));
        IntToDoubleFunction neutron =
                i -> withoutShale(logs.neutronPorosity(i), shale.applyAsDouble(i), logs.shaleNeutronPorosity(i));
        Series slowness = run.series(Family.P_SLOWNESS);
        Series matrix = run.series(SonicParameters.MATRIX_SLOWNESS);
        Series fluid = run.series(SonicParameters.FLUID_SLOWNESS);
        Series inShale = run.series(SonicParameters.SHALE_SLOWNESS);
        return switch (this) {
            case AUTO ->
                i -> {
                    double fromDensity = density.applyAsDouble(i);
                    double fromNeutron = neutron.applyAsDouble(i);
                    double share = fromNeutron < fromDensity && fromDensity > 0 ? gasShare.applyAsDouble(i) : 0;
                    return share == 0
                            ? fromDensity
                            : share * PorosityEquations.inGas(fromDensity, fromNeutron) + (1 - share) * fromDensity;
                };
            case DENSITY -> density;
            case NEUTRON -> neutron;
            case NEUTRON_DENSITY_OIL ->
                i -> PorosityEquations.inOil(density.applyAsDouble(i), neutron.applyAsDouble(i));
            case NEUTRON_DENSITY_GAS ->
                i -> PorosityEquations.inGas(density.applyAsDouble(i), neutron.applyAsDouble(i));
            case SONIC_WYLLIE ->
                i -> withoutShale(
                        PorosityEquations.wyllie(slowness.at(i), matrix.at(i), fluid.at(i)),
                        shale.applyAsDouble(i),
                        PorosityEquations.wyllie(inShale.at(i), matrix.at(i), fluid.at(i)));
            case SONIC_RAYMER ->
                i -> withoutShale(
                        PorosityEquations.raymer(slowness.at(i), matrix.at(i)),
                        shale.applyAsDouble(i),
                        PorosityEquations.raymer(inShale.at(i), matrix.at(i)));
        };
    }
}

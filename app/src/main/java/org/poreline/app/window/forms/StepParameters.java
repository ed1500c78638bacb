package org.poreline.app.window.forms;

import java.util.List;
import java.util.stream.Stream;
import org.poreline.app.layout.WorkStep;
import org.poreline.conditioning.internal.HoleParameters;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.engine.internal.AllParameters;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.method.Parameter;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.MineralParameters;
import org.poreline.path.internal.PathParameters;
import org.poreline.path.internal.TemperatureAndPressure;
import org.poreline.pay.Cutoff;
import org.poreline.pay.internal.PayParameters;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.FlushedZone;
import org.poreline.saturation.internal.SaturationModels;

/** The few parameters that each step of the work shows first. */
final class StepParameters {
    private StepParameters() {}

    static List<Parameter> of(WorkStep step) {
        return switch (step) {
            case CHECK ->
                List.of(
                        PathParameters.ELEVATION,
                        PathParameters.GROUND,
                        HoleParameters.BIT,
                        HoleParameters.WASHOUT,
                        HoleParameters.CORRECTION,
                        LoggingHeader.NEUTRON_MATRIX,
                        AcousticParameters.SHEAR_SOURCE,
                        FlushedZone.MUD,
                        TemperatureAndPressure.GRADIENT);
            case ROCK ->
                List.of(
                        Lithology.MODEL,
                        PorosityParameters.CLEAN_GAMMA,
                        PorosityParameters.SHALE_GAMMA,
                        PorosityChoices.SHALE_METHOD,
                        PorosityChoices.POROSITY_METHOD,
                        PorosityParameters.MATRIX_DENSITY,
                        PorosityParameters.FLUID_DENSITY,
                        MineralParameters.MINERALS,
                        PermeabilityParameters.MODEL);
            case FLUIDS -> fluids();
            case PAY ->
                List.of(
                        Cutoff.SHALE.parameter(),
                        Cutoff.POROSITY.parameter(),
                        Cutoff.SATURATION.parameter(),
                        PayParameters.LEAST_PERMEABILITY,
                        PayParameters.SATURATION_SOURCE,
                        PayParameters.POROSITY_SOURCE);
            case DELIVER, FIELD ->
                Stream.concat(fluids().stream(), AllParameters.stream().filter(Parameter::isUsual))
                        .distinct()
                        .toList();
        };
    }

    private static List<Parameter> fluids() {
        return List.of(
                CallParameters.HYDROCARBON,
                SaturationParameters.WATER,
                SaturationModels.MODEL,
                SaturationParameters.CEMENTATION,
                SaturationParameters.SATURATION_EXPONENT,
                SaturationParameters.TORTUOSITY,
                CallParameters.MIXING,
                PressureParameters.FREE_WATER,
                PressureParameters.GAS_OIL);
    }
}

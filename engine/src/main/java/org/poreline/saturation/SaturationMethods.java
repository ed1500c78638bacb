package org.poreline.saturation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poreline.brine.internal.WaterResistivity;
import org.poreline.core.internal.CoreAnalysis;
import org.poreline.dielectric.internal.DielectricSaturation;
import org.poreline.method.Method;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.nmr.internal.MapVolumes;
import org.poreline.nmr.internal.NmrVolumes;
import org.poreline.saturation.internal.ClayConduction;
import org.poreline.saturation.internal.ElectricalProperties;
import org.poreline.saturation.internal.FlushedZone;
import org.poreline.saturation.internal.LaminatedSand;
import org.poreline.saturation.internal.ResistivitySaturation;
import org.poreline.saturation.internal.SaturationModels;
import org.poreline.saturation.internal.ThomasHaley;
import org.poreline.sigma.internal.SigmaSaturation;

/** This subject's methods, in the order in which they run. */
public final class SaturationMethods {
    private SaturationMethods() {}

    public static List<Method> all() {
        return List.of(
                new ElectricalProperties(),
                new ThomasHaley(),
                new WaterResistivity(),
                new ClayConduction(),
                new ResistivitySaturation(),
                new LaminatedSand(),
                new FlushedZone(),
                new SigmaSaturation(),
                new DielectricSaturation(),
                new NmrVolumes(),
                new MapVolumes(),
                new CoreAnalysis());
    }

    /** Whether the segment's model works on total porosity and solves for SWT, and not on effective porosity for SWE. */
    public static boolean solvesForTotal(Result result, Segment segment) {
        return SaturationModels.of(result, segment).description().solvesFor().equals(Output.SWT);
    }

    /** The total saturation by each model, which a result holds when {@code sw.compare} is yes, by the model's key. */
    public static Map<String, Output> comparedModels() {
        Map<String, Output> outputs = new LinkedHashMap<>();
        SaturationModels.ALL.forEach(
                model -> outputs.put(model.description().key(), ResistivitySaturation.compared(model)));
        return outputs;
    }
}

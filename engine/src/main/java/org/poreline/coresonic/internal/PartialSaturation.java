package org.poreline.coresonic.internal;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.MixingLaw;

/**
 * A plug's velocities at any saturation, predicted from its dry measurement. Nothing is fitted. Moduli in GPa.
 *
 * @param frame NaN if the plug was not measured dry
 */
public record PartialSaturation(
        PlugSeries plug, Frame frame, double brine, double hydrocarbon, double criticalPorosity, double irreducible) {

    /** How the water and the hydrocarbon share the pores. */
    public enum Model {
        /** Finely mixed and relaxed: Marion and Jizba's equations 8 and 11. */
        GASSMANN("Gassmann"),
        /** Their equation 12. */
        LOCAL_FLOW("Local flow"),
        /** Han's model for gas. */
        PATCHY("Patchy");

        private final String label;

        Model(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public static PartialSaturation of(PlugSeries plug, Result result, Segment segment) {
        ToDoubleFunction<Parameter> value =
                parameter -> result.series(parameter).at(segment.from());
        double mineral = Double.isNaN(plug.mineral()) ? value.applyAsDouble(LaboratoryPlugs.MINERAL) : plug.mineral();
        return new PartialSaturation(
                plug,
                new Frame(plug.dry().bulk(), plug.dry().shear(), mineral, plug.porosity()),
                value.applyAsDouble(LaboratoryPlugs.BRINE),
                value.applyAsDouble(plug.isGas() ? LaboratoryPlugs.GAS : LaboratoryPlugs.OIL),
                value.applyAsDouble(AcousticParameters.CRITICAL_POROSITY),
                value.applyAsDouble(LaboratoryPlugs.IRREDUCIBLE));
    }

    /** Why the models cannot be drawn, if they cannot. */
    public Optional<String> obstacle() {
        if (!plug.dry().isKnown()) {
            return Optional.of("The models need a dry row with Vp and Vs");
        }
        return frame.dry() < frame.mineral()
                ? Optional.empty()
                : Optional.of("The dry plug is stiffer than its mineral. Give a Kma, or set lab.mineral.k");
    }

    public Layer at(Model model, double sw) {
        if (obstacle().isPresent()) {
            return PlugSeries.UNMEASURED;
        }
        double bulk = switch (model) {
            case GASSMANN -> relaxed(sw);
            case PATCHY -> MixingLaw.PATCHY.saturated(frame, brine, hydrocarbon, sw, 1);
            case LOCAL_FLOW ->
                sw <= irreducible ? relaxed(sw) : LocalFlow.bulk(sw, relaxed(irreducible), unrelaxed(), irreducible);
        };
        double pores = sw * PlugTable.BRINE_DENSITY + (plug.isGas() ? 0 : (1 - sw) * PlugTable.OIL_DENSITY);
        return Layer.ofModuli(bulk, frame.shear(), plug.dry().density() + plug.porosity() * pores);
    }

    /** The root mean square of the model's Vp less the measured, km/s, without the dry row that the model starts from. */
    public double error(Model model) {
        return Math.sqrt(plug.steps().stream()
                .filter(step -> !step.rock().equals(plug.dry()))
                .mapToDouble(step ->
                        Math.pow(at(model, step.sw()).vp() - step.rock().vp(), 2))
                .average()
                .orElse(Double.NaN));
    }

    private double relaxed(double sw) {
        return MixingLaw.WOOD.saturated(frame, brine, hydrocarbon, sw, 1);
    }

    // Closing the cracks cannot soften a rock, though equation 10 says so of a plug that is stiff for its porosity.
    private double unrelaxed() {
        return Math.max(relaxed(1), LocalFlow.unrelaxed(frame.mineral(), brine, frame.porosity(), criticalPorosity));
    }
}

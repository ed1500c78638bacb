package org.poreline.pressure.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.Series;
import org.poreline.well.WellPath;

/** The fluid contacts that hold at each depth, as the user set them or as the pressure points show them. */
public final class Contacts {
    /**
     * Where the hole passes through a contact.
     *
     * @param level m TVDSS
     * @param measured in the well's depth unit
     */
    public record Crossing(Parameter contact, double level, double measured, Segment segment) {
        public boolean isFreeWater() {
            return contact.equals(PressureParameters.FREE_WATER);
        }
    }

    private final Series subsea;
    private final Series freeWater;
    private final Series gasOil;
    private final List<Crossing> crossings = new ArrayList<>();

    Contacts(Result result, Series subsea) {
        this.subsea = subsea;
        freeWater = result.series(PressureParameters.FREE_WATER);
        gasOil = result.series(PressureParameters.GAS_OIL);
        DepthAxis depth = result.well().depth();
        for (Parameter contact : List.of(PressureParameters.GAS_OIL, PressureParameters.FREE_WATER)) {
            Series levels = result.series(contact);
            for (int i = 1; i < (subsea.isConstant() ? 0 : depth.size()); i++) {
                double above = subsea.at(i - 1) - levels.at(i);
                double below = subsea.at(i) - levels.at(i);
                if (above <= 0 != below <= 0 && !Double.isNaN(above + below)) {
                    double measured = depth.at(i - 1) + (depth.at(i) - depth.at(i - 1)) * above / (above - below);
                    crossings.add(new Crossing(contact, levels.at(i), measured, result.segmentAt(i)));
                }
            }
        }
    }

    /** Those of a result; none if the well has none. */
    public static Contacts of(Result result) {
        return result.detail(Contacts.class)
                .orElseGet(() -> new Contacts(
                        result,
                        Series.constant(Double.NaN, result.well().depth().size())));
    }

    /** Each sample's depth in m TVDSS; NaN where that is not known. */
    public static Series subsea(Result result) {
        WellPath path = result.well().path();
        DepthAxis depth = result.well().depth();
        return result.detail(FormationPressures.AlongHole.class)
                .filter(known ->
                        result.detail(PressureProfile.class).orElseThrow().isSubsea() && !path.isSurveyed())
                .map(FormationPressures.AlongHole::vertical)
                .orElseGet(() -> {
                    Series own = path.series(DepthScale.TVDSS);
                    return Series.compute(
                            depth.size(), i -> own.at(i) * depth.unit().metres());
                });
    }

    public boolean isBelowFreeWater(int index) {
        return subsea.at(index) > freeWater.at(index);
    }

    /** Gas or oil where a gas-oil contact says which; otherwise undetermined. */
    public Fluid hydrocarbon(int index) {
        double below = subsea.at(index) - gasOil.at(index);
        return Double.isNaN(below) ? Fluid.UNDETERMINED : below > 0 ? Fluid.OIL : Fluid.GAS;
    }

    public List<Crossing> crossings() {
        return Collections.unmodifiableList(crossings);
    }
}

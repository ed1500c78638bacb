package org.poreline.pay;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poreline.conditioning.Conditioning;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.pay.internal.PayParameters;
import org.poreline.porosity.PorosityMethods;
import org.poreline.saturation.SaturationMethods;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.SaturationModels;

/** Tries another saturation model on a result. */
public final class ModelTrial {
    private ModelTrial() {}

    /**
     * Porosity, saturation and pay with that model in every zone. An Rw from the water pick is calibrated afresh, as it
     * would be if the user chose the model.
     */
    public static Result of(Result result, String model) {
        Interpretation before = result.interpretation();
        Settings trial = new Settings(Map.of(
                SaturationModels.MODEL.key(),
                model,
                SaturationParameters.COMPARE.key(),
                "no",
                PayParameters.SATURATION_SOURCE.key(),
                "resistivity"));
        UnaryOperator<Settings> change = settings -> settings.with(trial).without(NetPay.GIVEN.key());
        Interpretation after = before.withSettings(change.apply(before.settings()))
                .withZones(before.zones().stream()
                        .map(zone -> zone.withOverrides(change.apply(zone.overrides())))
                        .toList());
        List<Method> methods = Stream.of(
                        Conditioning.methods(),
                        PorosityMethods.all(),
                        SaturationMethods.all(),
                        List.of(new AcceptPicks(), new NetPay()))
                .<Method>flatMap(List::stream)
                .toList();
        return Run.all(
                DerivedCurves.in(result)
                        .map(derived -> derived.among(methods, after))
                        .orElse(methods),
                result.well(),
                after);
    }

    // The picks were accepted once, perhaps only by an acoustic method, which a trial does not run.
    private static final class AcceptPicks implements Method {
        @Override
        public MethodInfo info() {
            return new MethodInfo("picks", "Picks", "", "", List.of(), List.of(), List.of());
        }

        @Override
        public void run(Run run) {
            run.picks().forEach(run::acceptPick);
        }
    }
}

package org.poreline.elastic;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.rockphysics.Moduli;
import org.poreline.well.Blocks;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Velocities, moduli and impedances of an isotropic rock. Each needs only the logs in its own equation. */
final class ElasticLogs implements Method {
    private static final Output LAMBDA = new Output("LAMBDA", "GPa", "Lamé's first parameter");
    private static final Output COMPRESSIBILITY = new Output("CB", "1/GPa", "Bulk compressibility");
    private static final Flag IMPOSSIBLE = Flag.on(Output.KSAT, "Vp/Vs is too low for any rock");
    private static final double KM_PER_S_AT_ONE_US_PER_FT = 304.8;
    // Below the square root of 4/3 the bulk modulus would be negative.
    private static final double LEAST_VPVS = Math.sqrt(4.0 / 3);

    private static final MethodInfo INFO = new MethodInfo(
            "elastic-logs",
            "Elastic logs",
            "Velocities, dynamic moduli and impedances from P slowness, S slowness and density.",
            ElasticMethods.LIU,
            List.of(Family.P_SLOWNESS, Family.S_SLOWNESS, Family.DENSITY),
            List.of(),
            List.of(
                    Output.VP,
                    Output.VS,
                    Output.VPVS,
                    Output.PR,
                    Output.KSAT,
                    Output.GMOD,
                    LAMBDA,
                    Output.YME,
                    COMPRESSIBILITY,
                    Output.IP,
                    Output.IS));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Series dt = run.need(Family.P_SLOWNESS);
        Series rho = run.series(Family.DENSITY);
        run.derive(Output.VP, i -> velocity(dt.at(i)));
        run.explain(Output.VP, "Vp = 304.8 / DT", Family.P_SLOWNESS);
        if (run.find(Family.DENSITY).isPresent()) {
            run.derive(Output.IP, i -> positive(rho.at(i)) * velocity(dt.at(i)));
            run.explain(Output.IP, "Ip = ρ Vp", Family.DENSITY, Output.VP);
        }

        Series dts = run.need(Family.S_SLOWNESS);
        Marks impossible = run.flag(IMPOSSIBLE);
        Blocks.forEach(0, run.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                if (dts.at(i) <= LEAST_VPVS * dt.at(i)) {
                    impossible.set(i);
                }
            }
        });
        IntToDoubleFunction ratio =
                i -> dts.at(i) > LEAST_VPVS * dt.at(i) ? dts.at(i) / positive(dt.at(i)) : Double.NaN;
        run.derive(Output.VS, i -> velocity(dts.at(i)));
        run.explain(Output.VS, "Vs = 304.8 / DTS", Family.S_SLOWNESS);
        run.derive(Output.VPVS, ratio);
        run.explain(Output.VPVS, "Vp/Vs = DTS / DT", Family.P_SLOWNESS, Family.S_SLOWNESS);
        run.derive(Output.PR, i -> Moduli.poisson(ratio.applyAsDouble(i)));
        run.explain(Output.PR, "ν = (γ² − 2) / (2γ² − 2), where γ = Vp/Vs", Output.VPVS);

        run.need(Family.DENSITY);
        putModuli(run, dt, dts, rho);
    }

    private static void putModuli(Run run, Series dt, Series dts, Series rho) {
        double[] bulk = new double[run.size()];
        double[] shear = new double[run.size()];
        Blocks.forEach(0, run.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                double vs = velocity(dts.at(i));
                double density = positive(rho.at(i));
                shear[i] = Moduli.shear(vs, density);
                bulk[i] = positive(Moduli.bulk(velocity(dt.at(i)), vs, density));
            }
        });
        run.put(Output.KSAT, Series.wrap(bulk));
        run.explain(Output.KSAT, "K = ρ (Vp² − 4/3 Vs²)", Family.DENSITY, Output.VP, Output.VS);
        run.put(Output.GMOD, Series.wrap(shear));
        run.explain(Output.GMOD, "G = ρ Vs²", Family.DENSITY, Output.VS);
        run.derive(LAMBDA, i -> Moduli.lambda(bulk[i], shear[i]));
        run.explain(LAMBDA, "λ = K − 2/3 G", Output.KSAT, Output.GMOD);
        run.derive(Output.YME, i -> Moduli.young(bulk[i], shear[i]));
        run.explain(Output.YME, "E = 9 K G / (3 K + G)", Output.KSAT, Output.GMOD);
        run.derive(COMPRESSIBILITY, i -> 1 / bulk[i]);
        run.explain(COMPRESSIBILITY, "C = 1 / K", Output.KSAT);
        run.derive(Output.IS, i -> positive(rho.at(i)) * velocity(dts.at(i)));
        run.explain(Output.IS, "Is = ρ Vs", Family.DENSITY, Output.VS);
    }

    private static double velocity(double slowness) {
        return KM_PER_S_AT_ONE_US_PER_FT / positive(slowness);
    }

    private static double positive(double value) {
        return value > 0 ? value : Double.NaN;
    }
}

package org.poreline.field.internal;

import static org.poreline.pressure.internal.PressureParameters.FREE_WATER;
import static org.poreline.pressure.internal.PressureParameters.GAS_OIL;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.poreline.fluidcall.Fluid;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.ZonePay;
import org.poreline.pay.ZoneSummary;
import org.poreline.pay.internal.PayParameters;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.WellPath;

/**
 * What a field table says of one zone in one well. It holds no curves, so it can be kept for any number of wells. Lengths
 * are in the summary's unit, levels are TVDSS in that unit, and what is not known is NaN.
 *
 * @param payBase the deepest pay, which is the "oil down to" or "gas down to"
 * @param freeWater the free-water level that holds in the zone, if the zone has pay or reaches that level
 * @param gasOil the gas-oil contact, likewise
 * @param call what the fluid call, which uses no resistivity, finds in the net rock
 */
public record ZoneFigures(
        ZoneSummary summary,
        double top,
        double base,
        PayByFluid fluids,
        ZonePay.Range payRange,
        double payBase,
        double freeWater,
        double gasOil,
        CallShares call) {

    /** The thickness of the pay that holds each fluid, or a hydrocarbon that nothing names. NaN where the pay is not known. */
    public record PayByFluid(double oil, double gas, double unnamed) {

        private static PayByFluid of(ZonePay pay) {
            double none = Double.isNaN(pay.summary().pay().thickness()) ? Double.NaN : 0;
            return new PayByFluid(
                    pay.fluids().getOrDefault(Fluid.OIL, none),
                    pay.fluids().getOrDefault(Fluid.GAS, none),
                    pay.fluids().getOrDefault(Fluid.UNDETERMINED, none));
        }
    }

    /** Shares of the samples of net rock, from 0 to 1; the rest is undetermined. NaN where there is no net rock or no call. */
    public record CallShares(double water, double oil, double gas) {}

    /** One for each zone, or for the whole well if it has none. */
    public static List<ZoneFigures> all(Result result) {
        List<Zone> zones = result.interpretation().zones();
        if (zones.isEmpty()) {
            return result.well().depth().size() < 2 ? List.of() : List.of(of(result, Optional.empty()));
        }
        return zones.stream().map(zone -> of(result, Optional.of(zone.name()))).toList();
    }

    private static ZoneFigures of(Result result, Optional<String> name) {
        ZonePay found = ZonePay.of(result, name);
        ZoneSummary zone = found.summary();
        DepthAxis depth = result.well().depth();
        WellPath path = result.well().path();

        int[] samples = name.isEmpty()
                ? depth.indices(zone.interval()).toArray()
                : result.segment(zone.zone())
                        .map(own -> own.indices().toArray())
                        .orElse(new int[0]);
        double pay = zone.pay().thickness();
        Series isPay = result.series(PayParameters.PAY);
        DoubleSummaryStatistics payLevels = new DoubleSummaryStatistics();
        for (int i : samples) {
            if (isPay.at(i) > 0) {
                payLevels.accept(path.to(DepthScale.TVDSS, depth.at(i)));
            }
        }
        double top = path.to(DepthScale.TVDSS, zone.interval().top());
        double base = path.to(DepthScale.TVDSS, zone.interval().base());
        double freeWater =
                median(result.series(FREE_WATER), samples) / depth.unit().metres();
        double gasOil = median(result.series(GAS_OIL), samples) / depth.unit().metres();
        return new ZoneFigures(
                zone,
                top,
                base,
                PayByFluid.of(found),
                ZonePay.thickness(List.of(found)),
                payLevels.getCount() == 0 ? Double.NaN : payLevels.getMax(),
                pay > 0 || (freeWater - top) * (freeWater - base) <= 0 ? freeWater : Double.NaN,
                pay > 0 || (gasOil - top) * (gasOil - base) <= 0 ? gasOil : Double.NaN,
                callShares(result, samples));
    }

    private static double median(Series levels, int[] samples) {
        return levels.isConstant()
                ? levels.at(0)
                : Statistics.median(Arrays.stream(samples)
                        .mapToDouble(levels::at)
                        .filter(Double::isFinite)
                        .toArray());
    }

    private static CallShares callShares(Result result, int[] samples) {
        Series isNet = result.series(PayParameters.NET);
        Series calls = result.series(Output.FLUID);
        double net = 0;
        double water = 0;
        double oil = 0;
        double gas = 0;
        boolean hasCall = false;
        for (int i : samples) {
            if (isNet.at(i) > 0) {
                Fluid fluid = Fluid.of(calls.at(i));
                net++;
                water += fluid == Fluid.WATER ? 1 : 0;
                oil += fluid == Fluid.OIL ? 1 : 0;
                gas += fluid == Fluid.GAS ? 1 : 0;
                hasCall |= !Double.isNaN(calls.at(i));
            }
        }
        double whole = hasCall ? net : Double.NaN;
        return new CallShares(water / whole, oil / whole, gas / whole);
    }
}

package org.poreline.minerals.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.method.Result;
import org.poreline.porosity.Wells;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Well;

/** Builds a synthetic well bed by bed, from 2000 m down, with a sample every quarter metre. */
@SuppressWarnings("MutablePublicArray") // add copies the readings, and no test writes to them.
public final class Beds {
    public static final double ABSENT = Double.NaN;
    /** Gamma ray, density, neutron, slowness and Pe, as are the other rocks. */
    public static final double[] SHALE = {120, 2.45, 0.34, 95, 3.3};

    public static final double[] SAND = {22, 2.32, 0.16, 82, 1.8};
    public static final double[] LIMESTONE = {15, 2.539, 0.1, 61.65, 4.9};
    public static final double[] DOLOMITE = {15, 2.6456, 0.142, 60.96, 3.01};
    public static final double[] ANHYDRITE = {12, 2.97, -0.005, 50, 5.05};
    public static final double[] SALT = {10, 2.05, -0.01, 67, 4.65};
    public static final double[] COAL = {30, 1.4, 0.55, 130, 0.4};

    private static final List<String> FIVE = List.of("GR.GAPI", "RHOB.g/cm3", "NPHI.v/v", "DT.us/ft", "PEF.");

    private final List<String> logs;
    private final List<double[]> rows = new ArrayList<>();

    private Beds(List<String> logs) {
        this.logs = logs;
    }

    /** The five logs of the rocks above, and then these, each written as "NAME.unit". */
    public static Beds withFiveLogsAnd(String... more) {
        return new Beds(Stream.concat(FIVE.stream(), Stream.of(more)).toList());
    }

    public static Beds of(String... logs) {
        return new Beds(List.of(logs));
    }

    public Beds add(double metres, double[] readings, double... more) {
        double[] row = DoubleStream.concat(DoubleStream.of(readings), DoubleStream.of(more))
                .toArray();
        rows.addAll(Collections.nCopies((int) Math.round(4 * metres), row));
        return this;
    }

    public Well well(String... without) {
        List<Curve> curves = new ArrayList<>();
        for (int k = 0; k < logs.size(); k++) {
            String[] name = logs.get(k).split("\\.", 2);
            int column = k;
            if (!List.of(without).contains(name[0])) {
                curves.add(Curve.of(
                        name[0],
                        name[1],
                        rows.stream().mapToDouble(row -> row[column]).toArray()));
            }
        }
        double[] depths = IntStream.range(0, rows.size())
                .mapToDouble(i -> 2000.125 + i / 4.0)
                .toArray();
        return Well.of("Synthetic", DepthAxis.of(DepthUnit.METRE, depths), curves);
    }

    public static double at(Result result, String mnemonic, double depth) {
        return Wells.value(result, mnemonic, result.well().depth().nearest(depth));
    }

    public static List<String> reasonsAt(Result result, String mnemonic, double depth) {
        return Wells.reasons(result, mnemonic, result.well().depth().nearest(depth));
    }
}

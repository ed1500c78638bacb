package org.poreline.app;

import java.util.Locale;

/** Synthetic laboratory tables, modelled forward with equations that are written apart from the product's. */
public final class LaboratoryTables {
    private static final double MINERAL = 37;
    private static final double BRINE = 2.25;

    private LaboratoryTables() {}

    public static double gassmann(double porosity, double fluid) {
        double dry = dry(porosity);
        return dry
                + Math.pow(1 - dry / MINERAL, 2)
                        / (porosity / fluid + (1 - porosity) / MINERAL - dry / MINERAL / MINERAL);
    }

    public static double dry(double porosity) {
        return 24 * (1 - porosity / 0.36);
    }

    /** Three plugs with oil by Gassmann and Wood, and one with air by Marion and Jizba's equation 12. */
    public static String plugs() {
        StringBuilder text = new StringBuilder("Sample,Porosity [%],Fluid,Sw [%],Vp [m/s],Vs [m/s]\n");
        for (double porosity : new double[] {0.2, 0.1, 0.15}) {
            String name = "A" + Math.round(100 * porosity);
            row(text, name, porosity, "dry", 0, dry(porosity), 0);
            for (int percent = 0; percent <= 100; percent += 25) {
                double sw = percent / 100.0;
                row(text, name, porosity, "oil", sw, gassmann(porosity, 1 / (sw / BRINE + (1 - sw) / 0.9)), 0.8);
            }
        }
        double frame = MINERAL * (1 - 0.12 / 0.4);
        double unrelaxed =
                frame + Math.pow(1 - frame / MINERAL, 2) / (0.12 / BRINE + 0.88 / MINERAL - frame / MINERAL / MINERAL);
        for (int percent = 0; percent <= 100; percent += 10) {
            double sw = percent / 100.0;
            double bulk = sw <= 0.3 ? dry(0.12) : ((1 - sw) * dry(0.12) + (sw - 0.3) * unrelaxed) / 0.7;
            row(text, "G12", 0.12, "air", sw, bulk, 0);
        }
        return text.toString();
    }

    private static void row(
            StringBuilder text, String name, double porosity, String fluid, double sw, double bulk, double light) {
        double density = 2.65 * (1 - porosity) + porosity * (sw + (1 - sw) * light);
        double shear = 1.05 * dry(porosity);
        text.append(String.format(
                Locale.ROOT,
                "%s,%.1f,%s,%.0f,%.2f,%.2f%n",
                name,
                100 * porosity,
                fluid,
                100 * sw,
                1000 * Math.sqrt((bulk + 4 * shear / 3) / density),
                1000 * Math.sqrt(shear / density)));
    }

    /**
     * Maps at 2540 and 2540.6 m, of T1 or of diffusion. The first has 2, 4 and 3 p.u. of clay-bound, capillary-bound and free
     * water, 5 of oil and a signal of 3 from gas; the second has no gas.
     */
    public static String maps(boolean isDiffusion) {
        // Each peak's T2, T1, diffusion in cm2/s, and porosity.
        double[][] peaks = {
            {0.8, 1, 4e-5, 2}, {11, 13, 4e-5, 4}, {150, 180, 4e-5, 3}, {300, 2200, 2e-6, 5}, {40, 4000, 9e-4, 3}
        };
        StringBuilder text =
                new StringBuilder("Depth [m],T2 [ms]," + (isDiffusion ? "D [cm2/s]" : "T1 [ms]") + ",Amplitude [pu]\n");
        double step = 0.125;
        double width = 0.09;
        for (int map = 0; map < 2; map++) {
            for (int across = 0; across <= 40; across++) {
                for (int up = 0; up <= 44; up++) {
                    double x = -1 + step * across;
                    double y = (isDiffusion ? -7.5 : -1) + step * up;
                    double porosity = 0;
                    for (int peak = 0; peak < peaks.length - map; peak++) {
                        double distance = Math.hypot(
                                x - Math.log10(peaks[peak][0]), y - Math.log10(peaks[peak][isDiffusion ? 2 : 1]));
                        porosity += peaks[peak][3]
                                * Math.exp(-0.5 * Math.pow(distance / width, 2))
                                * step
                                * step
                                / (2 * Math.PI * width * width);
                    }
                    text.append(String.format(
                            Locale.ROOT,
                            "%.1f,%.5g,%.5g,%.6f%n",
                            2540 + 0.6 * map,
                            Math.pow(10, x),
                            Math.pow(10, y),
                            porosity));
                }
            }
        }
        return text.toString();
    }
}

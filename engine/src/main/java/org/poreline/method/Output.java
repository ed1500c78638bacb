package org.poreline.method;

import org.poreline.well.Quantity;

/** A curve that a method computes. The constants are those that methods of different subjects share. */
public record Output(String mnemonic, String unit, String label) implements Quantity {
    public static final Output FTEMP = new Output("FTEMP", "°C", "Formation temperature");
    public static final Output FPRES = new Output("FPRES", "MPa", "Pore pressure");
    public static final Output BADHOLE = new Output("BADHOLE", "", "Bad hole: 1 bad, 0 good");
    public static final Output VSH = new Output("VSH", "v/v", "Shale volume");
    public static final Output PHIT = new Output("PHIT", "v/v", "Total porosity");
    public static final Output PHIE = new Output("PHIE", "v/v", "Effective porosity");
    public static final Output SWT = new Output("SWT", "v/v", "Resistivity water saturation of total porosity");
    public static final Output SWE = new Output("SWE", "v/v", "Resistivity water saturation of effective porosity");
    public static final Output VP = new Output("VP", "km/s", "P velocity");
    public static final Output VS = new Output("VS", "km/s", "S velocity");
    public static final Output VPVS = new Output("VPVS", "", "Vp/Vs");
    public static final Output PR = new Output("PR", "", "Poisson's ratio");
    public static final Output YME = new Output("YME", "GPa", "Young's modulus");
    public static final Output KSAT = new Output("KSAT", "GPa", "Bulk modulus");
    public static final Output GMOD = new Output("GMOD", "GPa", "Shear modulus");
    public static final Output IP = new Output("IP", "km/s.g/cm3", "P impedance");
    public static final Output IS = new Output("IS", "km/s.g/cm3", "S impedance");
    public static final Output KMA = new Output("KMA", "GPa", "Mineral bulk modulus");
    public static final Output KDRY = new Output("KDRY", "GPa", "Dry-frame bulk modulus");
    public static final Output KP = new Output("KP", "GPa", "Fluid term, Ksat - Kdry");
    public static final Output KF = new Output("KF", "GPa", "Pore-fluid modulus");
    public static final Output SWA = new Output("SWA", "v/v", "Acoustic water saturation");
    public static final Output SWA_P10 = new Output("SWA_P10", "v/v", "Acoustic water saturation, 10th percentile");
    public static final Output SWA_P50 = new Output("SWA_P50", "v/v", "Acoustic water saturation, median");
    public static final Output SWA_P90 = new Output("SWA_P90", "v/v", "Acoustic water saturation, 90th percentile");
    public static final Output PHC = new Output("PHC", "", "Probability of hydrocarbon");
    public static final Output FLUID = new Output("FLUID", "", "Fluid call: 0 undetermined, 1 water, 2 oil, 3 gas");
}

package org.poreline.well;

import java.util.List;
import java.util.Locale;

/** A kind of measurement, whatever a vendor calls it. Methods ask for families, in the family's unit. */
public enum Family implements Quantity {
    /** Held in metres, whatever the well's depth unit. */
    TVD("True vertical depth", "m", "TVD TVDRKB TVDKB TVDRT TVDDF TVDSS"),
    GAMMA_RAY("Gamma ray", "API", "GR SGR GRC ECGR HSGR GR_EDTC GRD GRR GAMMA GAM HGR GRGC CGR HCGR"),
    SPONTANEOUS_POTENTIAL("Spontaneous potential", "mV", "SP SSP SPBL"),
    CALIPER("Caliper", "in", "CALI CAL HCAL CALS CALX CALIPER CLDC C1 HD1 HD"),
    BIT_SIZE("Bit size", "in", "BS BIT BITSIZE"),
    DENSITY("Bulk density", "g/cm3", "RHOB RHOZ DEN ZDEN DENS RHO ZDNC RHOM RHO8 ROBB DENB DENSITY"),
    DENSITY_CORRECTION("Density correction", "g/cm3", "DRHO HDRA DENC ZCOR DCOR DRH"),
    PHOTOELECTRIC("Photoelectric factor", "", "PEF PEFZ PE PEF8 PDPE"),
    NEUTRON("Neutron porosity", "v/v", "NPHI TNPH NPOR CNC CNL NEU CNCF NPRL NPLS PHIN APLC CN NEUT"),
    P_SLOWNESS("P slowness", "us/ft", "DT DTC DTCO AC DT4P DTP DT24 DTLN SONIC VP VELP"),
    S_SLOWNESS("S slowness", "us/ft", "DTS DTSM DT4S ACS DTSH DTSD VS VELS"),
    DEEP_RESISTIVITY(
            "Deep resistivity", "ohm.m", "RT RD RDEP ILD LLD AT90 RLA5 RESD RILD HLLD AF90 AHT90 M2R9 IDPH HDRS"),
    MEDIUM_RESISTIVITY("Medium resistivity", "ohm.m", "RM RMED ILM AT30 RLA3 RESM RILM AF30 AHT30 IMPH HMRS"),
    SHALLOW_RESISTIVITY("Shallow resistivity", "ohm.m", "RS RSHA LLS SFLU SFL AT10 RLA1 RESS HLLS AF10 AHT10 LL8 SFLA"),
    FLUSHED_RESISTIVITY("Flushed-zone resistivity", "ohm.m", "RXO RXOZ MSFL MLL RMIC RXO8"),
    VERTICAL_RESISTIVITY("Vertical resistivity", "ohm.m", "RV RVERT RV39 RV54 RV72"),
    HORIZONTAL_RESISTIVITY("Horizontal resistivity", "ohm.m", "RH RHOR RH39 RH54 RH72"),
    TEMPERATURE("Temperature", "°C", "TEMP FTEMP FTEM"),
    SIGMA("Capture cross-section", "cu", "SIGM SIGMA SIGF SGFC"),
    PERMITTIVITY("Relative permittivity", "", "EPSR EPS EPSI DIEL PERMITTIVITY");

    private final String label;
    private final String unit;
    private final String mnemonics;

    Family(String label, String unit, String mnemonics) {
        this.label = label;
        this.unit = unit;
        this.mnemonics = mnemonics;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String unit() {
        return unit;
    }

    /** The names under which it is recognised, the preferred first. */
    public List<String> mnemonics() {
        return List.of(mnemonics.split(" ", -1));
    }

    /** Its name in files and on the command line, such as {@code gamma-ray}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The family with that key or usual mnemonic. */
    public static Family of(String key) {
        for (Family family : values()) {
            if (family.key().equalsIgnoreCase(key) || family.mnemonics().get(0).equalsIgnoreCase(key)) {
                return family;
            }
        }
        throw new InvalidInputException("\"" + key + "\" is not a curve family. The families are "
                + String.join(", ", List.of(values()).stream().map(Family::key).toList()) + ".");
    }
}

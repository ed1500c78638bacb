package org.poreline.well.internal;

import java.util.Comparator;
import java.util.Optional;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Statistics;
import org.poreline.well.internal.Naming.Basis;
import org.poreline.well.internal.Naming.Form;

/**
 * A curve whose words point to a family, judged by its unit and values too.
 *
 * @param reason why it is not sure, as the end of a sentence; empty if it is
 */
record CurveCandidate(Curve curve, Naming naming, Verdict verdict, String reason) {
    enum Verdict {
        SURE,
        /** It could be the family's, and the user must say. */
        DOUBTFUL,
        /** It only looks like the family's. */
        OTHER
    }

    /** A logarithm of a resistivity stays below this, even to the base e. */
    private static final double LARGEST_LOGARITHM = 10;

    static CurveCandidate of(Curve curve, Naming naming) {
        Family family = naming.family();
        Reading reading = new Reading(curve, family);
        if (!naming.objection().isEmpty()) {
            return new CurveCandidate(curve, naming, Verdict.OTHER, naming.objection());
        }
        if (reading.isCounts() && family != Family.GAMMA_RAY) {
            return new CurveCandidate(curve, naming, Verdict.OTHER, "it is a count rate");
        }
        if (!reading.suits()
                || reading.isForeign()
                || (reading.isDensityPorosity() && naming.form() != Form.POROSITY)) {
            return new CurveCandidate(curve, naming, Verdict.OTHER, "it is in " + curve.unit());
        }
        boolean hasUnit = reading.declared().isPresent();
        // A unit that has to be overruled confirms nothing.
        boolean restsOnUnit = naming.form() == Form.WEAK || naming.basis().compareTo(Basis.PREFIXED) >= 0;
        if (!reading.isPossible(hasUnit && naming.basis() == Basis.MNEMONIC && !restsOnUnit)
                || (restsOnUnit && !UnitInference.fitsLabel(reading))) {
            String median = Statistics.text(Statistics.typical(curve.values(), 50), 4);
            return new CurveCandidate(
                    curve, naming, Verdict.OTHER, "its values (median " + median + ") are not possible for that");
        }
        if (reading.mayBeLogarithm() && Statistics.typical(curve.values(), 95) < LARGEST_LOGARITHM) {
            return new CurveCandidate(
                    curve, naming, Verdict.OTHER, "it may be a logarithm, to a base that it does not state");
        }
        boolean isSupported = switch (naming.basis()) {
            case MNEMONIC, SUFFIXED -> hasUnit || naming.isDescribed() || !isAmbiguous(curve, naming);
            case LONG_NAME -> true;
            case PREFIXED -> hasUnit && naming.form() != Form.WEAK;
            case DESCRIPTION ->
                hasUnit || (family.unit().isEmpty() && curve.unit().matches("(?i)b.*/e.*"));
        };
        return isSupported
                ? new CurveCandidate(curve, naming, Verdict.SURE, "")
                : new CurveCandidate(
                        curve,
                        naming,
                        Verdict.DOUBTFUL,
                        naming.basis() == Basis.DESCRIPTION
                                ? "only its description says so, and no unit confirms it"
                                : "its name can mean other things, and no unit confirms it");
    }

    /** Russian logs seldom state units, and their two-letter names are well established. */
    private static boolean isAmbiguous(Curve curve, Naming naming) {
        String name = Naming.nameOf(curve);
        if (name.matches("(BK|DS|AK|PS)( \\d+)?")) {
            return false;
        }
        return naming.form() == Form.WEAK || name.matches("(COND|LAT|RES|LN|SN)\\b.*");
    }

    /** Whether it serves only where nothing better covers the well. */
    boolean isLastResort() {
        return naming.form() == Form.RESORT
                || naming.form() == Form.POROSITY
                || naming.basis() == Basis.DESCRIPTION
                || new Reading(curve, naming.family()).isCounts()
                || Vocabulary.of("computed").finds("words", Naming.nameOf(curve));
    }

    /** The better of two curves that both cover the well comes first. */
    static Comparator<CurveCandidate> byPreference() {
        return Comparator.comparing(CurveCandidate::isLastResort)
                .thenComparing(candidate -> candidate.naming.form() == Form.POROSITY)
                // The correction from the dolomite scale differs most between tools.
                .thenComparing(candidate -> candidate.naming.family() == Family.NEUTRON
                        && Matrix.of(candidate.curve).equals(Optional.of(Matrix.DOLOMITE)))
                .thenComparing(candidate -> candidate.naming.basis())
                .thenComparing(candidate -> candidate.naming.position());
    }
}

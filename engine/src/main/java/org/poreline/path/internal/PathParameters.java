package org.poreline.path.internal;

import java.util.List;
import org.poreline.core.internal.CoreMatch;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.method.Parameter;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.well.Datum;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

/** The parameters of a well's datum, and of the conditions down it. */
public final class PathParameters {
    public static final Parameter ELEVATION = Parameter.number(
                    "datum.elevation", "Elevation of the depth reference", "m", -500, 9000)
            .asConstant()
            .withHelp("Height of the KB or drill floor above sea level. Unless set, from the header or the survey.");
    public static final Parameter GROUND = Parameter.number(
                    "ground.elevation", "Elevation of the ground", "m", -11_000, 9000)
            .asConstant()
            .withHelp(
                    "Height of the ground above sea level; negative for a seabed. Unless set, from the header or the survey.");
    public static final Parameter TEMPERATURE_LOG = Parameter.choice(
                    "temperature.log", "Use a temperature log", List.of("auto", "no"))
            .withHelp("With auto, the well's temperature log is used unless you set the temperature or its gradient.");
    public static final Parameter GRADIENT_DEPTH = Parameter.choice(
                    "gradient.depth", "Depth of the gradients", List.of("burial", "tvd"))
            .withHelp("Chooses whether the temperature and pressure gradients start at the ground or seabed, or at"
                    + " a TVD of zero.");

    /** The parameters that describe one well, and are wrong for any other. */
    public static final List<Parameter> OF_ONE_WELL = List.of(ELEVATION, GROUND);

    private PathParameters() {}

    /** The settings, less those that describe one well: its datum, its cores and its pressure points. */
    public static Settings withoutDatum(Settings settings) {
        Settings rest = settings.without(ELEVATION.key()).without(GROUND.key()).without(CoreMatch.SHIFTS.key());
        for (Parameter parameter : PressureParameters.OF_ONE_WELL) {
            rest = rest.without(parameter.key());
        }
        return rest;
    }

    /** The well, with the datum that the interpretation sets in place of its own. */
    public static Well withDatum(Well well, Interpretation interpretation) {
        for (Zone zone : interpretation.zones()) {
            for (Parameter parameter : OF_ONE_WELL) {
                if (zone.overrides().get(parameter.key()).isPresent()) {
                    throw new InvalidInputException(
                                    InvalidInputException.Kind.PARAMETER,
                                    parameter.key(),
                                    parameter.key() + " belongs to the whole well, and cannot be set for a zone.")
                            .inZone(zone.name());
                }
            }
        }
        return well.withDatum(
                new Datum("", number(ELEVATION, interpretation), number(GROUND, interpretation)).or(well.datum()));
    }

    private static double number(Parameter parameter, Interpretation interpretation) {
        return interpretation
                .settings()
                .get(parameter.key())
                .map(parameter::check)
                .map(Double::parseDouble)
                .orElse(Double.NaN);
    }
}

package org.poreline.well;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A unit of measure: a value in it is {@code value * factor + offset} in its dimension's base unit. */
public record Unit(String symbol, Dimension dimension, double factor, double offset) {
    /** What a unit measures. */
    public enum Dimension {
        LENGTH,
        FRACTION,
        DENSITY,
        SLOWNESS,
        VELOCITY,
        RESISTIVITY,
        CONDUCTIVITY,
        GAMMA_RAY,
        TEMPERATURE,
        PRESSURE,
        VOLTAGE,
        TIME,
        PERMEABILITY,
        CAPTURE,
        SALINITY
    }

    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        define("m", Dimension.LENGTH, 1, "meter meters metre metres");
        define("ft", Dimension.LENGTH, 0.3048, "f feet foot");
        define("in", Dimension.LENGTH, 0.0254, "inch inches ins \"");
        define("0.1 in", Dimension.LENGTH, 0.00254, ".1in 1in/10");
        define("cm", Dimension.LENGTH, 0.01, "");
        define("mm", Dimension.LENGTH, 0.001, "");
        define("v/v", Dimension.FRACTION, 1, "v/v_decimal m3/m3 cfcf ft3/ft3 dec decp decimal frac fraction vol/vol");
        define("%", Dimension.FRACTION, 0.01, "pu p.u. p.u percent pct perc v/v_percent");
        define("g/cm3", Dimension.DENSITY, 1, "g/c3 g/cc gm/cc gr/cc gcc gm/c3 gm/cm3 gr/cm3 g/ml");
        define("kg/m3", Dimension.DENSITY, 0.001, "k/m3 kgm3 kg/m");
        define("us/ft", Dimension.SLOWNESS, 1 / 0.3048, "us/f uspf usec/ft usec/f us/foot");
        define("us/m", Dimension.SLOWNESS, 1, "uspm usec/m");
        define("m/s", Dimension.VELOCITY, 1, "m/sec mps");
        define("km/s", Dimension.VELOCITY, 1000, "km/sec");
        define("ft/s", Dimension.VELOCITY, 0.3048, "f/s ft/sec fps");
        define("ohm.m", Dimension.RESISTIVITY, 1, "ohmm ohm-m ohm_m ohm/m ohm*m ohm ohms ohmm2/m ωm ω.m");
        define("S/m", Dimension.CONDUCTIVITY, 1, "mho/m");
        define("mS/m", Dimension.CONDUCTIVITY, 0.001, "mmho/m mmho mh/m");
        define("API", Dimension.GAMMA_RAY, 1, "gapi api-gr apiu");
        define(new Unit("°C", Dimension.TEMPERATURE, 1, 0), "degc c celsius");
        define(new Unit("°F", Dimension.TEMPERATURE, 5.0 / 9, -160.0 / 9), "degf fahrenheit");
        define(new Unit("K", Dimension.TEMPERATURE, 1, -273.15), "degk kelvin");
        define("MPa", Dimension.PRESSURE, 1, "");
        define("GPa", Dimension.PRESSURE, 1000, "");
        define("kPa", Dimension.PRESSURE, 0.001, "");
        define("Pa", Dimension.PRESSURE, 1e-6, "");
        define("bar", Dimension.PRESSURE, 0.1, "bara");
        define("psi", Dimension.PRESSURE, 0.006894757293168, "psia");
        define("Mpsi", Dimension.PRESSURE, 6894.757293168, "");
        define("mV", Dimension.VOLTAGE, 1, "");
        define("s", Dimension.TIME, 1, "sec");
        define("ms", Dimension.TIME, 0.001, "msec");
        define("mD", Dimension.PERMEABILITY, 1, "");
        define("cu", Dimension.CAPTURE, 1, "c.u. c.u");
        define("ppm", Dimension.SALINITY, 1, "");
        define("kppm", Dimension.SALINITY, 1000, "ppk");
    }

    private static void define(String symbol, Dimension dimension, double factor, String spellings) {
        define(new Unit(symbol, dimension, factor, 0), spellings);
    }

    private static void define(Unit unit, String spellings) {
        BY_SPELLING.put(plain(unit.symbol), unit);
        for (String spelling : spellings.split(" ", -1)) {
            if (!spelling.isEmpty()) {
                BY_SPELLING.put(spelling, unit);
            }
        }
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('µ', 'u')
                .replace('μ', 'u')
                .replace('³', '3')
                .replace('·', '.')
                .replaceAll("[\\s^()\\[\\]]|\\*\\*", "");
    }

    /** The unit that a file's spelling means; empty for a blank or unknown one. */
    public static Optional<Unit> parse(String text) {
        return Optional.ofNullable(BY_SPELLING.get(plain(text)));
    }

    /** As {@link #parse}, for a unit that must be known. */
    public static Unit of(String text) {
        return parse(text).orElseThrow(() -> new InvalidInputException("\"" + text + "\" is not a known unit."));
    }

    public boolean convertsTo(Unit other) {
        return dimension == other.dimension || reciprocalProduct(other) > 0;
    }

    /** Converts within a dimension, or between slowness and velocity or resistivity and conductivity. */
    public double convert(double value, Unit to) {
        if (dimension == to.dimension) {
            return equals(to) ? value : (value * factor + offset - to.offset) / to.factor;
        }
        if (!convertsTo(to)) {
            throw new InvalidInputException(symbol + " cannot be converted to " + to.symbol + ".");
        }
        return value > 0 ? reciprocalProduct(to) / (value * factor) / to.factor : Double.NaN;
    }

    public Series convert(Series values, Unit to) {
        return equals(to) ? values : Series.compute(values.size(), i -> convert(values.at(i), to));
    }

    // What a value times its reciprocal comes to in the base units; 0 where the two are not reciprocals.
    private double reciprocalProduct(Unit other) {
        return isPair(other, Dimension.SLOWNESS, Dimension.VELOCITY)
                ? 1e6
                : isPair(other, Dimension.RESISTIVITY, Dimension.CONDUCTIVITY) ? 1 : 0;
    }

    private boolean isPair(Unit other, Dimension one, Dimension two) {
        return (dimension == one && other.dimension == two) || (dimension == two && other.dimension == one);
    }
}

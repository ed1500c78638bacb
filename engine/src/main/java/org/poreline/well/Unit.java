package org.poreline.well;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
        SALINITY,
        DIFFUSIVITY
    }

    /** DLIS and LIS put a factor before a unit, as in "0.1 ft" and ".5MS". */
    private static final Pattern MULTIPLE = Pattern.compile("(\\d{0,9}\\.?\\d{1,9}(?:e[-+]?\\d{1,2})?)\\*?(\\p{L}.*)");

    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        define("m", Dimension.LENGTH, 1, "meter meters metre metres metro metros м метр 米");
        define("ft", Dimension.LENGTH, 0.3048, "f feet foot ft. ' pes pies");
        define("in", Dimension.LENGTH, 0.0254, "inch inches ins \" in. inchs pol pulg");
        define("0.1 in", Dimension.LENGTH, 0.00254, ".1in 1in/10");
        define("cm", Dimension.LENGTH, 0.01, "см 厘米");
        define("mm", Dimension.LENGTH, 0.001, "мм millimeters millimetres 毫米");
        define(
                "v/v",
                Dimension.FRACTION,
                1,
                "v/v_decimal m3/m3 cfcf ft3/ft3 dec decp decimal frac fraction vol/vol"
                        + " dec. deci frac. fract fr f3/f3 cf/cf cm3/cm3 v/v_fraction д.ед д.ед. д.е. доли долиед. 小数");
        define("%", Dimension.FRACTION, 0.01, "pu p.u. p.u percent pct perc v/v_percent lpu spu dpu pcnt prct");
        define(
                "g/cm3",
                Dimension.DENSITY,
                1,
                "g/c3 g/cc gm/cc gr/cc gcc gm/c3 gm/cm3 gr/cm3 g/ml"
                        + " g/cm gm/c gmcc gcm3 g/cu.cm g_cc gram/cc grams/cc gms/cc г/см3 гр/см3 г/куб.см 克/立方厘米");
        define("kg/m3", Dimension.DENSITY, 0.001, "k/m3 kgm3 kg/m kg_m3 кг/м3");
        define(
                "us/ft",
                Dimension.SLOWNESS,
                1 / 0.3048,
                "us/f uspf usec/ft usec/f us/foot us/feet us/ft. usft us_ft usecs/ft microsec/ft us/pe us/pie");
        define("us/m", Dimension.SLOWNESS, 1, "uspm usec/m us_m microsec/m mks/m мкс/м мксек/м 微秒/米");
        define("m/s", Dimension.VELOCITY, 1, "m/sec mps м/с");
        define("km/s", Dimension.VELOCITY, 1000, "km/sec км/с");
        define("ft/s", Dimension.VELOCITY, 0.3048, "f/s ft/sec fps");
        define(
                "ohm.m",
                Dimension.RESISTIVITY,
                1,
                "ohmm ohm-m ohm_m ohm/m ohm*m ohm ohms ohmm2/m ωm ω.m"
                        + " ohm. ohm.m. ohmm. ohms.m ohms-m ohm-meter ohm-meters ohm-metre ohmmeter ohm-m2/m omm ω-m омм ом.м ом*м ом-м 欧姆米 欧姆.米");
        define("S/m", Dimension.CONDUCTIVITY, 1, "mho/m mhos/m 1/ohm.m 1/ohmm siemens/m см/м");
        define(
                "mS/m",
                Dimension.CONDUCTIVITY,
                0.001,
                "mmho/m mmho mh/m mmhos/m mmhos mmo/m mmoh/m mmho-m mmh/m msm/m mmhom millimho/m мсм/м мсим/м");
        define("API", Dimension.GAMMA_RAY, 1, "gapi api-gr apiu api_gr apiunits aapi uapi");
        // Both are rough: the factor depends on the tool and on which elements give the radiation.
        define("uR/h", Dimension.GAMMA_RAY, 10, "ur/hr mkr/h мкр/ч мкр/час");
        define("ugRa/t", Dimension.GAMMA_RAY, 16.5, "ugra/ton ugra-eq/ton");
        define(
                new Unit("°C", Dimension.TEMPERATURE, 1, 0),
                "degc c celsius deg.c deg_c deg-c degreesc ºc ℃ centigrade °с град.с");
        define(
                new Unit("°F", Dimension.TEMPERATURE, 5.0 / 9, -160.0 / 9),
                "degf fahrenheit deg.f deg_f deg-f degreesf ºf ℉");
        define(new Unit("K", Dimension.TEMPERATURE, 1, -273.15), "degk kelvin");
        define("MPa", Dimension.PRESSURE, 1, "");
        define("GPa", Dimension.PRESSURE, 1000, "");
        define("kPa", Dimension.PRESSURE, 0.001, "");
        define("Pa", Dimension.PRESSURE, 1e-6, "");
        define("bar", Dimension.PRESSURE, 0.1, "bara");
        define("psi", Dimension.PRESSURE, 0.006894757293168, "psia");
        define("Mpsi", Dimension.PRESSURE, 6894.757293168, "");
        define("mV", Dimension.VOLTAGE, 1, "millivolt millivolts mvolt мв 毫伏");
        define("s", Dimension.TIME, 1, "sec");
        define("ms", Dimension.TIME, 0.001, "msec");
        define("mD", Dimension.PERMEABILITY, 1, "millidarcy mdarcy мд 10-3um2");
        define("D", Dimension.PERMEABILITY, 1000, "darcy darcies");
        define("cu", Dimension.CAPTURE, 1, "c.u. c.u");
        define("m2/s", Dimension.DIFFUSIVITY, 1, "m²/s m2/sec");
        define("cm2/s", Dimension.DIFFUSIVITY, 1e-4, "cm²/s cm2/sec");
        define("mm2/s", Dimension.DIFFUSIVITY, 1e-6, "mm²/s");
        define("um2/ms", Dimension.DIFFUSIVITY, 1e-9, "um²/ms");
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
                .replace('•', '.')
                .replaceAll("[\\s^()\\[\\]]|\\*\\*", "");
    }

    /** The unit that a file's spelling means; empty for a blank or unknown one. */
    public static Optional<Unit> parse(String text) {
        String plain = plain(text);
        return Optional.ofNullable(BY_SPELLING.get(plain)).or(() -> multiple(plain));
    }

    private static Optional<Unit> multiple(String plain) {
        Matcher parts = MULTIPLE.matcher(plain);
        Unit base = parts.matches() ? BY_SPELLING.get(parts.group(2)) : null;
        double times = base == null ? 0 : Double.parseDouble(parts.group(1));
        if (base == null || times == 0) {
            return Optional.empty();
        }
        return Optional.of(
                times == 1
                        ? base
                        : new Unit(
                                Statistics.text(times, 9) + " " + base.symbol,
                                base.dimension,
                                times * base.factor,
                                base.offset));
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

package org.poreline.method;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Quantity;
import org.poreline.well.Statistics;

/** A parameter's description, from which forms, validation and the reference are made. Immutable. */
public final class Parameter implements Quantity {
    /** What comes before a mnemonic in a value that names a curve. */
    public static final String CURVE_PREFIX = "curve:";

    static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** What a value may be. */
    public enum Kind {
        NUMBER_OR_CURVE,
        NUMBER,
        CHOICE,
        TEXT
    }

    private final String key;
    private final String label;
    private final String unit;
    private final double min;
    private final double max;
    private final List<String> choices;
    // Set only on a fresh copy, before it is returned.
    private Kind kind;
    private String defaultValue = "";
    private String help = "";
    private boolean usual;

    private Parameter(String key, String label, Kind kind, String unit, double min, double max, List<String> choices) {
        this.key = key;
        this.label = label;
        this.kind = kind;
        this.unit = unit;
        this.min = min;
        this.max = max;
        this.choices = choices;
    }

    /** A number or a curve, with no default: the method works it out, or does without. */
    public static Parameter number(String key, String label, String unit, double min, double max) {
        return new Parameter(key, label, Kind.NUMBER_OR_CURVE, unit, min, max, List.of());
    }

    /** One of some words, the first by default. */
    public static Parameter choice(String key, String label, List<String> choices) {
        Parameter made = new Parameter(key, label, Kind.CHOICE, "", Double.NaN, Double.NaN, List.copyOf(choices));
        made.defaultValue = choices.get(0);
        return made;
    }

    /** Free text that the method reads, such as a list of curves. */
    public static Parameter text(String key, String label) {
        return new Parameter(key, label, Kind.TEXT, "", Double.NaN, Double.NaN, List.of());
    }

    public Parameter withDefault(double value) {
        return withDefault(Statistics.text(value, 15));
    }

    public Parameter withDefault(String value) {
        Parameter copy = copy();
        copy.defaultValue = check(value);
        return copy;
    }

    public Parameter withHelp(String sentence) {
        Parameter copy = copy();
        copy.help = sentence;
        return copy;
    }

    /** Marks it as one of the few that a form shows first. */
    public Parameter asUsual() {
        Parameter copy = copy();
        copy.usual = true;
        return copy;
    }

    /** Forbids a curve, where a value by depth has no meaning (a window length, a seed). */
    public Parameter asConstant() {
        Parameter copy = copy();
        copy.kind = Kind.NUMBER;
        return copy;
    }

    private Parameter copy() {
        Parameter copy = new Parameter(key, label, kind, unit, min, max, choices);
        copy.defaultValue = defaultValue;
        copy.help = help;
        copy.usual = usual;
        return copy;
    }

    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String unit() {
        return unit;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.NUMBER_OR_CURVE;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public List<String> choices() {
        return choices;
    }

    public Optional<String> defaultValue() {
        return defaultValue.isEmpty() ? Optional.empty() : Optional.of(defaultValue);
    }

    public String help() {
        return help;
    }

    public boolean isUsual() {
        return usual;
    }

    /** The allowed values in words, such as "1 to 4" or "oil, gas". */
    public String range() {
        return isNumeric()
                ? (Statistics.text(min, 10) + " to " + Statistics.text(max, 10) + " " + unit).strip()
                : String.join(", ", choices);
    }

    /**
     * The value in its standard spelling.
     *
     * @throws InvalidInputException if this parameter cannot have it
     */
    public String check(String value) {
        String text = value.strip();
        if (kind == Kind.TEXT) {
            return text;
        }
        if (kind == Kind.CHOICE) {
            return choices.stream()
                    .filter(text::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> refusal("must be one of " + range(), text));
        }
        if (kind == Kind.NUMBER_OR_CURVE && text.regionMatches(true, 0, CURVE_PREFIX, 0, CURVE_PREFIX.length())) {
            return CURVE_PREFIX + text.substring(CURVE_PREFIX.length()).strip();
        }
        if (!DECIMAL.matcher(text).matches()) {
            throw refusal(
                    "must be a number" + (text.contains(",") ? " with a decimal point" : "")
                            + (kind == Kind.NUMBER ? "" : " or curve:MNEMONIC"),
                    text);
        }
        double number = Double.parseDouble(text);
        if (number < min || number > max) {
            throw refusal("must be from " + range(), text);
        }
        return Statistics.text(number, 17);
    }

    private InvalidInputException refusal(String rule, String value) {
        return new InvalidInputException(
                InvalidInputException.Kind.PARAMETER,
                key,
                label + " (" + key + ") " + rule + ", not \"" + value + "\".");
    }

    @Override
    public String toString() {
        return key;
    }
}

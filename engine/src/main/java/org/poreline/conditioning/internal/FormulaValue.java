package org.poreline.conditioning.internal;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/**
 * Part of a formula: its value at each sample, and its unit as powers of unit symbols. A term with no unit, such as a
 * number, takes the unit of what it is added to.
 */
record FormulaValue(IntToDoubleFunction value, Map<String, Double> powers) {
    static FormulaValue number(double number) {
        return new FormulaValue(i -> number, Map.of());
    }

    /** Percent becomes v/v, so that it multiplies rightly; a fraction then has no unit. */
    static FormulaValue measured(IntToDoubleFunction value, String unitText) {
        Optional<Unit> known = Unit.parse(unitText);
        if (known.isEmpty()) {
            boolean isBlank = unitText.matches("(?i)\\s*(|-|none|unitless|unknown)\\s*");
            return new FormulaValue(value, isBlank ? Map.of() : Map.of(unitText, 1.0));
        }
        Unit unit = known.get();
        return unit.dimension() == Unit.Dimension.FRACTION
                ? new FormulaValue(i -> value.applyAsDouble(i) * unit.factor(), Map.of())
                : new FormulaValue(value, Map.of(unit.symbol(), 1.0));
    }

    String unit() {
        return powers.entrySet().stream()
                .map(entry -> entry.getValue() == 1
                        ? entry.getKey()
                        : "(" + entry.getKey() + ")^" + Statistics.text(entry.getValue(), 3))
                .collect(Collectors.joining("*"));
    }

    FormulaValue map(DoubleUnaryOperator function) {
        return new FormulaValue(i -> function.applyAsDouble(value.applyAsDouble(i)), powers);
    }

    FormulaValue withoutUnit() {
        return new FormulaValue(value, Map.of());
    }

    /** For sums, comparisons and choices, which need both sides in one unit. */
    FormulaValue alike(FormulaValue other, DoubleBinaryOperator operator) {
        FormulaValue right = other.inUnitsOf(this);
        if (!powers.isEmpty() && !right.powers.isEmpty() && !powers.equals(right.powers)) {
            throw new InvalidInputException(
                    "it adds or compares " + unit() + " and " + other.unit() + ", which measure different things");
        }
        return combine(right, operator, powers.isEmpty() ? right.powers : powers);
    }

    FormulaValue times(FormulaValue other) {
        return product(other, 1, (a, b) -> a * b);
    }

    FormulaValue over(FormulaValue other) {
        return product(other, -1, (a, b) -> a / b);
    }

    private FormulaValue product(FormulaValue other, int sign, DoubleBinaryOperator operator) {
        FormulaValue right = other.inUnitsOf(this);
        Map<String, Double> sum = new TreeMap<>(powers);
        right.powers.forEach((symbol, power) -> sum.merge(symbol, sign * power, Double::sum));
        sum.values().removeIf(power -> Math.abs(power) < 1e-9);
        return combine(right, operator, sum);
    }

    FormulaValue power(double exponent) {
        Map<String, Double> scaled = new TreeMap<>(powers);
        scaled.replaceAll((symbol, power) -> power * exponent);
        return new FormulaValue(map(base -> Math.pow(base, exponent)).value, exponent == 0 ? Map.of() : scaled);
    }

    FormulaValue combine(FormulaValue other, DoubleBinaryOperator operator, Map<String, Double> unit) {
        return new FormulaValue(
                i -> operator.applyAsDouble(value.applyAsDouble(i), other.value.applyAsDouble(i)), unit);
    }

    /** This term with each unit that measures the same thing as one of the other's converted to that one. */
    FormulaValue inUnitsOf(FormulaValue other) {
        FormulaValue converted = this;
        for (String symbol : powers.keySet()) {
            for (String wanted : other.powers.keySet()) {
                Unit from = Unit.parse(symbol).orElse(null);
                Unit to = Unit.parse(wanted).orElse(null);
                if (from != null && to != null && from.dimension() == to.dimension() && !from.equals(to)) {
                    converted = converted.replace(from, to);
                    break;
                }
            }
        }
        return converted;
    }

    private FormulaValue replace(Unit from, Unit to) {
        Map<String, Double> renamed = new TreeMap<>(powers);
        double power = renamed.getOrDefault(from.symbol(), 0.0);
        renamed.remove(from.symbol());
        renamed.merge(to.symbol(), power, Double::sum);
        double factor = Math.pow(from.factor() / to.factor(), power);
        FormulaValue scaled = map(power == 1 && powers.size() == 1 ? v -> from.convert(v, to) : v -> v * factor);
        return new FormulaValue(scaled.value, renamed);
    }
}

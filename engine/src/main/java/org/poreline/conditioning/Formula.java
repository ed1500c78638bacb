package org.poreline.conditioning;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/**
 * A curve from arithmetic on other curves. EvalEx only parses the text; the tree is evaluated here, so nothing but the
 * operators and functions below can run.
 */
final class Formula {
    private static final int LONGEST = 1000;
    private static final Map<String, DoubleUnaryOperator> PURE_NUMBER_FUNCTIONS = Map.of(
            "LOG", Math::log,
            "LOG10", Math::log10,
            "SINR", Math::sin,
            "COSR", Math::cos,
            "TANR", Math::tan);
    private static final Map<String, DoubleBinaryOperator> COMPARISONS = Map.of(
            "<", (a, b) -> a < b ? 1 : 0,
            "<=", (a, b) -> a <= b ? 1 : 0,
            ">", (a, b) -> a > b ? 1 : 0,
            ">=", (a, b) -> a >= b ? 1 : 0,
            "=", (a, b) -> a == b ? 1 : 0,
            "==", (a, b) -> a == b ? 1 : 0,
            "!=", (a, b) -> a != b ? 1 : 0);
    private static final ExpressionConfiguration SYNTAX = ExpressionConfiguration.builder()
            .arraysAllowed(false)
            .structuresAllowed(false)
            .implicitMultiplicationAllowed(false)
            .powerOfPrecedence(80) // above unary minus, so that -2^2 is -4
            .build();

    private final Well well;

    private Formula(Well well) {
        this.well = well;
    }

    /** The curve, converted to the unit if one is given. Where arithmetic has no finite answer, it is absent. */
    static Curve evaluate(Well well, String name, String text, String unit) {
        try {
            if (text.length() > LONGEST) {
                throw new InvalidInputException("it is longer than " + LONGEST + " characters");
            }
            FormulaValue term = new Formula(well).term(new Expression(text, SYNTAX).getAbstractSyntaxTree());
            FormulaValue result = unit.isBlank() ? term : convert(term, unit);
            return Curve.of(
                    name,
                    unit.isBlank() ? term.unit() : unit,
                    text,
                    Series.compute(well.depth().size(), i -> {
                        double value = result.value().applyAsDouble(i);
                        return Double.isFinite(value) ? value : Double.NaN;
                    }));
        } catch (ParseException problem) {
            throw new InvalidInputException(
                    "The formula for " + name + " cannot be read at character " + problem.getStartPosition()
                            + (problem.getTokenString().isBlank() ? "" : ", near \"" + problem.getTokenString() + "\"")
                            + ". Check its brackets, its operators, and the names and arguments of its functions.");
        } catch (InvalidInputException problem) {
            throw new InvalidInputException("The formula for " + name + " is refused: " + problem.getMessage() + ".");
        }
    }

    // Numbers in a formula may carry units that cannot be seen (304.8 / DT), so a compound unit is only relabelled.
    private static FormulaValue convert(FormulaValue term, String unitText) {
        Optional<Unit> to = Unit.parse(unitText);
        Optional<Unit> from = Unit.parse(term.powers().isEmpty() ? "v/v" : term.unit());
        return to.isPresent() && from.isPresent() && from.get().convertsTo(to.get())
                ? term.map(value -> from.get().convert(value, to.get()))
                : term;
    }

    private FormulaValue term(ASTNode node) {
        String text = node.getToken().getValue();
        List<ASTNode> parts = node.getParameters();
        return switch (node.getToken().getType()) {
            case NUMBER_LITERAL -> FormulaValue.number(literal(text));
            case VARIABLE_OR_CONSTANT, STRING_LITERAL -> curve(text);
            case PREFIX_OPERATOR -> prefix(text, term(parts.get(0)));
            case INFIX_OPERATOR -> infix(text, term(parts.get(0)), parts.get(1));
            case FUNCTION ->
                function(
                        text.toUpperCase(Locale.ROOT),
                        parts.stream().map(this::term).toList());
            default -> throw notArithmetic(text);
        };
    }

    private static double literal(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(text + " is not a decimal number");
        }
    }

    private FormulaValue curve(String name) {
        Optional<Curve> found = well.curve(name);
        if (found.isPresent()) {
            Curve curve = found.get();
            String unit = well.mapping().values().stream()
                    .filter(mapped -> mapped.source().name().equals(curve.name()))
                    .map(Mapped::readAs)
                    .findFirst()
                    .orElse(curve.unit());
            return FormulaValue.measured(curve.values()::at, unit);
        }
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "DEPTH" ->
                FormulaValue.measured(well.depth()::at, well.depth().unit().symbol());
            case "PI" -> FormulaValue.number(Math.PI);
            case "E" -> FormulaValue.number(Math.E);
            case "NULL" -> FormulaValue.number(Double.NaN);
            default -> throw new InvalidInputException("the well has no imported or derived curve " + name);
        };
    }

    private static FormulaValue prefix(String operator, FormulaValue operand) {
        return switch (operator) {
            case "-" -> operand.map(value -> -value);
            case "+" -> operand;
            default -> throw notArithmetic(operator);
        };
    }

    private FormulaValue infix(String operator, FormulaValue left, ASTNode rightNode) {
        FormulaValue right = term(rightNode);
        DoubleBinaryOperator comparison = COMPARISONS.get(operator);
        if (comparison != null) {
            return left.alike(right, (a, b) -> Double.isNaN(a + b) ? Double.NaN : comparison.applyAsDouble(a, b))
                    .withoutUnit();
        }
        return switch (operator) {
            case "+" -> left.alike(right, Double::sum);
            case "-" -> left.alike(right, (a, b) -> a - b);
            case "*" -> left.times(right);
            case "/" -> left.over(right);
            case "^" ->
                isConstant(rightNode)
                        ? left.power(right.value().applyAsDouble(0))
                        : left.combine(right, Math::pow, Map.of());
            case "&&" -> left.combine(right, (a, b) -> Math.abs(Math.signum(a * b)), Map.of());
            case "||" -> left.combine(right, (a, b) -> Math.signum(Math.abs(a) + Math.abs(b)), Map.of());
            default -> throw notArithmetic(operator);
        };
    }

    private static boolean isConstant(ASTNode node) {
        return switch (node.getToken().getType()) {
            case VARIABLE_OR_CONSTANT, STRING_LITERAL -> false;
            default -> node.getParameters().stream().allMatch(Formula::isConstant);
        };
    }

    private static FormulaValue function(String name, List<FormulaValue> arguments) {
        DoubleUnaryOperator pure = PURE_NUMBER_FUNCTIONS.get(name);
        if (pure != null) {
            return arguments.get(0).map(pure).withoutUnit();
        }
        return switch (name) {
            case "ABS" -> arguments.get(0).map(Math::abs);
            case "SQRT" -> arguments.get(0).power(0.5);
            case "MIN" -> fold(arguments, Math::min);
            case "MAX" -> fold(arguments, Math::max);
            case "COALESCE" -> fold(arguments, (a, b) -> Double.isNaN(a) ? b : a);
            case "IF" -> choose(arguments.get(0), arguments.get(1), arguments.get(2));
            default -> throw notArithmetic(name);
        };
    }

    private static FormulaValue fold(List<FormulaValue> arguments, DoubleBinaryOperator operator) {
        return arguments.stream().reduce((a, b) -> a.alike(b, operator)).orElseThrow();
    }

    private static FormulaValue choose(FormulaValue condition, FormulaValue yes, FormulaValue no) {
        FormulaValue otherwise = yes.alike(no, (a, b) -> b);
        return new FormulaValue(
                i -> {
                    double test = condition.value().applyAsDouble(i);
                    return Double.isNaN(test)
                            ? Double.NaN
                            : (test != 0 ? yes : otherwise).value().applyAsDouble(i);
                },
                otherwise.powers());
    }

    private static InvalidInputException notArithmetic(String token) {
        return new InvalidInputException(
                token + " is not available. A formula may use + - * / ^, comparisons, && and ||,"
                        + " and ABS, SQRT, LOG, LOG10, SINR, COSR, TANR, MIN, MAX, COALESCE and IF");
    }
}

package org.poreline.conditioning.internal;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Unit;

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

    private final Operands operands;
    private final Map<String, CurveName> standIns = new HashMap<>();
    private final BitSet estimated = new BitSet();

    private Formula(Operands operands) {
        this.operands = operands;
    }

    /** The curve, converted to the unit if one is given. Where arithmetic has no finite answer, it is absent. */
    static Operand evaluate(Operands operands, String name, String text, String unit) {
        try {
            if (text.length() > LONGEST) {
                throw new InvalidInputException("it is longer than " + LONGEST + " characters");
            }
            Formula formula = new Formula(operands);
            FormulaValue term =
                    formula.term(new Expression(formula.withStandIns(text), SYNTAX).getAbstractSyntaxTree());
            FormulaValue result = unit.isBlank() ? term : convert(term, unit);
            int size = operands.depth().size();
            Curve curve = Curve.lazy(
                    name,
                    unit.isBlank() ? term.unit() : unit,
                    text,
                    () -> Series.compute(size, i -> {
                        double value = result.value().applyAsDouble(i);
                        return Double.isFinite(value) ? value : Double.NaN;
                    }));
            return new Operand(curve, curve.unit(), formula.estimated);
        } catch (ParseException problem) {
            throw new InvalidInputException(
                    "The formula for " + name + " cannot be read at character " + problem.getStartPosition()
                            + (problem.getTokenString().matches("\\s*|_\\d+_+")
                                    ? ""
                                    : ", near \"" + problem.getTokenString() + "\"")
                            + ". Check its brackets, its operators, and the names and arguments of its functions.");
        } catch (InvalidInputException problem) {
            throw Recipes.refusal("The formula for " + name, problem);
        }
    }

    // The parser knows no prefixes. A stand-in of the same length keeps its count of characters true.
    private String withStandIns(String text) {
        return CurveName.replaceIn(text, (name, written) -> {
            if (name.origin() == CurveName.Origin.EITHER) {
                return written;
            }
            String standIn = ("_" + standIns.size() + "_".repeat(written.length())).substring(0, written.length());
            standIns.put(standIn, name);
            return standIn;
        });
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

    private FormulaValue curve(String text) {
        if (standIns.containsKey(text) || operands.isStored(text)) {
            return read(standIns.getOrDefault(text, new CurveName(CurveName.Origin.EITHER, text)));
        }
        DepthAxis depth = operands.depth();
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "DEPTH" -> FormulaValue.measured(depth::at, depth.unit().symbol());
            case "PI" -> FormulaValue.number(Math.PI);
            case "E" -> FormulaValue.number(Math.E);
            case "NULL" -> FormulaValue.number(Double.NaN);
            default -> read(new CurveName(CurveName.Origin.EITHER, text));
        };
    }

    private FormulaValue read(CurveName name) {
        Operand operand = operands.get(name);
        estimated.or(operand.estimated());
        return FormulaValue.measured(operand.curve().values()::at, operand.unit());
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

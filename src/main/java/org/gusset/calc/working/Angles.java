package org.gusset.calc.working;

import org.gusset.calc.formula.Compiler;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.formula.Expr.Operator;
import org.gusset.calc.formula.Function;
import org.gusset.calc.method.Plan;
import org.gusset.calc.units.Quantity;
import org.gusset.calc.units.Unit;

/** Formulas hold angles in radians, while the working suits a calculator that is set to degrees. */
final class Angles {
    static final Unit DEGREES = Unit.parse("deg");
    static final Unit RADIANS = Unit.parse("rad");
    static final int HALF_TURN = 180;

    private Angles() {}

    static boolean isDegrees(Unit unit) {
        return unit.equals(DEGREES);
    }

    static boolean takesAngle(Function function) {
        return function == Function.SIN || function == Function.COS || function == Function.TAN;
    }

    static boolean givesAngle(Function function) {
        return function == Function.ASIN
                || function == Function.ACOS
                || function == Function.ATAN
                || function == Function.ATAN2;
    }

    /** Whether the result is in the unit of the arguments. */
    static boolean keepsUnit(Expr.Call call) {
        return switch (call.function()) {
            case ABS, MIN, MAX, HYPOT -> true;
            case UP, DOWN, NEAREST -> call.arguments().size() == 2;
            default -> false;
        };
    }

    /** Whether a formula gives degrees when its angles are put in as degrees. */
    static boolean isAngle(Plan plan, Expr expr) {
        if (expr instanceof Expr.Arithmetic node) {
            return node.operator() != Operator.POWER
                    && (isAngle(plan, node.left())
                            || (node.operator() != Operator.DIVIDE && isAngle(plan, node.right())));
        } else if (expr instanceof Expr.Call call) {
            return givesAngle(call.function())
                    || (keepsUnit(call) && call.arguments().stream().anyMatch(x -> isAngle(plan, x)));
        } else if (expr instanceof Expr.Negate negate) {
            return isAngle(plan, negate.operand());
        }
        return expr instanceof Expr.Pi
                || Scales.unit(plan, expr).filter(Angles::isDegrees).isPresent();
    }

    static Expr degrees(double value) {
        return new Expr.Constant(new Quantity(value, DEGREES));
    }

    static Expr toRadians(Expr degrees) {
        return new Expr.Arithmetic(
                Operator.MULTIPLY,
                degrees,
                new Expr.Arithmetic(Operator.DIVIDE, new Expr.Pi(), Expr.number(HALF_TURN)));
    }

    static Expr toDegrees(Expr radians) {
        return new Expr.Arithmetic(
                Operator.MULTIPLY, radians, new Expr.Arithmetic(Operator.DIVIDE, degrees(HALF_TURN), new Expr.Pi()));
    }

    /** What a calculator set to degrees gives for a line of numbers, in which any symbol stands for the unknown. */
    static double calculate(Expr numbers, double unknown) {
        return new Compiler(name -> 0).compile(inDegreeMode(numbers)).evaluate(new double[] {unknown});
    }

    private static Expr inDegreeMode(Expr expr) {
        Expr node = expr.map(Angles::inDegreeMode);
        if (node instanceof Expr.Constant constant) {
            return Expr.number(constant.quantity().value());
        } else if (node instanceof Expr.Call call && takesAngle(call.function())) {
            return call.map(Angles::toRadians);
        } else if (node instanceof Expr.Call call && givesAngle(call.function())) {
            return new Expr.Arithmetic(Operator.DIVIDE, call, Expr.number(DEGREES.scale()));
        }
        return node;
    }
}

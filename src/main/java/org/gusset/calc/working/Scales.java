package org.gusset.calc.working;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gusset.calc.formula.Compiler;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.method.Plan;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Unit;

/**
 * Finds the unit that a formula comes out in when each value is put in as a plain number of some unit.
 *
 * @param ofValue the unit that a value is put in, by the unit that it is declared in
 * @param ofConstant the same for a constant
 */
record Scales(Plan plan, UnaryOperator<Unit> ofValue, UnaryOperator<Unit> ofConstant) {
    /** The scale of a zero, which is the same in any unit. */
    private static final double ANY = 0;

    /** The declared unit of a symbol, a constant or a look-up. */
    static Optional<Unit> unit(Plan plan, Expr expr) {
        if (expr instanceof Expr.Symbol symbol) {
            return plan.node(symbol.name()).map(node -> node.variable().unit());
        } else if (expr instanceof Expr.Lookup lookup) {
            return Optional.ofNullable(lookup.result().unit());
        }
        return expr instanceof Expr.Constant constant
                ? Optional.of(constant.quantity().unit())
                : Optional.empty();
    }

    /** The parts that are worked out in the formula's units: not conditions, bounds, or what a table is entered with. */
    static List<Expr> operands(Expr expr) {
        if (expr instanceof Expr.Conditional node) {
            return List.of(node.then(), node.otherwise());
        } else if (expr instanceof Expr.Root root) {
            return List.of(root.left(), root.right());
        }
        return expr instanceof Expr.Lookup ? List.of() : expr.children();
    }

    static Stream<Expr> walk(Expr expr) {
        return Stream.concat(Stream.of(expr), operands(expr).stream().flatMap(Scales::walk));
    }

    /** Whether the formula then gives a number of this unit, with no factor of conversion anywhere. */
    boolean gives(Expr expr, Unit result) {
        double scale = of(expr);
        return expr instanceof Expr.Root ? !Double.isNaN(scale) : !Double.isNaN(common(scale, size(result)));
    }

    /** NaN if unlike units meet. */
    private double of(Expr expr) {
        Optional<Unit> unit = unit(plan, expr);
        if (expr instanceof Expr.Constant constant) {
            return constant.quantity().value() == 0 ? ANY : size(ofConstant.apply(unit.orElseThrow()));
        } else if (unit.isPresent()) {
            return size(ofValue.apply(unit.get()));
        } else if (expr instanceof Expr.Arithmetic node) {
            return switch (node.operator()) {
                case ADD, SUBTRACT -> alike(node);
                case MULTIPLY -> of(node.left()) * of(node.right());
                case DIVIDE -> of(node.left()) / of(node.right());
                case POWER -> power(node.left(), node.right(), 1);
            };
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        }
        return expr instanceof Expr.Pi ? 1 : alike(expr);
    }

    private double call(Expr.Call call) {
        Expr x = call.arguments().get(0);
        return switch (call.function()) {
            case SQRT -> Math.sqrt(of(x));
            case CBRT -> Math.cbrt(of(x));
            case ROOT -> power(x, call.arguments().get(1), -1);
            case ATAN2 -> Double.isNaN(alike(call)) ? Double.NaN : 1;
            default -> Angles.keepsUnit(call) ? alike(call) : common(1, of(x));
        };
    }

    private double power(Expr base, Expr exponent, int sense) {
        boolean fixed = exponent.symbols().isEmpty();
        return common(1, of(exponent))
                * (fixed ? Math.pow(of(base), Math.pow(Compiler.constant(exponent), sense)) : common(1, of(base)));
    }

    private double alike(Expr expr) {
        return operands(expr).stream().mapToDouble(this::of).reduce(ANY, Scales::common);
    }

    private static double common(double a, double b) {
        return a == ANY ? b : b == ANY || Numbers.same(a, b) ? a : Double.NaN;
    }

    /** Angles are converted apart from other units. */
    private static double size(Unit unit) {
        return Angles.isDegrees(unit) ? 1 : unit.scale();
    }
}

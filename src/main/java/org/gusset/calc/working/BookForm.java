package org.gusset.calc.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.formula.Expr.Operator;
import org.gusset.calc.method.Plan;
import org.gusset.calc.method.Variable;
import org.gusset.calc.units.Unit;

/**
 * A formula as a book prints it, with the units that its numbers go in. It depends on no values.
 *
 * @param units the unit that a value is put in, by its declared unit
 * @param result the unit that the calculator then gives
 * @param empirical whether units were taken off its constants, so that it holds only in these units
 */
record BookForm(Expr formula, UnaryOperator<Unit> units, Unit result, boolean empirical) {
    /** Bounds the search for the units of an empirical formula. */
    private static final int MOST_TRIALS = 1000;

    private static final int MOST_TERMS_TRIED = 30_000;

    static BookForm of(Plan plan, Expr formula, Unit unit) {
        Set<Unit> used = new LinkedHashSet<>();
        Scales.walk(formula).forEach(node -> Scales.unit(plan, node).ifPresent(used::add));
        Optional<BookForm> special = Scales.walk(formula).anyMatch(BookForm::cancelsUnit)
                ? empirical(plan, formula, List.copyOf(used), unit)
                : Optional.empty();
        used.add(unit);
        BookForm form = special.or(() -> asDeclared(plan, formula, used, unit)).orElseGet(() -> {
            UnitSet set = UnitSet.suiting(used);
            return new BookForm(countsWrittenOut(formula), set::convert, set.convert(unit), false);
        });
        boolean radians = Angles.isDegrees(unit) && !(formula instanceof Expr.Root) && !Angles.isAngle(plan, formula);
        return radians ? new BookForm(form.formula, form.units, Angles.RADIANS, form.empirical) : form;
    }

    /** Loads that are all in kilonewtons, say, need no converting. */
    private static Optional<BookForm> asDeclared(Plan plan, Expr formula, Set<Unit> used, Unit unit) {
        // Kilonewtons times millimetres do give newton metres, but it would look like a slip.
        List<Unit> forces =
                used.stream().filter(each -> each.dimension().mass() != 0).toList();
        if (forces.size() > 1 && forces.stream().anyMatch(each -> each.text().matches("kN.*|N\\*m|GPa"))) {
            return Optional.empty();
        }
        UnaryOperator<Unit> plainRatios = own -> own.dimension().isNone() ? UnitSet.SI.convert(own) : own;
        return Stream.of(UnaryOperator.<Unit>identity(), plainRatios)
                .filter(units -> new Scales(plan, units, units).gives(formula, units.apply(unit)))
                .findFirst()
                .map(units -> new BookForm(formula, units, units.apply(unit), false));
    }

    /** The first choice of units, from the declared ones onwards, in which the constants can stand as bare numbers. */
    private static Optional<BookForm> empirical(Plan plan, Expr formula, List<Unit> used, Unit unit) {
        int most = (int)
                Math.min(MOST_TRIALS, 1 + MOST_TERMS_TRIED / formula.walk().count());
        List<Map<Unit, Unit>> trials = List.of(Map.of());
        for (Unit own : used) {
            List<Map<Unit, Unit>> longer = new ArrayList<>();
            for (Map<Unit, Unit> start : trials) {
                for (Unit choice : choices(own)) {
                    Map<Unit, Unit> next = new HashMap<>(start);
                    next.put(own, choice);
                    longer.add(next);
                }
            }
            trials = longer.subList(0, Math.min(longer.size(), most));
        }
        for (Map<Unit, Unit> trial : trials) {
            UnaryOperator<Unit> units = own -> trial.getOrDefault(own, own);
            for (Unit result : formula instanceof Expr.Root ? List.of(units.apply(unit)) : choices(unit)) {
                if (new Scales(plan, units, UnaryOperator.identity()).gives(formula, result)) {
                    return Optional.of(new BookForm(bare(formula), units, result, true));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Unit> choices(Unit own) {
        return Stream.of(own, UnitSet.suiting(List.of(own)).convert(own), UnitSet.SI.convert(own))
                .distinct()
                .toList();
    }

    /** Whether this divides by a constant with a unit, or multiplies by one unit, only to make dimensions agree. */
    private static boolean cancelsUnit(Expr expr) {
        return expr instanceof Expr.Arithmetic node
                && (node.operator() == Operator.DIVIDE
                        ? hasUnit(node.right())
                        : node.operator() == Operator.MULTIPLY
                                && node.children().stream().anyMatch(BookForm::isOneUnit));
    }

    private static boolean hasUnit(Expr expr) {
        return expr instanceof Expr.Constant constant
                && !constant.quantity().unit().text().isEmpty()
                && !Angles.isDegrees(constant.quantity().unit());
    }

    private static boolean isOneUnit(Expr expr) {
        return hasUnit(expr) && ((Expr.Constant) expr).quantity().value() == 1;
    }

    private static Expr bare(Expr expr) {
        if (hasUnit(expr)) {
            return Expr.number(((Expr.Constant) expr).quantity().value());
        } else if (cancelsUnit(expr) && expr instanceof Expr.Arithmetic node) {
            if (isOneUnit(node.right())) {
                return bare(node.left());
            } else if (node.operator() == Operator.MULTIPLY) {
                return bare(node.right());
            }
        }
        List<Expr> operands = Scales.operands(expr);
        return expr.map(child -> operands.contains(child) ? bare(child) : child);
    }

    /** A million revolutions is printed as 10⁶. */
    private static Expr countsWrittenOut(Expr expr) {
        return isOneUnit(expr)
                        && expr instanceof Expr.Constant constant
                        && constant.quantity().unit().dimension().isNone()
                ? Expr.number(constant.quantity().si())
                : expr.map(BookForm::countsWrittenOut);
    }

    /** The sentence that an empirical formula cannot be used without. */
    Optional<String> note(Plan plan) {
        Map<String, List<String>> byUnit = new LinkedHashMap<>();
        Scales.walk(formula).distinct().forEach(node -> {
            if (empirical && node instanceof Expr.Symbol symbol) {
                Variable variable = plan.node(symbol.name()).orElseThrow().variable();
                byUnit.computeIfAbsent(units.apply(variable.unit()).symbol(), key -> new ArrayList<>())
                        .add("$" + variable.tex() + "$");
            }
        });
        byUnit.remove("");
        List<String> phrases = new ArrayList<>();
        byUnit.forEach((unit, symbols) -> phrases.add(String.join(", ", symbols) + " in " + unit));
        if (empirical && !result.text().isEmpty() && !(formula instanceof Expr.Root)) {
            phrases.add("the result in " + result.symbol());
        }
        return phrases.isEmpty() ? Optional.empty() : Optional.of("With " + String.join("; ", phrases) + ".");
    }
}

package org.gusset.calc.working;

import static org.gusset.calc.working.Markup.element;
import static org.gusset.calc.working.Markup.operator;
import static org.gusset.calc.working.Markup.row;
import static org.gusset.calc.working.Markup.words;

import java.util.stream.Collectors;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.formula.Relation;

/** Prints comparisons, equations, and formulas that have several cases. */
record Conditions(Typesetter typesetter) {

    static String sign(Relation relation) {
        return switch (relation) {
            case LESS -> "<";
            case AT_MOST -> "≤";
            case GREATER -> ">";
            case AT_LEAST -> "≥";
            case EQUAL -> "=";
            case UNEQUAL -> "≠";
        };
    }

    static Relation opposite(Relation relation) {
        return switch (relation) {
            case LESS -> Relation.AT_LEAST;
            case AT_MOST -> Relation.GREATER;
            case GREATER -> Relation.AT_MOST;
            case AT_LEAST -> Relation.LESS;
            case EQUAL -> Relation.UNEQUAL;
            case UNEQUAL -> Relation.EQUAL;
        };
    }

    String set(Expr expr) {
        if (expr instanceof Expr.Comparison node) {
            return row(typesetter.set(node.left()), operator(sign(node.relation())), typesetter.set(node.right()));
        } else if (expr instanceof Expr.Root root) {
            return set(new Expr.Comparison(Relation.EQUAL, root.left(), root.right()));
        } else if (expr instanceof Expr.Logic logic) {
            return logic(logic);
        } else if (expr instanceof Expr.Not not) {
            return row(words("not "), typesetter.box(not.operand()).bracketed().markup());
        } else if (expr instanceof Expr.Conditional conditional) {
            return cases(conditional);
        }
        return words(
                expr instanceof Expr.Text text ? text.value() : expr.equals(Expr.Truth.ALWAYS) ? "always" : "never");
    }

    private String logic(Expr.Logic logic) {
        boolean and = logic.connective() == Expr.Connective.AND;
        if (and
                && logic.left() instanceof Expr.Comparison low
                && logic.right() instanceof Expr.Comparison high
                && low.right().equals(high.left())) {
            return row(set(low), operator(sign(high.relation())), typesetter.set(high.right()));
        }
        return row(logic.children().stream()
                .map(side -> side instanceof Expr.Logic inner && inner.connective() != logic.connective()
                        ? typesetter.box(side).bracketed().markup()
                        : typesetter.set(side))
                .collect(Collectors.joining(words(and ? " and " : " or "))));
    }

    private String cases(Expr.Conditional first) {
        StringBuilder rows = new StringBuilder();
        Expr rest = first;
        while (rest instanceof Expr.Conditional next) {
            rows.append(line(next.then(), words("if ") + typesetter.set(next.condition())));
            rest = next.otherwise();
        }
        rows.append(line(rest, words("otherwise")));
        return Markup.fenced("{", "<mtable class=\"tex-cases\" displaystyle=\"true\">" + rows + "</mtable>", "");
    }

    private String line(Expr value, String when) {
        return element("mtr", element("mtd", typesetter.set(value)), element("mtd", when));
    }
}

package org.gusset.calc.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.marking.Part;
import org.gusset.calc.marking.Task;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Node;
import org.gusset.calc.method.Plan;
import org.gusset.calc.table.Table;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;

/** Completes a statement with whatever else its parts depend on. */
final class QuestionWriter {
    private static final int DEFAULT_FIGURES = 5;

    private final Problem problem;
    private final Variant variant;
    private final Task task;
    private final Plan plan;
    private final Set<String> mentioned;
    private final List<Question.Datum> data = new ArrayList<>();
    private final List<Question.Rule> rules = new ArrayList<>();
    private final List<String> limits = new ArrayList<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();

    QuestionWriter(Problem problem, Variant variant) {
        this.problem = problem;
        this.variant = variant;
        this.task = problem.task(variant);
        this.plan = problem.plan();
        this.mentioned = new HashSet<>(Statement.symbols(problem.about().statement()));
    }

    Question write() {
        problem.scope().counted().stream().mapToObj(plan.nodes()::get).forEach(this::explain);
        List<Question.Assumption> assumptions = plan.optionsInUse().stream()
                .map(option -> new Question.Assumption(
                        option.label(),
                        option.setting(Objects.requireNonNull(plan.options().get(option.name())))
                                .label()))
                .toList();
        return new Question(
                problem.title(),
                Statement.fill(
                        problem.about().statement(), symbol -> number(symbol).print()),
                List.copyOf(data),
                List.copyOf(rules),
                limits.stream().distinct().toList(),
                assumptions,
                List.copyOf(tables.values()),
                task.parts().stream().map(this::asked).toList());
    }

    private Question.Asked asked(Part part) {
        Node node = task.node(part);
        Line.Value line = (Line.Value) task.model().line(node).orElseThrow();
        return new Question.Asked(part, problem.prompt(part.symbol()), task.isFreeChoice(node), line);
    }

    private void explain(Node node) {
        if (node.isValue() && isNumber(node)) {
            String symbol = node.variable().symbol();
            if (!mentioned.contains(symbol) && task.model().applies(node)) {
                data.add(new Question.Datum(node.variable(), number(symbol)));
            }
            return;
        }
        for (Node.Case each : node.cases()) {
            Node.formulas(each.line())
                    .flatMap(Expr::lookups)
                    .forEach(lookup -> tables.put(lookup.table().id(), lookup.table()));
            if (each.line() instanceof Line.Check check && check.stated() != null) {
                limits.add(check.stated());
            }
        }
        if (node.line() instanceof Line.Value value && !(value instanceof Line.Step) && !isAsked(node)) {
            Problem.Rule rule = problem.numbers().rules().get(value.variable().symbol());
            rules.add(new Question.Rule(
                    value.variable(), Objects.requireNonNull(value.formula()), rule == null ? null : rule.says()));
        }
    }

    /** Whether the question can state it as a number without doing any of the student's work. */
    private boolean isNumber(Node node) {
        return task.model().isStated(node)
                || (!isAsked(node)
                        && restsOnGivensAlone(plan, node, task.model().statedSlots()));
    }

    static boolean restsOnGivensAlone(Plan plan, Node node, BitSet stated) {
        return plan.ancestors(node, stated).stream()
                .allMatch(slot -> stated.get(slot) || plan.nodes().get(slot).line() instanceof Line.Given);
    }

    private boolean isAsked(Node node) {
        return task.parts().stream()
                .anyMatch(part -> part.symbol().equals(node.variable().symbol()));
    }

    private Quantity number(String symbol) {
        Quantity drawn = variant.values().get(symbol);
        if (drawn != null) {
            return drawn;
        }
        Quantity value = task.model().value(symbol).orElseThrow();
        return new Quantity(Numbers.round(value.value(), DEFAULT_FIGURES), value.unit());
    }
}

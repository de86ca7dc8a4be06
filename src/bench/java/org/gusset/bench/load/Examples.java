package org.gusset.bench.load;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.bench.kit.Browser;
import org.gusset.bench.kit.Line;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Unexpected;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.method.InputException;
import org.gusset.calc.method.Line.Given;
import org.gusset.calc.method.Method;
import org.gusset.calc.method.Plan;
import org.gusset.calc.method.Variable;
import org.gusset.calc.solve.Inputs;
import org.gusset.calc.solve.Solver;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;

/** The whole page of every worked example in turn, each time with one given changed at random. */
final class Examples {
    private static final double MOST_CHANGE = 0.02;
    private static final int FIGURES = 7;

    private record Example(Method method, String symbol, Quantity published) {
        Quantity lowered(double share) {
            return new Quantity(
                    Numbers.round(published.value() * (1 - share * MOST_CHANGE), FIGURES), published.unit());
        }

        boolean isWorkable() {
            Inputs example = Inputs.example(method.plan(Map.of()));
            try {
                return IntStream.rangeClosed(1, 20)
                        .mapToObj(step -> Solver.solve(example.with(symbol, lowered(step / 20.0))))
                        .allMatch(solution -> solution.value(symbol).isPresent());
            } catch (InputException tiedToAnotherGiven) {
                return false;
            }
        }

        int fetch(Line line, Browser reader) throws IOException {
            Quantity fresh = lowered(ThreadLocalRandom.current().nextDouble(0.01, 1));
            String typed = Numbers.plain(fresh.value(), FIGURES);
            String query =
                    Browser.encode(Map.of(symbol, (typed + " " + fresh.unit().text()).strip()));
            return reader.get(line, "/methods/" + method.id() + "?" + query)
                    .expect(200, "value=\"" + typed)
                    .expect(200, "equation-result")
                    .size();
        }
    }

    private Examples() {}

    static void run(Stage stage) throws IOException {
        List<Example> examples = Catalogue.builtIn().methods().stream()
                .flatMap(method -> candidates(method).filter(Example::isWorkable).findFirst().stream())
                .toList();
        Unexpected.unless(!examples.isEmpty(), "No example has a given that can be changed");
        List<Browser> readers = IntStream.range(0, Stage.CONNECTIONS)
                .mapToObj(connection -> new Browser())
                .toList();
        long bytes = 0;
        try (Line line = Line.plain(stage.server().port())) {
            for (Example example : examples) {
                bytes += example.fetch(line, readers.get(0));
            }
        }
        Stage.Rate worked = stage.warmThenSaturate(
                "Worked examples",
                45,
                10,
                (line, connection, turn) ->
                        examples.get((connection * 5 + turn) % examples.size()).fetch(line, readers.get(connection)));
        Stage.Rate bare = stage.warmThenSaturate(
                "Bare page",
                9,
                5,
                (line, connection, turn) ->
                        readers.get(connection).get(line, "/login").expect(200, "Sign in"));
        double ratio = worked.perSecond() / bare.perSecond();
        stage.report()
                .row(
                        Report.format(
                                "Worked examples with fresh inputs: %d methods, %d kB a page",
                                examples.size(), bytes / examples.size() / 1000),
                        Report.format(
                                "%.3f: %,.0f a second, and the sign-in page %,.0f; %s",
                                ratio,
                                worked.perSecond(),
                                bare.perSecond(),
                                worked.timings().errors()),
                        "at least 0.15 of a bare Qute page",
                        worked.timings().isClean() && bare.timings().isClean() && ratio >= 0.15);
    }

    private static Stream<Example> candidates(Method method) {
        Plan plan = method.plan(Map.of());
        return plan.nodes().stream()
                .filter(node -> node.line() instanceof Given)
                .map(node -> node.variable())
                .filter(variable -> !variable.whole() && plan.example().containsKey(variable.symbol()))
                .map(Variable::symbol)
                .map(symbol -> new Example(method, symbol, plan.example().get(symbol)))
                .filter(example -> example.published().value() > 0);
    }
}

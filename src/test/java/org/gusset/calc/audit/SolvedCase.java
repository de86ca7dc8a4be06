package org.gusset.calc.audit;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.marking.Marks;
import org.gusset.calc.marking.Part;
import org.gusset.calc.marking.Task;
import org.gusset.calc.marking.Verdict;
import org.gusset.calc.solve.Inputs;
import org.gusset.calc.solve.Solution;
import org.gusset.calc.solve.Solver;
import org.gusset.calc.units.Quantity;
import org.gusset.calc.units.Unit;

/**
 * A solved problem with the right value of every step, worked out apart from Gusset.
 *
 * @param printed figures that a textbook prints, within 1% of the right ones
 * @param misprinted figures that a textbook gets wrong
 */
public record SolvedCase(
        String id,
        String method,
        Map<String, String> given,
        Map<String, String> adopt,
        Map<String, String> expect,
        Map<String, Boolean> checks,
        Map<String, String> printed,
        Map<String, String> misprinted) {
    /** The cases give seven significant figures. */
    private static final double PRECISION = 2e-6;

    public static List<SolvedCase> ofTopic(String topic) {
        try (InputStream json = SolvedCase.class.getResourceAsStream("/cases/" + topic + ".json")) {
            return List.of(new ObjectMapper().readValue(json, SolvedCase[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Solution solve(Catalogue catalogue) {
        Map<String, String> typed = new LinkedHashMap<>(given);
        typed.putAll(adopt);
        return Solver.solve(Inputs.read(catalogue.method(method).orElseThrow(), typed));
    }

    public List<String> wrongValues(Solution solution) {
        List<String> faults = new ArrayList<>();
        expect.forEach((symbol, text) -> {
            String[] halves = (text + " ").split(" ", 2);
            Quantity right = new Quantity(Double.parseDouble(halves[0]), Unit.parse(halves[1]));
            Quantity found =
                    solution.results().getOrDefault(symbol, solution.givens().get(symbol));
            if (found == null
                    || !found.unit().equals(right.unit())
                    || Math.abs(found.value() - right.value()) > PRECISION * Math.abs(right.value()) + 1e-9) {
                faults.add(symbol + " should be " + text + ", not " + (found == null ? "absent" : found.print(7)));
            }
        });
        if (!checks.equals(solution.checks())) {
            faults.add("the checks should be " + checks + ", not " + solution.checks());
        }
        return faults;
    }

    public List<String> wrongMarks(Solution solution) {
        List<String> faults = new ArrayList<>();
        if (solution.isSafe()) {
            expectCorrect(solution, expect, faults);
        }
        if (solution.isSafe() && misprinted.isEmpty()) {
            expectCorrect(solution, printed, faults);
            printed.forEach((symbol, text) -> expectCorrect(solution, Map.of(symbol, text), faults));
        }
        Map<String, String> book = new LinkedHashMap<>(printed);
        book.putAll(misprinted);
        misprinted.forEach((symbol, text) -> {
            for (Map<String, String> answers : List.of(book, Map.of(symbol, text))) {
                if (mark(solution, answers).part(symbol).verdict() == Verdict.CORRECT) {
                    faults.add("the misprint " + symbol + " = " + text + " is marked correct");
                }
            }
        });
        return faults;
    }

    private static void expectCorrect(Solution solution, Map<String, String> answers, List<String> faults) {
        mark(solution, answers).parts().stream()
                .filter(marked -> marked.verdict() != Verdict.CORRECT)
                .forEach(marked ->
                        faults.add(marked.part().symbol() + " = " + marked.typed() + ": " + marked.message()));
    }

    private static Marks mark(Solution solution, Map<String, String> answers) {
        return Task.of(solution, answers.keySet().stream().map(Part::of).toList())
                .mark(answers);
    }

    @Override
    public String toString() {
        return id;
    }
}

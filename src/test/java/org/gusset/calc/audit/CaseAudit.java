package org.gusset.calc.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.marking.Part;
import org.gusset.calc.marking.Task;
import org.gusset.calc.solve.Inputs;
import org.gusset.calc.solve.Solution;
import org.gusset.calc.solve.Solver;

/**
 * Sets the simulated students on a solved case as a caller of the API may: with all of its values as parts and with
 * random selections of them, with its sizes fixed and with them free.
 */
public final class CaseAudit {
    private static final int SELECTIONS = 4;

    private final List<String> faults = new ArrayList<>();
    private final SolvedCase solved;
    private final Random random;
    private int marked;

    public CaseAudit(Catalogue catalogue, SolvedCase solved, long seed) {
        this.solved = solved;
        this.random = new Random(seed);
        Solution fixed = solved.solve(catalogue);
        examine(fixed);
        if (!solved.adopt().isEmpty()) {
            examine(Solver.solve(Inputs.read(fixed.plan().method(), solved.given())));
        }
    }

    public List<String> faults() {
        return faults;
    }

    /** How many submissions were marked. */
    public int marked() {
        return marked;
    }

    private void examine(Solution model) {
        ask(model, symbol -> true);
        // A question is complete only if it asks for the sizes that it does not state.
        Predicate<String> isSize =
                symbol -> model.plan().node(symbol).orElseThrow().isChoice();
        for (int i = 0; i < SELECTIONS; i++) {
            ask(model, isSize.or(symbol -> random.nextBoolean()));
        }
    }

    private void ask(Solution model, Predicate<String> isAsked) {
        List<Part> parts = model.results().keySet().stream()
                .filter(solved.expect()::containsKey)
                .filter(isAsked)
                .map(Part::of)
                .toList();
        Classroom classroom = new Classroom(Task.of(model, parts), random, faults::add);
        classroom.constants();
        if (model.isSafe() && !parts.isEmpty()) {
            classroom.carefulStudents();
            classroom.oneMistake();
            classroom.otherSizes();
        }
        marked += classroom.marked();
    }
}

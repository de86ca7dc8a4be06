package org.gusset.bench.load;

import java.util.function.IntFunction;
import org.gusset.bench.campus.Course;
import org.gusset.bench.kit.Browser;
import org.gusset.bench.kit.Line;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Timings;

/** A lecturer opens the pages that sum up a term's work, one after another. */
record StaffPages(Stage stage, Browser lecturer, Course term, int submissions) {
    private static final int WARM_UP = 10;
    private static final int MEASURED = 10;

    /** The first view of each makes the digests that a background job has not yet made, and falls in the warm-up. */
    private static final int SETS_SEEN = 4;

    void run() {
        String lastStudent = "student-" + Course.account(term.students() - 1);
        time("Course gradebook", turn -> "/courses/" + term.id() + "/marks", lastStudent);
        time("Marks of a set", turn -> term.setPath(turn % term.sets()) + "/marks", lastStudent);
        time("Insight into a set", turn -> term.setPath(turn % SETS_SEEN) + "/insight", term.students() + " submitted");
    }

    private void time(String page, IntFunction<String> path, String proof) {
        Timings warmUp = new Timings();
        Timings timings = new Timings();
        try (Line line = Line.compressed(stage.server().port())) {
            for (int turn = 0; turn < WARM_UP + MEASURED; turn++) {
                String address = path.apply(turn);
                (turn < WARM_UP ? warmUp : timings)
                        .time(
                                System.nanoTime(),
                                () -> lecturer.get(line, address).expect(200, proof));
            }
        }
        stage.report().note("%s, warm-up: %s", page, warmUp);
        stage.report()
                .row(
                        Report.format(
                                "%s: %,d students, %d sets, %,d submissions",
                                page, term.students(), term.sets(), submissions),
                        Report.format(
                                "median %.0f ms, worst %.0f ms of %d; %s",
                                timings.millis(50), timings.millis(100), MEASURED, timings.errors()),
                        "at most 300 ms",
                        timings.isClean() && timings.millis(50) <= 300);
    }
}

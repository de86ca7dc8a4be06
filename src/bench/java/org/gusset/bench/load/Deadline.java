package org.gusset.bench.load;

import java.util.List;
import org.gusset.bench.campus.Student;
import org.gusset.bench.kit.Crowd;
import org.gusset.bench.kit.Line;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Timings;

/** Students who submit by the clock, however slowly the server answers, each on a connection of their own. */
final class Deadline {
    private static final double SECONDS_BETWEEN_SUBMISSIONS = 5;

    private Deadline() {}

    /** 500 students make 100 submissions a second. */
    static void firstMinute(Stage stage, List<Student> all) {
        List<Student> students = all.subList(0, stage.students(500));
        Timings timings = run(stage, students, stage.seconds(60), 0);
        stage.report()
                .row(
                        Report.format(
                                "The first %.0f s after a start, %.0f submissions a second",
                                stage.seconds(60), students.size() / SECONDS_BETWEEN_SUBMISSIONS),
                        timings.toString(),
                        "p99 at most 500 ms",
                        timings.isClean() && timings.millis(99) <= 500);
    }

    static void wholeYear(Stage stage, List<Student> students) {
        stage.report().note("Whole year, warm-up: %s", run(stage, students, stage.seconds(15), 2));
        Timings timings = run(stage, students, stage.seconds(40), 2);
        stage.report()
                .row(
                        Report.format(
                                "%,d students, each submitting every 5 s with two drafts between", students.size()),
                        timings.toString(),
                        "p99 at most 100 ms, no errors",
                        timings.isClean() && timings.millis(99) <= 100);
    }

    private static Timings run(Stage stage, List<Student> students, double seconds, int drafts) {
        Timings timings = new Timings();
        long period = Crowd.nanos(SECONDS_BETWEEN_SUBMISSIONS);
        long step = period / (drafts + 1);
        long start = System.nanoTime() + Crowd.nanos(0.25);
        long end = start + Crowd.nanos(seconds);
        // A server that falls this far behind has failed, and the run must still end.
        long giveUp = end + Crowd.nanos(60);
        new Crowd(students.size(), index -> {
                    Student student = students.get(index);
                    try (Line line = Line.compressed(stage.server().port())) {
                        long due = start + period * index / students.size();
                        for (int turn = 0; due < end && System.nanoTime() < giveUp; turn++, due += step) {
                            Crowd.sleepUntil(due);
                            if (turn % (drafts + 1) == 0) {
                                timings.time(due, () -> student.submit(line));
                            } else {
                                timings.time(due, () -> student.saveDraft(line).expect(204, ""));
                            }
                        }
                    }
                })
                .join();
        return timings;
    }
}

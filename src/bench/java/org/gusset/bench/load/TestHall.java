package org.gusset.bench.load;

import java.sql.SQLException;
import java.util.List;
import org.gusset.bench.campus.Course;
import org.gusset.bench.campus.Student;
import org.gusset.bench.kit.Browser;
import org.gusset.bench.kit.Crowd;
import org.gusset.bench.kit.Line;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Timings;

/** A class signs in with passwords, starts a timed test and opens its first question, which draws their numbers. */
final class TestHall {
    private TestHall() {}

    static void run(Stage stage, Course test) throws SQLException {
        Timings journeys = new Timings();
        long start = System.nanoTime() + Crowd.nanos(0.25);
        long window = Crowd.nanos(stage.seconds(60));
        new Crowd(test.students(), student -> {
                    long due = start + window * student / test.students();
                    Crowd.sleepUntil(due);
                    try (Line line = Line.compressed(stage.server().port())) {
                        journeys.time(due, () -> {
                            for (Timings.Request step : steps(test, student, line)) {
                                step.send();
                            }
                        });
                    }
                })
                .join();
        long sitting = stage.server().embeddedDatabase().number(Report.format("""
                select count(*) from work w join student_time t on t.account_id = w.account_id
                where %s and t.set_id = %d and t.started_at is not null""", test.ownsWork(), test.set(0)));
        stage.report()
                .row(
                        Report.format(
                                "%d students sign in and open a timed test within %.0f s",
                                test.students(), stage.seconds(60)),
                        Report.format(
                                "p99 %.0f ms (median %.0f) for all six requests together, %s; %d sitting",
                                journeys.millis(99), journeys.millis(50), journeys.errors(), sitting),
                        "p99 at most 2 s, no errors",
                        journeys.isClean() && sitting == test.students() && journeys.millis(99) <= 2000);
    }

    private static List<Timings.Request> steps(Course test, int student, Line line) {
        Browser browser = new Browser();
        String set = test.setPath(0);
        return List.of(
                () -> browser.get(line, "/login?next=" + set).expect(200, "Sign in"),
                () -> browser.post(line, "/login", Student.credentials(student) + "&next=" + set)
                        .expect(303, ""),
                () -> browser.get(line, set).expect(200, set + "/start"),
                () -> browser.post(line, set + "/start", "").expect(303, ""),
                () -> browser.get(line, set).expect(200, test.itemPath(0)),
                () -> browser.get(line, test.itemPath(0)).expect(200, "name=\"answer."));
    }
}

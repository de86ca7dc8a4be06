package org.gusset.bench.load;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gusset.bench.campus.Audit;
import org.gusset.bench.campus.Bank;
import org.gusset.bench.campus.Campus;
import org.gusset.bench.campus.Course;
import org.gusset.bench.campus.Mending;
import org.gusset.bench.campus.Student;
import org.gusset.bench.kit.Options;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Server;
import org.gusset.bench.kit.Workspace;

/** {@code src/bench/run load}. The rows share one server, so each is warmed by those before it. */
public final class LoadRun {
    private static final List<String> ROWS =
            List.of("first-minute", "test", "submissions", "deadline", "examples", "pages", "remark");

    private final Report report = new Report();
    private final Bank bank = new Bank();
    private final List<String> rows;
    private final Stage stage;
    private final Server server;
    private final Course homework;
    private final Course twin;
    private final Course test;
    private final Course term;
    private final Course mended;

    private LoadRun(Options options) throws IOException {
        rows = options.some("only", ROWS);
        server = new Server(Workspace.fresh("load"), options.count("port"), options.words("jvm"), Map.of());
        stage = new Stage(server, report, options.number("time"), options.number("crowd"));
        int onFile = Math.max(1, (int) (500 * options.number("data")));
        homework = new Course(1, stage.students(1000), 6, 5);
        twin = new Course(2, stage.students(1000), 6, 5);
        test = new Course(3, stage.students(500), 1, 5);
        term = new Course(4, onFile, 20, 5);
        mended = new Course(5, onFile, 1, 1);
    }

    public static void main(String... arguments) throws IOException, InterruptedException, SQLException {
        Options options = new Options(
                Map.of(
                        "only", String.join(",", ROWS),
                        "time", "1",
                        "crowd", "1",
                        "data", "1",
                        "port", "8170",
                        "jvm", Server.JVM_OPTIONS),
                arguments);
        Workspace.require("pgbench", "postgresql-contrib");
        LoadRun run = new LoadRun(options);
        run.measure(run.prepare());
        System.exit(run.report.finish());
    }

    private Campus prepare() throws IOException, InterruptedException, SQLException {
        server.start();
        server.embeddedDatabase().requireDurable();
        report.note("Filling the database.");
        Campus campus = new Campus(server.embeddedDatabase(), bank, Math.max(homework.students(), term.students()));
        campus.handOut(homework, 0);
        campus.handOut(twin, 0);
        campus.timed(campus.open(test), 60);
        campus.handOut(term, Bank.TRIES);
        campus.handOut(mended, Remarking.SUBMISSIONS_EACH);
        campus.settle();
        server.stop();
        return campus;
    }

    private void measure(Campus campus) throws IOException, InterruptedException, SQLException {
        List<Student> students = campus.students(homework);
        Duration start = server.start();
        report.note("The server started again in %.1f s.", start.toMillis() / 1e3);
        if (begins("first-minute")) {
            Deadline.firstMinute(stage, students);
        }
        if (begins("test")) {
            TestHall.run(stage, test);
        }
        if (begins("submissions")) {
            Throughput.compare(stage, Throughput.submissions(stage, students), new Pgbench(server, campus, twin));
        }
        if (begins("deadline")) {
            Deadline.wholeYear(stage, students);
        }
        if (begins("examples")) {
            Examples.run(stage);
        }
        if (begins("pages")) {
            new StaffPages(stage, campus.lecturer(), term, term.students() * term.items() * Bank.TRIES).run();
        }
        if (begins("remark")) {
            Remarking.run(stage, campus.lecturer(), mended, new Mending(bank, server.embeddedDatabase()));
        }
        if (students.stream().anyMatch(student -> student.submitted() > 0)) {
            new Audit(homework, students, server.embeddedDatabase(), campus.lecturer(), server.port())
                    .addTo(report, "The submissions of all these rows");
        }
        double peak = server.peakMegabytes();
        report.row("Peak resident memory of the JVM", Report.format("%.0f MB", peak), "at most 500 MB", peak <= 500);
    }

    private boolean begins(String row) throws IOException {
        if (rows.contains(row)) {
            report.note(
                    "Next: %s. So far the JVM has used %d s of processor time, and %.0f MB at most.",
                    row, server.processorTime().toSeconds(), server.peakMegabytes());
        }
        return rows.contains(row);
    }
}

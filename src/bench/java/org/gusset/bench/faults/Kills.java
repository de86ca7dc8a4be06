package org.gusset.bench.faults;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.gusset.bench.campus.Audit;
import org.gusset.bench.campus.Campus;
import org.gusset.bench.campus.Course;
import org.gusset.bench.campus.Student;
import org.gusset.bench.kit.Crowd;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Server;

/** SIGKILL at a random moment under load, again and again, on one server with its embedded database. */
record Kills(Report report, Server server, Campus campus, int times) {

    void ofServer(Course course) throws IOException, InterruptedException, SQLException {
        List<Student> students = campus.students(course);
        Rush rush = new Rush(students, server.port());
        rush.awaitService();
        double slowest = 0;
        for (int kill = 1; kill <= times; kill++) {
            awaitRandomMoment();
            long killed = System.nanoTime();
            server.kill();
            server.start();
            rush.awaitService();
            slowest = Math.max(slowest, recovered("server", kill, killed));
        }
        rush.finish();
        report.row(
                "The server killed " + times + " times",
                Report.format(
                        "serving again within %.1f s; %d resent submissions were already stored; wrong replies: %s",
                        slowest, rush.recognised.get(), rush.wrong),
                "no wrong reply",
                rush.wrong.isEmpty() && rush.cutOff.get() >= times);
        audit(course, students, "Submissions after killing the server");
    }

    /** Nothing but Gusset itself starts the database again. */
    void ofDatabase(Course course) throws IOException, SQLException {
        List<Student> students = campus.students(course);
        Rush rush = new Rush(students, server.port());
        rush.awaitService();
        double slowest = 0;
        for (int kill = 1; kill <= times; kill++) {
            awaitRandomMoment();
            ProcessHandle postmaster = server.embeddedDatabase().postmaster().orElseThrow();
            // Every other time its children are left to find out, as when the kernel picks one process to kill.
            List<ProcessHandle> children = kill % 2 == 1 ? postmaster.children().toList() : List.of();
            long killed = System.nanoTime();
            postmaster.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            awaitAnother(postmaster, rush);
            slowest = Math.max(slowest, recovered("database", kill, killed));
        }
        rush.finish();
        report.row(
                "PostgreSQL killed " + times + " times",
                Report.format(
                        "serving again by itself within %.1f s; %d plain messages, %d forms handed back whole, %d"
                                + " requests unanswered; wrong replies: %s",
                        slowest, rush.toldPlainly.get(), rush.handedBack.get(), rush.cutOff.get(), rush.wrong),
                "a plain message, and nothing typed lost",
                rush.wrong.isEmpty()
                        && rush.cutOff.get() == 0
                        && rush.toldPlainly.get() > 0
                        && rush.handedBack.get() > 0);
        audit(course, students, "Submissions after killing PostgreSQL");
    }

    /** Orphaned children may serve a few more requests, which is not yet a recovery. */
    private void awaitAnother(ProcessHandle killed, Rush rush) {
        long began = System.nanoTime();
        do {
            rush.requirePatience(began);
            rush.awaitService();
        } while (server.embeddedDatabase()
                .postmaster()
                .filter(now -> !now.equals(killed))
                .isEmpty());
    }

    private static void awaitRandomMoment() {
        Crowd.sleep(ThreadLocalRandom.current().nextDouble(0.2, 1));
    }

    private double recovered(String victim, int kill, long killed) {
        double seconds = (System.nanoTime() - killed) / 1e9;
        report.note("Killed the %s, %d of %d. All were served again after %.1f s.", victim, kill, times, seconds);
        return seconds;
    }

    private void audit(Course course, List<Student> students, String what) throws IOException, SQLException {
        new Audit(course, students, server.embeddedDatabase(), campus.lecturer(), server.port()).addTo(report, what);
    }
}

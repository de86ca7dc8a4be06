package org.gusset.bench.load;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.gusset.bench.campus.Student;
import org.gusset.bench.kit.Report;

/** As many submissions as the server can take, beside as many as its database alone can. */
final class Throughput {
    private Throughput() {}

    static Stage.Rate submissions(Stage stage, List<Student> students) {
        int each = students.size() / Stage.CONNECTIONS;
        return stage.warmThenSaturate(
                "Submissions",
                90,
                15,
                (line, connection, turn) ->
                        students.get(connection * each + turn % each).submit(line));
    }

    static void compare(Stage stage, Stage.Rate server, Pgbench pgbench)
            throws IOException, InterruptedException, SQLException {
        double database = pgbench.run(stage.seconds(15));
        double ratio = server.perSecond() / database;
        stage.report()
                .row(
                        "Signed-in, marked, stored submissions at 16 connections",
                        Report.format(
                                "%.2f: %,.0f a second, and pgbench %,.0f with the same %d statements; %s",
                                ratio,
                                server.perSecond(),
                                database,
                                pgbench.statements(),
                                server.timings().errors()),
                        "at least 0.35 of pgbench",
                        server.timings().isClean() && ratio >= 0.35);
    }
}

package org.gusset.bench.faults;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.gusset.bench.campus.Bank;
import org.gusset.bench.campus.Campus;
import org.gusset.bench.campus.Course;
import org.gusset.bench.kit.Options;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Server;
import org.gusset.bench.kit.Workspace;

/** {@code src/bench/run faults}. It kills only processes that it started itself. */
public final class FaultRun {
    private static final List<String> DRILLS = List.of("server", "database", "two-servers");
    private static final int STUDENTS = 160;

    private FaultRun() {}

    public static void main(String... arguments) throws IOException, InterruptedException, SQLException {
        Options options = new Options(
                Map.of("only", String.join(",", DRILLS), "kills", "20", "port", "8170", "jvm", Server.JVM_OPTIONS),
                arguments);
        List<String> drills = options.some("only", DRILLS);
        if (drills.contains("two-servers")) {
            Workspace.require("haproxy", "haproxy");
        }
        Report report = new Report();
        Bank bank = new Bank();
        if (drills.contains("server") || drills.contains("database")) {
            oneServer(options, report, bank);
        }
        if (drills.contains("two-servers")) {
            new TwoServers(report, Workspace.fresh("two-servers"), options.count("port"), options.words("jvm"))
                    .run(bank);
        }
        System.exit(report.finish());
    }

    private static void oneServer(Options options, Report report, Bank bank)
            throws IOException, InterruptedException, SQLException {
        try (Server server =
                new Server(Workspace.fresh("kills"), options.count("port"), options.words("jvm"), Map.of())) {
            server.start();
            server.embeddedDatabase().requireDurable();
            Campus campus = new Campus(server.embeddedDatabase(), bank, STUDENTS);
            Course one = campus.handOut(new Course(1, STUDENTS, 6, 5), 0);
            Course another = campus.handOut(new Course(2, STUDENTS, 6, 5), 0);
            campus.settle();
            Kills kills = new Kills(report, server, campus, options.count("kills"));
            if (options.some("only", DRILLS).contains("server")) {
                kills.ofServer(one);
            }
            if (options.some("only", DRILLS).contains("database")) {
                kills.ofDatabase(another);
            }
        }
    }
}

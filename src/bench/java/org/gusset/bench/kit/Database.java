package org.gusset.bench.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;

/** The embedded PostgreSQL of a data folder, seen from outside the process that runs it. */
public record Database(Path dataFolder) {
    public static final String USER = "gusset";

    public interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    public int port() {
        return Integer.parseInt(lines("cluster/postmaster.pid").get(3));
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port() + "/postgres?sslmode=disable";
    }

    public String password() {
        return lines("password").get(0);
    }

    public Path log() {
        return file("server.log");
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url() + "&reWriteBatchedInserts=true", USER, password());
    }

    public void execute(String... statements) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    public void eachRow(String query, RowReader reader) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.setFetchSize(5000);
            try (ResultSet rows = statement.executeQuery(query)) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        }
    }

    public long number(String query) throws SQLException {
        long[] found = new long[1];
        eachRow(query, row -> found[0] = row.getLong(1));
        return found[0];
    }

    public void requireDurable() throws SQLException {
        long on = number("""
                select count(*) from pg_settings
                where name in ('fsync', 'synchronous_commit', 'full_page_writes') and setting = 'on'""");
        Unexpected.unless(on == 3, "PostgreSQL is not set to be durable");
    }

    /** The main process, if the pid file names one that really serves this folder. */
    public Optional<ProcessHandle> postmaster() {
        if (!Files.exists(file("cluster/postmaster.pid"))) {
            return Optional.empty();
        }
        return ProcessHandle.of(Long.parseLong(lines("cluster/postmaster.pid").get(0)))
                .filter(process -> process.info().commandLine().orElse("").contains("-D " + file("cluster")));
    }

    void stopIfLeftRunning() {
        postmaster().ifPresent(ProcessHandle::destroy);
    }

    private Path file(String name) {
        return dataFolder.resolve("postgres").resolve(name);
    }

    private List<String> lines(String name) {
        try {
            return Files.readAllLines(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

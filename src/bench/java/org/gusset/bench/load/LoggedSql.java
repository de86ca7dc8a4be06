package org.gusset.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.bench.kit.Crowd;
import org.gusset.bench.kit.Database;
import org.gusset.bench.kit.Timings;

/**
 * A statement as PostgreSQL logged it.
 *
 * @param parameters {@code $1} first; empty where the value is null
 */
record LoggedSql(String sql, List<Optional<String>> parameters) {
    private static final Pattern ENTRY = Pattern.compile(
            "\\[(\\d+)] (?:LOG: +(?:statement|execute [^:]*)|DETAIL: +([Pp]arameters)): (.*)", Pattern.DOTALL);
    private static final Pattern PARAMETER = Pattern.compile("\\$\\d+ = (?:NULL|'((?:[^']++|'')*+)')");

    /** The transactions of one request, told from those of background jobs by the values that they hold. */
    static List<LoggedSql> during(Database database, Timings.Request request, List<String> telltales)
            throws IOException, SQLException {
        database.execute(
                "alter system set log_statement = 'all'",
                "alter system set log_error_verbosity = 'default'",
                "select pg_reload_conf()");
        Crowd.sleep(1);
        int from = (int) Files.size(database.log());
        request.send();
        byte[] log = Files.readAllBytes(database.log());
        database.execute("alter system reset all", "select pg_reload_conf()");
        return transactions(new String(log, from, log.length - from, UTF_8)).stream()
                .filter(transaction -> transaction.stream()
                        .flatMap(statement -> statement.parameters().stream().flatMap(Optional::stream))
                        .anyMatch(telltales::contains))
                .flatMap(List::stream)
                .toList();
    }

    private static List<List<LoggedSql>> transactions(String log) {
        List<List<LoggedSql>> ended = new ArrayList<>();
        Map<String, List<LoggedSql>> byProcess = new HashMap<>();
        // The log indents every line of an entry but the first.
        for (String text : log.split("\n(?!\t)")) {
            Matcher entry = ENTRY.matcher(text.replace("\n\t", "\n"));
            if (!entry.find() || entry.group(3).isBlank()) {
                continue;
            }
            List<LoggedSql> open = byProcess.computeIfAbsent(entry.group(1), process -> new ArrayList<>());
            if (entry.group(2) == null) {
                open.add(new LoggedSql(entry.group(3).strip(), List.of()));
            } else if (!open.isEmpty()) {
                open.add(new LoggedSql(open.remove(open.size() - 1).sql(), parameters(entry.group(3))));
            }
            if (entry.group(3).strip().equals("COMMIT")) {
                ended.add(byProcess.remove(entry.group(1)));
            }
        }
        return ended;
    }

    private static List<Optional<String>> parameters(String detail) {
        return PARAMETER
                .matcher(detail)
                .results()
                .map(found -> Optional.ofNullable(found.group(1)).map(quoted -> quoted.replace("''", "'")))
                .toList();
    }
}

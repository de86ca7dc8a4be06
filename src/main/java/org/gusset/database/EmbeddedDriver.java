package org.gusset.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * PostgreSQL's driver, which also accepts {@code jdbc:embedded:FOLDER} and then runs a server in that data folder.
 *
 * <p>Being the driver lets the server start before Flyway and Hibernate need it, in tests and in production alike.
 */
public class EmbeddedDriver extends org.postgresql.Driver {
    private static final String PREFIX = "jdbc:embedded:";
    private static final String CONNECTION_REFUSED = "08001";

    private static @Nullable EmbeddedPostgres running;

    public static boolean isEmbedded(String url) {
        return url.startsWith(PREFIX);
    }

    @Override
    public boolean acceptsURL(String url) {
        return isEmbedded(url) || super.acceptsURL(url);
    }

    @Override
    public @Nullable Connection connect(String url, @Nullable Properties properties) throws SQLException {
        if (!isEmbedded(url)) {
            return super.connect(url, properties);
        }
        try {
            return connectTo(server(Path.of(url.substring(PREFIX.length()))), properties);
        } catch (IOException e) {
            throw new SQLException(Outages.describe(e), CONNECTION_REFUSED, e);
        }
    }

    private @Nullable Connection connectTo(EmbeddedPostgres server, @Nullable Properties properties)
            throws SQLException, IOException {
        Properties withCredentials = new Properties();
        if (properties != null) {
            withCredentials.putAll(properties);
        }
        withCredentials.setProperty("user", EmbeddedPostgres.USER);
        withCredentials.setProperty("password", server.password());
        try {
            return super.connect(server.url(), withCredentials);
        } catch (SQLException e) {
            if (!CONNECTION_REFUSED.equals(e.getSQLState())) {
                throw e;
            }
            server.startIfDown();
            return super.connect(server.url(), withCredentials);
        }
    }

    private static synchronized EmbeddedPostgres server(Path dataFolder) throws IOException {
        if (running == null) {
            running = EmbeddedPostgres.open(dataFolder);
        }
        return running;
    }

    /** Stops the embedded server, if this process started one. */
    public static synchronized void stop() {
        EmbeddedPostgres server = running;
        running = null;
        if (server != null) {
            try {
                server.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}

package org.gusset.launch;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import org.gusset.database.EmbeddedDriver;

/** Connects to the database that the settings name, or says why it cannot. */
final class Database {
    private static final String PATIENCE_IN_SECONDS = "20";

    private final EmbeddedDriver driver = new EmbeddedDriver();
    private final Properties properties = new Properties();
    private final String url;

    Database(Settings settings) throws Failure {
        if (settings.text("gusset.data").isEmpty()) {
            throw new Failure("GUSSET_DATA is empty; name a folder, or leave it unset");
        }
        url = settings.text("quarkus.datasource.jdbc.url").orElse("");
        boolean holdsCredentials = url.matches("jdbc:postgresql:[^?]*@.*");
        if (holdsCredentials || !driver.acceptsURL(url)) {
            throw new Failure("QUARKUS_DATASOURCE_JDBC_URL must look like jdbc:postgresql://host:5432/database");
        }
        settings.exact("quarkus.datasource.username").ifPresent(user -> properties.setProperty("user", user));
        settings.exact("quarkus.datasource.password").ifPresent(secret -> properties.setProperty("password", secret));
        // Whatever is listening on the port may never answer.
        properties.setProperty("loginTimeout", PATIENCE_IN_SECONDS);
    }

    /** Creates the embedded database if need be, and keeps other processes from starting it. */
    Connection open() throws Failure {
        try {
            return Objects.requireNonNull(driver.connect(url, properties));
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Works whether or not a server is running. */
    Connection visit() throws Failure {
        try {
            return Objects.requireNonNull(driver.connectAsGuest(url, properties));
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    Failure explain(SQLException failure) {
        String cause = String.valueOf(failure.getMessage());
        if (EmbeddedDriver.isEmbedded(url)) {
            return new Failure(cause);
        }
        // The URL's query may hold a password, and the driver's later sentences are general advice.
        return new Failure("the database at " + url.replaceFirst("\\?.*", "") + " cannot be used ("
                + cause.replaceFirst("(?s)\\.(\\s.*)?$", "") + ")");
    }
}

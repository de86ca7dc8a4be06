package org.gusset.launch;

import io.smallrye.config.DotEnvConfigSourceProvider;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.microprofile.config.Config;
import org.gusset.database.EmbeddedDriver;

/** Tries the settings, the port and the database before Quarkus does, because it would answer with a stack trace. */
final class Preflight {
    private static final String LOOPBACK = "127.0.0.1";

    private final Config config = new SmallRyeConfigBuilder()
            .addDefaultInterceptors()
            .addDefaultSources()
            .withSources(new DotEnvConfigSourceProvider())
            .withProfile("prod")
            .build();

    /** A reason not to start, worded to follow "Gusset cannot start:". */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        Failure(String reason) {
            super(reason);
        }
    }

    void check() throws Failure {
        boolean demo = isDemo();
        if (demo) {
            // Anybody who can reach a demo can sign in to it, so no setting may open it to the network.
            System.setProperty("quarkus.http.host", LOOPBACK);
        }
        checkUrl();
        checkPort(demo ? LOOPBACK : setting("quarkus.http.host").orElse("0.0.0.0"));
        checkDatabase();
    }

    private boolean isDemo() throws Failure {
        String demo = setting("gusset.demo").orElse("");
        if (!demo.matches("(?i)true|false")) {
            throw new Failure("GUSSET_DEMO must be true or false, not '" + demo + "'");
        }
        return Boolean.parseBoolean(demo);
    }

    private void checkUrl() throws Failure {
        Optional<String> url = setting("gusset.url");
        if (url.isPresent() && !url.get().matches("https?://[^/\\s?#]+/?")) {
            throw new Failure("GUSSET_URL must be an address with no path, such as https://gusset.example.edu");
        }
    }

    private void checkPort(String host) throws Failure {
        String port = setting("quarkus.http.port").orElse("");
        if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65535) {
            throw new Failure("QUARKUS_HTTP_PORT must be a number up to 65535, not '" + port + "'");
        }
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, Integer.parseInt(port)));
        } catch (IOException e) {
            throw new Failure("port " + port + " on " + host + " is not available (" + e.getMessage()
                    + "); set QUARKUS_HTTP_PORT to another");
        }
    }

    private void checkDatabase() throws Failure {
        if (setting("gusset.data").isEmpty()) {
            throw new Failure("GUSSET_DATA is empty; name a folder, or leave it unset");
        }
        String url = setting("quarkus.datasource.jdbc.url").orElse("");
        EmbeddedDriver driver = new EmbeddedDriver();
        if (!driver.acceptsURL(url)) {
            throw new Failure("QUARKUS_DATASOURCE_JDBC_URL must look like jdbc:postgresql://host:5432/database");
        }
        Properties properties = new Properties();
        setting("quarkus.datasource.username").ifPresent(user -> properties.setProperty("user", user));
        setting("quarkus.datasource.password").ifPresent(password -> properties.setProperty("password", password));
        try {
            Objects.requireNonNull(driver.connect(url, properties)).close();
        } catch (SQLException e) {
            String cause = String.valueOf(e.getMessage());
            if (EmbeddedDriver.isEmbedded(url)) {
                throw new Failure(cause);
            }
            // The URL's query may hold a password, and the driver's later sentences are general advice.
            throw new Failure("the database at " + url.replaceFirst("\\?.*", "") + " cannot be used ("
                    + cause.replaceFirst("(?s)\\.(\\s.*)?$", "") + ")");
        }
    }

    private Optional<String> setting(String name) {
        return config.getOptionalValue(name, String.class).map(String::strip);
    }
}

package org.gusset.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A copy of the built package as a real process, with a port and a data folder of its own. For {@code *IT} tests. */
public final class PackagedServer implements AutoCloseable {
    private static final Path BUILT = Path.of("target/quarkus-app");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path folder;
    private final int port = freePort();
    private final Map<String, String> settings = new HashMap<>();
    private @Nullable Process process;

    /** Keeps its data and its log in the folder, usually a {@code @TempDir}. */
    public PackagedServer(Path folder) {
        this.folder = folder;
        with("GUSSET_DATA", dataFolder().toString());
        with("QUARKUS_HTTP_HOST", "127.0.0.1");
        with("QUARKUS_HTTP_PORT", String.valueOf(port));
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets an environment variable for later starts. */
    public PackagedServer with(String name, String value) {
        settings.put(name, value);
        return this;
    }

    public PackagedServer start() throws IOException, InterruptedException {
        Process started = launch();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!output().contains("Gusset is ready")) {
            assertThat(started.isAlive() && Instant.now().isBefore(deadline))
                    .as("starting:%n%s", output())
                    .isTrue();
            Thread.sleep(100);
        }
        return this;
    }

    /** Starts a server that is expected to give up, and returns all that it printed. */
    public String failToStart() throws IOException, InterruptedException {
        Process started = launch();
        assertThat(started.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("giving up:%n%s", output())
                .isTrue();
        assertThat(started.exitValue()).isEqualTo(1);
        return output().strip();
    }

    /** Runs a command of the jar with this server's settings, and returns all that it printed. */
    public String run(int status, String... arguments) throws IOException, InterruptedException {
        Path log = folder.resolve("command.log");
        Process command = launch(log, List.of(arguments));
        try {
            assertThat(command.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
            assertThat(command.exitValue()).as(Files.readString(log)).isEqualTo(status);
            return Files.readString(log).strip();
        } finally {
            command.destroy();
        }
    }

    public void stop() {
        if (process != null) {
            process.destroy();
            process.onExit().join();
        }
    }

    /** Does what {@code kill -9} does, which leaves the embedded PostgreSQL running. */
    public void kill() {
        Objects.requireNonNull(process).destroyForcibly().onExit().join();
    }

    /** The embedded PostgreSQL's main process, while there is one. */
    public Optional<ProcessHandle> database() throws IOException {
        Path pidFile = dataFolder().resolve("postgres/cluster/postmaster.pid");
        return Files.exists(pidFile)
                ? ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0)))
                : Optional.empty();
    }

    public String address() {
        return "http://127.0.0.1:" + port;
    }

    public WebClient client() {
        return WebClient.at(address());
    }

    public Path dataFolder() {
        return folder.resolve("data");
    }

    /** What the latest start has printed. */
    public String output() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("output.log")), UTF_8);
    }

    /** The path of the link that creates the administrator. */
    public String setupLink() throws IOException {
        Matcher link = Pattern.compile("/setup/\\S+").matcher(output());
        assertThat(link.find()).as("a setup link in:%n%s", output()).isTrue();
        return link.group();
    }

    @Override
    public void close() throws IOException {
        stop();
        database().ifPresent(orphan -> {
            orphan.destroy();
            orphan.onExit().completeOnTimeout(orphan, 30, TimeUnit.SECONDS).join();
        });
    }

    private Process launch() throws IOException {
        process = launch(folder.resolve("output.log"), List.of());
        return process;
    }

    /** So that nothing can rest on the project's folder or on the build's. */
    private Path copyOfPackage() throws IOException {
        Path copy = Files.createDirectories(folder).resolve("copied app");
        if (!Files.exists(copy)) {
            try (Stream<Path> files = Files.walk(BUILT)) {
                for (Path file : files.toList()) {
                    Files.copy(file, copy.resolve(BUILT.relativize(file)));
                }
            }
        }
        return copy;
    }

    private Process launch(Path log, List<String> arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java,
                        "@" + copyOfPackage().resolve("jvm.options"),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        copyOfPackage().resolve("quarkus-run.jar").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.command().addAll(arguments);
        builder.environment().keySet().removeIf(name -> name.matches("(GUSSET|QUARKUS)_.*|.*JAVA.*_OPTIONS"));
        builder.environment().putAll(settings);
        return builder.start();
    }
}

package org.gusset.bench.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The packaged jar, as a process of its own on a loopback port. */
public final class Server implements AutoCloseable {
    /** The options in the README's command for a class. */
    public static final String JVM_OPTIONS = "@target/quarkus-app/jvm.options";

    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Path folder;
    private final int port;
    private final List<String> jvmOptions;
    private final Map<String, String> settings;
    private volatile @Nullable Process process;
    private long peakKilobytes;

    /** @param folder for its data and its log */
    public Server(Path folder, int port, List<String> jvmOptions, Map<String, String> settings) {
        this.folder = folder;
        this.port = port;
        this.jvmOptions = jvmOptions;
        this.settings = settings;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public int port() {
        return port;
    }

    public Database embeddedDatabase() {
        return new Database(folder);
    }

    /** Returns, as soon as the server says that it is ready, with the time that it took. */
    public Duration start() throws IOException, InterruptedException {
        Path log = Files.createDirectories(folder).resolve("gusset.log");
        int earlier = Files.exists(log) ? (int) Files.size(log) : 0;
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", "target/quarkus-app/quarkus-run.jar"));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("(GUSSET|QUARKUS)_.*|.*JAVA.*_OPTIONS"));
        environment.putAll(settings);
        environment.put("GUSSET_DATA", folder.toString());
        environment.put("QUARKUS_HTTP_HOST", "127.0.0.1");
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        long began = System.nanoTime();
        Process started = builder.start();
        process = started;
        while (Files.readString(log, ISO_8859_1).indexOf("Gusset is ready", earlier) < 0) {
            Unexpected.unless(
                    started.isAlive() && System.nanoTime() - began < PATIENCE.toNanos(),
                    "The server did not start: see " + log);
            Thread.sleep(100);
        }
        return Duration.ofNanos(System.nanoTime() - began);
    }

    public Duration processorTime() {
        return running().info().totalCpuDuration().orElseThrow();
    }

    /** The kernel's high-water mark of resident memory over every start that was stopped in order, and this one. */
    public double peakMegabytes() throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc/" + running().pid() + "/status"))) {
            if (line.startsWith("VmHWM:")) {
                peakKilobytes = Math.max(peakKilobytes, Long.parseLong(line.replaceAll("\\D", "")));
            }
        }
        return peakKilobytes * 1024 / 1e6;
    }

    /** Sends SIGKILL. */
    public void kill() {
        running().destroyForcibly().onExit().join();
    }

    public void stop() throws IOException {
        peakMegabytes();
        close();
    }

    @Override
    public void close() {
        Process last = process;
        if (last != null) {
            last.destroy();
            last.onExit().join();
            embeddedDatabase().stopIfLeftRunning();
        }
    }

    private Process running() {
        return Objects.requireNonNull(process, "The server has not been started");
    }
}

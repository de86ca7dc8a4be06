package org.gusset.bench.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gusset.bench.kit.Crowd;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Unexpected;

/** HAProxy in front of two servers. It takes them in turn for each request, so no student stays with one. */
final class Proxy implements AutoCloseable {
    static final String SERVER_HEADER = "Served-By";

    private static final String SETTINGS = """
            global
              maxconn 200
              nbthread 1
            listen gusset
              mode http
              bind 127.0.0.1:%d
              balance roundrobin
              timeout connect 2s
              timeout client 5m
              timeout server 60s
              retries 3
              option redispatch 1
              option httpchk GET /q/health/ready
              http-response set-header %s %%s
              default-server check inter 1s fall 2 rise 1
              timeout check 10s
              server first 127.0.0.1:%d
              server second 127.0.0.1:%d
            """;

    private final Process process;

    Proxy(Path folder, int port, int first, int second) throws IOException {
        Path settings = Files.writeString(
                folder.resolve("haproxy.cfg"), Report.format(SETTINGS, port, SERVER_HEADER, first, second));
        Path log = folder.resolve("haproxy.log");
        process = new ProcessBuilder("haproxy", "-db", "-f", settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        Crowd.sleep(2);
        Unexpected.unless(process.isAlive(), "HAProxy did not start: see " + log);
    }

    @Override
    public void close() {
        process.destroy();
    }
}

package org.gusset.bench.load;

import java.io.IOException;
import java.time.Duration;
import org.gusset.bench.kit.Crowd;
import org.gusset.bench.kit.Line;
import org.gusset.bench.kit.Report;
import org.gusset.bench.kit.Server;
import org.gusset.bench.kit.Timings;

/**
 * What every row of the benchmark runs on.
 *
 * @param time multiplies every duration
 * @param crowd multiplies every number of students
 */
record Stage(Server server, Report report, double time, double crowd) {
    static final int CONNECTIONS = 16;

    interface Client {
        /** @param turn counts the requests of this connection */
        void send(Line line, int connection, int turn) throws IOException;
    }

    /** @param processorMicros the JVM's processor time for each request */
    record Rate(double perSecond, double processorMicros, Timings timings) {
        @Override
        public String toString() {
            return Report.format(
                    "%,.0f a second, %,.0f µs of the JVM's processor time each, %s",
                    perSecond, processorMicros, timings);
        }
    }

    double seconds(double atFullScale) {
        return Math.max(1, Math.round(atFullScale * time));
    }

    int students(int atFullScale) {
        return Math.max(CONNECTIONS, (int) (atFullScale * crowd));
    }

    /** Sends requests back to back on every connection. */
    Rate saturate(double seconds, Client client) {
        Timings timings = new Timings();
        Duration before = server.processorTime();
        long began = System.nanoTime();
        new Crowd(CONNECTIONS, connection -> {
                    try (Line line = Line.plain(server.port())) {
                        for (int turn = 0; System.nanoTime() - began < Crowd.nanos(seconds); turn++) {
                            int thisTurn = turn;
                            timings.time(System.nanoTime(), () -> client.send(line, connection, thisTurn));
                        }
                    }
                })
                .join();
        double elapsed = (System.nanoTime() - began) / 1e9;
        double micros = server.processorTime().minus(before).toNanos() / 1e3;
        return new Rate(timings.count() / elapsed, micros / timings.count(), timings);
    }

    /** Prints the warm-up in thirds, to show whether the rate has settled. */
    Rate warmThenSaturate(String what, double warmUp, double measured, Client client) {
        for (int third = 1; third <= 3; third++) {
            report.note("%s, warm-up %d of 3: %s", what, third, saturate(seconds(warmUp) / 3, client));
        }
        Rate rate = saturate(seconds(measured), client);
        report.note("%s, measured: %s", what, rate);
        return rate;
    }
}

package org.gusset.bench.kit;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;

/** How long each request took, and which failed. Shared by many threads. */
public final class Timings {
    public interface Request {
        void send() throws IOException;
    }

    private final LongStream.Builder nanos = LongStream.builder();
    private long[] sorted = new long[0];
    private int count;
    private int errors;
    private String firstError = "";

    /**
     * @param due when it was meant to be sent, so that time spent queueing behind a slow request counts
     * @return whether it succeeded
     */
    public boolean time(long due, Request request) {
        try {
            request.send();
            add(System.nanoTime() - due);
            return true;
        } catch (IOException | Unexpected e) {
            fail(e);
            return false;
        }
    }

    private synchronized void add(long elapsed) {
        nanos.add(elapsed);
        count++;
    }

    private synchronized void fail(Exception e) {
        if (errors++ == 0) {
            firstError = "; the first: " + e.getMessage();
        }
    }

    /** Of those that succeeded. */
    public synchronized int count() {
        return count;
    }

    public synchronized boolean isClean() {
        return errors == 0 && count > 0;
    }

    /** By nearest rank. Nothing may be timed after this is asked. */
    public synchronized double millis(double percentile) {
        if (count == 0) {
            return Double.NaN;
        } else if (sorted.length == 0) {
            sorted = nanos.build().toArray();
            Arrays.sort(sorted);
        }
        return sorted[Math.max(0, (int) Math.ceil(count * percentile / 100) - 1)] / 1e6;
    }

    public synchronized String errors() {
        return errors + " errors" + firstError;
    }

    @Override
    public String toString() {
        return Report.format(
                "p99 %.0f ms (median %.0f, worst %.0f) over %,d requests, %s",
                millis(99), millis(50), millis(100), count(), errors());
    }
}

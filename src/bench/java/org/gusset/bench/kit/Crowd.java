package org.gusset.bench.kit;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Numbered clients, each on a thread of its own. */
public final class Crowd {
    private final List<CompletableFuture<Void>> clients;

    public Crowd(int size, IntConsumer client) {
        clients = IntStream.range(0, size)
                .mapToObj(index -> CompletableFuture.runAsync(() -> client.accept(index), Crowd::launch))
                .toList();
    }

    private static void launch(Runnable client) {
        Thread thread = new Thread(client);
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for all, and throws what any of them threw. */
    public void join() {
        clients.forEach(CompletableFuture::join);
    }

    public static long nanos(double seconds) {
        return (long) (seconds * 1e9);
    }

    public static void sleep(double seconds) {
        sleepUntil(System.nanoTime() + nanos(seconds));
    }

    public static void sleepUntil(long nanoTime) {
        while (nanoTime - System.nanoTime() > 0) {
            LockSupport.parkNanos(nanoTime - System.nanoTime());
        }
    }
}

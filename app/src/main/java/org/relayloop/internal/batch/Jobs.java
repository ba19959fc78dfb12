package org.relayloop.internal.batch;

import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** Does numbered tasks on several threads. */
public final class Jobs {
    public interface Task {
        void run(int number) throws IOException;
    }

    private Jobs() {}

    /** Stops at the first task that throws, and throws that. */
    public static void run(int[] numbers, int jobs, Task task) throws IOException {
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> worker = () -> {
            try {
                for (int k = next.getAndIncrement(); k < numbers.length; k = next.getAndIncrement()) {
                    task.run(numbers[k]);
                }
                return true;
            } finally {
                next.set(numbers.length);
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            for (Future<Boolean> result : pool.invokeAll(Collections.nCopies(jobs, worker))) {
                result.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException own) {
                throw own;
            } else if (e.getCause() instanceof Error own) {
                throw own;
            }
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}

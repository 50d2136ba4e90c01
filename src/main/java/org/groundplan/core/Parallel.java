package org.groundplan.core;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A loop on all the threads of the caller's fork-join pool, or of the common pool outside one.
 *
 * <p>The blocks depend on the count alone, never on the number of threads, so a body that writes only to its own
 * indices gives the same result everywhere.
 */
public final class Parallel {
    private Parallel() {}

    /** Works on the indices from {@code from} up to, but not including, {@code to}. */
    @FunctionalInterface
    public interface Block {
        void run(int from, int to);
    }

    /** One of many long jobs, known by its index. */
    @FunctionalInterface
    public interface Job {

        void run(int index, Progress progress);
    }

    /**
     * Runs long jobs in their order, each on one thread from start to end. Loops inside a job stay on its thread: with
     * all cores busy, sharing them out would only make the threads wait for each other. The first exception that a job
     * throws is rethrown, and no job starts after it.
     *
     * @throws java.util.concurrent.CancellationException if the user asks to stop
     */
    public static void forJobs(int count, String task, Progress progress, Job job) {
        ForkJoinPool callers = ForkJoinTask.getPool();
        int threads = callers == null || callers == ForkJoinPool.commonPool()
                ? Runtime.getRuntime().availableProcessors()
                : callers.getParallelism();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger finished = new AtomicInteger();
        AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
        Progress part = progress.during(task, () -> finished.get() / (double) count);
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement();
                        index < count && failure.get() == null;
                        index = next.getAndIncrement()) {
                    part.advance(task, 0);
                    job.run(index, part);
                    finished.incrementAndGet();
                }
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
            }
        };
        List<ForkJoinPool> pools = Stream.generate(() -> new ForkJoinPool(1))
                .limit(Math.min(threads, count))
                .toList();
        try {
            CompletableFuture.allOf(pools.stream()
                            .map(pool -> CompletableFuture.runAsync(worker, pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            pools.forEach(ForkJoinPool::shutdown);
        }
        rethrow(failure);
    }

    /**
     * Runs {@code body} in blocks over the indices from 0 up to, but not including, {@code count}. The first exception
     * that a block throws is rethrown unwrapped, and no block starts after it.
     *
     * @throws java.util.concurrent.CancellationException if the user asks to stop
     */
    public static void forBlocks(int count, int blockSize, String task, Progress progress, Block body) {
        int blocks = (int) ((count + (long) blockSize - 1) / blockSize);
        AtomicInteger finished = new AtomicInteger();
        AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
        IntStream.range(0, blocks).parallel().forEach(block -> {
            if (failure.get() != null) {
                return;
            }
            try {
                progress.advance(task, finished.get() / (double) blocks);
                int from = block * blockSize;
                body.run(from, from + Math.min(blockSize, count - from));
                finished.incrementAndGet();
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
            }
        });
        rethrow(failure);
    }

    /** Runs two jobs side by side if a thread is free. The first exception that either throws is rethrown unwrapped. */
    public static void both(Runnable first, Runnable second) {
        forBlocks(2, 1, "", Progress.NONE, (from, to) -> (from == 0 ? first : second).run());
    }

    private static void rethrow(AtomicReference<@Nullable RuntimeException> failure) {
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
    }
}

package org.groundplan.core;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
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

    /** Runs {@code body} over 0..count in blocks, and throws the first failure as it was thrown. */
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
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
    }
}

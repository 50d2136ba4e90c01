package org.groundplan.core;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;

/** Remembers the latest result of long work, by its inputs. Threads may share it; none waits for another. It is forgotten when memory runs short. */
public final class LastResult<K, V> {

    private record Entry<K, V>(K inputs, V result) {}

    private volatile SoftReference<Entry<K, V>> last = new SoftReference<>(null);

    /** Returns the remembered result if the inputs equal the last ones. Otherwise does the work and remembers that. */
    public V get(K inputs, Supplier<V> work) {
        Entry<K, V> entry = last.get();
        if (entry == null || !entry.inputs.equals(inputs)) {
            entry = new Entry<>(inputs, work.get());
            last = new SoftReference<>(entry);
        }
        return entry.result;
    }
}

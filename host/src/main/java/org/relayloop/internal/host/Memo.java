package org.relayloop.internal.host;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers a pure function's results, which the cases of a sweep ask for again and again. When full it starts anew. */
public final class Memo<K, V> {
    private final Map<K, V> values = new ConcurrentHashMap<>();
    private final int capacity;

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    /** Two threads may both compute a missing value, so that neither waits. */
    public V get(K key, Function<K, V> compute) {
        V value = values.get(key);
        if (value == null) {
            value = compute.apply(key);
            if (values.size() >= capacity) {
                values.clear();
            }
            values.put(key, value);
        }
        return value;
    }
}

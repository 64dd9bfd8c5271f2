package org.wortbaum.internal.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what was worked out for recent keys. When full it starts anew, as frequent words are
 * soon back. Thread-safe, and the work may itself ask the memo.
 */
public final class Memo<K, V> {
  private final Map<K, V> known = new ConcurrentHashMap<>();
  private final int capacity;

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  public V get(K key, Function<K, V> work) {
    V value = known.get(key);
    if (value == null) {
      value = work.apply(key);
      if (known.size() >= capacity) {
        known.clear();
      }
      known.put(key, value);
    }
    return value;
  }
}

package org.wortbaum.internal.lucene;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what was worked out for recent words. A node may hold thousands of filters, so they
 * share one bound.
 *
 * <p>A word's hash gives it a pair of slots. It enters the second, and moves to the first when it
 * is met again, so that rare words do not displace frequent ones. Threads need no lock: entries and
 * their answers are immutable, and a race can only make a word be worked out again.
 */
public final class Memory<T> {
  private record Entry<T>(Object owner, int hash, String word, T answer) {
    boolean isFor(Object asker, int askedHash, String asked) {
      return hash == askedHash && owner == asker && word.equals(asked);
    }
  }

  private final @Nullable Entry<T>[] slots;

  @SuppressWarnings("unchecked") // Java makes no array of a generic type.
  public Memory(int mostWords) {
    slots = (Entry<T>[]) new Entry<?>[mostWords];
  }

  public Share share() {
    return new Share();
  }

  /** One user's words, which no other sees. */
  public final class Share {
    private final int salt = System.identityHashCode(this);

    public T get(String word, Function<String, T> work) {
      int hash = word.hashCode() + salt;
      int pair = 2 * Math.floorMod(hash, slots.length / 2);
      Entry<T> first = slots[pair];
      if (first != null && first.isFor(this, hash, word)) {
        return first.answer;
      }
      Entry<T> second = slots[pair + 1];
      if (second != null && second.isFor(this, hash, word)) {
        slots[pair] = second;
        slots[pair + 1] = first;
        return second.answer;
      }
      T answer = work.apply(word);
      slots[pair + 1] = new Entry<>(this, hash, word, answer);
      return answer;
    }
  }
}

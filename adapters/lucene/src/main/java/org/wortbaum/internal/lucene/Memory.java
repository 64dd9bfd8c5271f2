package org.wortbaum.internal.lucene;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what was worked out for recent words. A node may hold thousands of filters, so they
 * share one bound.
 *
 * <p>A word's hash gives it a pair of slots. It enters the second unless the first is empty, and
 * moves to the first when it is met again, so that rare words do not displace frequent ones. An
 * entry is one array with its owner, its word and its answer, as each further object would cost a
 * wait for the main memory. Threads need no lock: an entry never changes, and a race can only make
 * a word be worked out again.
 */
public final class Memory<T> {
  /** How answers are kept. */
  public interface Packing<T> {
    void write(T answer, Packed.Writer out);

    T read(Packed.Reader in);
  }

  private final Packing<T> packing;
  private final AtomicReferenceArray<char @Nullable []> entries;

  /** The hash of each entry, which spares a look at those of other words. */
  private final int[] hashes;

  private final AtomicInteger owners = new AtomicInteger();

  public Memory(int mostWords, Packing<T> packing) {
    this.packing = packing;
    entries = new AtomicReferenceArray<>(mostWords);
    hashes = new int[mostWords];
  }

  public Share share() {
    return new Share();
  }

  private void put(int slot, int hash, char @Nullable [] entry) {
    hashes[slot] = hash;
    entries.setRelease(slot, entry);
  }

  /** One user's words, which no other sees. */
  public final class Share {
    private final int owner = owners.incrementAndGet();

    public T get(String word, Function<String, T> work) {
      int hash = word.hashCode() + owner;
      int first = 2 * Math.floorMod(hash, hashes.length / 2);
      for (int slot = first; slot <= first + 1; slot++) {
        char[] entry = hashes[slot] == hash ? entries.getAcquire(slot) : null;
        if (entry != null) {
          Packed.Reader in = new Packed.Reader(entry);
          if (in.number() == owner && in.skips(word)) {
            if (slot != first) {
              put(slot, hashes[first], entries.getAcquire(first));
              put(first, hash, entry);
            }
            return packing.read(in);
          }
        }
      }
      T answer = work.apply(word);
      Packed.Writer out = new Packed.Writer();
      out.number(owner);
      out.text(word);
      packing.write(answer, out);
      put(entries.getPlain(first) == null ? first : first + 1, hash, out.finish());
      return answer;
    }
  }
}

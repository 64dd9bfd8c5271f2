package org.wortbaum.lucene;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what was worked out for recent words. A node may hold thousands of filters, so they
 * share one bound. When it is reached all is forgotten: frequent words are soon back. Thread-safe.
 */
final class Memory<T> {
  private record Key(Object owner, String word) {}

  private final Map<Key, T> answers = new ConcurrentHashMap<>();
  private final int mostWords;

  Memory(int mostWords) {
    this.mostWords = mostWords;
  }

  Share share() {
    return new Share();
  }

  /** One user's words, which no other sees. */
  final class Share {
    T get(String word, Function<String, T> work) {
      Key key = new Key(this, word);
      T answer = answers.get(key);
      if (answer == null) {
        answer = work.apply(word);
        if (answers.size() >= mostWords) {
          answers.clear();
        }
        answers.put(key, answer);
      }
      return answer;
    }
  }
}

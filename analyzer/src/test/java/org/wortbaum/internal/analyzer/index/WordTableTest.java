package org.wortbaum.internal.analyzer.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WordTableTest {
  private static final int WORDS = 10_000;

  private final WordTable table = WordTable.withRoomFor(WORDS, Usage.BITS);

  WordTableTest() {
    for (int word = 1; word <= WORDS; word++) {
      table.put(word, word);
    }
  }

  @Test
  void givesEachWordItsValue() {
    assertThat(LongStream.rangeClosed(1, WORDS)).allMatch(word -> table.get(word) == word);
  }

  @Test
  void hardlyEverTakesAnAbsentWordForAPresentOne() {
    long mistaken = LongStream.range(-3_000_000, 0).filter(word -> table.get(word) != 0).count();
    assertThat(mistaken).isLessThan(10);
  }
}

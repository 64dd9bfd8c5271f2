package org.wortbaum.internal.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MemoryTest {
  private final Memory<String> memory = new Memory<>(2);
  private final Memory<String>.Share mine = memory.share();

  @Test
  void aWordThatCameTwiceOutlastsRareOnes() {
    mine.get("der", word -> "first");
    mine.get("der", word -> "second");
    for (String rare : new String[] {"Zorb", "Blubb", "Quax"}) {
      assertThat(mine.get(rare, word -> word)).isEqualTo(rare);
    }
    assertThat(mine.get("der", word -> "third")).isEqualTo("first");
    assertThat(mine.get("Zorb", word -> "forgotten")).isEqualTo("forgotten");
  }

  @Test
  void noAnswerGoesToAnotherUserOrToAWordWithTheSameHash() {
    mine.get("Aa", word -> "mine");
    assertThat(memory.share().get("Aa", word -> "yours")).isEqualTo("yours");
    mine.get("Aa", word -> "mine");
    assertThat(mine.get("BB", word -> "other")).isEqualTo("other");
  }
}

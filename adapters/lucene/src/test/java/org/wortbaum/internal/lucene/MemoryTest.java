package org.wortbaum.internal.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MemoryTest {
  private static final Memory.Packing<String> TEXT =
      new Memory.Packing<>() {
        @Override
        public void write(String answer, Packed.Writer out) {
          out.text(answer);
        }

        @Override
        public String read(Packed.Reader in) {
          return in.text();
        }
      };

  private final Memory<String> memory = new Memory<>(2, TEXT);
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
  void twoWordsThatAlternateDoNotDisplaceEachOther() {
    mine.get("der", word -> "first");
    mine.get("die", word -> "second".repeat(100));
    assertThat(mine.get("der", word -> "again")).isEqualTo("first");
    assertThat(mine.get("die", word -> "again")).isEqualTo("second".repeat(100));
  }

  @Test
  void noAnswerGoesToAnotherUserOrToAWordWithTheSameHash() {
    mine.get("Aa", word -> "mine");
    assertThat(memory.share().get("Aa", word -> "yours")).isEqualTo("yours");
    mine.get("Aa", word -> "mine");
    assertThat(mine.get("BB", word -> "other")).isEqualTo("other");
  }
}

package org.wortbaum.internal.lucene.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.lucene.FirstReadings;
import org.wortbaum.internal.lucene.Memory;

class PartPackingTest {
  @Test
  void theArcsOfTheLongestWordComeBackAsTheyWere() {
    int most = FirstReadings.MAX_WORD_LENGTH;
    List<Part> parts =
        List.of(
            new Part("ß".repeat(most), "N", 0, most, 0, most, false),
            new Part("𝔸", "Adj", most - 1, most, most - 1, most, true));
    Memory<List<Part>>.Share memory = new Memory<>(2, new PartPacking()).share();
    memory.get("word", word -> parts);
    assertThat(memory.get("word", word -> List.of())).isEqualTo(parts);
  }
}

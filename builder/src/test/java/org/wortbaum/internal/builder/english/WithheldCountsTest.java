package org.wortbaum.internal.builder.english;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WithheldCountsTest {
  @Test
  void aTaggedWordOfTheLowestClassGetsThatOfItsPeers() {
    Map<String, Integer> classes =
        new HashMap<>(Map.of("naked", 1, "bare", 11, "plain", 13, "year", 18, "zax", 1));
    Map<String, Integer> tags = Map.of("naked", 20, "bare", 17, "plain", 30, "year", 800);
    WithheldCounts.restore(classes, form -> tags.getOrDefault(form, 0));
    assertThat(classes)
        .isEqualTo(Map.of("naked", 12, "bare", 11, "plain", 13, "year", 18, "zax", 1));
  }
}

package org.wortbaum.internal.analyzer.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.analyzer.index.Trie;

class TrieBuilderTest {
  private static List<Integer> morphs(Trie trie, String letters) {
    long place = trie.next(trie.root(), letters);
    List<Integer> morphs = new ArrayList<>();
    for (int i = 0; place != Trie.NOWHERE && i < trie.morphCount(place); i++) {
      morphs.add(trie.morph(place, i));
    }
    return morphs;
  }

  private static String word(Random random) {
    StringBuilder word = new StringBuilder();
    random.ints(1 + random.nextInt(6), 0, 6).forEach(i -> word.append("aenzä-".charAt(i)));
    return word.toString();
  }

  @Test
  void sharedEndsKeepEachWordsOwnMorphs() {
    Random random = new Random(1);
    TrieBuilder builder = new TrieBuilder();
    Map<String, List<Integer>> expected = new HashMap<>();
    for (int lexeme = 0; lexeme < 3000; lexeme++) {
      String stem = word(random);
      for (String ending : List.of("", "e", "en")) {
        int morph = lexeme << Trie.TYPE_BITS | ending.length();
        builder.add(stem + ending, morph, 1 << ending.length());
        expected.computeIfAbsent(stem + ending, key -> new ArrayList<>()).add(morph);
      }
    }
    Trie trie = builder.build();

    expected.forEach((word, morphs) -> assertThat(morphs(trie, word)).as(word).isEqualTo(morphs));
    expected.forEach(
        (word, morphs) ->
            assertThat((trie.marks(trie.next(trie.root(), word)) & 4) != 0)
                .as(word)
                .isEqualTo(morphs.stream().anyMatch(morph -> morph % 4 == 2)));
    for (int i = 0; i < 3000; i++) {
      String word = word(random);
      assertThat(morphs(trie, word)).as(word).isEqualTo(expected.getOrDefault(word, List.of()));
    }
  }

  @Test
  void aLexiconMayHaveThousandsOfFirstLetters() {
    TrieBuilder builder = new TrieBuilder();
    for (int i = 0; i < 2000; i++) {
      builder.add(Character.toString('一' + i), i << Trie.TYPE_BITS, 0);
    }

    assertThat(morphs(builder.build(), Character.toString('一' + 1999)))
        .containsExactly(1999 << Trie.TYPE_BITS);
  }
}

package org.wortbaum.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Sample;

class WordMentionsTest {
  private static final Sample HUISJE = sample("huisje", "(N (N huis) (Suff je))");
  private static final Sample DAKRAAM = sample("dakraam", "(N (N dak) (N raam))");
  private static final Sample DAKRAAMPJE =
      sample("dakraampje", "(N (N (N dak) (N raam)) (Suff pje))");
  private static final WordMentions MENTIONS =
      new WordMentions(
          List.of(HUISJE, DAKRAAM, DAKRAAMPJE, sample("dakje", "(N (N dak) (Suff je))")),
          Rules.read(List.of(new Line("rules.txt", 1, "class N pos=NOUN"))));

  private static Sample sample(String word, String tree) {
    return new Sample(word, Samples.tree(tree));
  }

  private static Set<Long> lemmas(String... words) {
    return Stream.of(words).map(Fingerprint::of).collect(Collectors.toSet());
  }

  @Test
  void aWordTakesItsDerivativesAndItsOwnStemsAlong() {
    assertThat(MENTIONS.lostWith("dakraam")).isEqualTo(lemmas("dakraampje", "raam"));
    assertThat(MENTIONS.lostWith("dak")).isEqualTo(lemmas("dakraam", "dakje"));
    assertThat(MENTIONS.lostWith("dakraampje")).isEmpty();
  }

  @Test
  void aRarePartIsLostWithAllThatShowsIt() {
    Set<Long> lost = MENTIONS.lostWithRarePart(DAKRAAMPJE);
    assertThat(lost).isEqualTo(lemmas("dakraam", "dakraampje", "raam"));
    assertThat(MENTIONS.withStems(DAKRAAMPJE, lost).tree())
        .isEqualTo(Samples.tree("(N (N dakraam) (Suff pje))"));
    assertThat(MENTIONS.lostWithRarePart(HUISJE)).isEmpty();
  }
}

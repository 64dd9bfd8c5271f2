package org.wortbaum.internal.tools.families;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Rule;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

class BundledFamiliesTest {
  private static List<String> family(String lang, String word) {
    return Families.bundled(lang).of(word, null).stream()
        .flatMap(family -> family.words().stream())
        .map(ClassedLemma::lemma)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "de, taub, Betäubung",
    "de, fliegen, Abflug",
    "de, geben, zurückgeben",
    "de, Arzt, Ärztin",
    "de, produzieren, Produktion",
    "de, Häuser, Häuschen",
    "de, Entkaktusung, entkaktusen",
    "de, unzerschmusbar, schmusen",
    "en, receive, reception",
    "en, unfriendliness, friend",
    "en, runner, run",
    "en, happy, happiness",
    "en, ungoogleable, google"
  })
  void joinsRelatives(String lang, String word, String relative) {
    assertThat(family(lang, word)).contains(relative);
  }

  @ParameterizedTest
  @CsvSource({
    "de, Speiche, speicherbar",
    "de, Speiche, Speicher",
    "de, Gen, genieren",
    "de, Morse, Mörser",
    "de, Wein, weinen",
    "de, Haus, Haustür",
    "en, more, moral",
    "en, fin, fine",
    "en, stud, student",
    "en, corn, corner"
  })
  void keepsLookalikesApart(String lang, String word, String other) {
    assertThat(family(lang, word)).contains(word).doesNotContain(other);
  }

  @ParameterizedTest
  @CsvSource({"de, 158", "en, 156"})
  void hasTheBreadthOfThePapersAndNoGiantFamily(String lang, int rules) {
    Families families = Families.bundled(lang);
    assertThat(families.rules().rules().stream().map(Rule::name).distinct())
        .hasSizeGreaterThanOrEqualTo(rules);
    assertThat(Clustering.ofFamilies(families.all()).largest()).isLessThan(400);
  }

  @ParameterizedTest
  @CsvSource({
    "unfriendliness, (N (Adj (Pref un) (Adj (N friend) (Suff ly))) (Suff ness))",
    "runners, (N (V run) (Suff er))",
    "reception, (N (V receive) (Suff ion))",
    "happily, (Adv (Adj happy) (Suff ly))",
    "mice, (N mouse)"
  })
  void parsesEnglish(String word, String tree) {
    assertThat(Brackets.write(Nodes.toTree(Engines.bundled("en").best(word, null).tree())))
        .isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource({
    "take, VERB, take takes taking took taken",
    "stop, VERB, stop stops stopping stopped",
    "put, VERB, put puts putting",
    "try, VERB, try tries trying tried",
    "city, NOUN, city cities",
    "mouse, NOUN, mouse mice",
    "big, ADJ, big bigger biggest"
  })
  void inflectsEnglish(String lemma, String pos, String forms) {
    Lexicon lexicon = Lexicon.bundled("en");
    assertThat(lexicon.inflection().paradigm(lexicon.lookUp(lemma, pos).get(0)))
        .extracting(Form::text)
        .containsOnly(forms.split(" "));
  }

  @Test
  void germanFamiliesHoldOnTheLabelledSamples() throws IOException {
    Samples samples = Samples.read(Path.of("data/families-de"));
    Clustering families = Clustering.ofFamilies(Families.bundled("de").all());
    assertThat(samples.precision(families::joins, "P").value()).isGreaterThanOrEqualTo(0.9);
    assertThat(samples.recall(families::joins, GermanEvaluation.R_SAMPLE).value())
        .isGreaterThanOrEqualTo(0.8);
  }

  @Test
  void baselinesMeasureAndClusterAsThePaperSays() {
    List<Distance.Spelled> words =
        Stream.of("haus_N", "hauser_N", "maus_N", "mauser_N")
            .map(ClassedLemma::parse)
            .map(Distance.Spelled::new)
            .toList();
    assertThat(Distance.D4.between(words.get(0), words.get(1))).isEqualTo(2.0 / 6 * 1.5);
    assertThat(Distance.DICE3.between(words.get(0), words.get(2))).isEqualTo(0.5);
    assertThat(new Dendrogram(words, Distance.D4).cut(2).around(words.get(2).word))
        .extracting(ClassedLemma::lemma)
        .containsExactly("maus", "mauser");
  }
}

package org.wortbaum.internal.cli.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wortbaum.internal.cli.explorer.Addresses.lookUp;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wortbaum.Pos;

class WordLookupTest {
  private static String tree(WordLookup lookup) {
    return LinkedLexeme.brackets(lookup.analysis().tree());
  }

  @Test
  void aLinkChoosesItsLexemeAndChangesNoProbability() throws IOException {
    WordLookup verb = lookUp("weiß", "lemma=wissen", "as=VERB");
    WordLookup colour = lookUp("weiß", "as=ADJ");
    assertThat(verb.analysis().lemma()).isEqualTo("wissen");
    assertThat(colour.analysis().lemma()).isEqualTo("weiß");
    assertThat(verb.readings()).isEqualTo(colour.readings()).isEqualTo(lookUp("weiß").readings());
  }

  @Test
  void aLinkTellsHomographsApartByTreeOrInflection() throws IOException {
    for (String label : List.of("Part", "Pref")) {
      String tree = "(V (" + label + " um) (V fahren))";
      WordLookup linked = lookUp("umfahren", "as=VERB", "tree=" + tree, "depth=lexeme");
      assertThat(tree(linked)).isEqualTo(tree);
      String inflection = new ParadigmView(linked).items().get(0).inflection();
      assertThat(tree(lookUp("umfahren", "as=VERB", "inflection=" + inflection))).isEqualTo(tree);
    }
  }

  @Test
  void aLinksClassIsAHintOnlyWhereItsLexemeIsNotFoundWithout() throws IOException {
    WordLookup hinted = lookUp("oft", "as=ADJ");
    assertThat(hinted.analysis().pos()).isEqualTo(Pos.ADJ);
    assertThat(hinted.hint()).isEqualTo(Pos.ADJ);
    assertThat(lookUp("Haus", "as=VERB", "lemma=gehen").hint()).isNull();
  }

  @Test
  void theChosenRankOverrulesTheLinkIfThereIsSuchAReading() throws IOException {
    assertThat(lookUp("weiß", "as=ADJ", "reading=3").chosen()).isEqualTo(2);
    assertThat(lookUp("weiß", "reading=99").chosen()).isZero();
  }

  @Test
  void aWordOfATextHasItsOtherReadingsToo() throws IOException {
    WordLookup lookup = lookUp("Gut. Der Schnee ist weiß.", "token=6");
    assertThat(lookup.analysis().pos()).isEqualTo(Pos.ADJ);
    assertThat(lookup.readings())
        .map(it -> it.analysis().lemma() + " " + it.analysis().pos())
        .containsOnlyOnce("weiß ADJ", "wissen VERB");
  }

  @Test
  void aParticleStandsForItsVerbThoughAPrepositionIsSpelledAlike() throws IOException {
    String text = "Ja. Er fängt an der Ecke an.";
    assertThat(TextView.of(Addresses.of(Addresses.menu("de"), text)).get(1))
        .map(TextView.Item::opens)
        .containsExactly(3, 4, 5, 6, 7, 4, null);
    WordLookup particle = lookUp(text, "token=8");
    assertThat(particle.word()).isEqualTo("fängt");
    assertThat(particle.analysis().lemma()).isEqualTo("anfangen");
  }

  @Test
  void aMarkOrAMissingTokenGivesWayToAWord() throws IOException {
    assertThat(lookUp("„Häuser, Bäume“", "token=3").word()).isEqualTo("Bäume");
    assertThat(lookUp("„Häuser, Bäume“", "token=99").word()).isEqualTo("Häuser");
  }

  @Test
  void namesTheFaultOfABadAddress() {
    assertThatThrownBy(() -> lookUp(". .")).hasMessage("the text has no word");
    assertThatThrownBy(() -> lookUp("a", "token=x")).hasMessage("'token' must be a number");
    assertThatThrownBy(() -> lookUp("a", "lang=fr")).hasMessageContaining("no language 'fr'");
    assertThatThrownBy(() -> lookUp("a ".repeat(50_001))).hasMessageContaining("100000");
  }
}

package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelativesTest {
  private final Wortbaum german = Wortbaum.german();

  @Test
  void aCompoundInflectsLikeItsHead() {
    assertThat(german.inflect("Baumhaus"))
        .singleElement()
        .satisfies(
            paradigm -> {
              assertThat(paradigm.pos()).isEqualTo(Pos.NOUN);
              assertThat(paradigm.forms())
                  .contains(new WordForm("Baumhäusern", "Case=Dat|Gender=Neut|Number=Plur"));
            });
  }

  @Test
  void aUsersWordInflectsAsTheFileSays(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("words.tsv"), "Zorb\tNOUN\tneut:gen-s:pl-er\n");
    assertThat(german.withLexicon(file).withDepth(Depth.COMPOUND).inflect("Zorb").get(0).forms())
        .extracting(WordForm::text)
        .contains("Zorbern");
    assertThat(german.inflect("Zorb").get(0).forms())
        .extracting(WordForm::text)
        .doesNotContain("Zorbern");
  }

  @Test
  void whatHasNoLettersIsRefused() {
    assertThatThrownBy(() -> german.inflect("42"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("'42' has no letters");
  }

  @Test
  void aFamilyHasTheAttestedDerivativesThatTheLexiconLacks() {
    assertThat(german.family("eindicken")).extracting(Relative::lemma).contains("Eindickung");
  }

  @Test
  void aFamilyBeginsAtItsRoot() {
    List<Relative> family = german.family("Taubheit");
    assertThat(family.get(0)).isEqualTo(new Relative("taub", Pos.ADJ, 0, null, null, null));
    assertThat(family)
        .filteredOn(it -> it.lemma().equals("Taubheit"))
        .extracting(Relative::base)
        .containsExactly("taub");
    assertThat(german.family("und")).isEmpty();
  }
}

package org.wortbaum.internal.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.treebank.Brackets;

class SettledWordsTest {
  private static final Path GERMAN = Path.of("../models/src/main/data/de");

  @TempDir Path data;

  private SettledWords settled(String... lines) throws IOException {
    Files.writeString(data.resolve("whole.txt"), "N Politik\nV bauen\n");
    Files.write(data.resolve("settled.txt"), List.of(lines));
    Files.writeString(data.resolve("rules.txt"), "");
    Lexicon empty =
        Lexicon.of(
            Inflection.read(TextFile.lines(GERMAN.resolve("inflection.txt"))),
            List.of(),
            List.of(),
            lemma -> 0);
    return new SettledWords(
        LanguageFolder.at(data), Rules.read(TextFile.lines(GERMAN.resolve("rules.txt"))), empty);
  }

  @Test
  void aLeafStandsForItsLexemesTree() throws IOException {
    SettledWords words = settled("Abbau\t(N (V abbauen))");
    assertThat(
            Brackets.write(
                words.sample(new Line("trees", 1, "Abbauweg\t(N (N Abbau) (N Weg))")).tree()))
        .isEqualTo("(N (N (V (Part ab) (V bauen))) (N Weg))");
  }

  @Test
  void aTreeThatContradictsALexemeIsRefused() throws IOException {
    SettledWords words = settled();
    assertThatThrownBy(
            () ->
                words.sample(
                    new Line("trees", 7, "Weltpolitik\t(N (N Welt) (N (Form polit) (Suff ik)))")))
        .hasMessage(
            "trees:7: (N (Form polit) (Suff ik)) contradicts the lexeme Politik, which is (N Politik); write (N Politik)");
  }

  @Test
  void aPrefixMayMakeAVerbThatIsSpelledLikeALexeme() throws IOException {
    assertThat(settled("verbauen\t(V (Pref ver) (V (N Bau)))").lexemes())
        .extracting(it -> Brackets.write(SettledWords.unnamed(it.tree())))
        .contains("(V (Pref ver) (V (N Bau)))");
  }

  @Test
  void aLexemeIsStatedOnceAndIsNoPartOfItself() {
    assertThatThrownBy(() -> settled("Politik\t(N (Form polit) (Suff ik))"))
        .hasMessageContaining("Politik is already settled");
    assertThatThrownBy(() -> settled("Lauf\t(N (V laufen))", "laufen\t(V (N Lauf))").lexemes())
        .hasMessageContaining("is a part of itself");
  }
}

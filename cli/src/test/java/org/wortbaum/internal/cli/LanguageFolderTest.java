package org.wortbaum.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.Pos;
import org.wortbaum.Wortbaum;

/** Learning, compiling and using a language folder. */
class LanguageFolderTest {
  private static final String TREES = "../docs/dutch-trees.txt";

  @TempDir Path scratch;

  private Path learned() {
    Path folder = scratch.resolve("dutch");
    Run run = Run.of("learn", TREES, "-o", folder.toString());
    assertThat(run.out()).as(run.err()).startsWith("Held-out words parsed right: ");
    return folder;
  }

  private Path written(String rules) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("mine"));
    Files.writeString(folder.resolve("rules.txt"), rules);
    return folder;
  }

  private static Run parse(Path folder, String word) {
    return Run.of("parse", "--lang", folder.toString(), "--format", "brackets", word);
  }

  @Test
  void aLearnedLanguageServesTheCommandsAndTheApi() throws IOException {
    Path folder = learned();

    assertThat(parse(folder, "boomloos").out()).isEqualTo("(Adj (N boom) (Suff loos))\n");
    assertThat(Wortbaum.load(folder).parse("boomloos").pos()).isEqualTo(Pos.ADJ);
    assertThat(Wortbaum.load(folder).parseText("Een dakraam.").get(0).tokens()).hasSize(3);
    assertThat(Run.of("segment", "--lang", folder.toString(), "dakraam").out())
        .startsWith("dak/N raam/N");
    assertThat(Run.of("grammar", "--lang", folder.toString()).out()).contains("Suff[loos]");
    assertThat(Run.of("inflect", "--lang", folder.toString(), "dak").err())
        .contains("this language has no inflection");
    assertThat(Run.of("family", "--lang", folder.toString(), "dak").err())
        .contains("this language has no families");
    assertThat(Run.of("learn", TREES, "-o", folder.toString()).err()).contains("is not empty");
  }

  @Test
  void anEditedFolderIsRefusedUntilItIsCompiled() throws IOException {
    Path folder = learned();
    Files.writeString(
        folder.resolve("rules.txt"),
        "suffix waarts makes=Adj joins=N cost=-3\n",
        StandardOpenOption.APPEND);

    assertThat(parse(folder, "huiswaarts").err())
        .contains("was compiled before rules.txt changed; run 'wortbaum compile ");
    assertThat(Run.of("compile", folder.toString()).exit()).isZero();
    assertThat(parse(folder, "huiswaarts").out()).isEqualTo("(Adj (N huis) (Suff waarts))\n");
    Files.write(folder.resolve("compiled.zip"), new byte[] {1, 2, 3});
    assertThat(parse(folder, "huis").err()).contains("has a damaged compiled.zip");
  }

  @Test
  void aFolderMayBeWrittenByHandWithInflection() throws IOException {
    Path folder = written("class N pos=NOUN\nstem base of=N\nmembers base\ncompound N joins=N\n");
    Files.writeString(
        folder.resolve("inflection.txt"),
        "stem base = lemma\ntrait noun\n  cell Number=Sing {base}\n  cell Number=Plur {base}en\n");
    Files.writeString(folder.resolve("lexicon.tsv"), "huis\tNOUN\tnoun\ndeur\tNOUN\tnoun\n");

    assertThat(parse(folder, "huis").err()).contains("is not compiled");
    assertThat(Run.of("compile", folder.toString()).exit()).isZero();
    assertThat(Wortbaum.load(folder).parse("huisdeuren").lemma()).isEqualTo("huisdeur");
    assertThat(Wortbaum.load(folder).parse("raam").pos()).isEqualTo(Pos.X);
    assertThat(Run.of("inflect", "--lang", folder.toString(), "deur").out()).contains("deuren");
  }

  @Test
  void aFolderExtendsGermanByASuffix() throws IOException {
    Path folder = written("extends de\nsuffix tastisch  makes=Adj  joins=N  cost=1\n");

    assertThat(Run.of("compile", folder.toString()).exit()).isZero();
    assertThat(parse(folder, "gurketastischen").out())
        .isEqualTo("(Adj (N Gurke) (Suff tastisch))\n");
    assertThat(Wortbaum.load(folder).readings("Haustürschlüsseln", null, 3))
        .isEqualTo(Wortbaum.german().readings("Haustürschlüsseln", null, 3));
    assertThat(Wortbaum.load(folder).family("taub")).isEqualTo(Wortbaum.german().family("taub"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rules.txt|suffix je makes=Q joins=Q|rules.txt:1: unknown class Q",
        "rules.txt|class N pos=SUBSTANTIVE|rules.txt:1: SUBSTANTIVE is no UPOS tag",
        "rules.txt|extends nl|rules.txt:1: a folder extends one of de and en",
        "whole.txt|Q dak|whole.txt:1: the rules have no class Q",
        "settled.txt|dakraam (N (N dak) (N deur))|settled.txt:1: the tree's leaves do not spell dakraam",
        "parameters.txt|gess 3|parameters.txt:1: there is no parameter gess",
        "lexicon.tsv|dak;VERB|lexicon.tsv:1: the rules have no class for VERB"
      })
  void aMistakeNamesItsFileAndLine(String file, String text, String message) throws IOException {
    Path folder = written("class N pos=NOUN\nguess N\n");
    Files.writeString(folder.resolve(file), text + "\n");
    Run run = Run.of("compile", folder.toString());

    assertThat(run.err()).hasLineCount(1).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void crossvalidationLearnsAForeignTreebanksLanguage() throws IOException {
    String foreign =
        Files.readString(Path.of(TREES)).replace("(N ", "(ZN ").replace("(Adj ", "(BN ");
    Path trees = Files.writeString(scratch.resolve("trees.txt"), foreign);

    assertThat(Run.of("crossvalidate", "--folds", "3", trees.toString()).out())
        .contains("log-linear")
        .containsIgnoringCase("raw words");
  }
}

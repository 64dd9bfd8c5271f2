package org.wortbaum.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingCommandsTest {
  private static final String GERMAN =
      """
      unlesbar\t(Adj (Pref un) (Adj (V lesen) (Suff bar)))
      untrinkbar\t(Adj (Pref un) (Adj (V trinken) (Suff bar)))
      unessbar\t(Adj (Pref un) (Adj (V essen) (Suff bar)))
      Haustür\t(N (N Haus) (N Tür))
      """;
  private static final String TREESEG =
      """
      unkindly (S (S (un:prefix) (kind:stem)) (ly:suffix))
      <b>ly (S (<b>:stem) (ly:suffix) (ly:suffix))
      sadness (S (sad:stem) (ness:suffix))
      """;

  @TempDir Path directory;

  @Test
  void trainsAModelThatGrammarPrints() throws IOException {
    String model = directory.resolve("model").toString();
    assertThat(Run.of("train", file(GERMAN), "-o", model, "--transforms", "bound").exit()).isZero();
    assertThat(Run.of("grammar", model).out())
        .contains("# transforms: bound\n", "# feature weights: 0\n", "Adj -> V Suff[bar]\t3\t");
    assertThat(Run.of("train", file(GERMAN), "-o", model, "--log-linear").exit()).isZero();
    assertThat(Run.of("grammar", model).out()).containsPattern("# feature weights: [1-9]");
  }

  @Test
  void aModelGoesOnlyWithItsLanguage() throws IOException {
    String model = directory.resolve("model").toString();
    Run.of("train", file(GERMAN), "-o", model);
    assertThat(Run.of("parse", "--lang", "en", "--model", model, "sad").err())
        .contains("trained for the language 'de', not for 'en'");
    Run.of("train", file(TREESEG), "-o", model, "--lang", "en");
    assertThat(Run.of("parse", "--model", model, "Haus").exit()).isEqualTo(2);
    Run.of("train", file(TREESEG), "-o", model);
    assertThat(Run.of("parse", "--lang", "en", "--model", model, "sad").exit()).isZero();
  }

  @Test
  void aFewTreesAreEnoughToTeachTheirBracketing() throws IOException {
    String tree = "(Adj (N (Pref un) (N Freund)) (Suff lich))\n";
    String model = directory.resolve("model").toString();
    Run.of("train", file(tree.repeat(5)), "-o", model);
    assertThat(Run.of("parse", "--model", model, "--format", "brackets", "unfreundlich").out())
        .isEqualTo(tree);
  }

  @Test
  void aMalformedTreeStopsTrainingUnlessItIsSkipped() throws IOException {
    String treebank = file("(N (N Haus)\n" + GERMAN);
    Path model = directory.resolve("model");
    Run stopped = Run.of("train", treebank, "-o", model.toString());
    assertThat(stopped.exit()).isEqualTo(2);
    assertThat(stopped.err()).contains(treebank + ":1: the tree lacks 1 ')'");
    assertThat(model).doesNotExist();
    assertThat(Run.of("train", treebank, "-o", model.toString(), "--skip-invalid").err())
        .contains("skipped: 1; trees read: 4");
    assertThat(model).exists();
  }

  @Test
  void namesTheWordsWithDifferentTrees() throws IOException {
    String more =
        "Haustür\t(N (N haus) (N tür))\nunlesbar\t(Adj (V (Pref un) (V lesen)) (Suff bar))\n";
    String model = directory.resolve("model").toString();
    assertThat(Run.of("train", file(GERMAN), file(more), "-o", model).err())
        .contains("words with different trees, all of which are used: 1 (unlesbar)");
  }

  @Test
  void trainingLeavesTheTreebankAlone() throws IOException {
    String treebank = file(GERMAN);
    assertThat(Run.of("train", treebank, "-o", treebank).exit()).isEqualTo(2);
    assertThat(Files.readString(Path.of(treebank))).isEqualTo(GERMAN);
  }

  @Test
  void theSixthRowNeedsWordsWhoseLeavesCanBeFound() throws IOException {
    assertThat(Run.of("crossvalidate", file(GERMAN), "--folds", "2", "--format", "json").out())
        .startsWith("{\"trees\":4,")
        .contains("{\"name\":\"baseline\",\"productions\":3,\"tagging\":100.00,", "\"rawWords\"");
    assertThat(Run.of("crossvalidate", file(TREESEG), "--folds", "3").out())
        .contains("5 parent annotation", "Row 6 is left out: the analyzer cannot find")
        .doesNotContain("log-linear");
  }

  @Test
  void whatCannotBeComputedHasNoFigure() throws IOException {
    String wordless = file("a\t(N (N Haus) (N Tür))\nb\t(N (N Haus) (N Dach))\n");
    assertThat(Run.of("crossvalidate", wordless, "--folds", "2", "--format", "html").out())
        .contains("cannot find the leaves of 2 of the 2 trees")
        .doesNotContain("log-linear", "raw words");
    String leaves = file("(stem a)\n(stem b)\n");
    assertThat(Run.of("crossvalidate", leaves, "--folds", "2", "--format", "json").out())
        .contains("\"bracketing\":null")
        .doesNotContainPattern("\"bracketing\":\\d");
  }

  @Test
  void warnsOfAModelFromAnotherLanguage() throws IOException {
    String model = directory.resolve("model").toString();
    Run.of("train", file("(S (un:prefix) (identify:stem) (ed:suffix))"), "-o", model);
    String warning = "does not fit the language 'de', whose lexicon has 0 of its 1 stems";
    assertThat(Run.of("parse", "--model", model, "unidentified").err()).contains(warning);
    assertThat(Run.of("eval", "--model", model, "--cuts", file("Haus\t_\tHaus")).err())
        .contains(warning);
    assertThat(Run.of("parse", "--lang", "en", "--model", model, "unidentified").err()).isEmpty();
  }

  @Test
  void unlabelledSegmentsTakeTheLabelsOfTheModel() throws IOException {
    String tree = "(N (Adj (N dak) (Suff loos)) (Suff heid))\n";
    String model = directory.resolve("model").toString();
    Run.of("train", file(tree + "(N (N huis) (N deur))"), "-o", model);
    Run run =
        Run.of(
            "parse",
            "--model",
            model,
            "--segmented",
            "--format",
            "brackets",
            "dak+loos+heid",
            "zwoom+loos+heid");
    assertThat(run.out()).isEqualTo(tree + tree.replace("dak", "zwoom"));
  }

  @Test
  void thePageNeedsNothingElseAndShowsWordsAsText() throws IOException {
    assertThat(Run.of("crossvalidate", file(TREESEG), "--folds", "3", "--format", "html").out())
        .contains("<h3>&lt;b&gt;ly</h3>", "Learning curve")
        .doesNotContain("<b>", "src=", "href=", "NaN");
  }

  @Test
  void scoresTreesAndCuts() throws IOException {
    String gold = file("Haustür\t(N (N Haus) (N Tür))\n");
    String test = file("(N Haustür)\n");
    assertThat(Run.of("eval", gold, test).out()).contains("Number of Error sentence  =      1");
    assertThat(Run.of("eval", gold, test).err()).contains("the scores are over 0 of 1 pairs");
    assertThat(Run.of("eval", gold, test, "--spans").out())
        .contains("Bracketing Recall         =  33.33");
    String cuts = file("Haustür\tNOUN\tHaus|tür\tx\nHaustür\t_\tHa|ustür\tx\n");
    assertThat(Run.of("eval", "--cuts", cuts, "--errors").out())
        .contains("Ha|ustür\tx\tgot: Haus|tür\n", "50.00 %  1 of 2");
    String saved = file("Meine Liste;;\nSchnitt;Wort;Notiz\n\"Haus|tür\";Haustür;neu\n");
    assertThat(Run.of("eval", "--cuts", saved).out()).contains("100.00 %  1 of 1");
    String kinds =
        file("Haustür\tNOUN\tHaus|tür\tKompositum\nHaustür\tNOUN\tHaus|tür\tkompositum\n");
    assertThat(Run.of("eval", "--cuts", kinds).out()).containsPattern("Kompositum .* 2 of 2");
    assertThat(Run.of("eval", gold, gold, "-p", file("")).err()).contains("holds no parameter");
    assertThat(Run.of("eval", gold).exit()).isEqualTo(2);
  }

  @Test
  void comparesTwoOutputsAndListsTheirErrors() throws IOException {
    String gold = file("Haustür\t(N (N Haus) (N Tür))\nBaum\t(N\n");
    String test = file("(N Haustür)\n(N Baum)\n");
    Run run = Run.of("eval", gold, test, file("(N (N Haus) (N Tür))\n(N Baum)\n"), "--errors");
    assertThat(run.out())
        .contains(
            "Haustür\t(N (N Haus) (N Tür))\t(N Haustür)\t(N (N Haus) (N Tür))\tB\n", "A: " + test)
        .containsPattern("Right only in B +1\n");
    assertThat(run.err()).hasLineCount(1);
    assertThat(Run.of("eval", gold, test, "--errors").out())
        .contains("N -> N N\t1\t1\t0\n")
        .endsWith(Run.of("eval", gold, test).out());
  }

  @Test
  void jsonHoldsTheCurveAndTheWrongTrees() throws IOException {
    String trees = file("ab\t(W (A a) (B b))\ncde\t(X (Y (C c) (D d)) (E e))\n");
    assertThat(Run.of("crossvalidate", trees, "--folds", "2", "--format", "json").out())
        .contains(
            "\"learningCurves\":[{\"name\":",
            "\"points\":[{\"trees\":",
            "{\"word\":\"ab\",\"gold\":\"(W (A a) (B b))\",\"parse\":");
  }

  private String file(String content) throws IOException {
    return Files.writeString(Files.createTempFile(directory, "", ".txt"), content).toString();
  }
}

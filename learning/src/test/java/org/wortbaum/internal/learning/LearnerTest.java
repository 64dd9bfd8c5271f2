package org.wortbaum.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.Node;
import org.wortbaum.internal.eval.Tally;
import org.wortbaum.internal.learning.data.DataKind;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

class LearnerTest {
  private static final Learner LEARNER = new Learner(List.of());
  private static final List<LabelledWord> DUTCH = dutch();
  private static final Engine ENGINE = LEARNER.engine(DUTCH, step -> {});

  private static List<LabelledWord> dutch() {
    try {
      return Rows.read(Files.readString(Path.of("../docs/dutch-trees.txt")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String parse(Engine engine, String word) {
    return Brackets.write(Nodes.toTree(engine.best(word, null).tree()));
  }

  @Test
  void everyWordOfTheDataGetsItsTree() {
    assertThat(DUTCH)
        .allSatisfy(
            it -> assertThat(parse(ENGINE, it.word())).isEqualTo(Brackets.write(it.tree())));
  }

  @ParameterizedTest
  @CsvSource({
    "boomloos,(Adj (N boom) (Suff loos))",
    "stadstuin,(N (N stad) (Link s) (N tuin))",
    "breekbaarheid,(N (Adj (V breken) (Suff baar)) (Suff heid))",
    "schilderbaar,(Adj (V schilderen) (Suff baar))"
  })
  void aNewWordIsParsedEvenIfItsStemIsNew(String word, String tree) {
    assertThat(parse(ENGINE, word)).isEqualTo(tree);
  }

  @Test
  void mostOfAHeldOutTenthIsRight() {
    Tally score = HeldOutTenth.score(LEARNER, DUTCH, step -> {});

    assertThat(score.total()).isEqualTo(DUTCH.size() / 10);
    assertThat(score.percent()).isBetween(60.0, 100.0);
  }

  @Test
  void anOpenBracketingIsLearnedFromTheWordsOfTwoParts() {
    Engine engine =
        LEARNER.engine(
            Rows.read("huisdeur\thuis+deur\ntuinhek\ttuin+hek\nhuisdeursleutel\thuis+deur+sleutel"),
            step -> {});

    assertThat(engine.best("huisdeursleutel", null).tree().children())
        .map(Node::lemma)
        .containsExactly("huisdeur", "sleutel");
  }

  @Test
  void anotherScriptIsLearnedAlike() {
    Engine engine =
        LEARNER.engine(
            Rows.read(
                """
                कला\tकलाकार\tN\tN\tकार\tsuffix
                चित्र\tचित्रकार\tN\tN\tकार\tsuffix
                संगीत\tसंगीतकार\tN\tN\tकार\tsuffix
                """),
            step -> {});

    assertThat(parse(engine, "मूर्तिकार")).isEqualTo("(N (N मूर्ति) (Suff कार))");
  }

  @Test
  void aHeldOutWordMustHaveTheGivenParts() {
    Node parsed = ENGINE.best("huisdeursleutel", null).tree();
    Predicate<String> matches =
        parts ->
            HeldOutTenth.matches(
                Rows.read("huisdeursleutel\t" + parts).get(0).tree(), parsed, DataKind.PARTS);

    assertThat(List.of("huisdeur+sleutel", "huis+deur+sleutel", "huisdeursleutel"))
        .allMatch(matches);
    assertThat(List.of("huis+deursleutel", "huisdeur+sleutel+s", "huis+deur")).noneMatch(matches);
  }
}

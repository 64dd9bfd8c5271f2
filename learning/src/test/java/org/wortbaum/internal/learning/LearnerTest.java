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
import org.wortbaum.Pos;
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
    "tuinbank,(N (N tuin) (N bank))",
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

  /** Each group is two classes, an affix and its side, and bases with their words. */
  private static Engine ofPairs(String... groups) {
    StringBuilder rows = new StringBuilder();
    for (String group : groups) {
      List<String> fields = List.of(group.split(" "));
      for (String pair : fields.subList(4, fields.size())) {
        rows.append(
            pair.replace('>', '\t') + "\t" + String.join("\t", fields.subList(0, 4)) + "\n");
      }
    }
    return LEARNER.engine(Rows.read(rows.toString()), step -> {});
  }

  @Test
  void cyrillicStemsAndPrefixesChange() {
    Engine engine =
        ofPairs(
            "N J ный suffix ум>умный шум>шумный снег>снежный",
            "J N ость suffix новый>новость старый>старость смелый>смелость гордый>гордость",
            "V V раз prefix бить>разбить делить>разделить писать>расписать пилить>распилить");
    assertThat(parse(engine, "слабость")).isEqualTo("(N (J слабый) (Suff ость))");
    assertThat(parse(engine, "расколоть")).isEqualTo("(V (Pref раз) (V колоть))");
  }

  @Test
  void aPrefixChangesTheClassAndANewWordMayHaveTwoNewSteps() {
    Engine engine =
        ofPairs(
            "N V ber prefix jalan>berjalan kata>berkata nama>bernama warna>berwarna",
            "V N pe prefix lari>pelari layan>pelayan rawat>perawat dibaca>pedibaca dijual>pedijual dibeli>pedibeli",
            "V V di prefix baca>dibaca beli>dibeli jual>dijual makan>dimakan");
    assertThat(parse(engine, "bersepeda")).isEqualTo("(V (Pref ber) (N sepeda))");
    assertThat(engine.best("bersepeda", null).pos()).isEqualTo(Pos.VERB);
    assertThat(parse(engine, "pedilari")).isEqualTo("(N (Pref pe) (V (Pref di) (V lari)))");
  }

  @Test
  void aGuessedNameKeepsItsDottedCapital() {
    Engine engine =
        ofPairs("N N li suffix Rize>Rizeli Edirne>Edirneli Mersin>Mersinli İzmir>İzmirli");
    assertThat(parse(engine, "İznikli")).isEqualTo("(N (N İznik) (Suff li))");
    assertThat(engine.best("İznikli", null).lemma()).isEqualTo("İznikli");
  }

  @Test
  void aMorphOfOneIdeographIsNoAbbreviation() {
    Engine engine =
        LEARNER.engine(Rows.read("(N (N 火) (N 车))\n(N (N 电) (N 话))\n(N (N 车) (N 站))"), step -> {});
    assertThat(engine.exhaustive().readings("电车", null, 5))
        .map(it -> Brackets.write(Nodes.toTree(it.analysis().tree())))
        .contains("(N (N 电) (N 车))");
  }

  @Test
  void classesMayConvertIntoEachOther() {
    Engine engine =
        LEARNER.engine(
            Rows.read(
                """
                loop\t(N (V loop))
                fiets\t(V (N fiets))
                fietser\t(N (V (N fiets)) (Suff er))
                werker\t(N (V werk) (Suff er))
                """),
            step -> {});
    assertThat(parse(engine, "fietser")).isEqualTo("(N (V (N fiets)) (Suff er))");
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

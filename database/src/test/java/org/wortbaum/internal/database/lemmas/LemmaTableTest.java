package org.wortbaum.internal.database.lemmas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wortbaum.internal.database.lemmas.TinyTrees.ALL;
import static org.wortbaum.internal.database.lemmas.TinyTrees.GEREDE;
import static org.wortbaum.internal.database.lemmas.TinyTrees.HAUS;
import static org.wortbaum.internal.database.lemmas.TinyTrees.HAUSTUER;
import static org.wortbaum.internal.database.lemmas.TinyTrees.HAUSTUERKIND;
import static org.wortbaum.internal.database.lemmas.TinyTrees.KINDERHAUSTUER;
import static org.wortbaum.internal.database.lemmas.TinyTrees.KINDESKIND;
import static org.wortbaum.internal.database.lemmas.TinyTrees.compound;
import static org.wortbaum.internal.database.lemmas.TinyTrees.leaf;
import static org.wortbaum.internal.database.lemmas.TinyTrees.noun;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wortbaum.Formation;
import org.wortbaum.Node;

class LemmaTableTest {
  @Test
  void givesBackEveryTreeInTheOrderOfTheLemmas() {
    assertThat(entries(TinyTrees.table()))
        .containsExactlyElementsOf(ALL.stream().sorted(Comparator.comparing(Node::lemma)).toList());
  }

  @Property(tries = 200, seed = "1")
  void findsAnyLemmaAgain(@ForAll Set<String> texts) {
    List<String> lemmas =
        texts.stream().map(text -> new String(text.getBytes(UTF_8), UTF_8)).distinct().toList();
    LemmaTableBuilder builder = new LemmaTableBuilder();
    lemmas.forEach(lemma -> builder.add(lemma, noun(leaf("N", lemma))));
    LemmaTable table = builder.build();
    assertThat(table.size()).isEqualTo(lemmas.size());
    lemmas.forEach(lemma -> assertThat(table.lemma(table.lexeme("N", lemma))).isEqualTo(lemma));
  }

  @Property(tries = 200, seed = "1")
  void numbersOfAnySizeReadBack(@ForAll List<Integer> numbers) {
    Varints written = new Varints();
    numbers.forEach(written::addSigned);
    Varints read = new Varints(written.bytes());
    numbers.forEach(number -> assertThat(read.nextSigned()).isEqualTo(number));
  }

  @Test
  void theCitationFormDecidesTheTreeInEitherOrder() {
    Node misread = compound("Haustür", leaf("V", "hauen"), leaf("N", "Stür"));
    for (List<String> words :
        List.of(List.of("Haustür", "HAUSTÜREN"), List.of("HAUSTÜREN", "Haustür"))) {
      LemmaTableBuilder builder = new LemmaTableBuilder();
      words.forEach(word -> builder.add(word, noun(word.equals("Haustür") ? HAUSTUER : misread)));
      LemmaTable table = builder.build();
      assertThat(entries(table)).containsExactly(HAUSTUER);
      assertThat(table.nodes("Stür")).isEmpty();
    }
  }

  @Test
  void aShapeCountsNoLinker() {
    TreeShape shape = new TreeShape(List.of());
    Node converted = TinyTrees.node("V", "haustürkinden", Formation.CONVERSION, HAUSTUERKIND);
    List<Node> trees =
        List.of(
            HAUS,
            KINDESKIND,
            HAUSTUERKIND,
            KINDERHAUSTUER,
            compound("Haustürhaustür", HAUSTUER, HAUSTUER),
            GEREDE,
            converted);
    assertThat(
            trees.stream()
                .map(
                    tree ->
                        shape.morphemes(tree)
                            + " "
                            + TreeShape.depth(tree)
                            + " "
                            + shape.branching(tree)))
        .containsExactly(
            "1 0 NONE", "2 1 NONE", "3 2 LEFT", "3 2 RIGHT", "4 2 BOTH", "3 1 NONE", "3 3 LEFT");
  }

  private static List<Node> entries(LemmaTable table) {
    return IntStream.range(0, table.size()).filter(table::isEntry).mapToObj(table::tree).toList();
  }
}

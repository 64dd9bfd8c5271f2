package org.wortbaum.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.treebank.Tree;

class LeafOffsetsTest {
  @ParameterizedTest
  @CsvSource({
    "un über setzen bar, un|über|setz|bar",
    "Land er Spiel, Länd|er|spiel",
    "setzen er, Setz|er",
    "Baum Wolle Jacke, Baum|woll|jacke",
    "blau Auge ig, blau|äug|ig",
    "ent scheiden ung s frei, ent|scheid|ung|s|frei",
    "ab schließen, abge|schlossen",
    "Hund e Hütte, Hund|e|hütten",
    "lesen end, les|end",
    "happy ness, happi|ness"
  })
  void findsCitationFormsInTheWord(String morphemes, String expected) {
    String word = expected.replace("|", "");
    List<Tree> leaves = Stream.of(morphemes.split(" ")).map(m -> Tree.leaf("X", m)).toList();
    int[] cuts = LeafOffsets.cuts(word, leaves);
    assertThat(
            IntStream.range(0, leaves.size()).mapToObj(i -> word.substring(cuts[i], cuts[i + 1])))
        .containsExactly(expected.split("\\|"));
  }
}

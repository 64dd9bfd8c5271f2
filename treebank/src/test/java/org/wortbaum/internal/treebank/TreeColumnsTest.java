package org.wortbaum.internal.treebank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wortbaum.internal.treebank.TreebankReaderTest.read;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables, T stands for the tree in Penn's notation, and C for the same in CELEX's. */
class TreeColumnsTest {
  private static final Tree TREE =
      Tree.node(
          "N", List.of(Tree.leaf("N", "Amt"), Tree.leaf("Link", "s"), Tree.leaf("N", "Arzt")));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Amtsärzte\tT\tneu",
        "Amtsärzte\tT\t(sic)",
        "Amtsärzte;T",
        "Amtsärzte;T;\"zwei\nZeilen\"",
        "Amtsärzte, T",
        "Amtsärzte;C;;\n;;;",
        "\"Amtsärzte\",\"C\",\"alt, selten\"",
        "\"Amtsärzte\"\tT",
        "s1\tN\tAmtsärzte\tT",
        "T\tAmtsärzte",
        "word\ttree\nAmtsärzte\tT",
        "Meine Liste;;\n\nLemma;Baum;Wort\nAmtsarzt;T;Amtsärzte\nLemma;Baum;Wort",
        "| Wort | Baum |\n|---|---|\n| Amtsärzte | T |",
        "Amtsärzte;\"(N (N Amt) (Link s)\n  (N Arzt))\";neu"
      })
  void findsWordAndTree(String table) throws IOException {
    assertThat(samples(table)).containsExactly(new Sample("Amtsärzte", TREE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "\"T\"", "T\tselten", "1;T;neu", "note;tree\nselten;T"})
  void takesNoOtherCellForTheWord(String table) throws IOException {
    assertThat(samples(table)).containsExactly(new Sample("AmtsArzt", TREE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Amtsärzte,C", "Amtsärzte\tT\tT", "Amtsärzte T neu"})
  void refusesARowWithoutOneWholeTreeInACell(String table) {
    assertThatThrownBy(() -> samples(table))
        .hasMessageStartingWith("bank:1: ")
        .hasMessageContainingAll("one tree", "of its own");
  }

  private static List<Sample> samples(String table) throws IOException {
    return read(
        table
            .replace("T", Brackets.write(TREE))
            .replace("C", "((Amt)[N],(s)[N|N.N],(Arzt)[N])[N]"));
  }
}

package org.wortbaum.internal.learning.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.learning.Rows;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;

class LearningDataTest {
  private static List<String> trees(String text) {
    return Rows.read(text).stream()
        .map(it -> it.kind() + " " + it.word() + " " + Brackets.write(it.tree()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "huisdeur\thuis+deur",
        "huisdeur\thuis @@deur\t001",
        "huisdeur\thuis\tdeur\t",
        "huisdeur;huis + deur",
        "\"huisdeur\",\"huis\",\"deur\"",
        "huisdeur huis @@deur"
      })
  void partsMayBeWrittenInManyWays(String row) {
    assertThat(trees(row)).containsExactly("PARTS huisdeur (Word (Word huis) (Word deur))");
  }

  @Test
  void aShortPartThatKeepsItsPlaceIsBound() {
    assertThat(
            trees(
                "stadspark\tstad+s+park\nvrijheid\tvrij+heid\nwaarheid\twaar+heid\nonwaarheid\ton+waar+heid"))
        .contains(
            "PARTS stadspark (Word (Word stad) (Link s) (Word park))",
            "PARTS vrijheid (Word (Word vrij) (Suff heid))");
  }

  @Test
  void aPairIsOneStep() {
    assertThat(trees("vrij\tvrijheid\tJ\tN\theid\tsuffix\nvrij\tonvrij\tJ\tJ\ton-\tprefix"))
        .containsExactly(
            "PAIRS vrijheid (N (J vrij) (Suff heid))", "PAIRS onvrij (J (Pref on) (J vrij))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dakloos\t(Adj (N dak) (Suff loos))",
        "dakloos (S (dak:stem) (loos:suffix))",
        "((dak)[N],(loos)[A|N.])[A]"
      })
  void treesMayHaveAnyNotation(String row) {
    assertThat(Rows.read(row).get(0).tree().leaves())
        .map(Tree::word)
        .containsExactly("dak", "loos");
  }

  @Test
  void aRowOfAnotherKindIsReportedWithItsLine() {
    List<String> faults = new ArrayList<>();
    String pair = "vrij\tvrijheid\tJ\tN\theid\tsuffix\n";

    assertThat(
            LearningData.read(
                Rows.lines("base\tword\n" + pair + pair), fault -> faults.add(fault.getMessage())))
        .hasSize(2);
    assertThat(faults).singleElement().asString().startsWith("data:1: expected a base");
  }
}

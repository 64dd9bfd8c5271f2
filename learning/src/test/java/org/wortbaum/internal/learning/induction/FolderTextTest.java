package org.wortbaum.internal.learning.induction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.learning.Rows;

class FolderTextTest {
  private final List<String> faults = new ArrayList<>();

  private FolderText induce(String data) {
    return FolderText.of(Rows.read(data), fault -> faults.add(fault.getMessage()));
  }

  private List<String> lines(String data, String file) {
    return induce(data).files().get(file).lines().map(line -> line.replaceAll(" +", " ")).toList();
  }

  @Test
  void aStemChangeBecomesARuleWithItsExampleAndCount() {
    assertThat(
            lines(
                "danser\tdanseuse\tV\tN\teuse\tsuffix\nchanter\tchanteuse\tV\tN\teuse\tsuffix",
                "rules.txt"))
        .contains(
            "class V pos=VERB",
            "stem er-0 of=V er> # danseuse, 2",
            "suffix euse makes=N joins=V stems=base,er-0 cost=0.0 # danseuse, 2",
            "guess V change=er> places=base before=euse # danseuse, 2");
  }

  @Test
  void aPrefixKeepsItsOtherLettersAndTheClassThatItMakes() {
    assertThat(
            lines("poli\timpoli\tJ\tJ\tin\tprefix\ngel\tantigel\tN\tJ\tanti\tprefix", "rules.txt"))
        .anyMatch(line -> line.startsWith("prefix in as=im joins=J "))
        .anyMatch(line -> line.startsWith("prefix anti makes=J joins=N "));
  }

  @Test
  void rareChangesShareAStemTypeByTheLetterAfterThem() {
    String data =
        IntStream.range(0, 100)
            .mapToObj(i -> "" + (char) ('a' + i / 10) + (char) ('a' + i % 10))
            .map(end -> "zo" + end + "\tzoka\tN\tN\tka\tsuffix\n")
            .collect(Collectors.joining());
    assertThat(lines(data, "rules.txt"))
        .anyMatch(line -> line.startsWith("stem before-k of=N jj> "))
        .anyMatch(line -> line.startsWith("suffix ka ") && line.contains(",before-k "));
  }

  @Test
  void namesGetTheirOwnClassEvenIfTheyAreMostOfTheNouns() {
    String data =
        "Rize\tRizeli\tN\tN\tli\tsuffix\nİzmir\tİzmirli\tN\tN\tli\tsuffix\nev\tevli\tN\tN\tli\tsuffix";
    assertThat(lines(data, "rules.txt"))
        .contains("class N pos=NOUN", "class Name pos=PROPN capital=yes");
  }

  @Test
  void addedLettersAreALinkerUnlessTheyDoubleTheLast() {
    assertThat(lines("stadspark\tstad+park\nzonnig\tzon+ig", "settled.txt"))
        .contains(
            "stadspark\t(Word (Word stad) (Link s) (Word park))",
            "zonnig\t(Word (Word zon) (Word ig))");
  }

  @Test
  void pairsChainAndACircleIsCut() {
    String data =
        "werk\twerken\tN\tV\ten\tsuffix\nwerken\twerker\tV\tN\ter\tsuffix\nwerker\twerk\tN\tN\tk\tsuffix";

    assertThat(lines(data, "settled.txt")).hasSize(3);
    assertThat(lines(data, "whole.txt")).hasSize(2);
  }

  @Test
  void aTreebankKeepsItsLabels() {
    assertThat(lines("unkindly (S (S (un:prefix) (kind:stem)) (ly:suffix))", "rules.txt"))
        .anyMatch(line -> line.startsWith("class S pos=X") && line.endsWith("leaf=stem"))
        .anyMatch(line -> line.startsWith("prefix un label=prefix joins=S"));
  }

  @Test
  void anUnknownLabelThatOnlyEndsWordsIsASuffixes() {
    assertThat(
            lines(
                "(BN (ZN dak) (ACHTER loos))\n(BN (ZN zin) (ACHTER loos))\n(ZN (ZN dak) (ZN tuin))",
                "rules.txt"))
        .anyMatch(line -> line.startsWith("suffix loos label=ACHTER makes=BN joins=ZN"));
  }

  @Test
  void moreThanTwoPartsAreLeftUnbracketed() {
    assertThat(lines("huisdeursleutel\thuis+deur+sleutel", "treebank/unbracketed.txt"))
        .contains("huisdeursleutel\t(Word (Word huis) (Word deur) (Word sleutel))");
  }

  @Test
  void rowsThatCannotBeUsedAndRivalTreesAreReported() {
    FolderText text =
        induce("huisdeur\thuis+deur\nhuisdeur\thui+sdeur\ntuinhek\tboom+pad\nde tuin\tde+tuin");

    assertThat(text.rivals()).isEqualTo(1);
    assertThat(text.files().get("rivals.txt")).contains("huisdeur\t(Word (Word hui) (Word sdeur))");
    assertThat(faults)
        .containsExactly(
            "data:3: the parts do not spell tuinhek",
            "data:4: 'de tuin' is not one word of at most 128 letters");
  }
}

package org.wortbaum.internal.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.TextFile;

class WordListTest {
  private final List<String> remarks = new ArrayList<>();
  private final Remarks listening = Remarks.to(remarks::add);

  @AfterEach
  void stopListening() {
    listening.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Haustür\nBaum\n",
        "\n \u00A0Haustür\t\n\n\nBaum  \n\n",
        "# my words\nHaustür\nBaum",
        "\"Haustür\"\n\"Baum\"\n",
        "Haustür 12\nBaum   7\n",
        "     12 Haustür\n      7 Baum\n",
        "word count\nHaustür 12\nBaum 7\n",
        "1\tHaustür\t1.5e-7\n2\tBaum\t1.5e-7\n",
        "Haustür\tNOUN\nBaum\tNOUN\n",
        "Haustür,\nBaum,\n",
        "Nr,Nomen,Notiz\n1,Haustür,a\tb\n2,Baum,\n",
        "Nomen;Notiz\nHaustür\nBaum\n",
        "Stichwort;Anzahl\nHaustür;1,5\nBaum;2,5\n",
        "note,word\n\"a, \"\"b\"\"\",Haustür\n\"two\nlines\",\"Baum\"\n",
        "Meine Liste, Stand Mai\n\nWort;Notiz\nHaustür;neu\n;\nBaum;alt\n",
        "Meine Liste;;\n;;\nNr;Wort;Notiz\n1;Haustür;neu\n2;Baum;alt\n",
        "Meine Liste\nStand: Mai\nExport\nword,count\nHaustür,1\nBaum,2\n",
        "Meine Liste\nHaustür\t1\nBaum\t2\n",
        "Liste\n\nHaustür;1\nBaum;2\n",
        "Haustür\tn/a\nBaum\t2\n",
        "Haustür\nBaum\t2\n",
        "```text\nHaustür\nBaum\n```\n",
        "| Wort | Notiz |\n|---|:--|\n| Haustür | neu |\n| Baum | alt |\n",
        "Nr;Wort;Notiz\n1;Haustür;neu\n2;;fehlt\n3;Baum;alt\n",
        "      3\n     12 Haustür\n      7 Baum\n",
        "sep=;\nWort;Anzahl\nHaustür;1\nBaum;2\n"
      })
  void findsTheWordsWithoutHelp(String list) throws IOException {
    assertThat(words(list, null)).containsExactly("Haustür", "Baum");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Wort\nHaus", "a,b\nHaus\nBaum", "\"Haus\"\n#Tag", "New York", "1,5\n2,5"})
  void leavesPlainListsAlone(String list) throws IOException {
    assertThat(words(list, null)).isEqualTo(list.lines().toList());
  }

  @Test
  void aWordIsNoHeaderAndAQuoteNoCell() throws IOException {
    assertThat(words("Wort\t9\n\"\t8\nHaus\t7\nBaum\"\t6\n", null))
        .containsExactly("Wort", "\"", "Haus", "Baum\"");
  }

  @Test
  void namesEveryRowThatIsPassedOverAndTheChosenColumn() throws IOException {
    assertThat(words("Meine Liste\n\nLemma;Form\nHaus;Häuser\nHof;\n;\n", null))
        .containsExactly("Häuser");
    assertThat(remarks)
        .containsExactly(
            "f: passed over as a title: line 1",
            "f:3: taken as the header; the words are in column 2, 'Form'",
            "f: rows without a word are passed over: line 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Adjektiv;Notiz\n", "Wort;Notiz\n", "Sammlung\nAdjektiv;Notiz\n"})
  void aNoteOnAnyRowLosesNoWord(String header) throws IOException {
    List<String> all = List.of("klar", "gut", "sehr neu", "alt", "rot", "Form", "eng", "weit");
    for (int noted = 0; noted < all.size(); noted++) {
      StringBuilder rows = new StringBuilder(header);
      for (int i = 0; i < all.size(); i++) {
        rows.append(all.get(i)).append(i == noted ? ";selten\n" : ";\n");
      }
      String table = rows.toString();
      assertThat(words(table, null)).as(table).isEqualTo(all);
      assertThat(words(table, "1")).as(table).isEqualTo(all);
      assertThat(words(table.replace(";\n", "\n").replace(';', '\t'), null))
          .as(table)
          .isEqualTo(all);
    }
  }

  @Test
  void aNumberedColumnMayHaveAHeader() throws IOException {
    assertThat(words("Infinitive;Meaning\ngehen;go\n", "1")).containsExactly("gehen");
    assertThat(words("Infinitive\ngehen\n", "1")).containsExactly("gehen");
    assertThat(words("Nr;Infinitive;Meaning\n", null)).isEmpty();
    remarks.clear();
    assertThat(words("deutsch;englisch\nHaus;house\n", "1")).containsExactly("deutsch", "Haus");
    assertThat(remarks)
        .containsExactly("f:1: taken as data, not as a header; the words are in column 1");
  }

  @Test
  void asksWhichColumn() throws IOException {
    String table = "deutsch;englisch\nHaus;house\n";
    assertThatThrownBy(() -> words(table, null)).hasMessageContaining("--column (1 to 2)");
    assertThatThrownBy(() -> words(table, "3")).hasMessageContaining("no column '3'");
    assertThat(words(table, "Englisch")).containsExactly("house");
    assertThat(words("Haus;house\n", "2")).containsExactly("house");
    assertThat(words("Titel\nWort\nHaus\n", "Wort")).containsExactly("Haus");
  }

  @Test
  void keepsTheOtherColumnsAndRefusesRowsThatEndEarly() throws IOException {
    WordSource source = source("id,word,note\n1,Haus,\"a, b\"\n2,Hof,c\nBaum\n", null);
    List<Item> items = items(source);
    assertThat(source.columns()).containsExactly("id", "note");
    assertThat(items.get(0).cells()).containsExactly("1", "a, b");
    assertThat(items.get(2).fault()).isEqualTo("no word in column 2");
  }

  private static WordSource source(String list, String column) throws IOException {
    return WordList.open(TextFile.of("f", new ByteArrayInputStream(list.getBytes(UTF_8))), column);
  }

  private static List<Item> items(WordSource source) throws IOException {
    List<Item> items = new ArrayList<>();
    for (Item item = source.next(); item != null; item = source.next()) {
      if (!item.word().isEmpty() || item.fault() != null) {
        items.add(item);
      }
    }
    return items;
  }

  private static List<String> words(String list, String column) throws IOException {
    return items(source(list, column)).stream().map(Item::word).toList();
  }
}

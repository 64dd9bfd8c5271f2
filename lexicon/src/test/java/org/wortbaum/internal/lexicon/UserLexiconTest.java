package org.wortbaum.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Remarks;

class UserLexiconTest {
  private static List<UserWord> read(Path directory, String text) throws IOException {
    Path file = Files.writeString(directory.resolve("mine.tsv"), text);
    return UserLexicon.read(file, German.INFLECTION);
  }

  @Test
  void everyColumnButTheLemmaIsOptional(@TempDir Path directory) throws IOException {
    String text =
        """
        lemma\tUPOS\tinflection class\tstructure
        # mine
        Blubbung\t\t\t\t
        blubbern\t\t\twhole
        Wortbaum\tpropn\t_\t(Name (N Wort) (N Baum))
        Ba\u0308m\tNOUN\tneut:gen-s:pl-s
        """;
    assertThat(read(directory, text))
        .extracting(UserWord::entry, UserWord::structure)
        .containsExactly(
            tuple(new Entry("Blubbung", "NOUN", "fem:gen-0:pl-en"), null),
            tuple(new Entry("blubbern", "VERB", "weak-n"), "whole"),
            tuple(new Entry("Wortbaum", "PROPN", "name"), "(Name (N Wort) (N Baum))"),
            tuple(new Entry("Bäm", "NOUN", "neut:gen-s:pl-s"), null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zorbung;NOUN;;whole\nzorben;VERB;weak:no-ge;\n",
        "Zorbung,NOUN,,WHOLE\n,NOUN,,\nzorben,verb,weak:no-ge\n",
        "\"Zorbung\";\"NOUN\";\"\";\"Whole\"\n;;;\n\"zorben\";\"VERB\";\"weak:no-ge\";\"\"\n",
        "sep=;\n\"# mine; all\";;\nZorbung;NOUN;whole\nzorben;VERB;;weak:no-ge\n",
        "Meine Wörter, Stand Mai\nZorbung\tNOUN\t\twhole\tneu\nzorben\tVERB\tweak:no-ge\t\talt\n",
        "Fachwörter;;\n;;\nStruktur;Notiz;Lemma;Flexion\nwhole;\"a;\nb\";Zorbung\n;c;zorben;weak:no-ge",
        "Begriff,Wortart,Klasse,Aufbau\nZorbung,NOUN,,whole\nzorben,VERB,weak:no-ge,\n",
        "1\tNOUN\tZorbung\twhole\t\t12\n2\tVERB\tzorben\t\tweak:no-ge\t7\n",
        "word;tree;inflection\nZorbung;whole\nword;tree;inflection\n;;;note\nzorben;;weak:no-ge\n",
        "```tsv\nZorbung\t\t\twhole\nzorben\t\tweak:no-ge\n```\n",
        "| lemma | class | tree |\n|---|---|---|\n| Zorbung | | whole |\n| zorben | weak:no-ge | |\n"
      })
  void readsTablesAsSpreadsheetsSaveThem(String text, @TempDir Path directory) throws IOException {
    assertThat(read(directory, text))
        .extracting(UserWord::entry, UserWord::structure)
        .containsExactly(
            tuple(new Entry("Zorbung", "NOUN", "fem:gen-0:pl-en"), "whole"),
            tuple(new Entry("zorben", "VERB", "weak:no-ge"), null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Wort\tNOUN\nLemma\tNOUN", "Haus\nWort\nBaum", "whole\tADJ", "12\tNUM"})
  void aWordIsNoHeader(String text, @TempDir Path directory) throws IOException {
    assertThat(read(directory, text))
        .extracting(word -> word.entry().lemma())
        .isEqualTo(text.lines().map(line -> line.split("\t", -1)[0]).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Haus NOUN;                     must separate the columns
          /Haus/NOUN;                    the lemma must be one word
          Haus/Nomen;                    is no UPOS tag
          Haus/NOUN/neuter;              no trait is named
          Haus/NOUN/whole;               belongs in the fourth column
          Haus,NOUN,,whole;              separated otherwise
          Haus/NOUN//ganz;               or a bracketed tree
          geben/VERB/geben:particle=auf; does not fit
          lachen/VERB/singen;            does not fit
          """)
  void aFaultNamesItsLine(String line, String cause, @TempDir Path directory) {
    String text = "Baum\tNOUN\tmasc:gen-s\twhole\n" + line.replace('/', '\t');
    assertThatThrownBy(() -> read(directory, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine.tsv:2: ", cause);
  }

  @Test
  void remarksOnWhatGivesNoUsableWord(@TempDir Path directory) throws IOException {
    List<String> remarks = new ArrayList<>();
    Remarks listening = Remarks.to(remark -> remarks.add(remark.replaceFirst(".*tsv: ", "")));
    try (listening) {
      read(directory, "Meine Liste\n\nHaus\tNOUN\n\tNOUN\n**Hof**\tNOUN\n");
      read(directory, "");
    }
    assertThat(remarks)
        .containsExactly(
            "passed over as a title: line 1",
            "rows without a lemma are passed over: line 4",
            "lemmas with markup or punctuation will hardly match a word: line 5",
            "holds no words");
  }
}

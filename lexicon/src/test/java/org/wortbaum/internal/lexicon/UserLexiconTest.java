package org.wortbaum.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.text.InputException;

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
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Haus NOUN;                     tabs must separate
          /NOUN/fem:gen-0;               the lemma must be one word
          Haus/Nomen;                    is no UPOS tag
          Haus/NOUN/neuter;              no trait is named
          Haus/NOUN/whole;               belongs in the fourth column
          Haus/NOUN//ganz;               or a bracketed tree
          Haus/NOUN///x;                 at most four columns
          geben/VERB/geben:particle=auf; does not fit
          lachen/VERB/singen;            does not fit
          """)
  void aFaultNamesItsLine(String line, String cause, @TempDir Path directory) {
    String text = "Baum\n" + line.replace('/', '\t');
    assertThatThrownBy(() -> read(directory, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine.tsv:2: ", cause);
  }
}

package org.wortbaum.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.text.TextFile;

class ClassifierTest {
  private static final Entry HAUS = new Entry("Haus", "NOUN", "neut:gen-es:pl-umlaut-er");
  private static final Entry BAUM = new Entry("Baum", "NOUN", "masc:gen-es:pl-umlaut-e");
  private static final Lexicon LEXICON =
      Lexicon.of(
          German.INFLECTION,
          List.of(
              HAUS,
              new Entry("Dung", "NOUN", "masc:gen-es"),
              new Entry("ahnen", "VERB", "weak"),
              new Entry("geben", "VERB", "geben"),
              new Entry("treiben", "VERB", "bleiben"),
              new Entry("aufhören", "VERB", "weak:particle=auf"),
              new Entry("mitmachen", "VERB", "weak:particle=mit")),
          List.of(BAUM),
          String::length);

  @ParameterizedTest
  @CsvSource({
    "Baumhaus, neut:gen-es:pl-umlaut-er",
    "XY-Baum, masc:gen-es:pl-umlaut-e",
    "Ahndung, fem:gen-0:pl-en",
    "aufgeben, geben:particle=auf",
    "vergeben, geben:no-ge",
    "hintertreiben, bleiben:no-ge",
    "mitaufhören, weak:particle=mit+auf",
    "aufblubbern, weak-n:particle=auf",
    "blubbig, adj"
  })
  void anUnseenLemmaFollowsItsHeadOrItsEnding(String lemma, String expected) {
    assertThat(new Classifier(LEXICON).entries(lemma))
        .extracting(Entry::inflectionClass)
        .containsExactly(expected);
  }

  @Test
  void aWrittenLexiconReadsBack(@TempDir Path directory) throws IOException {
    LEXICON.write(directory, TextFile.lines(German.FILE));
    Lexicon read =
        Lexicon.read(
            German.INFLECTION,
            Files.newInputStream(directory.resolve("entries.tsv.gz")),
            TextFile.lines(directory.resolve("particles.txt")));
    assertThat(read.particles()).isEqualTo(LEXICON.particles());
    assertThat(read.entries()).isEqualTo(LEXICON.entries());
    assertThat(read.isListed(HAUS)).isTrue();
    assertThat(read.isListed(BAUM)).isFalse();
    assertThat(read.frequency(BAUM)).isEqualTo(4);
  }
}

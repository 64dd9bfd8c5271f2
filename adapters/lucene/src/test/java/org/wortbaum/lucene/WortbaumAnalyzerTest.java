package org.wortbaum.lucene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.util.FilesystemResourceLoader;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WortbaumAnalyzerTest {
  @TempDir Path folder;

  @Test
  void aCompoundAloneAsksForAllItsParts() throws IOException {
    Index index = new Index(new WortbaumAnalyzer(), "Sommer", "Kleid im Sommer", "Sommerkleider");
    assertThat(index.any("das Sommerkleid")).containsExactly("Sommerkleider", "Kleid im Sommer");
  }

  @Test
  void amongOtherWordsItRanksAboveItsParts() throws IOException {
    Index index = new Index(new WortbaumAnalyzer(), "Sommer", "Kleid im Sommer", "Sommerkleider");
    assertThat(index.any("neues Sommerkleid"))
        .containsExactly("Sommerkleider", "Kleid im Sommer", "Sommer");
  }

  @Test
  void removesStopWordsButNoParts() throws IOException {
    Index index = new Index(new WortbaumAnalyzer(), "Der Wegweiser steht", "Tür zu dem Haus");
    assertThat(index.ignores("Welche ist für die")).isTrue();
    assertThat(index.all("der Weg")).containsExactly("Der Wegweiser steht");
    assertThat(index.phrase("Tür des Hauses")).containsExactly("Tür zu dem Haus");
    assertThat(new Index(with("stopwords", ""), "Der Wegweiser").all("der")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"Mueller, Müller", "cafe, Café", "STRASSE, Hauptstraße", "tueren, Haustür"})
  void folds(String query, String text) throws IOException {
    assertThat(new Index(new WortbaumAnalyzer(), text).all(query)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ebike     | E-Bike
          tshirt    | T-Shirt
          usbc      | USB-C
          wh1000xm5 | WH-1000XM5
          18v       | 18 V
          levis     | Levi's
          levis     | Levi´s
          delonghi  | De’Longhi
          2in1      | 2 in 1
          2-in-1    | 2 in 1
          bluray    | Blu\u2011ray
          """)
  void spellingsOfANameFindEachOther(String one, String other) throws IOException {
    assertThat(new Index(new WortbaumAnalyzer(), one).all(other)).hasSize(1);
    assertThat(new Index(new WortbaumAnalyzer(), other).all(one)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "iphone, iPhone15, true",
    "tshirt, Herren-T-Shirts, true",
    "usbc kabel, USB-C-Ladekabel, true",
    "man, MAN Lkw, true",
    "34, Größe 3-4, false",
    "2-in-1 Laptop, 2-in-1 Shampoo, false",
    "ebike, Bike, false"
  })
  void findsANameInsideALongerOne(String query, String text, boolean found) throws IOException {
    assertThat(new Index(new WortbaumAnalyzer(), text).all(query)).hasSize(found ? 1 : 0);
  }

  @Test
  void asAGraphEachWordAsksForAllItsParts() throws IOException {
    Analyzer queries = new WortbaumAnalyzer(Map.of("graph", "always"), classPath());
    String serial = "a1-b2-c3-d4-e5-f6-g7-h8-i9-j10-k11-l12";
    Index index =
        new Index(new WortbaumAnalyzer(), queries, List.of("Sommer", "Kleid im Sommer", serial));
    assertThat(index.any("neues Sommerkleid")).containsExactly("Kleid im Sommer");
    assertThat(index.all(serial)).containsExactly(serial);
  }

  @Test
  void aStopListMayNameTheBuiltInOnes() throws IOException {
    Index index = new Index(with("stopwords", "_german_\n_english_\nneu"), "Haus");
    assertThat(index.ignores("Die THE neu")).isTrue();
    assertThat(index.ignores("alt")).isFalse();
  }

  @Test
  void anUnknownPluralFindsItsSingularInEitherCase() throws IOException {
    Index index = new Index(new WortbaumAnalyzer(), "Flumbo", "Zorbadow");
    assertThat(index.any("Flumbos Zorbadows")).hasSize(2);
    assertThat(index.any("flumbos zorbadows")).hasSize(2);
  }

  @Test
  void foldsAWildcardsLettersToo() {
    assertThat(new WortbaumAnalyzer().normalize("", "Haustürschl").utf8ToString())
        .isEqualTo("hausturschl");
  }

  @ParameterizedTest
  @CsvSource({
    "Autobahn, die Autobahn, true",
    "Autos, ein PKW, true",
    "Pkw, Kraftfahrzeuge, true",
    "Autoversicherungen, Pkw-Versicherung, true",
    "Kraftfahrzeuge mieten, Autos zu mieten, true",
    "Reise in die USA, Reisen in den Vereinigten Staaten, true",
    "in den Vereinigten Staaten von Amerika, USA, true",
    "Plaids, Wolldecke, true",
    "Handys, Mobiltelefon, true",
    "Handys, Handy, true",
    "Mobiltelefon, Handy, false",
    "Auto, Kraft, false",
    "das Auto rollt, das Kraftfahrzeug steht, false"
  })
  void synonymsHoldForLemmasPartsAndPhrases(String query, String text, boolean found)
      throws IOException {
    WortbaumAnalyzer analyzer =
        new WortbaumAnalyzer(Map.of("synonyms", "synonyms.txt"), classPath());
    Index index = new Index(analyzer, text);
    assertThat(index.all(query)).hasSize(found ? 1 : 0);
    assertThat(index.phrase(query)).hasSize(found ? 1 : 0);
  }

  @Test
  void synonymsOfEqualLengthHaveNoLimit() throws IOException {
    String text = "Pkw ".repeat(30);
    assertThat(new Index(with("synonyms", "Auto, Pkw"), text).phrase("Auto ".repeat(30)))
        .hasSize(1);
  }

  @Test
  void synonymsNeverReachTheIndex() throws IOException {
    Analyzer plain = new WortbaumAnalyzer();
    Index index = new Index(with("synonyms", "Auto, Pkw"), plain, List.of("Auto"));
    assertThat(index.any("Pkw")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAListHoweverItWasSaved(String charset) throws IOException {
    byte[] list = "# opaque\r\n\r\n\"Haustür\";\u00a0\r\n".getBytes(Charset.forName(charset));
    assertThat(new Index(with("keepWhole", list), "Haustüren", "Tür").any("Tür"))
        .containsExactly("Tür");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "keepWhole | Hochzeit, Handschuh | list.txt:2: expected one word",
        "stopwords | ?!                  | list.txt:2: expected one word",
        "stopwords | _french_            | list.txt:2: there is no list _french_",
        "synonyms  | Auto Pkw            | list.txt:2: expected synonyms parted by commas",
        "synonyms  | Auto =>             | list.txt:2: a side of the rule is empty",
        "synonyms  | Auto => Pkw => Kfz  | list.txt:2: a rule has at most one =>",
        "synonyms  | MIT, Hochschule     | list.txt:2: 'MIT' has only stop words",
        "synonym   | Auto, Pkw           | Unknown parameters: {synonym=list.txt}"
      })
  void aFaultyListNamesItsLine(String option, String line, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> with(option, "# mine\n" + line))
        .withMessageStartingWith(message);
  }

  private WortbaumAnalyzer with(String option, String list) throws IOException {
    return with(option, list.getBytes(UTF_8));
  }

  private WortbaumAnalyzer with(String option, byte[] list) throws IOException {
    Files.write(folder.resolve("list.txt"), list);
    return new WortbaumAnalyzer(
        Map.of(option, "list.txt"), new FilesystemResourceLoader(folder, classPath()));
  }

  private ClasspathResourceLoader classPath() {
    return new ClasspathResourceLoader(getClass().getClassLoader());
  }
}

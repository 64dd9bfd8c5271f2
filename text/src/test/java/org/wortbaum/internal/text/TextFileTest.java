package org.wortbaum.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String CLEAN = "Haustür\nBären\nGröße\n";
  private static final List<String> WORDS = List.of("Haustür", "Bären", "Größe");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void detectsTheEncoding(String encoding) throws IOException {
    assertThat(read(CLEAN.getBytes(encoding))).isEqualTo(WORDS);
    assertThat(read(gzip(CLEAN.getBytes(encoding)))).isEqualTo(WORDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkOverrulesTheGivenEncoding(String encoding) throws IOException {
    InputStream bytes = new ByteArrayInputStream(("\uFEFF" + CLEAN).getBytes(encoding));
    assertThat(read(TextFile.of("f", bytes, ISO_8859_1, null))).isEqualTo(WORDS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Haustür\r\nBären\r\nGröße",
        "Haustür\rBären\rGröße\r",
        "Haustu\u0308r\nBa\u0308ren\nGro\u0308ße\n",
        "Haus\u00ADtür\n\uFEFFBä\u200Bren\nGröße\u200E\n"
      })
  void looksPastLineEndsAndInvisibleDifferences(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(WORDS);
  }

  @Test
  void readsListsJoinedFromFilesOfBothEncodings() throws IOException {
    assertThat(read("HaustÃ¼r\nBären\nGröße".getBytes(ISO_8859_1))).isEqualTo(WORDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MacRoman", "IBM850"})
  void asksForOtherCodePages(String encoding) throws IOException {
    byte[] bytes = CLEAN.getBytes(encoding);
    assertThatThrownBy(() -> read(bytes))
        .hasMessageStartingWith("f:1: ")
        .hasMessageContaining("--encoding");
    assertThat(
            read(
                TextFile.of("f", new ByteArrayInputStream(bytes), Charset.forName(encoding), null)))
        .isEqualTo(WORDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fuß", "Menü", "König", "Bär"})
  void oneUmlautGivesAMacFileAway(String word) {
    assertThatThrownBy(() -> read(word.getBytes("MacRoman"))).hasMessageContaining("--encoding");
  }

  @Test
  void namesFilesThatAreNotText() throws IOException {
    assertThatThrownBy(() -> read("PK\3\4 more".getBytes(UTF_8))).hasMessageContaining("zip");
    assertThatThrownBy(() -> read(new byte[100])).hasMessage("f: is not a text file");
    byte[] cut = Arrays.copyOf(gzip(CLEAN.getBytes(UTF_8)), 20);
    assertThatThrownBy(() -> read(cut)).hasMessage("f: the compressed file is cut off or damaged");
  }

  @Test
  void refusesALineOverTheLimitAndGoesOn() throws IOException {
    String longest = "a".repeat(TextFile.MAX_LINE_LENGTH);
    TextFile file = of(longest + "\n" + longest + "a\r\n" + longest.repeat(3) + "\nHaus");
    assertThat(file.next().text()).hasSize(TextFile.MAX_LINE_LENGTH);
    assertThatThrownBy(file::next).hasMessage("f:2: the line is longer than 1048576 characters");
    assertThatThrownBy(file::next).hasMessageStartingWith("f:3: ");
    assertThat(file.next()).isEqualTo(new Line("f", 4, "Haus"));
  }

  @Test
  void givesALongLineInPassagesOfWholeWords() throws IOException {
    String text = "Größe ".repeat(200_000);
    TextFile file = of(text);
    Line first = file.nextPassage().orThrow();
    Line second = file.nextPassage().orThrow();
    assertThat(first.text()).endsWith("Größe ");
    assertThat(first.text() + second.text()).isEqualTo(text);
    assertThat(second.number()).isEqualTo(1);
  }

  @Test
  void dataLinesKeepTheirNumbers(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "# note\n\n\u00A0Haus \n");
    assertThat(TextFile.dataLines(file)).containsExactly(new Line(file.toString(), 3, "Haus"));
  }

  @Property(seed = "1", tries = 200)
  void splitsAsStringDoesHoweverTheBytesArrive(
      @ForAll @Chars({'a', 'ü', ' ', '\n', '\r'}) String text,
      @ForAll @IntRange(min = 1, max = 5) int chunk)
      throws IOException {
    InputStream trickle =
        new ByteArrayInputStream(text.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(length, chunk));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(read(TextFile.of("f", trickle))).isEqualTo(text.lines().toList());
  }

  private static TextFile of(String text) throws IOException {
    return TextFile.of("f", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static List<String> read(byte[] bytes) throws IOException {
    return read(TextFile.of("f", new ByteArrayInputStream(bytes)));
  }

  private static List<String> read(TextFile file) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Line line = file.next(); line != null; line = file.next()) {
      lines.add(line.text());
    }
    return lines;
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}

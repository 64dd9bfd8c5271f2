package org.wortbaum.internal.lucene.lists;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.util.ResourceLoader;
import org.wortbaum.internal.lucene.FirstReadings;

/**
 * A user's list of words or of synonyms, however it was saved.
 *
 * @param name the resource, for messages
 * @param lines all its lines, without comments and the space around them
 */
public record WordFile(String name, List<String> lines) {
  private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\"]+");

  public static WordFile read(ResourceLoader loader, String name) throws IOException {
    try (InputStream in = loader.openResource(name)) {
      return read(name, in);
    }
  }

  static WordFile read(String name, InputStream in) throws IOException {
    String text =
        Normalizer.normalize(decode(in.readAllBytes()), Normalizer.Form.NFC)
            .replaceAll("\\p{Cf}", "")
            .replaceAll("\\h", " ");
    return new WordFile(
        name, text.lines().map(line -> COMMENT.matcher(line).replaceFirst("").strip()).toList());
  }

  /** Lists the word of each line that has one. */
  public List<String> words() {
    return IntStream.range(0, lines.size())
        .mapToObj(this::word)
        .filter(it -> !it.isEmpty())
        .toList();
  }

  /** Returns the one word of a line, or the empty string if the line is blank. */
  String word(int index) {
    String word = SEPARATORS.matcher(lines.get(index)).replaceAll(" ").strip();
    if (!word.isEmpty() && (word.contains(" ") || !FirstReadings.isWord(word))) {
      throw error(index, "expected one word on the line");
    }
    return word;
  }

  public IllegalArgumentException error(int index, String cause) {
    return new IllegalArgumentException(name + ":" + (index + 1) + ": " + cause);
  }

  /** In UTF-16, each Latin letter has a zero byte, which no other encoding has. */
  private static String decode(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        return new String(bytes, i % 2 == 0 ? UTF_16BE : UTF_16LE);
      }
    }
    String text = new String(bytes, UTF_8);
    return text.contains("\uFFFD") ? new String(bytes, Charset.forName("windows-1252")) : text;
  }
}

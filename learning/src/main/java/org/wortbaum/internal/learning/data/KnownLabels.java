package org.wortbaum.internal.learning.data;

import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.wortbaum.internal.lexicon.UserLexicon;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.language.LanguageFolder;

/** What labels.txt says of the labels that data sets use. */
public final class KnownLabels {
  private static final String FILE = "labels.txt";
  private static final Map<String, String> MEANINGS = read();

  private KnownLabels() {}

  private static Map<String, String> read() {
    Map<String, String> meanings = new HashMap<>();
    InputStream bytes = Objects.requireNonNull(KnownLabels.class.getResourceAsStream(FILE));
    for (Line line : LanguageFolder.data(TextFile.lines(FILE, bytes))) {
      List<String> words = List.of(line.text().split("\\s+", -1));
      words.stream().skip(1).forEach(label -> meanings.put(label, words.get(0)));
    }
    return meanings;
  }

  private static String meaning(String label) {
    return MEANINGS.getOrDefault(label.toLowerCase(Locale.ROOT), label.toUpperCase(Locale.ROOT));
  }

  public static boolean isLinker(String label) {
    return meaning(label).equals("linker");
  }

  public static boolean isAffix(String label) {
    return meaning(label).equals("affix") || isLinker(label);
  }

  /** The UPOS tag of a free stem's label. */
  public static String tag(String label) {
    return UserLexicon.isTag(meaning(label)) ? meaning(label) : "X";
  }
}

package org.wortbaum.internal.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/**
 * Reads a user's lexicon: lemma, UPOS, inflection class and structure, separated by tabs. Every
 * column but the first may be empty, {@code _}, or left out.
 */
public final class UserLexicon {
  public static final String HEADER = "# lemma\tUPOS\tinflection class\tstructure";

  private static final Set<String> UPOS =
      Set.of(
          "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
          "PROPN", "SCONJ", "VERB", "X");

  private final Inflection inflection;
  private @Nullable Classifier classifier;

  private UserLexicon(Inflection inflection) {
    this.inflection = inflection;
  }

  /**
   * A line without a class gives a word for each entry of its head. Heads are known if the
   * inflection is a bundled one, whose lexicon is then loaded; otherwise the class is guessed.
   */
  public static List<UserWord> read(Path file, Inflection inflection) throws IOException {
    UserLexicon reader = new UserLexicon(inflection);
    List<UserWord> words = new ArrayList<>();
    // Not dataLines, which strips tabs and would move the UPOS of a line without a lemma.
    for (Line line : TextFile.lines(file)) {
      String text = line.text().strip();
      if (!text.isEmpty() && !text.startsWith("#") && !isHeader(line)) {
        words.addAll(reader.words(line));
      }
    }
    return words;
  }

  private static boolean isHeader(Line line) {
    String text = line.text().toLowerCase(Locale.ROOT);
    return line.number() == 1 && (text.startsWith("lemma\tupos") || text.startsWith("lemma\tpos"));
  }

  /** The line from which {@link #read} makes the entry. */
  public static String line(Entry entry) {
    return entry.lemma() + "\t" + entry.pos() + "\t" + entry.inflectionClass();
  }

  private List<UserWord> words(Line line) {
    String[] columns =
        Normalizer.normalize(line.text().stripTrailing(), Normalizer.Form.NFC).split("\t", -1);
    String lemma = column(columns, 0);
    if (columns.length > 4) {
      throw line.error("expected at most four columns: lemma, UPOS, inflection class, structure");
    }
    if (lemma.isEmpty() || lemma.chars().anyMatch(Character::isSpaceChar)) {
      throw line.error("the lemma must be one word, and tabs must separate the columns");
    }
    String pos = column(columns, 1).toUpperCase(Locale.ROOT);
    if (!pos.isEmpty() && !UPOS.contains(pos)) {
      throw line.error("'" + column(columns, 1) + "' is no UPOS tag, such as NOUN, VERB or ADJ");
    }
    String structure = column(columns, 3);
    if (!structure.isEmpty() && !structure.equals("whole") && !structure.startsWith("(")) {
      throw line.error(
          "the structure must be 'whole' or a bracketed tree, not '" + structure + "'");
    }
    String name = column(columns, 2);
    List<Entry> entries =
        name.isEmpty() ? classify(lemma, pos) : List.of(given(line, lemma, pos, name));
    return entries.stream()
        .map(entry -> new UserWord(line, entry, structure.isEmpty() ? null : structure))
        .toList();
  }

  private Entry given(Line line, String lemma, String pos, String name) {
    if (name.equals("whole") || name.startsWith("(")) {
      throw line.error("the structure belongs in the fourth column; the third may be empty");
    }
    Entry entry =
        new Entry(lemma, pos.isEmpty() ? Classifier.wordClass(lemma, inflection) : pos, name);
    boolean fits;
    try {
      fits = inflection.fits(entry);
    } catch (InputException e) {
      throw line.error(String.valueOf(e.getMessage()));
    }
    if (!fits) {
      throw line.error("the class '" + name + "' does not fit '" + lemma + "'");
    }
    return entry;
  }

  private List<Entry> classify(String lemma, String pos) {
    if (classifier == null) {
      classifier = inflection.lexicon().map(Classifier::new).orElse(null);
    }
    if (classifier != null) {
      return pos.isEmpty() ? classifier.entries(lemma) : classifier.entries(lemma, pos);
    }
    String wordClass = pos.isEmpty() ? Classifier.wordClass(lemma, inflection) : pos;
    return List.of(inflection.guess(lemma, wordClass));
  }

  private static String column(String[] columns, int index) {
    String text = index < columns.length ? columns[index].strip() : "";
    return text.equals("_") ? "" : text;
  }
}

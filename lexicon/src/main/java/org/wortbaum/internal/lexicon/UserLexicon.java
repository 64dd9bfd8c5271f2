package org.wortbaum.internal.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Places;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.table.Field;
import org.wortbaum.internal.text.table.HeadedTable;
import org.wortbaum.internal.text.table.Row;

/**
 * Reads a user's lexicon: lemma, UPOS, inflection class and structure, as a table. Every column but
 * the first may be empty, {@code _}, or left out.
 */
public final class UserLexicon {
  public static final String HEADER = "# lemma\tUPOS\tinflection class\tstructure";

  private static final Set<String> UPOS =
      Set.of(
          "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
          "PROPN", "SCONJ", "VERB", "X");

  private static final String WHOLE = "whole";
  private static final List<Field> FIELDS =
      List.of(
          Field.named(
              "lemma", "lemmas", "grundform", "stichwort", "word", "wort", "words", "wörter"),
          Field.UPOS,
          new Field(
              List.of("inflectionclass", "inflection", "flexionsklasse", "flexion"),
              cell -> cell.matches("[\\p{Ll}-]++:\\S++")),
          new Field(List.of("structure", "struktur", "tree"), UserLexicon::isStructure));

  /** Control characters, HTML, and the signs that are taken off a word before it is looked up. */
  private static final Pattern MARKUP = Pattern.compile("[\\p{Cc}<>]|^[*`\"„“«»]|[*`\"“”«»,;:!?]$");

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
    return read(file.toString(), TextFile.lines(file), inflection);
  }

  /** Reads the lines of a file, of which there must be some. */
  public static List<UserWord> read(List<Line> lines, Inflection inflection) {
    return read(lines.get(0).source(), lines, inflection);
  }

  private static List<UserWord> read(String file, List<Line> lines, Inflection inflection) {
    UserLexicon reader = new UserLexicon(inflection);
    List<UserWord> words = new ArrayList<>();
    Places blank = new Places();
    Places marked = new Places();
    for (Row row : HeadedTable.read(lines, FIELDS)) {
      if (isBlank(row)) {
        blank.add("line " + row.line().number());
      } else {
        words.addAll(reader.words(row));
        if (MARKUP.matcher(row.cell(0)).find()) {
          marked.add("line " + row.line().number());
        }
      }
    }
    blank.remark(file + ": rows without a lemma are passed over");
    marked.remark(file + ": lemmas with markup or punctuation will hardly match a word");
    if (words.isEmpty()) {
      Remarks.say(file + ": holds no words");
    }
    return words;
  }

  /** A row without a lemma, unless that may have slipped into the next cell. */
  private static boolean isBlank(Row row) {
    return row.cell(0).isEmpty() && (row.cell(1).isEmpty() || UPOS.contains(row.cell(1)));
  }

  /** Whether this is one of the tags of Universal Dependencies. */
  public static boolean isTag(String tag) {
    return UPOS.contains(tag) || tag.equals("PUNCT") || tag.equals("SYM");
  }

  /** The line from which {@link #read} makes the entry. */
  public static String line(Entry entry) {
    return entry.lemma() + "\t" + entry.pos() + "\t" + entry.inflectionClass();
  }

  private List<UserWord> words(Row row) {
    Line line = row.line();
    String lemma = row.cell(0);
    if (lemma.isEmpty() || lemma.chars().anyMatch(Character::isWhitespace)) {
      throw line.error("the lemma must be one word, and tabs, ; or , must separate the columns");
    }
    if (row.cell(1).isEmpty() && lemma.matches(".*(?:;|,\\p{Lu}{3}|,,).*")) {
      throw line.error("this line's columns are separated otherwise than those of the other lines");
    }
    String pos = row.cell(1).toUpperCase(Locale.ROOT);
    if (!pos.isEmpty() && !UPOS.contains(pos)) {
      throw line.error("'" + row.cell(1) + "' is no UPOS tag, such as NOUN, VERB or ADJ");
    }
    String structure = row.cell(3).equalsIgnoreCase(WHOLE) ? WHOLE : row.cell(3);
    if (!structure.isEmpty() && !isStructure(structure)) {
      throw line.error(
          "the structure must be 'whole' or a bracketed tree, not '" + structure + "'");
    }
    String name = row.cell(2);
    List<Entry> entries =
        name.isEmpty() ? classify(lemma, pos) : List.of(given(line, lemma, pos, name));
    return entries.stream()
        .map(entry -> new UserWord(line, entry, structure.isEmpty() ? null : structure))
        .toList();
  }

  private Entry given(Line line, String lemma, String pos, String name) {
    if (isStructure(name)) {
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

  private static boolean isStructure(String cell) {
    return cell.equalsIgnoreCase(WHOLE) || cell.startsWith("(");
  }
}

package org.wortbaum.internal.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.text.InputException;

/** Reads a user's lemmas: bare, tagged as in DErivBase, or followed by a UPOS tag. */
public final class LemmaList {
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;\"]+");

  private LemmaList() {}

  /** The words of a line, which may hold a whole family of DErivBase. */
  public static List<ClassedLemma> words(String line, Families families) {
    List<String> fields =
        SEPARATOR
            .splitAsStream(Normalizer.normalize(line, Normalizer.Form.NFC))
            .filter(field -> !field.isEmpty())
            .toList();
    if (fields.size() == 2 && ClassedLemma.parse(fields.get(1)) == null) {
      String tag = fields.get(1);
      ClassedLemma tagged = ClassedLemma.parse(fields.get(0) + "_" + tag);
      return tagged == null ? untagged(fields.get(0), pos(tag), families) : List.of(tagged);
    }
    List<ClassedLemma> words = new ArrayList<>();
    for (String field : fields) {
      ClassedLemma tagged = ClassedLemma.parse(field);
      if (tagged == null && (fields.size() > 1 || field.contains("_"))) {
        throw new InputException(
            "expected a lemma with _Nm, _Nf, _Nn, _N, _A or _V, but found "
                + Item.shortened(field));
      }
      words.addAll(tagged == null ? untagged(field, null, families) : List.of(tagged));
    }
    return words;
  }

  /** The user's spelling stands, even where the parser would cite the word otherwise. */
  private static List<ClassedLemma> untagged(String lemma, @Nullable Pos pos, Families families) {
    List<ClassedLemma> words = families.words(lemma, pos);
    if (words.isEmpty()) {
      throw new InputException(lemma + " is no noun, verb, adjective or adverb");
    }
    return words.stream()
        .map(word -> new ClassedLemma(lemma, word.category(), word.gender()))
        .toList();
  }

  private static Pos pos(String tag) {
    try {
      return Pos.valueOf(tag.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new InputException(Item.shortened(tag) + " is no word class; try NOUN, VERB or ADJ", e);
    }
  }
}

package org.wortbaum.internal.families;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.wortbaum.Pos;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Lexicon;

/** A set of words, found by their letters whatever their case. Immutable. */
public final class LemmaSet {
  private final List<ClassedLemma> words;
  private final Map<String, List<ClassedLemma>> byLetters;

  public LemmaSet(Collection<ClassedLemma> words) {
    this.words = List.copyOf(new LinkedHashSet<>(words));
    byLetters = new HashMap<>(2 * words.size());
    for (ClassedLemma word : this.words) {
      byLetters.computeIfAbsent(word.letters(), key -> new ArrayList<>(1)).add(word);
    }
  }

  /** A lexicon's nouns, names, verbs, adjectives and adverbs that are written as one word. */
  public static LemmaSet of(Lexicon lexicon) {
    Map<String, String> featsOfClass = new HashMap<>();
    List<ClassedLemma> words = new ArrayList<>();
    for (Entry entry : lexicon.entries()) {
      Category category = Category.of(Pos.valueOf(entry.pos()));
      if (category != null && entry.lemma().indexOf(' ') < 0) {
        String feats =
            featsOfClass.computeIfAbsent(
                entry.inflectionClass(),
                key ->
                    lexicon.inflection().paradigm(entry).stream()
                        .map(Form::feats)
                        .findFirst()
                        .orElse(""));
        words.add(ClassedLemma.of(entry.lemma(), category, feats));
      }
    }
    return new LemmaSet(words);
  }

  public List<ClassedLemma> words() {
    return words;
  }

  /** The words with these lower-case letters. */
  public List<ClassedLemma> spelled(String letters) {
    return byLetters.getOrDefault(letters, List.of());
  }

  public boolean contains(ClassedLemma word) {
    return spelled(word.letters()).contains(word);
  }
}

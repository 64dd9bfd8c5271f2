package org.wortbaum.internal.analyzer.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;

/**
 * Counts what a lexicon's words do that a new word may do by analogy: how they begin and end, and
 * which stems, changes and affixes they are made of. The static methods give the keys, from
 * fingerprints. For one thread.
 */
public final class Precedents {
  /** So many first or last letters of a lemma are counted, and one more. */
  public static final int LETTERS = 3;

  private static final int BITS = 8;

  /** What a language has that does not go by analogy. */
  public static final WordTable NONE = WordTable.withRoomFor(0, BITS);

  private enum Kind {
    LEMMA,
    BEGINNING,
    END,
    FAMILY,
    STEM,
    CHANGE,
    CHANGE_BEFORE,
    AFFIX
  }

  private record Branch(LexemeText.Part part, List<Branch> children) {}

  private final MorphIndex index;
  private final Rules rules;

  /** The lexemes of each lemma. Only training asks for them. */
  private @Nullable Map<Long, List<Integer>> lexemes;

  public Precedents(MorphIndex index, Rules rules) {
    this.index = index;
    this.rules = rules;
  }

  /** The lexemes with this lemma. */
  public static long lemma(long lemma) {
    return key(Kind.LEMMA, lemma, 0);
  }

  public static long beginning(long letters) {
    return key(Kind.BEGINNING, letters, 0);
  }

  public static long end(long letters, int classIndex) {
    return key(Kind.END, letters, classIndex);
  }

  /** The words that have this lemma as a part. */
  public static long family(long lemma) {
    return key(Kind.FAMILY, lemma, 0);
  }

  /** Those of them in which another part follows it, and it has this change or none. */
  public static long stem(long lemma, long change) {
    return key(Kind.STEM, lemma, change);
  }

  /** The words in which a stem has this {@link Fingerprint#change}. */
  public static long change(long change) {
    return key(Kind.CHANGE, change, 0);
  }

  public static long changeBefore(long change, long affix) {
    return key(Kind.CHANGE_BEFORE, change, affix);
  }

  /** The words of a class that this prefix or suffix has made. */
  public static long affix(long form, boolean prefix, int classIndex) {
    return key(Kind.AFFIX, form, 2L * classIndex + (prefix ? 1 : 0));
  }

  private static long key(Kind kind, long a, long b) {
    return (a * 0xD6E8FEB86659FD93L + b) * 0xC2B2AE3D27D4EB4FL + kind.ordinal();
  }

  /** The counts in the whole lexicon. */
  public WordTable ofAll() {
    Map<Long, Integer> counts = new HashMap<>();
    for (int lexeme = 0; lexeme < index.size(); lexeme++) {
      keys(lexeme, key -> counts.merge(key, 1, Integer::sum));
    }
    return table(counts);
  }

  /** The share that these lemmas have in the counts. */
  public WordTable of(Iterable<Long> lemmas) {
    Map<Long, List<Integer>> known = lexemes();
    Map<Long, Integer> counts = new HashMap<>();
    for (long lemma : lemmas) {
      for (int lexeme : known.getOrDefault(lemma, List.of())) {
        keys(lexeme, key -> counts.merge(key, 1, Integer::sum));
      }
    }
    return table(counts);
  }

  private Map<Long, List<Integer>> lexemes() {
    if (lexemes == null) {
      lexemes = new HashMap<>();
      for (int lexeme = 0; lexeme < index.size(); lexeme++) {
        lexemes.computeIfAbsent(index.fingerprint(lexeme), key -> new ArrayList<>(1)).add(lexeme);
      }
    }
    return lexemes;
  }

  private static WordTable table(Map<Long, Integer> counts) {
    WordTable table = WordTable.withRoomFor(counts.size(), BITS);
    counts.forEach((key, count) -> table.put(key, Math.min(count, (1 << BITS) - 1)));
    return table;
  }

  private void keys(int lexeme, LongConsumer keys) {
    if (index.source(lexeme) == Source.AFFIX) {
      return;
    }
    LexemeText text = index.text(lexeme);
    String word = text.lemma();
    keys.accept(lemma(index.fingerprint(lexeme)));
    for (int length = LETTERS; length <= Math.min(LETTERS + 1, word.length()); length++) {
      keys.accept(beginning(Fingerprint.of(word.substring(0, length))));
      keys.accept(
          end(
              Fingerprint.of(word.substring(word.length() - length)),
              RuleGrammar.classIndex(index.symbol(lexeme))));
    }
    if (index.hasTree(lexeme)) {
      step(read(text), word, keys);
    }
  }

  private static Branch read(LexemeText text) {
    Branch branch = new Branch(text.next(), new ArrayList<>());
    for (int i = 0; i < branch.part().children(); i++) {
      branch.children().add(read(text));
    }
    return branch;
  }

  /** Counts a step, and those below it that make no lexeme of their own. */
  private void step(Branch node, String word, LongConsumer keys) {
    List<Branch> children = node.children();
    WordClass made = rules.labelled(node.part().label());
    for (int i = 0; i < children.size() && made != null; i++) {
      LexemeText.Part part = children.get(i).part();
      long lemma = Fingerprint.of(part.lemma());
      WordClass wordClass = rules.labelled(part.label());
      boolean last = i + 1 == children.size();
      if (wordClass == null) {
        if (i == 0 || last) {
          keys.accept(affix(lemma, i == 0, made.index()));
        }
      } else if (children.size() > 1) {
        keys.accept(family(lemma));
        if (!last) {
          String letters = word.substring(part.start(), Math.max(part.start(), part.nextStart()));
          long change =
              Fingerprint.change(
                  lemma, part.lemma().length(), Fingerprint.of(letters), letters.length());
          keys.accept(stem(lemma, change));
          keys.accept(change(change));
          keys.accept(changeBefore(change, Fingerprint.of(children.get(i + 1).part().lemma())));
        }
      }
      if (wordClass != null && index.listing(lemma, wordClass.index()) == Listing.UNLISTED) {
        step(children.get(i), word, keys);
      }
    }
  }
}

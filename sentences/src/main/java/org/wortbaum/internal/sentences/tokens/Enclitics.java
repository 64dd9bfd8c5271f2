package org.wortbaum.internal.sentences.tokens;

import static org.wortbaum.internal.sentences.data.Letters.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.sentences.data.Table;

/**
 * The words that lean on the word before them and keep their short spelling, as {@code n't} does in
 * {@code don't}. Immutable.
 */
public final class Enclitics {
  /** The word that a short one stands for: {@code ca} is {@code can}. */
  public record FullWord(String text, Pos pos) {}

  /** It holds after one of some words, or before one; with neither it always holds. */
  private record Meaning(FullWord word, List<String> after, List<String> before) {
    boolean holds(String previous, String next) {
      return (after.isEmpty() || after.contains(previous))
          && (before.isEmpty() || before.contains(next));
    }
  }

  private final Set<String> endings;
  private final Set<String> beforeBareApostrophe;
  private final Map<String, List<Meaning>> meanings = new HashMap<>();

  Enclitics(Table table) {
    endings = table.words("enclitic");
    beforeBareApostrophe = table.words("bare-apostrophe");
    for (List<String> row : table.rows("short")) {
      FullWord word = new FullWord(row.get(1), Pos.valueOf(row.get(2)));
      meanings
          .computeIfAbsent(row.get(0), key -> new ArrayList<>())
          .add(new Meaning(word, neighbours(row, "after"), neighbours(row, "before")));
    }
  }

  private static List<String> neighbours(List<String> row, String side) {
    return row.size() > 3 && row.get(3).equals(side) ? row.subList(4, row.size()) : List.of();
  }

  /** Whether the neighbours of some word decide what it stands for. */
  public boolean haveMeanings() {
    return !meanings.isEmpty();
  }

  /**
   * What a word stands for between its neighbours, which are empty at the ends of a sentence. Null
   * if it stands for itself.
   *
   * @param given its class, if the input says, which counts for more than its neighbours
   */
  public @Nullable FullWord fullWord(
      String previous, String word, String next, @Nullable Pos given) {
    for (Meaning meaning : meanings.getOrDefault(key(word), List.of())) {
      if ((given == null || given == meaning.word().pos())
          && meaning.holds(key(previous), key(next))) {
        return meaning.word();
      }
    }
    return null;
  }

  /** Whether an apostrophe behind the word is an enclitic: {@code students'}. */
  boolean takesBareApostrophe(String word) {
    return !beforeBareApostrophe.isEmpty()
        && beforeBareApostrophe.stream().anyMatch(lower(word)::endsWith);
  }

  /** The token's words as they are written: {@code should}, {@code n't}, {@code 've}. */
  List<String> cut(String token) {
    for (String ending : endings) {
      int start = token.length() - ending.length();
      if (start > 0 && key(token.substring(start)).equals(ending)) {
        List<String> words = new ArrayList<>(cut(token.substring(0, start)));
        words.add(token.substring(start));
        return words;
      }
    }
    return List.of(token);
  }

  private static String key(String word) {
    String key = lower(word);
    for (int i = 0; i < Tokenizer.APOSTROPHES.length(); i++) {
      key = key.replace(Tokenizer.APOSTROPHES.charAt(i), '\'');
    }
    return key;
  }
}

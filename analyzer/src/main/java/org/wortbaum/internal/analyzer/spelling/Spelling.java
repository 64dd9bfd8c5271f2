package org.wortbaum.internal.analyzer.spelling;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.text.Typography;

/**
 * A word in the letters that the lexicon uses, each with its place in the word as typed. Those are
 * composed, in lower case, and without ligatures, invisible signs, gender marks and the punctuation
 * around the word.
 */
public final class Spelling {
  public static final char HYPHEN = '-';

  /** The places in a word that is only letters. */
  private static final int[] STARTS = counting(0);

  private static final int[] ENDS = counting(1);

  private final String typed;
  private final char[] letters;
  private final int[] starts;
  private final int[] ends;
  private final long[] hashes;
  private final List<Rules.Respelling> changes;
  private final boolean hyphen;

  /** Whether any but the first typed sign is a capital. */
  private final boolean innerCapital;

  private Spelling(
      String typed,
      char[] letters,
      int[] starts,
      int[] ends,
      boolean innerCapital,
      List<Rules.Respelling> changes) {
    this.typed = typed;
    this.letters = letters;
    this.starts = starts;
    this.ends = ends;
    this.changes = changes;
    hashes = new long[letters.length + 1];
    long hash = 0;
    boolean anyHyphen = false;
    for (int i = 0; i < letters.length; i++) {
      hash = Fingerprint.extend(hash, letters[i]);
      hashes[i + 1] = hash;
      anyHyphen |= letters[i] == HYPHEN;
    }
    hyphen = anyHyphen;
    this.innerCapital = innerCapital;
  }

  public static Spelling of(String typed, List<Rules.Mark> marks) {
    char[] letters = typed.toCharArray();
    boolean innerCapital = false;
    for (int i = 0; i < letters.length; i++) {
      char sign = letters[i];
      if (sign < 'a' || sign > 'z') {
        if (!Character.isLetter(sign) || Typography.isLigature(sign)) {
          return ofSigns(typed, marks);
        }
        innerCapital |= i > 0 && Character.isUpperCase(sign);
        letters[i] = Character.toLowerCase(sign);
      }
    }
    return letters.length > STARTS.length
        ? ofSigns(typed, marks)
        : new Spelling(typed, letters, STARTS, ENDS, innerCapital, List.of());
  }

  private static Spelling ofSigns(String typed, List<Rules.Mark> marks) {
    int start = Punctuation.start(typed);
    int end = Punctuation.end(typed, start);
    char[] letters = new char[Typography.withoutLigatures(typed).length()];
    int[] starts = new int[letters.length];
    int[] ends = new int[letters.length];
    int size = 0;
    String closer = "";
    boolean innerCapital = false;
    for (int i = start; i < end; i++) {
      char sign = typed.charAt(i);
      innerCapital |= i > start && Character.isUpperCase(sign);
      if (Typography.isLigature(sign)) {
        for (char letter : Typography.withoutLigatures(String.valueOf(sign)).toCharArray()) {
          letters[size] = letter;
          starts[size] = i;
          ends[size++] = i + 1;
        }
        continue;
      }
      if (!Character.isLetter(sign)) {
        Rules.Mark mark = size == 0 ? null : markAt(typed, i, end, marks);
        if (mark != null) {
          closer = mark.closer();
          i += mark.sign().length() - 1;
          continue;
        }
        int type = Character.getType(sign);
        if (type == Character.FORMAT || closer.indexOf(sign) >= 0) {
          continue;
        }
        if (type == Character.NON_SPACING_MARK && size > 0) {
          String composed =
              Normalizer.normalize(
                  new String(new char[] {letters[size - 1], sign}), Normalizer.Form.NFC);
          if (composed.length() == 1) {
            letters[size - 1] = composed.charAt(0);
            ends[size - 1] = i + 1;
            continue;
          }
        }
        sign = type == Character.DASH_PUNCTUATION ? HYPHEN : sign;
      }
      letters[size] = Character.toLowerCase(sign);
      starts[size] = i;
      ends[size++] = i + 1;
    }
    return new Spelling(
        typed,
        size == letters.length ? letters : Arrays.copyOf(letters, size),
        starts,
        ends,
        innerCapital,
        List.of());
  }

  private static int[] counting(int first) {
    int[] numbers = new int[128];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = first + i;
    }
    return numbers;
  }

  private static Rules.@Nullable Mark markAt(
      String typed, int at, int end, List<Rules.Mark> marks) {
    for (Rules.Mark mark : marks) {
      int after = at + mark.sign().length();
      if (typed.startsWith(mark.sign(), at)
          && typed.regionMatches(true, after, mark.before(), 0, mark.before().length())
          && (!mark.last() || after + mark.before().length() + mark.closer().length() == end)) {
        return mark;
      }
    }
    return null;
  }

  /** Lower case, letter for letter. */
  public static String lower(String word) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toLowerCase(letters[i]);
    }
    return new String(letters);
  }

  /** With its first letter as a capital, or not. */
  public static String initial(String text, boolean capital) {
    char first =
        capital ? Character.toUpperCase(text.charAt(0)) : Character.toLowerCase(text.charAt(0));
    if (first == text.charAt(0)) {
      return text;
    }
    char[] changed = text.toCharArray();
    changed[0] = first;
    return new String(changed);
  }

  public static boolean hasInnerCapital(String text) {
    for (int i = 1; i < text.length(); i++) {
      if (Character.isUpperCase(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** How many first letters two words have in common. */
  public static int sharedLength(String a, String b) {
    int shared = 0;
    while (shared < a.length() && shared < b.length() && a.charAt(shared) == b.charAt(shared)) {
      shared++;
    }
    return shared;
  }

  public boolean hasAt(int at, String text) {
    if (at < 0 || at + text.length() > letters.length) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (letters[at + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /**
   * With the rule applied at one place. Letters beyond the typed ones share the last one's place.
   */
  Spelling respell(int at, Rules.Respelling rule) {
    int old = rule.typed().length();
    int added = rule.standard().length();
    int size = letters.length - old + added;
    char[] newLetters = new char[size];
    int[] newStarts = new int[size];
    int[] newEnds = new int[size];
    for (int i = 0; i < size; i++) {
      boolean inside = i >= at && i < at + added;
      int origin = i < at ? i : inside ? Math.min(i, at + old - 1) : i - added + old;
      newLetters[i] = inside ? rule.standard().charAt(i - at) : letters[origin];
      newStarts[i] = starts[origin];
      newEnds[i] = ends[i == at + added - 1 ? at + old - 1 : origin];
    }
    List<Rules.Respelling> more = new ArrayList<>(changes);
    more.add(rule);
    return new Spelling(typed, newLetters, newStarts, newEnds, innerCapital, more);
  }

  public String typed() {
    return typed;
  }

  public int length() {
    return letters.length;
  }

  public char letter(int at) {
    return letters[at];
  }

  public String text(int from, int to) {
    return new String(letters, from, to - from);
  }

  /** What it costs to assume that the writer meant this spelling. */
  public double cost() {
    double cost = 0;
    for (int i = 0; i < changes.size(); i++) {
      cost += changes.get(i).cost();
    }
    return cost;
  }

  /** The rules that led here from the typed letters. */
  public List<Rules.Respelling> changes() {
    return changes;
  }

  /** The fingerprint of all its letters. */
  public long fingerprint() {
    return hashes[letters.length];
  }

  boolean hasAnyOf(String signs) {
    for (int i = 0; i < letters.length && !signs.isEmpty(); i++) {
      if (signs.indexOf(letters[i]) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a capital is typed after the first of these letters, as in an abbreviation. */
  public boolean hasInnerCapital(int from, int to) {
    for (int at = from + 1; innerCapital && at < to; at++) {
      if (typedAsCapital(at)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasHyphen() {
    return hyphen;
  }

  /** Whether hyphens or the word's ends lie on both sides of these letters. */
  public boolean standsApart(int from, int to) {
    return (from == 0 || letters[from - 1] == HYPHEN)
        && (to == letters.length || letters[to] == HYPHEN);
  }

  public long fingerprint(int from, int to) {
    return Fingerprint.rest(hashes[to], hashes[from], to - from);
  }

  public boolean typedAsCapital(int at) {
    return Character.isUpperCase(typed.charAt(starts[at]));
  }

  /** Whether it is typed in capitals throughout, so that a capital says nothing. */
  public boolean isShouted() {
    for (int i = 0; i < typed.length(); i++) {
      // A small letter that has no capital of its own may stand among capitals.
      if (Character.toUpperCase(typed.charAt(i)) != typed.charAt(i)) {
        return false;
      }
    }
    return typed.length() > 1;
  }

  /** Where a part that begins with this letter begins in the typed word. */
  public int typedStart(int at) {
    return starts[at];
  }

  /**
   * Where a part that ends before this letter ends in the typed word. A letter that two parts share
   * goes to the second: {@code Schif|fahrt}.
   */
  public int typedEnd(int at) {
    return at < letters.length ? Math.min(ends[at - 1], starts[at]) : ends[at - 1];
  }
}

package org.wortbaum.internal.sentences.tokens;

import static org.wortbaum.internal.sentences.data.Letters.hasCapital;
import static org.wortbaum.internal.sentences.data.Letters.lower;

import java.util.List;
import java.util.Set;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.text.Typography;

/** Finds where the tokens of a line end. Immutable. */
final class Tokenizer {
  static final String APOSTROPHES = "'’´`‘";
  static final String HYPHENS = "-‐‑";

  /** Quotes and markup, which no web or mail address holds. */
  private static final String NOT_IN_ADDRESS = "<>\"`|\\{}„“”‚‘’»«›‹…";

  private final Set<String> abbreviations;
  private final Set<String> abbreviatedHeads;
  private final Set<String> numbered;
  private final Set<String> introducing;
  private final Set<String> openers;
  private final Set<String> beforeOrdinal;
  private final Set<String> coordinators;
  private final Set<String> domains;
  private final List<Rules.Mark> genderMarks;
  private final Set<String> clipped;

  Tokenizer(Set<String> abbreviations, List<Rules.Mark> genderMarks, Table table) {
    this.abbreviations = abbreviations;
    abbreviatedHeads = table.words("abbreviated-head");
    numbered = table.words("numbered");
    introducing = table.words("introducing");
    openers = table.words("opener");
    beforeOrdinal = table.words("before-ordinal");
    coordinators = table.words("coordinator");
    domains = table.words("domain");
    // A mark with no letters behind it is an enclitic, which has its own rules.
    this.genderMarks = genderMarks.stream().filter(mark -> !mark.before().isEmpty()).toList();
    clipped = table.words("clipped");
  }

  /** The first index from this one on that is no space, or the line's length. */
  static int skipSpaces(String line, int from) {
    int at = from;
    while (at < line.length() && (isSpace(line, at) || Typography.isInvisible(line.charAt(at)))) {
      at++;
    }
    return at;
  }

  static boolean isSpace(String line, int at) {
    if (at >= line.length()) {
      return true;
    }
    char c = line.charAt(at);
    return c <= ' ' || c == '\u0085' || Character.isSpaceChar(c);
  }

  /** Whether a word begins here, after the given token, which is empty at a sentence's start. */
  boolean beginsWord(String line, int at, String previous) {
    if (isLetterOrDigit(line, at)) {
      return true;
    }
    if (isAnyOf(HYPHENS, line, at)) {
      // Sonnenaufgang und -untergang
      return coordinators.contains(previous)
          && isLetterOrDigit(line, at + 1)
          && Character.isLowerCase(line.charAt(at + 1));
    }
    // 'ne
    return isAnyOf(APOSTROPHES, line, at)
        && clipped.contains(line.substring(at + 1, lettersEnd(line, at + 1)));
  }

  int wordEnd(String line, int start, String previous) {
    int end = lettersEnd(line, isLetterOrDigit(line, start) ? start : start + 1);
    for (int joint = joint(line, end); joint > 0; joint = joint(line, end)) {
      end = lettersEnd(line, end + joint);
    }
    if (line.startsWith("://", end)
        || (line.startsWith("www.", start) && end == start + 3)
        || (line.startsWith("@", end) && isLetterOrDigit(line, end + 1))) {
      return addressEnd(line, end);
    }
    if (isAnyOf(HYPHENS, line, end)) {
      // Vor- und Nachteile, Ein-/Ausgang
      return isSpace(line, end + 1) || isAnyOf(",/)", line, end + 1) ? end + 1 : end;
    }
    if (!line.startsWith(".", end) || line.startsWith("...", end)) {
      return end;
    }
    int dotted = initialsEnd(line, start);
    if (dotted > end + 1) {
      return dotted;
    }
    return takesPeriod(line.substring(start, end), previous, line, end + 1) ? end + 1 : end;
  }

  static int markEnd(String line, int start) {
    if (line.startsWith("...", start)) {
      return start + 3;
    }
    int end = line.offsetByCodePoints(start, 1);
    while (end < line.length() && modifies(line.codePointAt(end))) {
      end = line.offsetByCodePoints(end, 1);
    }
    return end;
  }

  /** Whether an abbreviation's period is a full stop too: {@code Äpfel usw. Dann ging er}. */
  boolean endsSentence(String abbreviation, String previous, String line, int end) {
    String word = lower(abbreviation.substring(0, abbreviation.length() - 1));
    return !introducing.contains(word)
        && !introducing.contains(lower(previous) + word)
        && !Character.isDigit(word.charAt(0))
        && opensSentence(line, skipSpaces(line, end));
  }

  /** The length of the sign at the index if it stands inside a word, and else 0. */
  private int joint(String line, int at) {
    if (isSpace(line, at)) {
      return 0;
    }
    for (Rules.Mark mark : genderMarks) {
      int length = line.startsWith(mark.sign(), at) ? genderedLength(line, at, mark) : 0;
      if (length > 0) {
        return length;
      }
    }
    if (!isLetterOrDigit(line, at + 1)) {
      return 0;
    }
    boolean inNumber =
        Character.isDigit(line.charAt(at - 1)) && Character.isDigit(line.charAt(at + 1));
    boolean joins =
        isAnyOf(HYPHENS + APOSTROPHES + "_", line, at)
            || (inNumber && isAnyOf(".,:", line, at))
            || (line.charAt(at) == '.'
                && domains.contains(line.substring(at + 1, lettersEnd(line, at + 1))));
    return joins ? 1 : 0;
  }

  /**
   * That of {@code *innen} or {@code (r)}; 0 if the letters after the sign make it no gender mark.
   */
  private static int genderedLength(String line, int at, Rules.Mark mark) {
    int start = at + mark.sign().length();
    int end = lettersEnd(line, start);
    String letters = lower(line.substring(start, end));
    boolean fits = mark.last() ? letters.equals(mark.before()) : letters.startsWith(mark.before());
    return fits && line.startsWith(mark.closer(), end) ? end + mark.closer().length() - at : 0;
  }

  private boolean takesPeriod(String word, String previous, String line, int after) {
    int next = skipSpaces(line, after);
    if (Character.isDigit(word.charAt(0)) && word.matches("\\d{1,3}|\\d\\d?\\.\\d\\d?")) {
      return isOrdinal(word, previous, line, next);
    }
    String key = lower(word);
    if (word.length() == 1 || abbreviations.contains(key)) {
      return true;
    }
    boolean beforeNumber =
        next < line.length() && (Character.isDigit(line.charAt(next)) || line.charAt(next) == '§');
    return (beforeNumber && numbered.contains(key))
        || abbreviatedHeads.stream().anyMatch(key::endsWith)
        || (word.matches("[IVX]{2,5}") && next < line.length() && !opensSentence(line, next));
  }

  private boolean isOrdinal(String number, String previous, String line, int next) {
    boolean goesOn = next < line.length() && number.length() != 3;
    if (previous.isEmpty()) {
      // 1. Der Mieter zahlt.
      return goesOn && !beforeOrdinal.isEmpty();
    }
    return !beforeOrdinal.isEmpty()
        && !opensSentence(line, next)
        && (goesOn || beforeOrdinal.contains(lower(previous)));
  }

  private boolean opensSentence(String line, int at) {
    String word = line.substring(at, lettersEnd(line, at));
    return !word.isEmpty() && hasCapital(word) && openers.contains(lower(word));
  }

  /** The end of {@code z.B.} or {@code i.d.R.}. */
  private static int initialsEnd(String line, int start) {
    int end = start;
    while (line.startsWith(".", end + 1) && Character.isLetter(line.charAt(end))) {
      end += 2;
    }
    return end;
  }

  /** An address owns the brackets that it opens: {@code example.org/Bank_(Möbel)}. */
  private static int addressEnd(String line, int from) {
    int end = from;
    int open = 0;
    while (!isSpace(line, end)
        && !isAnyOf(NOT_IN_ADDRESS, line, end)
        && !line.startsWith("**", end)) {
      open += isAnyOf("([", line, end) ? 1 : isAnyOf(")]", line, end) ? -1 : 0;
      if (open < 0) {
        break;
      }
      end++;
    }
    while (end > from && isAnyOf(".,;:!?'*_~([", line, end - 1)) {
      end--;
    }
    return end;
  }

  private static int lettersEnd(String line, int from) {
    int end = from;
    while (isLetterOrDigit(line, end)
        || (end > from && end < line.length() && modifies(line.codePointAt(end)))) {
      end += Character.charCount(line.codePointAt(end));
    }
    return end;
  }

  /** Accents, soft hyphens and the colours of emoji, which belong to the sign before them. */
  private static boolean modifies(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.FORMAT
        || (type == Character.MODIFIER_SYMBOL && Character.isSupplementaryCodePoint(c));
  }

  /** Lowered and raised digits count: CO₂, m². */
  private static boolean isLetterOrDigit(String line, int at) {
    return at < line.length()
        && (Character.isLetterOrDigit(line.codePointAt(at))
            || Character.getType(line.codePointAt(at)) == Character.OTHER_NUMBER);
  }

  private static boolean isAnyOf(String signs, String line, int at) {
    return at < line.length() && signs.indexOf(line.charAt(at)) >= 0;
  }
}

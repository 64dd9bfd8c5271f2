package org.wortbaum.internal.analyzer.rules;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Typography;

/**
 * How words of some classes make stems of one type: {@code Wolle → woll}.
 *
 * @param type the stem type's bit
 * @param from the types of the stems to start from; zero for the lemma
 * @param edits each one that fits gives a stem; with none, the start is taken as it is
 * @param before if not empty, the stems are those that the paradigm has before this ending, or with
 *     0 before none
 * @param cell if not empty, the stems are the forms with exactly these features
 */
public record StemRule(
    long type, int classes, long from, List<Edit> edits, String before, String cell) {

  /** Replaces a word's end, written {@code old>new}; {@code old} may be a regular expression. */
  public static final class Edit {
    private final Line line;
    private final String old;
    private final String replacement;
    private final boolean literal;

    /** Compiled on first use, as parsing with the bundled lexicon applies no edit. */
    private volatile @Nullable Pattern pattern;

    Edit(Line line, String text) {
      int arrow = text.lastIndexOf('>');
      if (arrow < 0) {
        throw line.error("expected old>new, but found " + text);
      }
      this.line = line;
      old = text.substring(0, arrow);
      replacement = text.substring(arrow + 1);
      boolean letters = true;
      for (int i = 0; i < old.length(); i++) {
        letters &= Typography.isLetterOrMark(old.charAt(i));
      }
      literal = letters;
    }

    public @Nullable String apply(String word) {
      if (literal) {
        return word.endsWith(old)
            ? word.substring(0, word.length() - old.length()) + replacement
            : null;
      }
      try {
        Pattern compiled = pattern;
        if (compiled == null) {
          compiled = Pattern.compile("(?:" + old + ")$");
          pattern = compiled;
        }
        Matcher matcher = compiled.matcher(word);
        return matcher.find() ? matcher.replaceFirst(replacement) : null;
      } catch (PatternSyntaxException e) {
        throw line.error(old + " is no regular expression: " + e.getDescription());
      } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
        throw line.error(replacement + " does not fit " + old + ": " + e.getMessage());
      }
    }
  }
}

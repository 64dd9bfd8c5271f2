package org.wortbaum.internal.treebank;

/**
 * A label with what the transformations added to it; an absent part is empty. As text it is {@code
 * label[morpheme]{suffix}^parent}, so {@code Suff[lich]^Adj} is the suffix -lich under an
 * adjective.
 */
public record Symbol(String label, String morpheme, String suffix, String parent) {
  private static final String MARKS = "[]{}^";

  public static Symbol plain(String label) {
    return new Symbol(label, "", "", "");
  }

  /** The inverse of {@link #toString}. */
  public static Symbol parse(String text) {
    int caret = indexOrEnd(text, '^');
    String own = text.substring(0, caret);
    int labelEnd = Math.min(indexOrEnd(own, '['), indexOrEnd(own, '{'));
    return new Symbol(
        Brackets.unescape(own.substring(0, labelEnd)),
        between(own, '[', ']'),
        between(own, '{', '}'),
        caret == text.length() ? "" : Brackets.unescape(text.substring(caret + 1)));
  }

  public Symbol withMorpheme(String newMorpheme) {
    return new Symbol(label, newMorpheme, suffix, parent);
  }

  public Symbol withSuffix(String newSuffix) {
    return new Symbol(label, morpheme, newSuffix, parent);
  }

  public Symbol withParent(String newParent) {
    return new Symbol(label, morpheme, suffix, newParent);
  }

  /** Whether the symbol names a morpheme, and so, as a preterminal, yields no other. */
  public boolean isSpecialised() {
    return !morpheme.isEmpty() || !suffix.isEmpty();
  }

  @Override
  public String toString() {
    return escape(label)
        + (morpheme.isEmpty() ? "" : "[" + escape(morpheme) + "]")
        + (suffix.isEmpty() ? "" : "{" + escape(suffix) + "}")
        + (parent.isEmpty() ? "" : "^" + escape(parent));
  }

  private static String escape(String part) {
    String escaped = Brackets.escape(part);
    for (int i = 0; i < MARKS.length(); i++) {
      char mark = MARKS.charAt(i);
      if (escaped.indexOf(mark) >= 0) {
        escaped = escaped.replace(String.valueOf(mark), Brackets.code(mark));
      }
    }
    return escaped;
  }

  private static int indexOrEnd(String text, char mark) {
    int at = text.indexOf(mark);
    return at < 0 ? text.length() : at;
  }

  private static String between(String text, char open, char close) {
    int start = text.indexOf(open);
    int end = text.indexOf(close);
    return start < 0 || end < start ? "" : Brackets.unescape(text.substring(start + 1, end));
  }
}

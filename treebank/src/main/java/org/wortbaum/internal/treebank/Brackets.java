package org.wortbaum.internal.treebank;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes trees as Penn brackets that read back, whatever their words hold. Loads no CoreNLP. */
public final class Brackets {
  private Brackets() {}

  /** The tree on one line: {@code (Adj (N Freund) (Suff lich))}. */
  public static String write(Tree tree) {
    StringBuilder out = new StringBuilder();
    write(tree, out);
    return out.toString();
  }

  private static void write(Tree tree, StringBuilder out) {
    out.append('(').append(escape(tree.label()));
    if (tree.isLeaf()) {
      out.append(' ').append(escape(tree.word()));
    }
    for (Tree child : tree.children()) {
      write(child, out.append(' '));
    }
    out.append(')');
  }

  /**
   * The text as one token. Brackets become Penn's {@code -LRB-} and {@code -RRB-}; whatever else a
   * reader would drop or misread becomes a backslash, {@code u} and four hexadecimal digits.
   */
  public static String escape(String text) {
    int at = 0;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder().append(text, 0, at);
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (c == '(' || c == ')') {
        out.append(c == '(' ? "-LRB-" : "-RRB-");
      } else if (isInvisible(c) || isSyntax(text, at)) {
        for (char unit : Character.toChars(c)) {
          out.append(code(unit));
        }
      } else {
        out.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
    return out.toString();
  }

  /** The inverse of {@link #escape}. A backslash that starts no escape stands for itself. */
  public static String unescape(String token) {
    if (token.indexOf('\\') < 0 && token.indexOf('-') < 0) {
      return token;
    }
    return Escapes.PATTERN
        .matcher(token)
        .replaceAll(match -> Matcher.quoteReplacement(decode(match.group())));
  }

  static String code(char unit) {
    return "\\u" + HexFormat.of().toHexDigits(unit);
  }

  private static String decode(String escape) {
    return switch (escape) {
      case "-LRB-" -> "(";
      case "-RRB-" -> ")";
      default -> String.valueOf((char) HexFormat.fromHexDigits(escape, 2, 6));
    };
  }

  private static boolean isSyntax(String text, int at) {
    return switch (text.charAt(at)) {
      case '\\' -> true;
      case '#', ':' -> at == 0;
      case '-' -> text.startsWith("LRB", at + 1) || text.startsWith("RRB", at + 1);
      // CoreNLP also takes =LRB= for a bracket, and would find one in -RRB-LRB-.
      case 'L', 'R' ->
          text.startsWith("RB", at + 1) && at > 0 && "=()".indexOf(text.charAt(at - 1)) >= 0;
      default -> false;
    };
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return Character.isSpaceChar(c)
        || type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE;
  }

  /** Holds the pattern apart, so that writing never compiles it. */
  private static final class Escapes {
    static final Pattern PATTERN = Pattern.compile("-[LR]RB-|\\\\u\\p{XDigit}{4}");
  }
}

package org.wortbaum.internal.text;

import java.text.Normalizer;

/** Removes the differences between texts that look the same. */
public final class Typography {
  private Typography() {}

  /**
   * Composes umlauts, takes ligatures apart, drops invisible characters, and turns every kind of
   * space into U+0020.
   */
  public static String clean(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder visible = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isInvisible(c)) {
        visible.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    return withoutLigatures(Normalizer.normalize(visible, Normalizer.Form.NFC));
  }

  /** Whether it is one of the signs for ff, fi, fl, ffi, ffl and st that typeset text has. */
  public static boolean isLigature(char c) {
    return c >= 'ﬀ' && c <= 'ﬆ';
  }

  public static String withoutLigatures(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isLigature(c)) {
        plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** Soft hyphens, zero-width characters, direction marks, and the end-of-file mark of DOS. */
  public static boolean isInvisible(char c) {
    return Character.getType(c) == Character.FORMAT || c == 0x1A;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x300 || c == 0xA0 || c == 0xAD || c == 0x1A) {
        return false;
      }
    }
    return true;
  }

  /** Whether a sign is a letter, or a mark such as the vowel signs of Indian scripts. */
  public static boolean isLetterOrMark(int sign) {
    int type = Character.getType(sign);
    return Character.isLetter(sign)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}

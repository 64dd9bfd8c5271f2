package org.wortbaum.internal.text;

import java.text.Normalizer;

/** Removes the differences between texts that look the same. */
public final class Typography {
  private Typography() {}

  /** Composes umlauts, drops invisible characters, and turns every kind of space into U+0020. */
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
    return Normalizer.normalize(visible, Normalizer.Form.NFC);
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
}

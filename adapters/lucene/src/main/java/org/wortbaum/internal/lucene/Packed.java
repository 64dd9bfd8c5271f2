package org.wortbaum.internal.lucene;

import java.util.Arrays;

/** Numbers and short texts in one array, to be read in the order in which they were written. */
public final class Packed {
  private Packed() {}

  /** Fills an array. */
  public static final class Writer {
    private char[] chars = new char[96];
    private int size;

    /** Takes a number from 0 to 65,535. */
    public void small(int number) {
      makeRoom(1);
      chars[size++] = (char) number;
    }

    public void number(int number) {
      small(number >>> Character.SIZE);
      small(number & Character.MAX_VALUE);
    }

    public void text(String text) {
      small(text.length());
      makeRoom(text.length());
      text.getChars(0, text.length(), chars, size);
      size += text.length();
    }

    private void makeRoom(int more) {
      if (size + more > chars.length) {
        chars = Arrays.copyOf(chars, 2 * (size + more));
      }
    }

    char[] finish() {
      return Arrays.copyOf(chars, size);
    }
  }

  /** Reads an array. */
  public static final class Reader {
    private final char[] chars;
    private int at;

    Reader(char[] chars) {
      this.chars = chars;
    }

    public int small() {
      return chars[at++];
    }

    public int number() {
      return small() << Character.SIZE | small();
    }

    public String text() {
      int length = small();
      at += length;
      return new String(chars, at - length, length);
    }

    /** Passes over the next text, and tells whether it is this one. */
    boolean skips(String text) {
      int length = small();
      boolean same = length == text.length();
      for (int i = 0; same && i < length; i++) {
        same = chars[at + i] == text.charAt(i);
      }
      at += length;
      return same;
    }
  }
}

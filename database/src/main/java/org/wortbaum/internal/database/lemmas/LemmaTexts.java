package org.wortbaum.internal.database.lemmas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.wortbaum.internal.analyzer.index.Image;

/** A sorted list of strings in one array. Its image holds only what each adds to the one before. */
final class LemmaTexts {
  /** No text in UTF-8 has this byte. */
  private static final byte END = (byte) 0xFF;

  private final byte[] bytes;
  private final int[] starts;

  LemmaTexts(Image.Reader in) {
    starts = new int[in.number() + 1];
    bytes = new byte[in.number()];
    Varints shared = new Varints(in.bytes());
    byte[] rests = in.bytes();
    for (int i = 0, from = 0, at = 0; i + 1 < starts.length; i++, from++) {
      int kept = shared.next();
      System.arraycopy(bytes, starts[Math.max(i - 1, 0)], bytes, at, kept);
      at += kept;
      while (rests[from] != END) {
        bytes[at++] = rests[from++];
      }
      starts[i + 1] = at;
    }
  }

  static void write(List<String> sorted, Image.Writer out) {
    Varints shared = new Varints();
    ByteArrayOutputStream rests = new ByteArrayOutputStream();
    byte[] before = {};
    int length = 0;
    for (String text : sorted) {
      byte[] next = text.getBytes(UTF_8);
      int mismatch = Arrays.mismatch(before, next);
      int kept = mismatch < 0 ? next.length : mismatch;
      shared.add(kept);
      rests.write(next, kept, next.length - kept);
      rests.write(END);
      length += next.length;
      before = next;
    }
    out.number(sorted.size());
    out.number(length);
    out.bytes(shared.bytes());
    out.bytes(rests.toByteArray());
  }

  String get(int place) {
    return new String(bytes, starts[place], starts[place + 1] - starts[place], UTF_8);
  }

  /** Whether the string in this place equals the one before it. */
  boolean repeats(int place) {
    return Arrays.equals(
        bytes, starts[place - 1], starts[place], bytes, starts[place], starts[place + 1]);
  }

  /** The places that hold the text, in ascending order. */
  int[] places(String text) {
    int size = starts.length - 1;
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (get(middle).compareTo(text) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int end = low;
    while (end < size && get(end).equals(text)) {
      end++;
    }
    int[] places = new int[end - low];
    for (int i = 0; i < places.length; i++) {
      places[i] = low + i;
    }
    return places;
  }
}

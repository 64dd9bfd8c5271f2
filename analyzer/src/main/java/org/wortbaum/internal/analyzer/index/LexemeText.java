package org.wortbaum.internal.analyzer.index;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads a lexeme's text where it lies: its lemma, and then its tree's nodes in preorder. One
 * lexeme's text is a cache line or two, where a tree of objects would be a dozen. For one thread.
 *
 * <p>A node is its label's number, its start, that of its next sibling, twice the count of its
 * children plus {@link StoredTree#afterLead}, and its lemma. A lemma is its length plus one and its
 * UTF-8, or zero for the lexeme's own. A number has seven bits in each byte, and the eighth if more
 * follow.
 */
public final class LexemeText {
  private static final int DIGIT_BITS = 7;
  private static final int MORE = 1 << DIGIT_BITS;

  private final byte[] bytes;
  private final String[] labels;
  private final int first;
  private int at;

  /** A node's place in the lemma. */
  public record Part(
      String label, String lemma, int start, int nextStart, boolean afterLead, int children) {}

  LexemeText(byte[] bytes, String[] labels, int first) {
    this.bytes = bytes;
    this.labels = labels;
    this.first = first;
    at = first;
    int length = number() - 1;
    at += length;
  }

  /** Writes a lexeme's text. {@code labels} gives a label its number. */
  public static void write(
      String lemma,
      @Nullable StoredTree tree,
      ToIntFunction<String> labels,
      ByteArrayOutputStream out) {
    write(lemma, out);
    if (tree != null) {
      write(tree, 0, lemma, labels, out);
    }
  }

  private static void write(
      StoredTree tree,
      int nextStart,
      String lemma,
      ToIntFunction<String> labels,
      ByteArrayOutputStream out) {
    List<StoredTree> children = tree.children();
    write(labels.applyAsInt(tree.label()), out);
    write(tree.start(), out);
    write(nextStart, out);
    write(2 * children.size() + (tree.afterLead() ? 1 : 0), out);
    if (tree.lemma().equals(lemma)) {
      write(0, out);
    } else {
      write(tree.lemma(), out);
    }
    for (int i = 0; i < children.size(); i++) {
      int next = i + 1 < children.size() ? children.get(i + 1).start() : 0;
      write(children.get(i), next, lemma, labels, out);
    }
  }

  private static void write(String text, ByteArrayOutputStream out) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    write(utf8.length + 1, out);
    out.writeBytes(utf8);
  }

  private static void write(int number, ByteArrayOutputStream out) {
    int rest = number;
    for (; rest >>> DIGIT_BITS != 0; rest >>>= DIGIT_BITS) {
      out.write(rest | MORE);
    }
    out.write(rest);
  }

  public String lemma() {
    int resume = at;
    at = first;
    String lemma = text(number() - 1);
    at = resume;
    return lemma;
  }

  /** The tree's next node. */
  public Part next() {
    String label = labels[number()];
    int start = number();
    int nextStart = number();
    int traits = number();
    int length = number() - 1;
    return new Part(
        label, length < 0 ? lemma() : text(length), start, nextStart, traits % 2 == 1, traits / 2);
  }

  private String text(int length) {
    at += length;
    return new String(bytes, at - length, length, StandardCharsets.UTF_8);
  }

  private int number() {
    int digit = bytes[at++];
    return digit >= 0 ? digit : (digit & (MORE - 1)) | number() << DIGIT_BITS;
  }
}

package org.wortbaum.internal.parser.stored;

import java.util.List;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.index.Image;

/**
 * Trees without their letters. A node's lemma is a stretch of the word, so all words of one build
 * share a pattern, and patterns share their parts.
 *
 * <p>A node's bytes are its label, its traits, its length, how many letters its lemma takes from
 * the word, and the number of the lemma's tail. Each child follows, as its distance from the node's
 * start and its own number, which is less than the node's. Loading puts the child's address in the
 * place of that number.
 */
final class Patterns {
  static final int HEAD_SIZE = 6;
  static final int CHILD_SIZE = 4;

  /**
   * The traits: above the formation, whether the lemma has a capital, and the count of children.
   */
  static final int CAPITAL = 1 << 3;

  static final int CHILDREN_SHIFT = 4;

  /** The traits are a signed byte. */
  private static final int MOST_CHILDREN = Byte.MAX_VALUE >> CHILDREN_SHIFT;

  /** For a tail: the lemma ends in that of the last child, in lower case. */
  static final int OF_HEAD = 0xFFFF;

  private static final Formation[] FORMATIONS = Formation.values();

  private final byte[] bytes;
  private final int[] starts;
  private final String[] labels;
  private final String[] tails;

  Patterns(Image.Reader in) {
    starts = new int[in.number()];
    bytes = in.bytes();
    labels = in.text().split("\n", -1);
    tails = in.text().split("\n", -1);
    for (int i = 0, at = 0; i < starts.length; i++) {
      starts[i] = at;
      int children = bytes[at + 1] >> CHILDREN_SHIFT;
      for (at += HEAD_SIZE; children > 0; children--, at += CHILD_SIZE) {
        int address = starts[number(at + 1, 3)];
        bytes[at + 1] = (byte) (address >> (2 * Byte.SIZE));
        bytes[at + 2] = (byte) (address >> Byte.SIZE);
        bytes[at + 3] = (byte) address;
      }
    }
  }

  /** Whether a pattern has room for the children of each node. */
  static boolean canHold(Node node) {
    boolean fits = node.children().size() <= MOST_CHILDREN;
    for (int i = 0; fits && i < node.children().size(); i++) {
      fits = canHold(node.children().get(i));
    }
    return fits;
  }

  /** Lays a pattern over the word, from this letter on. */
  Node tree(int pattern, String word, int start) {
    return node(starts[pattern], word, start);
  }

  private Node node(int at, String word, int start) {
    int traits = bytes[at + 1];
    Node[] children = new Node[traits >> CHILDREN_SHIFT];
    for (int i = 0, child = at + HEAD_SIZE; i < children.length; i++, child += CHILD_SIZE) {
      children[i] = node(number(child + 1, 3), word, start + bytes[child]);
    }
    int tail = number(at + 4, 2);
    String end = tail == OF_HEAD ? children[children.length - 1].lemma() : tails[tail];
    int taken = bytes[at + 3];
    char[] lemma = new char[taken + end.length()];
    word.getChars(start, start + taken, lemma, 0);
    end.getChars(0, end.length(), lemma, taken);
    if (tail == OF_HEAD) {
      lemma[taken] = Character.toLowerCase(lemma[taken]);
    }
    lemma[0] =
        (traits & CAPITAL) != 0 ? Character.toUpperCase(lemma[0]) : Character.toLowerCase(lemma[0]);
    return new Node(
        labels[bytes[at]],
        new String(lemma),
        start,
        start + bytes[at + 2],
        FORMATIONS[traits & (CAPITAL - 1)],
        List.of(children));
  }

  private int number(int at, int size) {
    int number = 0;
    for (int i = at; i < at + size; i++) {
      number = number << Byte.SIZE | (bytes[i] & 0xFF);
    }
    return number;
  }
}

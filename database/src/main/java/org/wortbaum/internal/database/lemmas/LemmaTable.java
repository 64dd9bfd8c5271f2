package org.wortbaum.internal.database.lemmas;

import java.util.List;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Image;

/**
 * Lemmas and their trees in flat arrays. Equal subtrees are one node. The nodes are numbered in the
 * order of their lemmas and then of their labels, so the nodes of one lexeme stand together. An
 * entry is a node that is the tree of one of the table's lemmas. Immutable.
 */
public final class LemmaTable {
  /** The file's name among those of a compiled language. */
  public static final String IMAGE = "lemmas.bin";

  /** The number of a node that the table lacks. */
  public static final int ABSENT = -1;

  private static final Pos[] TAGS = Pos.values();
  private static final Formation[] FORMATIONS = Formation.values();

  private final String[] labelNames;
  private final LemmaTexts lemmas;
  private final byte[] labels;
  private final byte[] processes;

  /** Each entry has its word class, counted from one, and any other node has zero. */
  private final byte[] tags;

  private final int[] firstChildren;
  private final int[] children;

  /** Reads what {@link LemmaTableBuilder#write} wrote. */
  public LemmaTable(Image.Reader image) {
    Image.Reader in = image.packed();
    labelNames = in.text().split("\n", -1);
    lemmas = new LemmaTexts(in);
    labels = in.bytes();
    processes = in.bytes();
    tags = in.bytes();
    byte[] arities = in.bytes();
    firstChildren = new int[size() + 1];
    for (int node = 0; node < size(); node++) {
      firstChildren[node + 1] = firstChildren[node] + (arities[node] & 0xFF);
    }
    children = new int[firstChildren[size()]];
    Varints firsts = new Varints(in.bytes());
    Varints others = new Varints(in.bytes());
    int first = 0;
    for (int node = 0; node < size(); node++) {
      for (int i = 0; i < arity(node); i++) {
        first += i == 0 ? firsts.nextSigned() : 0;
        children[firstChildren[node] + i] = i == 0 ? first : others.next();
      }
    }
  }

  /** How many nodes there are. */
  public int size() {
    return labels.length;
  }

  public boolean isEntry(int node) {
    return tags[node] != 0;
  }

  /** The word class of an entry. */
  public Pos pos(int entry) {
    return TAGS[tags[entry] - 1];
  }

  public String lemma(int node) {
    return lemmas.get(node);
  }

  public String label(int node) {
    return labelNames[labels[node] & 0xFF];
  }

  public Formation process(int node) {
    return FORMATIONS[processes[node]];
  }

  public int arity(int node) {
    return firstChildren[node + 1] - firstChildren[node];
  }

  public int child(int node, int place) {
    return children[firstChildren[node] + place];
  }

  /** All nodes that have the lemma, in ascending order. */
  public int[] nodes(String lemma) {
    return lemmas.places(lemma);
  }

  /** The first node with this node's lemma and label, which stands for their lexeme. */
  public int lexeme(int node) {
    int first = node;
    while (first > 0 && labels[first - 1] == labels[node] && lemmas.repeats(first)) {
      first--;
    }
    return first;
  }

  /** The lexeme with this label and lemma, or {@link #ABSENT}. */
  public int lexeme(String label, String lemma) {
    for (int node : nodes(lemma)) {
      if (label(node).equals(label)) {
        return node;
      }
    }
    return ABSENT;
  }

  /** A node's tree, without offsets. */
  public Node tree(int node) {
    Node[] parts = new Node[arity(node)];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = tree(child(node, i));
    }
    return new Node(label(node), lemma(node), 0, 0, process(node), List.of(parts));
  }
}

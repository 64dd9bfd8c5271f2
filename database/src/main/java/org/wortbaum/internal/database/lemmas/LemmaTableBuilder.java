package org.wortbaum.internal.database.lemmas;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Image;

/**
 * Gathers a {@link LemmaTable} from words and their readings. A lexeme gets the tree of its
 * citation form, or else that of its first form in the alphabet, so the order of the words changes
 * nothing. Words may be added from several threads.
 */
public final class LemmaTableBuilder {
  /** A node while it is gathered. */
  private static final class Vertex {
    final String lemma;
    final String label;
    final Formation process;
    final Vertex[] children;

    /** The next vertex with this lemma. */
    @Nullable Vertex namesake;

    /** An entry has the word that it was read from, and its class. */
    @Nullable String word;

    Pos pos = Pos.X;
    int number = LemmaTable.ABSENT;

    Vertex(Node node, Vertex[] children) {
      lemma = node.lemma();
      label = node.label();
      process = node.process();
      this.children = children;
    }
  }

  private final Map<String, Vertex> byLemma = new HashMap<>();

  /** Words mostly come in sorted order, and keeping it makes the sorting cheap. */
  private final List<Vertex> vertices = new ArrayList<>();

  /** Whether the lexeme has been added. */
  synchronized boolean has(String label, String lemma) {
    return entry(label, lemma) != null;
  }

  private @Nullable Vertex entry(String label, String lemma) {
    Vertex known = byLemma.get(lemma);
    while (known != null && (known.word == null || !known.label.equals(label))) {
      known = known.namesake;
    }
    return known;
  }

  public synchronized void add(String word, Analysis analysis) {
    Node tree = analysis.tree();
    Vertex known = entry(tree.label(), tree.lemma());
    if (known != null && known.word != null) {
      if (known.word.equals(known.lemma)
          || (!word.equals(known.lemma) && known.word.compareTo(word) <= 0)) {
        return;
      }
      known.word = null;
    }
    Vertex entry = vertex(tree);
    entry.word = word.equals(entry.lemma) ? entry.lemma : word;
    entry.pos = analysis.pos();
  }

  private Vertex vertex(Node node) {
    Vertex[] children = new Vertex[node.children().size()];
    for (int i = 0; i < children.length; i++) {
      children[i] = vertex(node.children().get(i));
    }
    Vertex first = byLemma.get(node.lemma());
    for (Vertex known = first; known != null; known = known.namesake) {
      if (known.label.equals(node.label()) && Arrays.equals(known.children, children)) {
        return known;
      }
    }
    Vertex added = new Vertex(node, children);
    added.namesake = first;
    byLemma.put(added.lemma, added);
    vertices.add(added);
    return added;
  }

  public LemmaTable build() {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    write(image);
    return new LemmaTable(new Image.Reader(new ByteArrayInputStream(image.toByteArray())));
  }

  public synchronized void write(OutputStream stream) {
    vertices.forEach(vertex -> vertex.number = LemmaTable.ABSENT);
    vertices.stream().filter(vertex -> vertex.word != null).forEach(LemmaTableBuilder::keep);
    List<Vertex> nodes =
        vertices.stream()
            .filter(vertex -> vertex.number != LemmaTable.ABSENT)
            .sorted(LemmaTableBuilder::compare)
            .toList();
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).number = i;
    }
    new Image.Writer(stream).packed(out -> write(nodes, out));
  }

  /** Marks what an entry's tree holds. The parts of a tree that was replaced stay unmarked. */
  private static void keep(Vertex vertex) {
    if (vertex.number == LemmaTable.ABSENT) {
      vertex.number = 0;
      for (Vertex child : vertex.children) {
        keep(child);
      }
    }
  }

  private static int compare(Vertex one, Vertex other) {
    int order = one.lemma.compareTo(other.lemma);
    order = order != 0 ? order : one.label.compareTo(other.label);
    return order != 0
        ? order
        : Arrays.compare(one.children, other.children, LemmaTableBuilder::compare);
  }

  private static void write(List<Vertex> nodes, Image.Writer out) {
    List<String> labels = nodes.stream().map(node -> node.label).distinct().toList();
    out.text(String.join("\n", labels));
    LemmaTexts.write(nodes.stream().map(node -> node.lemma).toList(), out);
    out.bytes(column(nodes, node -> labels.indexOf(node.label)));
    out.bytes(column(nodes, node -> node.process.ordinal()));
    out.bytes(column(nodes, node -> node.word == null ? 0 : node.pos.ordinal() + 1));
    out.bytes(column(nodes, node -> node.children.length));
    // Neighbours mostly begin with the same part, so first children are written as differences.
    Varints firsts = new Varints();
    Varints others = new Varints();
    int before = 0;
    for (Vertex node : nodes) {
      for (int i = 0; i < node.children.length; i++) {
        int child = node.children[i].number;
        if (i == 0) {
          firsts.addSigned(child - before);
          before = child;
        } else {
          others.add(child);
        }
      }
    }
    out.bytes(firsts.bytes());
    out.bytes(others.bytes());
  }

  private static byte[] column(List<Vertex> nodes, ToIntFunction<Vertex> field) {
    byte[] column = new byte[nodes.size()];
    for (int i = 0; i < column.length; i++) {
      column[i] = (byte) field.applyAsInt(nodes.get(i));
    }
    return column;
  }
}

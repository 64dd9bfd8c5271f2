package org.wortbaum.internal.analyzer.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.text.InputException;

/** Collects morphs, and lays them out as a {@link Trie} in which equal blocks are one. */
final class TrieBuilder {
  private record Key(String letters, int morph, int marks) {}

  /** A laid-out node, and the least lexeme below it. */
  private record Node(char letter, int lexeme, int address) {}

  private final List<Key> keys = new ArrayList<>();
  private final Map<List<Long>, Integer> addresses = new HashMap<>();
  private final List<Long> blocks = new ArrayList<>();

  void add(String letters, int morph, int marks) {
    keys.add(new Key(letters, morph, marks));
  }

  Trie build() {
    Node root = node('\0', keys, 0);
    blocks.add(Trie.place(root.lexeme(), root.address()));
    return new Trie(blocks.stream().mapToLong(Long::longValue).toArray());
  }

  /** The node of keys that agree in their first {@code depth} letters. */
  private Node node(char letter, List<Key> below, int depth) {
    List<Key> own = new ArrayList<>();
    Map<Character, List<Key>> longer = new TreeMap<>(TrieBuilder::compare);
    for (Key key : below) {
      (key.letters().length() == depth
              ? own
              : longer.computeIfAbsent(key.letters().charAt(depth), next -> new ArrayList<>()))
          .add(key);
    }
    if (own.size() > Trie.MAX_COUNT) {
      throw new InputException(
          "a lexicon holds at most "
              + Trie.MAX_COUNT
              + " readings of \""
              + below.get(0).letters().substring(0, depth)
              + "\"");
    }
    List<Node> children = new ArrayList<>(longer.size());
    longer.forEach((next, its) -> children.add(node(next, its, depth + 1)));
    // Lexemes were added in the order of their numbers.
    int least = below.isEmpty() ? 0 : MorphIndex.lexeme(below.get(0).morph());
    return new Node(letter, least, address(block(children, own, least)));
  }

  private static int compare(char one, char other) {
    boolean plain = Trie.bit(one) != 0;
    return plain == (Trie.bit(other) != 0) ? one - other : plain ? -1 : 1;
  }

  private static List<Long> block(List<Node> children, List<Key> own, int least) {
    List<Long> block = new ArrayList<>(1 + children.size() + own.size());
    int letters = 0;
    for (Node child : children) {
      letters |= Trie.bit(child.letter());
      block.add(Trie.branch(child.letter(), Trie.place(child.lexeme() - least, child.address())));
    }
    int marks = 0;
    for (Key key : own) {
      marks |= key.marks();
      block.add((long) key.morph() - (least << Trie.TYPE_BITS));
    }
    block.add(0, Trie.head(letters, marks, children.size(), own.size()));
    return block;
  }

  private int address(List<Long> block) {
    Integer known = addresses.putIfAbsent(block, blocks.size());
    if (known != null) {
      return known;
    }
    blocks.addAll(block);
    return blocks.size() - block.size();
  }
}

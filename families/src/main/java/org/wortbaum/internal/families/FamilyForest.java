package org.wortbaum.internal.families;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wortbaum.internal.families.rules.ClassedLemma;

/** Grows families edge by edge, refusing those that would close a cycle. */
final class FamilyForest {
  private static final class Vertex {
    final ClassedLemma word;
    final List<KeptLink> edges = new ArrayList<>(1);
    Vertex towardsRoot = this;
    int size = 1;
    boolean hasBase;

    Vertex(ClassedLemma word) {
      this.word = word;
    }

    Vertex root() {
      Vertex root = this;
      while (!root.towardsRoot.equals(root)) {
        root = root.towardsRoot;
      }
      towardsRoot = root;
      return root;
    }
  }

  private final Map<ClassedLemma, Vertex> vertices = new LinkedHashMap<>();

  void add(ClassedLemma word) {
    vertices.computeIfAbsent(word, Vertex::new);
  }

  /** Takes the edge unless its word has a base already. */
  void derive(KeptLink edge) {
    if (!vertices.computeIfAbsent(edge.derived(), Vertex::new).hasBase) {
      join(edge);
    }
  }

  /** Takes the edge even as a second base. Then the larger family keeps its root. */
  void join(KeptLink edge) {
    Vertex base = vertices.computeIfAbsent(edge.base(), Vertex::new);
    Vertex derived = vertices.computeIfAbsent(edge.derived(), Vertex::new);
    if (base.root().equals(derived.root())) {
      return;
    }
    boolean baseLeads = !derived.hasBase || base.root().size >= derived.root().size;
    Vertex kept = (baseLeads ? base : derived).root();
    Vertex joined = (baseLeads ? derived : base).root();
    kept.size += joined.size;
    joined.towardsRoot = kept;
    derived.hasBase = true;
    base.edges.add(edge);
    derived.edges.add(edge);
  }

  /** In the order of their roots. */
  List<Family> families() {
    return vertices.values().stream()
        .filter(vertex -> vertex.root().equals(vertex))
        .map(vertex -> vertex.word)
        .sorted()
        .map(this::family)
        .toList();
  }

  private Family family(ClassedLemma root) {
    List<Family.Member> members = new ArrayList<>();
    Deque<Family.Member> open = new ArrayDeque<>(List.of(new Family.Member(root, 0, null)));
    while (!open.isEmpty()) {
      Family.Member member = open.pop();
      ClassedLemma word = member.word();
      members.add(member);
      List<KeptLink> edges = Objects.requireNonNull(vertices.get(word)).edges;
      edges.sort(Comparator.<KeptLink, ClassedLemma>comparing(edge -> edge.other(word)).reversed());
      for (KeptLink edge : edges) {
        if (!edge.equals(member.edge())) {
          open.push(new Family.Member(edge.other(word), member.depth() + 1, edge));
        }
      }
    }
    return new Family(members);
  }
}

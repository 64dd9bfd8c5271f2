package org.wortbaum.internal.lucene.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.wortbaum.internal.lucene.graph.Arc.Origin;
import org.wortbaum.internal.lucene.graph.Synonyms.Detour;

/** Joins a query's own arcs and the detours of its synonyms. */
record QueryGraph(List<Arc> arcs, List<Detour> detours) {
  /** With each synonym at the position of its word. */
  List<Arc> stacked() {
    List<Arc> all = new ArrayList<>(arcs);
    detours.forEach(detour -> all.add(detour.arc()));
    all.sort(Arc.IN_ORDER);
    return all;
  }

  /**
   * As a graph of few paths. The leaves' lemmas always stay, as they find the query's own text.
   * Then come the synonyms, and the other terms, as long as there is room.
   *
   * @param withCompounds whether arcs over several leaves may stay; see {@link Graph}
   */
  List<Arc> pruned(boolean withCompounds) {
    Map<Integer, Arc> lemmas = new HashMap<>();
    for (Arc arc : arcs) {
      if (arc.origin() == Origin.TREE && arc.width() == 1) {
        lemmas.put(arc.from(), arc);
      }
    }
    List<Arc> own = new ArrayList<>();
    List<Arc> optional = new ArrayList<>();
    for (Arc arc : arcs) {
      if (arc.origin() == Origin.INPUT || arc.equals(lemmas.get(arc.from()))) {
        own.add(arc);
      } else if (withCompounds || arc.width() == 1) {
        optional.add(arc);
      }
    }

    List<Arc> counted = new ArrayList<>(own);
    List<Detour> taken = new ArrayList<>();
    for (int i = 0; i < detours.size() && addIfRoom(detours.get(i).arc(), counted); i++) {
      taken.add(detours.get(i));
    }
    for (int i = 0; i < optional.size() && addIfRoom(optional.get(i), counted); i++) {
      own.add(optional.get(i));
    }
    return unfold(own, taken);
  }

  private static boolean addIfRoom(Arc arc, List<Arc> counted) {
    counted.add(arc);
    boolean room = Arc.haveFewPaths(counted);
    if (!room) {
      counted.remove(counted.size() - 1);
    }
    return room;
  }

  /** A detour's inner positions come right after the one that it leaves; later ones move on. */
  private static List<Arc> unfold(Collection<Arc> own, List<Detour> detours) {
    IntUnaryOperator moved =
        position ->
            position
                + detours.stream()
                    .filter(detour -> detour.arc().from() < position)
                    .mapToInt(detour -> detour.terms().size() - 1)
                    .sum();
    List<Arc> all = new ArrayList<>();
    own.forEach(
        arc -> all.add(arc.between(moved.applyAsInt(arc.from()), moved.applyAsInt(arc.to()))));
    int inner = 0;
    for (Detour detour : detours) {
      int from = moved.applyAsInt(detour.arc().from());
      inner = Math.max(inner, from);
      int last = detour.terms().size() - 1;
      for (int i = 0; i < last; i++) {
        all.add(detour.step(i, from, ++inner));
        from = inner;
      }
      all.add(detour.step(last, from, moved.applyAsInt(detour.arc().to())));
    }
    all.sort(Arc.IN_ORDER);
    return all;
  }
}

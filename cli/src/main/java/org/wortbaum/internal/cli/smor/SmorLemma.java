package org.wortbaum.internal.cli.smor;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.treebank.Labels;

/** The lemma with SMORLemma's boundaries in it: {@code Vermittlung<->s<#>gespräch}. */
public final class SmorLemma {
  private static final String COMPOUND = "<#>";
  private static final String LINKER = "<->";
  private static final String OTHER = "<~>";

  private final Map<Integer, String> marks = new TreeMap<>();

  private SmorLemma() {}

  public static String of(Analysis analysis) {
    String lemma = analysis.lemma();
    SmorLemma boundaries = new SmorLemma();
    boundaries.mark(analysis.tree(), lemma, 0, lemma.length(), true);
    StringBuilder out = new StringBuilder(SmorStem.truncated(lemma));
    int done = SmorStem.hyphenated(lemma);
    for (Map.Entry<Integer, String> mark : boundaries.marks.entrySet()) {
      if (mark.getKey() > done) {
        out.append(SmorStem.escape(lemma.substring(done, mark.getKey()))).append(mark.getValue());
        done = mark.getKey();
      }
    }
    return out + SmorStem.escape(lemma.substring(done));
  }

  /**
   * Marks the node's boundaries, given where it stands in the lemma. A node's offsets are no help,
   * as they are those of the typed word, so each part is sought at the end of its parent.
   *
   * @param derivations false within a compound's first member, which SMORLemma leaves whole
   */
  private void mark(Node node, String lemma, int start, int end, boolean derivations) {
    List<Node> parts = node.children();
    if (SmorStem.isListed(node)) {
      return;
    }
    if (node.process() == Formation.CONVERSION) {
      mark(parts.get(0), lemma, start, end, derivations);
      // ParZu knows a present participle by this boundary.
      if (derivations && SmorStem.isParticiple(node) && lemma.startsWith("nd", end - 2)) {
        marks.put(lemma.startsWith("end", end - 3) ? end - 3 : end - 2, OTHER);
      }
      return;
    }
    Node first = parts.get(0);
    Node head = parts.get(parts.size() - 1);
    int cut = start + node.lemma().length() - head.lemma().length();
    if (cut <= start || cut >= end || !spells(node.lemma(), cut - start, head.lemma())) {
      return;
    }
    boolean compound =
        node.process() == Formation.COMPOUNDING || first.label().equals(Labels.PARTICLE);
    int firstEnd = cut;
    String linker = parts.size() == 3 ? parts.get(1).lemma() : "";
    if (cut - linker.length() > start && spells(lemma, cut - linker.length(), linker)) {
      firstEnd -= linker.length();
    }
    if (compound || derivations) {
      marks.put(firstEnd, LINKER);
      marks.put(cut, compound ? COMPOUND : OTHER);
    }
    mark(first, lemma, start, firstEnd, derivations && !compound);
    // In aufgegeben, the head does not begin at the cut.
    if (spells(lemma, cut, head.lemma().substring(0, 1))) {
      mark(head, lemma, cut, end, derivations);
    }
  }

  private static boolean spells(String text, int at, String part) {
    return text.regionMatches(true, at, part, 0, part.length());
  }
}

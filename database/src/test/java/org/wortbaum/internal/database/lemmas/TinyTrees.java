package org.wortbaum.internal.database.lemmas;

import java.util.List;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;

/** Builds the tests' trees and tables. */
public final class TinyTrees {
  public static final Node HAUS = leaf("N", "Haus");
  public static final Node TUER = leaf("N", "Tür");
  public static final Node KIND = leaf("N", "Kind");
  public static final Node HAUSTUER = compound("Haustür", HAUS, TUER);
  public static final Node KINDESKIND = compound("Kindeskind", KIND, leaf("Link", "es"), KIND);
  public static final Node TUERCHEN =
      node("N", "Türchen", Formation.SUFFIXATION, TUER, leaf("Suff", "chen"));
  public static final Node HAEUSCHEN =
      node("N", "Häuschen", Formation.SUFFIXATION, HAUS, leaf("Suff", "chen"));
  public static final Node HAUSTUERKIND = compound("Haustürkind", HAUSTUER, KIND);
  public static final Node KINDERHAUSTUER =
      compound("Kinderhaustür", KIND, leaf("Link", "er"), HAUSTUER);
  public static final Node GEREDE =
      node(
          "N",
          "Gerede",
          Formation.CIRCUMFIXATION,
          leaf("Pref", "ge"),
          leaf("V", "reden"),
          leaf("Suff", "e"));
  public static final List<Node> ALL =
      List.of(
          HAUS,
          TUER,
          HAUSTUER,
          KINDESKIND,
          TUERCHEN,
          HAEUSCHEN,
          HAUSTUERKIND,
          KINDERHAUSTUER,
          GEREDE);

  private TinyTrees() {}

  public static Node leaf(String label, String lemma) {
    return node(label, lemma, Formation.NONE);
  }

  public static Node compound(String lemma, Node... parts) {
    return node("N", lemma, Formation.COMPOUNDING, parts);
  }

  public static Node node(String label, String lemma, Formation process, Node... parts) {
    return new Node(label, lemma, 0, 0, process, List.of(parts));
  }

  public static Analysis noun(Node tree) {
    return new Analysis(tree.lemma(), Pos.NOUN, List.of(), false, tree);
  }

  /** The table of all these words. */
  public static LemmaTable table() {
    LemmaTableBuilder builder = new LemmaTableBuilder();
    ALL.forEach(tree -> builder.add(tree.lemma(), noun(tree)));
    return builder.build();
  }
}

package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final Node DOG = leaf("N", "Hund", 0, 4);
  private static final Node LINKER = leaf("Link", "e", 4, 5);
  private static final Node HUT = leaf("N", "Hütte", 5, 10);
  private static final Node SUFFIX = leaf("Suff", "chen", 9, 13);

  @Test
  void leavesHaveTheLinkersAndPartsDoNot() {
    Node head = new Node("N", "Hüttchen", 5, 13, Formation.SUFFIXATION, List.of(HUT, SUFFIX));
    Analysis analysis =
        of(
            new Node(
                "N", "Hundehüttchen", 0, 13, Formation.COMPOUNDING, List.of(DOG, LINKER, head)));
    assertThat(analysis.leaves()).containsExactly(DOG, LINKER, HUT, SUFFIX);
    assertThat(analysis.parts()).containsExactly("Hund", "Hütte", "chen");
    assertThat(head.leaves()).containsExactly(HUT, SUFFIX);
  }

  @Test
  void aSimpleWordIsItsOwnPart() {
    assertThat(of(DOG).leaves()).containsExactly(DOG);
    assertThat(of(DOG).parts()).containsExactly("Hund");
  }

  private static Node leaf(String label, String lemma, int start, int end) {
    return new Node(label, lemma, start, end, Formation.NONE, List.of());
  }

  private static Analysis of(Node tree) {
    return new Analysis(tree.lemma(), Pos.NOUN, List.of(), false, tree);
  }
}

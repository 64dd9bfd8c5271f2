package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.treebank.Tree;

class TreebankFileTest {
  private static final Tree NAME = Tree.leaf("Name", "Tor");

  @Test
  void keepsTheMarkAndTheLineEnds() throws IOException {
    assertThat(changed("\uFEFFTor (N Tor)\r\nDach (N Dach)\r\n"))
        .isEqualTo("\uFEFFTor (Name Tor)\r\nDach (N Dach)\r\n");
    assertThat(changed("# a\rDach (N Dach)")).isEqualTo("# a\rDach (N Dach)\rTor\t(Name Tor)\r");
    assertThat(changed("\uFEFF")).isEqualTo("\uFEFFTor\t(Name Tor)\n");
  }

  @Test
  void keepsTheBytesOfOtherLines() throws IOException {
    TreebankFile file = TreebankFile.empty("t").holding("Tür\t(N Tür)\n".getBytes(ISO_8859_1));
    assertThat(file.words()).containsExactly("Tür");
    assertThat(file.with("Tor", "Tor (N Tor)").bytes())
        .isEqualTo("Tür\t(N Tür)\nTor (N Tor)\n".getBytes(ISO_8859_1));
  }

  @Test
  void replacesATreeOnSeveralLinesButNoComment() throws IOException {
    assertThat(changed("Tor (N\n  # why\n  (V Tor))\n\n# next\nDach (N Dach)\n"))
        .isEqualTo("Tor (Name Tor)\n  # why\n\n# next\nDach (N Dach)\n");
  }

  @Test
  void aTablesRowKeepsItsOtherCells() throws IOException {
    assertThat(changed("id;word;tree;note\n7;Tor;(N Tor);\"a\nb\"\n8;Dach;(N Dach);\n"))
        .isEqualTo("id;word;tree;note\n7;Tor;(Name Tor);\"a\nb\"\n8;Dach;(N Dach);\n");
  }

  @Test
  void aRowKeepsItsCellsHoweverItsTreeIsWritten() throws IOException {
    for (String old : List.of("(N  (V Tor)(N Tor))", "(S (Tor:N))", "(N\n  (V Tor))")) {
      assertThat(changed("word,tree,note\nTor,\"" + old + "\",mine\n"))
          .isEqualTo("word,tree,note\nTor,\"(Name Tor)\",mine\n");
    }
  }

  @Test
  void aNoteThatQuotesTheTreeStays() throws IOException {
    assertThat(changed("word;why;tree;note\nTor;not (N Tor);(N Tor);was (N Tor)\n"))
        .isEqualTo("word;why;tree;note\nTor;not (N Tor);(Name Tor);was (N Tor)\n");
  }

  @Test
  void aNewRowHasTheTablesColumns() throws IOException {
    assertThat(changed("id;tree;word;note\n8;(N Dach);Dach;mine\n"))
        .endsWith("\n;(Name Tor);Tor;\n");
    assertThat(changed("| word | tree |\n|---|---|\n| Dach | (N Dach) |\n"))
        .endsWith("\n|Tor|(Name Tor)|\n");
    assertThat(changed("(N Dach)\tmine\n")).endsWith("\nTor\t(Name Tor)\n");
  }

  @Test
  void onlyTheLabelsOfItsTreesAreKnown() throws IOException {
    TreebankFile file = of("Tor\t(N (V Tor))\nDach\t(N Dach)\n");
    assertThat(file.labels()).containsExactly("N", "V");
    assertThat(file.with("Tor", "").labels()).containsExactly("N");
  }

  @Test
  void aWordIsLeftWithOneTree() throws IOException {
    assertThat(changed("Tor\t(N Tor)\nDach\t(N Dach)\nTor\t(V Tor)\n"))
        .isEqualTo("Tor\t(Name Tor)\nDach\t(N Dach)\n");
  }

  @Test
  void aTreeWithoutItsWordBelongsToTheWordThatItSpells() throws IOException {
    assertThat(of("(N (N Haus) (N Tür))\n(N (Name US) (Link -) (N Tor))\n").words())
        .containsExactly("Haustür", "US-Tor");
  }

  @Test
  void aMalformedLineIsNamedAndCanBeReplaced() throws IOException {
    String broken = "Tor\t(N Tor\nDach\t(N Dach)\n";
    assertThat(of(broken).faults()).containsExactly("t:1: the tree lacks 1 ')'");
    assertThat(of(broken).has("Tor")).isFalse();
    assertThat(changed(broken)).isEqualTo("Tor\t(Name Tor)\nDach\t(N Dach)\n");
  }

  @Test
  void anyWordReadsBack() throws IOException {
    for (String word : List.of("#Tag", "a (b)", "5\"-Tor", "a;b", "a|b", "x,y", "```", "---")) {
      Tree leaf = Tree.leaf("X", word);
      for (String layout :
          List.of("Tor\t(N Tor)", "id;word;tree\n1;Tor;(N Tor)", "Tor,(N Tor),a")) {
        TreebankFile file = of(layout + "\n");
        file = file.with(word, file.textFor(word, leaf));
        assertThat(file.trees(word)).as(layout).containsExactly(leaf);
        assertThat(file.with(word, "").words()).containsExactly("Tor");
      }
    }
  }

  @Test
  void readsUtf16ButDoesNotAddToIt() throws IOException {
    TreebankFile file = TreebankFile.empty("t").holding("Tor\t(N Tor)\n".getBytes(UTF_16));
    assertThat(file.has("Tor")).isTrue();
    assertThatThrownBy(() -> file.with("Tor", "")).hasMessageContaining("plain UTF-8");
  }

  private static TreebankFile of(String content) throws IOException {
    return TreebankFile.empty("t").holding(content.getBytes(UTF_8));
  }

  private static String changed(String content) throws IOException {
    TreebankFile file = of(content);
    return new String(file.with("Tor", file.textFor("Tor", NAME)).bytes(), UTF_8);
  }
}

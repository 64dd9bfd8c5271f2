package org.wortbaum.internal.analyzer.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LexemeTextTest {
  private static final String[] LABELS = {"N", "Link"};

  private static LexemeText written(String lemma, StoredTree tree) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    LexemeText.write("Vorgänger", null, List.of(LABELS)::indexOf, out);
    int start = out.size();
    LexemeText.write(lemma, tree, List.of(LABELS)::indexOf, out);
    return new LexemeText(out.toByteArray(), LABELS, start);
  }

  private static StoredTree leaf(String label, String lemma, int start) {
    return new StoredTree(label, lemma, start, start > 0, List.of());
  }

  @Test
  void nodesComeBackInPreorderWithTheirNeighboursStart() {
    List<StoredTree> parts =
        List.of(leaf("N", "Hund", 0), leaf("Link", "e", 4), leaf("N", "Hütte", 5));
    LexemeText text = written("Hundehütte", new StoredTree("N", "Hundehütte", 0, false, parts));

    assertThat(Stream.generate(text::next).limit(4))
        .containsExactly(
            new LexemeText.Part("N", "Hundehütte", 0, 0, false, 3),
            new LexemeText.Part("N", "Hund", 0, 4, false, 0),
            new LexemeText.Part("Link", "e", 4, 5, true, 0),
            new LexemeText.Part("N", "Hütte", 5, 0, true, 0));
    assertThat(text.lemma()).isEqualTo("Hundehütte");
  }

  @Test
  void numbersAndLemmasMayNeedMoreThanAByte() {
    String first = "ö".repeat(130);
    List<StoredTree> parts = List.of(leaf("N", first, 0), leaf("N", "", 130));
    LexemeText text = written(first + "x", new StoredTree("N", first + "x", 0, false, parts));

    assertThat(text.next().lemma()).isEqualTo(first + "x");
    assertThat(text.next()).isEqualTo(new LexemeText.Part("N", first, 0, 130, false, 0));
    assertThat(text.next()).isEqualTo(new LexemeText.Part("N", "", 130, 0, true, 0));
  }
}

package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.training.labelling.Piece;

class TreeEditorTest {
  private final TreeEditor editor = new TreeEditor(Engines.bundled("en"), null);

  @Test
  void offersTheLabelsOfItsLanguageAndOfTheTreebank() {
    assertThat(editor.labels(Set.of("Own"))).contains("N", "Suff", "Own").doesNotContain("Stem");
  }

  @Test
  void namesWhatIsWrongWithTypedBrackets() {
    assertThatThrownBy(() -> TreeEditor.parse("(N (N sun) (N hat)"))
        .hasMessage("the tree lacks 1 ')'");
    assertThat(doubt("(N (N sun) (N hat))")).isEmpty();
    assertThat(doubt("(N (Own sun) (N hat))")).isEmpty();
    assertThat(doubt("(N (Nn sun) (N hat))")).startsWith("'Nn' is none of the labels N, ");
    assertThat(doubt("(N (N dog) (N fog))")).contains("do not look like parts");
  }

  @Test
  void aDraftMustCoverItsWord() throws IOException {
    assertThat(draft("{'start': 0, 'end': 3, 'label': ' N', 'children': []}"))
        .isEqualTo(new Piece("N", "", 0, 3, List.of()));
    for (String json :
        List.of(
            "",
            "{'end': 4}",
            "{'end': 'x'}",
            "{'end': 3, 'children': {}}",
            "{'end': 3, 'children': [{'end': 1}, {'start': 2, 'end': 3}]}",
            "{'end': 3, 'children': [{'end': 5}, {'start': 5, 'end': 3}]}")) {
      assertThatThrownBy(() -> draft(json)).hasMessageContaining("a tree over the word's letters");
    }
  }

  private String doubt(String brackets) {
    return editor.doubt("sunhat", TreeEditor.parse(brackets), Set.of("Own"));
  }

  private static Piece draft(String json) throws IOException {
    return PieceJson.read(new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8)), "hat");
  }
}

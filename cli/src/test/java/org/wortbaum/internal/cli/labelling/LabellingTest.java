package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Tree;

class LabellingTest {
  @TempDir Path folder;

  @Test
  void aRestartGoesOnAndCanUndo() throws IOException {
    Path file = Files.writeString(folder.resolve("t"), "# mine\nHaus\t(N Haus)");
    try (Labelling labelling = Labelling.open(file)) {
      labelling.load(list("Haus\nTür\n#Tag\nDach\n"));
      assertThat(labelling.current()).isEqualTo("Tür");
      labelling.choose("Tür", Tree.leaf("N", "Tür"));
      labelling.skip("#Tag");
    }
    assertThat(Files.readString(file)).isEqualTo("# mine\nHaus\t(N Haus)\nTür\t(N Tür)\n");
    try (Labelling labelling = Labelling.open(file)) {
      assertThat(labelling.current()).isEqualTo("Dach");
      labelling.undo(labelling.previous());
      assertThat(labelling.current()).isEqualTo("#Tag");
      labelling.undo(labelling.previous());
      assertThat(labelling.current()).isEqualTo("Tür");
      assertThat(labelling.previous()).isNull();
    }
    assertThat(Files.readString(file)).isEqualTo("# mine\nHaus\t(N Haus)\n");
  }

  @Test
  void keepsEditsMadeMeanwhile() throws IOException {
    Path file = folder.resolve("t");
    try (Labelling labelling = Labelling.open(file)) {
      labelling.load(list("Tür\nDach\n"));
      labelling.choose("Tür", Tree.leaf("N", "Tür"));
      Files.writeString(file, "Tür\t(Name Tür)\n");
      assertThatThrownBy(() -> labelling.undo("Tür")).hasMessageContaining("was edited");
      labelling.choose("Dach", Tree.leaf("N", "Dach"));
    }
    assertThat(Files.readString(file)).isEqualTo("Tür\t(Name Tür)\nDach\t(N Dach)\n");
  }

  @Test
  void refusesFilesThatItWouldSpoil() throws IOException {
    Path file = folder.resolve("t");
    try (Labelling first = Labelling.open(file)) {
      assertThat(first.current()).isNull();
      assertThatThrownBy(() -> Labelling.open(file)).hasMessageContaining("another server");
    }
    Files.writeString(file, "(N Haus)\n", UTF_16);
    assertThatThrownBy(() -> Labelling.open(file)).hasMessageContaining("plain UTF-8");
  }

  private static TextFile list(String words) throws IOException {
    return TextFile.of("list", new ByteArrayInputStream(words.getBytes(UTF_8)));
  }
}

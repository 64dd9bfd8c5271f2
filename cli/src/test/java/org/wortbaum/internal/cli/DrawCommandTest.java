package org.wortbaum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawCommandTest {
  private static final String TREE = "(N (N Haus) (N (N Tür) (N Schlüssel)))";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"svg, svg, <svg", "png, png, PNG", "pdf, pdf, %PDF", "tex, forest, \\begin{forest}"})
  void theNameOrTheOptionChoosesTheFormat(String extension, String format, String mark)
      throws IOException {
    Path drawn = folder.resolve("drawn." + extension);
    Path parsed = folder.resolve("parsed." + extension);
    assertThat(Run.withInput("Haustür\t(N (N Haus) (N Tür))\n", "draw", "-o", drawn.toString()))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Run.of("parse", "Haustür", "--format", format, "-o", parsed.toString()))
        .isEqualTo(new Run(0, "", ""));
    assertThat(new String(Files.readAllBytes(drawn), UTF_8)).contains(mark);
    assertThat(parsed).hasSameBinaryContentAs(drawn);
  }

  @Test
  void aCorrectedTreeGetsItsInnerLemmas() {
    assertThat(Run.of("draw", TREE).out())
        .isEqualTo("HausTürSchlüssel\nN\n├─ N Haus\n└─ N\n   ├─ N Tür\n   └─ N Schlüssel\n\n");
    assertThat(Run.withInput("Haustürschlüssel\t" + TREE, "draw", "--lemmas").out())
        .contains("└─ N Türschlüssel\n");
    assertThat(Run.of("parse", "--lemmas", "--format", "svg", "Haustürschlüssel").out())
        .contains(">Haustür<");
  }

  @Test
  void aBrokenTreeSpoilsOnlyItself() {
    Run run = Run.withInput("(N (N Haus)\n(S (un:prefix) (do:stem))\n", "draw");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("standard input:1: ");
    assertThat(run.out()).contains("prefix un");
    assertThat(Run.withInput("Haus\n", "draw").exit()).isEqualTo(2);
  }
}

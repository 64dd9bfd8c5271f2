package org.wortbaum.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.cli.io.Exit;

class EnglishNoticeTest {
  private static final String ENGLISH = "unhappiness\nyears\nasking\nhouse\nbeautiful\n";

  @Test
  void saysOnceThatAListIsEnglishAndStillAnswersIt() {
    Run run = Run.withInput(ENGLISH.repeat(100), "parse", "--format", "brackets");
    assertThat(run.err().lines()).singleElement().asString().contains("--lang en");
    assertThat(run.out().lines()).hasSize(500);
    assertThat(run.exit()).isEqualTo(Exit.DONE);
  }

  @Test
  void saysNothingToWhoeverAsksForEnglish() {
    assertThat(Run.withInput(ENGLISH, "parse", "--lang", "en").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Computer Software Team Hand",
        "blubbzork wortbaumig zorkung",
        "Haus Baum asking Kind"
      })
  void saysNothingOfLoansCoinagesOrAStrayWord(String words) {
    assertThat(Run.withInput(words.replace(' ', '\n'), "parse").err()).isEmpty();
  }
}

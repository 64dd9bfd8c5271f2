package org.wortbaum.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileCheckTest {
  @TempDir Path folder;

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {
        "parse -i @in -o @out",
        "parse --input @in --output @out",
        "parse --lexicon @in -o @out Haus",
        "parse --model @in -o @out Haus",
        "segment -i @in -o @out",
        "inflect -i @in -o @out",
        "family -i @in -o @out",
        "families -i @in -o @out",
        "lexicon export --lexicon @in -o @out",
        "lexicon import @in --report @out",
        "train @other @in -o @out",
        "measure --frequencies @in -o @out Haus",
        "find -i @in -o @out",
        "draw @other @in -o @out",
        "grammar @in -o @out",
        "crossvalidate @in -o @out",
        "eval @in @other -o @out"
      })
  void noCommandWritesOverItsInput(String call) throws IOException {
    Path input = Files.writeString(folder.resolve("in"), "Haus\n");
    Files.createSymbolicLink(folder.resolve("symbolic"), input);
    Files.createLink(folder.resolve("hard"), input);
    for (String name : new String[] {"in", "./in", "symbolic", "hard"}) {
      Run run = run(call.replace("@out", "@" + name));
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1).contains("is the input " + input);
      assertThat(input).hasContent("Haus");
    }
  }

  @Test
  void twoResultsNeedTwoFiles() {
    assertThat(run("lexicon import @dump -o @a --report @a").err()).contains("two results");
  }

  @ParameterizedTest
  @CsvSource({
    "parse -o @t.pdf, 'the name says pdf, but the format is plain text'",
    "parse -o @t.XLSX --format tsv, 'the name says xlsx, but the format is tsv'",
    "parse --output @t.csv.gz --format=jsonl, 'the name says csv, but the format is jsonl'",
    "segment -o @t.json, 'the name says json, but this command does not write that'"
  })
  void warnsOfANameThatPromisesAnotherFormat(String call, String warning) {
    Run run = run(call + " Haus");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).hasLineCount(1).contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parse -o @t.txt",
        "parse -o @t.tsv.gz --format TSV",
        "inflect --output @t.jsonl --format jsonl",
        "segment -o @t.tsv"
      })
  void aFittingNameIsTakenInSilence(String call) {
    assertThat(run(call + " Haus")).isEqualTo(new Run(0, "", ""));
  }

  /** An at sign stands for the folder. */
  private Run run(String call) {
    return Run.of(
        Stream.of(call.split(" ", -1))
            .map(argument -> argument.replace("@", folder + "/"))
            .toArray(String[]::new));
  }
}

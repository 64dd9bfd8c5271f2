package org.wortbaum.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.cli.io.Streams;
import picocli.CommandLine;

class PlainCallTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "parse",
        "parse Haus @list --format JsonL Tür",
        "parse --pos noun --depth lexeme --lang en --best 010 --threads 3 -i in -o out",
        "parse --lexicon mine.tsv --format smor-lemma Haus",
        "inflect --lexicon mine.tsv --pos verb --format tsv --lang en -i in",
        "family --pos adj --format jsonl --lang en -o out dark"
      })
  void agreesWithPicocli(String call) {
    String[] arguments = call.split(" ");
    Object expected =
        switch (arguments[0]) {
          case "parse" -> new ParseCommand();
          case "inflect" -> new InflectCommand();
          default -> new FamilyCommand();
        };
    new CommandLine(expected)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length));
    assertThat(PlainCall.read(Streams.standard(), arguments))
        .usingRecursiveComparison()
        .ignoringFields("output.spec", "output.streams")
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "segment Haus",
        "parse --help",
        "family --lexicon mine.tsv",
        "inflect --best 2",
        "parse --text Haus",
        "parse -- Haus",
        "parse --best",
        "parse --best x",
        "parse --best 1 --best 2",
        "parse -i --debug"
      })
  void leavesTheRestToPicocli(String call) {
    assertThat(PlainCall.read(Streams.standard(), call.split(" "))).isNull();
  }
}

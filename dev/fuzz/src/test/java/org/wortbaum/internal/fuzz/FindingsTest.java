package org.wortbaum.internal.fuzz;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/** Inputs that once broke a reader, each cut down to its cause. */
class FindingsTest {
  @TempDir Path folder;

  /** From a seed that is refused, the fuzzer would not get far. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MODEL")
  void theSeedsAreValid(Target target) throws IOException {
    try (Stream<Path> seeds =
        Files.list(Path.of("seeds", target.name().toLowerCase(Locale.ROOT)))) {
      assertThat(seeds)
          .isNotEmpty()
          .allSatisfy(seed -> assertThatCode(() -> target.read(seed)).doesNotThrowAnyException());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lic+=RRB=", "=LRB=", ")LRB-", "(RRB-", ")LRB(", "-LRB=", "=lrb="})
  void whatLooksLikeAnEscapedBracketReadsBack(String word) {
    Tree leaf = Tree.leaf(word, word);
    assertThat(TreebankReader.parse(new Line("input", 1, Brackets.write(leaf)))).isEqualTo(leaf);
  }

  @Test
  void aControlCharacterIsNoLabel() throws IOException {
    assertRefused(
        Target.TREES, "Zug (\001 Zug)", "input:1: write the control character as \\u0001");
  }

  @Test
  void featuresDoNotMultiplyWithoutEnd() throws IOException {
    String cells = repeated("F#=a,b|") + "Case=Nom";
    assertRefused(
        Target.LEXICON,
        "Zorb\tNOUN\tmasc:gen-s:" + cells + "@>x",
        "input:1: ",
        "more than 1000 sets");
  }

  @Test
  void traitsDoNotDoubleWithoutEnd() throws IOException {
    String traits = "trait t0\ncell _ {lemma}\n" + repeated("trait t+ = t#:t#\n");
    assertRefused(Target.INFLECTION, traits, "input:16: ", "more than 10000 statements");
  }

  @Test
  void stemsDoNotDoubleWithoutEnd() throws IOException {
    String start = "change twice\n(.+) $1$1\ntrait invariable\ncell _ {s40}\nstem s0 = lemma\n";
    assertRefused(Target.INFLECTION, start + repeated("stem s+ = s# >a,>b\n"), "stems of 'sagen'");
    assertRefused(Target.INFLECTION, start + repeated("stem s+ = s# twice\n"), "stems of 'sagen'");
  }

  /** Forty copies, with their number for each # and the next number for each +. */
  private static String repeated(String text) {
    return IntStream.range(0, 40)
        .mapToObj(i -> text.replace("#", "" + i).replace("+", "" + (i + 1)))
        .collect(joining());
  }

  private void assertRefused(Target target, String text, String... cause) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), text);
    assertThatThrownBy(() -> target.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause);
  }
}

package org.wortbaum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.database.measures.MeasureColumn;
import org.wortbaum.internal.text.TextFile;

class DatabaseCommandsTest {
  private static final String OTHER_TREE = "(N (N Haus) (N (N Tür) (N Schlüssel)))";

  @TempDir Path folder;

  @Test
  void everyRowHasEveryColumn() {
    Run run =
        Run.withInput(
            "word,depth,note\nHaus,1,\"5\"\" disk\"\n" + "x".repeat(200) + ",2,b\nTürchen,3\n",
            "measure");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out().lines().map(line -> line.split("\t", -1).length).distinct()).hasSize(1);
    assertThat(column(run, "depth")).containsExactly("0", "", "1");
    assertThat(column(run, "input_depth")).containsExactly("1", "2", "3");
    assertThat(column(run, "note")).containsExactly("\"5\"\" disk\"", "b", "");
    assertThat(column(run, "affix")).containsExactly("", "", "chen");
    assertThat(column(run, "error").get(1)).contains("128");
  }

  @Test
  void jsonHasNumbersAndNulls() {
    assertThat(Run.of("measure", "--format", "jsonl", "Haus").out())
        .startsWith("{\"word\":\"Haus\",\"lemma\":\"Haus\"")
        .contains("\"letters\":4,", "\"left_lemma\":null,")
        .hasLineCount(1);
  }

  @Test
  void theNameChoosesAWorkbook() throws IOException {
    Path file = folder.resolve("m.xlsx");
    assertThat(Run.of("measure", "Haus", "-o", file.toString())).isEqualTo(new Run(0, "", ""));
    assertThat(TextFile.lines(file).get(1).text())
        .startsWith("Haus\tHaus\tNOUN\t(N Haus)\t4\t1\t0\t");
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                  UTF_8))
          .contains("<v>4</v>");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Haustürschlüssel\t" + OTHER_TREE,
        OTHER_TREE,
        "(N (N Haus)\n   (N (N Tür) (N Schlüssel)))",
        "word,tree\nHaustürschlüssel," + OTHER_TREE
      })
  void aGivenTreeIsTheOneMeasured(String input) {
    Run run = Run.withInput(input + "\n", "measure");
    assertThat(column(run, "tree")).containsExactly(OTHER_TREE);
    assertThat(column(run, "right_lemma")).containsExactly("Türschlüssel");
    assertThat(column(run, "branching")).containsExactly("right");
  }

  @Test
  void aBrokenTreeSpoilsOnlyItself() {
    Run run =
        Run.withInput(
            "Haus\t(N Haus)\nHaustür\t(N (N Haus) (N Tür)\nTür\t(N Tür)\n", "find", "-i", "-");
    assertThat(run)
        .isEqualTo(
            new Run(
                1,
                "Haus\t(N Haus)\nTür\t(N Tür)\n",
                "wortbaum: standard input:2: the tree lacks 1 ')'\n"));
  }

  @Test
  void whatIsFoundPipesIntoMeasure() {
    Run found = Run.of("find", "--has", "Tür", "--morphemes", "2-3");
    Run measured = Run.withInput(found.out(), "measure");
    assertThat(measured.err()).isEmpty();
    assertThat(column(measured, "tree"))
        .hasSizeGreaterThan(20)
        .isEqualTo(found.out().lines().map(line -> line.split("\t", -1)[1]).toList());
    assertThat(Run.of("find", "--has", "Tür", "--morphemes", "2-3", "--count").out())
        .isEqualTo(found.out().lines().count() + "\n");
  }

  @Test
  void findParsesAWordList() {
    assertThat(
            Run.withInput(
                    "lesbare\nHaus\nunlesbar\n",
                    "find",
                    "Suff < bar",
                    "--morphemes",
                    "2",
                    "-i",
                    "-")
                .out())
        .isEqualTo("lesbare\t(Adj (V lesen) (Suff bar))\n");
  }

  @Test
  void wrongCallsAreExplained() {
    assertThat(Run.of("find", "N < (V").err()).contains("after character 6");
    assertThat(Run.of("find", "--morphemes", "4-2").err()).contains("no word has from 4 to 2");
    assertThat(Run.of("find", "--has", "tÜr").err()).contains("no tree has 'tÜr'");
    assertThat(Run.of("measure", "--affixes", "Haus").exit()).isEqualTo(2);
  }

  @Test
  void aLanguageFolderHasItsOwnLemmasAndLabels() throws IOException {
    Files.writeString(
        folder.resolve("rules.txt"),
        """
        class W pos=NOUN leaf=root
        origin native
        stem base of=W
        members base
        linker s joins=W label=joint
        compound W joins=W links=s
        guess W
        """);
    Files.writeString(folder.resolve("lexicon.tsv"), "huis\tNOUN\ndorp\tNOUN\n");
    String lang = folder.toString();
    assertThat(Run.of("compile", lang).exit()).isZero();
    Run listed = Run.of("find", "--lang", lang);
    assertThat(listed.out()).isEqualTo("dorp\t(root dorp)\nhuis\t(root huis)\n");
    assertThat(listed.err()).contains("the lemmas of its lexicon");

    Files.writeString(folder.resolve("words.txt"), "huis 50\ndorp 9\ndorpshuis 3\n");
    assertThat(Run.of("compile", lang).exit()).isZero();
    assertThat(Run.of("find", "--lang", lang, "--morphemes", "2"))
        .isEqualTo(new Run(0, "dorpshuis\t(W (root dorp) (joint s) (root huis))\n", ""));
    Run measured = Run.of("measure", "--lang", lang, "huis");
    assertThat(column(measured, "family_size")).containsExactly("1");
    assertThat(column(measured, "surprisal")).containsExactly("");
    assertThat(measured.err()).contains("no PCFG");
  }

  @Test
  void theAffixesHaveATable() {
    assertThat(Run.of("measure", "--affixes").out())
        .startsWith("affix\tlabel\tmakes\texample\ttypes\n")
        .contains("\nung\tSuff\tN\t");
  }

  @Test
  void theManualDefinesEveryColumn() throws IOException {
    String manual = Files.readString(Path.of("../docs/database.md"));
    Stream.concat(MeasureColumn.ofWords(true).stream(), MeasureColumn.ofAffixes(true).stream())
        .forEach(column -> assertThat(manual).contains("`" + column.name() + "`"));
  }

  static List<String> column(Run run, String name) {
    List<List<String>> rows = run.out().lines().map(line -> List.of(line.split("\t", -1))).toList();
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(name))).toList();
  }
}

package org.wortbaum.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParseCommandTest {
  private static final String DOOR = "(N (N Haus) (N Tür))";

  @TempDir Path folder;

  @Test
  void takesWordsFromArgumentsInputOrAFile() throws IOException {
    Run done = new Run(0, DOOR + "\n", "");
    Path list = Files.writeString(folder.resolve("list"), "Haustür 12\n");
    assertThat(Run.of("parse", "--format", "brackets", "Haustür")).isEqualTo(done);
    assertThat(Run.withInput("\nHaustür\n\n", "parse", "--format=brackets")).isEqualTo(done);
    assertThat(Run.of("parse", "--format", "brackets", "-i", list.toString())).isEqualTo(done);
  }

  @Test
  void refusesWhatIsPastTheLimitsAndParsesTheRest() {
    String input = "ei".repeat(64) + "\n" + "a".repeat(129) + "\n" + "b".repeat(10 << 20) + "\nTür";
    Run run = Run.withInput(input, "parse", "--format", "jsonl");
    List<String> records = run.out().lines().toList();
    assertThat(records)
        .map(record -> record.contains("\"analyses\":[],\"error\":"))
        .containsExactly(false, true, true, false);
    assertThat(records.get(2)).hasSizeLessThan(300);
    assertThat(run.err().lines()).map(line -> line.split(":")[2]).containsExactly("2", "3");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void threadsKeepTheOrder() {
    String words =
        IntStream.range(0, 2000).mapToObj(i -> i + "-Haustür\n").collect(Collectors.joining());
    Run one = Run.withInput(words, "parse", "--format", "tsv", "--threads", "1");
    assertThat(one.out().lines()).hasSize(2001);
    assertThat(Run.withInput(words, "parse", "--format", "tsv", "--threads", "4")).isEqualTo(one);
  }

  @Test
  void tsvKeepsTheOtherColumns() {
    List<String> rows =
        Run.withInput("Nr;Wort;pos\n7;Haustür;x\n", "parse", "--format", "tsv")
            .out()
            .lines()
            .toList();
    assertThat(rows.get(0)).endsWith("\ttree\terror\tNr\tinput_pos");
    assertThat(rows.get(1)).startsWith("Haustür\t").endsWith(DOOR + "\t\t7\tx");
  }

  @Test
  void spacesAfterALineOfConlluAreNoAttribute() {
    assertThat(
            Run.withInput(
                    "1\tHaustür" + "\t_".repeat(8) + " \u00a0\n", "parse", "--format", "conllu")
                .out())
        .endsWith("\tWordTree=" + DOOR + "\n");
  }

  @Test
  void conlluOnlyGainsWhatItLacks() {
    String given =
        """
        # text = zur Haustür.
        1-2\tzur\t_\t_\t_\t_\t_\t_\t_\t_
        1\tHaustüren\t_\tNOUN\tNN\t_\t0\troot\t_\tSpaceAfter=No
        2\tHaustür\tmine\t_\t_\t_\t1\tdep\t_\t_
        3\t.\t_\tPUNCT\t_\t_\t1\tpunct\t_\t_

        """;
    String filled = Run.withInput(given, "parse", "--format", "conllu", "--no-context").out();
    assertThat(filled)
        .isEqualTo(
            given
                .replace(
                    "Haustüren\t_\tNOUN\tNN\t_",
                    "Haustüren\tHaustür\tNOUN\tNN\tGender=Fem|Number=Plur")
                .replace("SpaceAfter=No", "SpaceAfter=No|WordTree=" + DOOR)
                .replace("mine\t_\t_\t_", "mine\tNOUN\t_\tGender=Fem|Number=Sing")
                .replace("dep\t_\t_", "dep\t_\tWordTree=" + DOOR)
                .replace(".\t_\tPUNCT", ".\t.\tPUNCT"));
    assertThat(Run.withInput(filled, "parse", "--format", "conllu").out()).isEqualTo(filled);
  }

  @Test
  void readsRunningText() {
    assertThat(Run.of("parse", "--text", "--format", "brackets", "Haustür, Haustür!").out().lines())
        .containsExactly(DOOR, DOOR);
    assertThat(Run.withInput("Haustüren!", "parse", "--text", "--format", "conllu").out())
        .startsWith("# sent_id = 1\n# text = Haustüren!\n1\tHaustüren\tHaustür\tNOUN\t")
        .endsWith("\n2\t!\t!\tPUNCT\t_\t_\t_\t_\t_\t_\n\n");
  }

  @Test
  void readsTheSegmentationsThatItWrites() {
    String segmented = Run.of("segment", "--best", "1", "Haustüren").out();
    assertThat(segmented).startsWith("Haus/N tür=Tür/N en/Infl\t").endsWith("\tHaustüren\n");
    assertThat(Run.withInput(segmented, "parse", "--segmented").out())
        .isEqualTo(Run.of("parse", "Haustüren").out());
  }

  @Test
  void drawsOnePictureOfAllWords() {
    String picture = Run.of("parse", "--format", "svg", "Haustür", "Baum").out();
    assertThat(picture).containsOnlyOnce("<svg").contains(">Tür<", ">Baum<").endsWith("</svg>\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "brackets", "jsonl", "tsv", "smor", "conllu", "svg"})
  void everyFormatHasARecordForARefusedWord(String format) {
    Run run = Run.of("parse", "--format", format, "a".repeat(129), "Tür");
    assertThat(run.out()).contains("a".repeat(128), "Tür");
    assertThat(run.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "prase, there are parse",
    "parse --formt x, unknown option '--formt'",
    "parse --format xml, but was 'xml'",
    "parse --best 1001, from 1 to 1000",
    "parse --explain --format tsv Haus, only with --format tree or jsonl",
    "parse --explain --text Haus, reads each word alone",
    "parse --threads 0, from 1 to 256",
    "parse --encoding klingon, is no encoding",
    "parse -i no-such-file, no-such-file: no such file",
    "parse --model no-such-file, no-such-file: no such file",
    "parse --model pom.xml, pom.xml: ",
    "parse --lexicon no-such-file, no-such-file: no such file",
    "parse -o no-such-folder/x Haus, its directory does not exist"
  })
  void aWrongCallGetsOneLine(String call, String cause) {
    Run run = Run.of(call.split(" "));
    assertThat(run.err()).hasLineCount(1).startsWith("wortbaum: ").contains(cause);
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void debugShowsTheStack() {
    assertThat(Run.of("parse", "--debug", "-i", "no-such-file").err()).contains("\tat ");
  }

  @Test
  void explainShowsTwoReadingsWithTheirTerms() {
    String out = Run.of("parse", "--explain", "Zorbeisenbahn").out();

    assertThat(out)
        .contains("This tree is inferred.", "N Eisenbahn (its tree is stated)", "(guessed)")
        .contains("cost: guessed-letter", "learned: this head", "rules: compound");
    assertThat(out.lines().filter(line -> line.endsWith("  score"))).hasSize(2);
  }

  @Test
  void explainInJsonAddsToTheRecord() {
    assertThat(Run.of("parse", "--explain", "--format", "jsonl", "Eisenbahn").out())
        .contains(
            "\"stated\":true", "\"score\":", "\"name\":\"cost: listed-lemma\",\"weight\":4.0}");
  }
}

package org.wortbaum.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.cli.Main;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.lexicon.Lexicon;

/** Asks fresh JVMs which classes they load. */
class LoadedClassesTest {
  private static final String CORE_NLP = "edu.stanford.nlp.";
  private static final String COMMONS_MATH = "org.apache.commons.math3.";
  private static final String OPEN_NLP = "opennlp.tools.";
  private static final String LEXICON = Lexicon.class.getName() + " ";
  private static final String FAMILIES = Families.class.getName() + " ";

  /** A user of the library. */
  static final class Caller {
    public static void main(String[] words) {
      for (String word : words) {
        Wortbaum.german().parse(word);
        Wortbaum.german().readings(word, null, 3);
      }
    }
  }

  @Test
  void theLibraryParsesWithoutCoreNlpAndCommonsMath() throws Exception {
    assertThat(libraries(Caller.class, "Hausdach", "Zorbdachziegel")).isEmpty();
  }

  @Test
  void soDoesTheCommandLine() throws Exception {
    for (String format : List.of("brackets", "jsonl")) {
      assertThat(libraries(Main.class, "parse", "--format", format, "Zorbdachziegel")).isEmpty();
    }
  }

  @Test
  void onlyAWorkbookLoadsItsLibrary(@TempDir Path folder) throws Exception {
    String library = "org.dhatim.fastexcel.";
    String list = Files.writeString(folder.resolve("list.csv"), "Hausdach;1\n").toString();
    String file = folder.resolve("out").toString();
    assertThat(loaded(Main.class, "parse", "-i", list, "-o", file, "--format", "tsv"))
        .doesNotContain(library, "internal.xlsx.");
    assertThat(loaded(Main.class, "parse", "-i", list, "-o", file, "--format", "xlsx"))
        .contains(library);
  }

  @Test
  void onlyPatternsLoadCoreNlpAndOnlyPdfItsLibrary(@TempDir Path folder) throws Exception {
    String library = "org.apache.pdfbox.";
    String file = folder.resolve("out").toString();
    assertThat(libraries(Main.class, "find", "--has", "Haustür")).isEmpty();
    assertThat(libraries(Main.class, "measure", "Haustür")).isEmpty();
    assertThat(loaded(Main.class, "parse", "--format", "svg", "Haus"))
        .doesNotContain(library, "internal.database.");
    assertThat(loaded(Main.class, "parse", "--format", "pdf", "-o", file, "Haus"))
        .contains(library);
  }

  /** Java warns of these calls since 24. */
  @Test
  void aModelOpensWithoutUnsafe() throws Exception {
    assertThat(loaded(Caller.class, "Zorbdachziegel")).doesNotContain(" sun.misc.Unsafe ");
  }

  @Test
  void parsingLoadsNeitherTheLexiconNorTheFamilies() throws Exception {
    assertThat(loaded(Caller.class, "Hausdach", "Zorbdachziegel"))
        .doesNotContain(LEXICON, FAMILIES);
    assertThat(loaded(Main.class, "inflect", "Haus")).contains(LEXICON).doesNotContain(FAMILIES);
    assertThat(loaded(Main.class, "family", "Haus")).contains(FAMILIES);
  }

  @Test
  void onlySentencesLoadTheTagger() throws Exception {
    assertThat(loaded(Caller.class, "Hausdach")).doesNotContain(OPEN_NLP);
    assertThat(loaded(Main.class, "parse", "--format", "conllu", "Haus")).doesNotContain(OPEN_NLP);
    assertThat(loaded(Main.class, "parse", "--text", "das Haus")).contains(OPEN_NLP);
  }

  /** Shows that the tests of the two libraries can fail. */
  @Test
  void crossValidationLoadsBoth(@TempDir Path folder) throws Exception {
    Path trees = folder.resolve("trees.txt");
    Files.writeString(
        trees, "(W (A a) (B b))\n(W (A c) (B d))\n(W (A a) (B d))\n(W (A c) (B b))\n");
    assertThat(libraries(Main.class, "crossvalidate", "--folds", "2", trees.toString()))
        .containsExactly(CORE_NLP, COMMONS_MATH);
  }

  private static List<String> libraries(Class<?> main, String... arguments) throws Exception {
    return Stream.of(CORE_NLP, COMMONS_MATH).filter(loaded(main, arguments)::contains).toList();
  }

  private static String loaded(Class<?> main, String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-verbose:class", "-cp", System.getProperty("java.class.path")));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).start();
    String loaded = new String(process.getInputStream().readAllBytes(), UTF_8);
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(errors).isZero();
    return loaded;
  }
}

package org.wortbaum.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wortbaum.internal.dist.Surface.RELEASED;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.Node;
import org.wortbaum.Reading;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/** What was released keeps working. Never edit a released file to make this test pass. */
class ReleaseTest {
  @Test
  void noSignatureCommandFlagOrFieldHasGone() throws Exception {
    List<String> released = new ArrayList<>();
    try (DirectoryStream<Path> releases =
        Files.newDirectoryStream(RELEASED, "release-*-surface.txt")) {
      for (Path file : releases) {
        released.addAll(Files.readAllLines(file));
      }
    }
    assertThat(released).isNotEmpty();
    assertThat(Surface.facts()).containsAll(released);
  }

  @Test
  void aLexiconOpensWhole() throws IOException {
    Wortbaum mine = Wortbaum.german().withLexicon(RELEASED.resolve("release-1-lexicon.tsv"));
    assertThat(mine.parse("Zorben").lemma()).isEqualTo("Zorb");
    assertThat(mine.parse("Blubbizes").lemma()).isEqualTo("Blubbex");
    assertThat(mine.parse("aufgezorbt").lemma()).isEqualTo("aufzorben");
    assertThat(mine.parse("blubbiert").guessed()).isFalse();
    assertThat(mine.parse("Sommerkleid").tree().children()).isEmpty();
    assertThat(mine.parse("Mädchenhandelsschule").tree().children())
        .extracting(Node::lemma)
        .containsExactly("Mädchen", "Handelsschule");
  }

  @Test
  void aTreebankOpensWhole() throws IOException {
    Path file = RELEASED.resolve("release-1-treebank.txt");
    assertThat(
            TreebankReader.read(file).stream()
                .map(it -> it.word() + "\t" + Brackets.write(it.tree())))
        .containsExactlyElementsOf(Files.readAllLines(file));
  }

  @Test
  void aModelWithFeatureWeightsOpens() throws IOException {
    Wortbaum mine = Wortbaum.german().withModel(RELEASED.resolve("release-1-weights.model"));
    assertThat(mine.parse("abenteuerhungrig").tree().children())
        .extracting(Node::lemma)
        .containsExactly("Abenteuer", "hungrig");
  }

  /**
   * The expected readings are those that the second release gave with {@code --best 2}, unless the
   * lexicon or a wrong reading has been corrected since.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pcfg    | Haustürschlüssel | 0.627 | (N (N (N Haus) (N Tür)) (N Schlüssel))
          pcfg    | Staubecken       | 0.935 | (N (N Stau) (N Becken))
          pcfg    | abenteuerhungrig | 0.948 | (Adj (N Abenteuer) (Adj (N Hunger) (Suff ig)))
          pcfg    | Kinderbüchern    | 0.771 | (N (N (N Kind) (Suff er)) (N Buch))
          weights | Haustürschlüssel | 0.690 | (N (N (N Haus) (N Tür)) (N Schlüssel))
          weights | Staubecken       | 0.999 | (N (V stauen) (N Becken))
          weights | abenteuerhungrig | 0.854 | (Adj (N Abenteuer) (Adj (N Hunger) (Suff ig)))
          weights | Kinderbüchern    | 0.999 | (N (N Kind) (Link er) (N Buch))
          english | unlockable       | 0.949 | (Adj (Pref un) (Adj (V lock) (Suff able)))
          english | friendliness     | 0.977 | (N (Adj (N friend) (Suff ly)) (Suff ness))
          english | reusable         | 0.969 | (Adj (V (Pref re) (V use)) (Suff able))
          """)
  void aModelOfFormatTwoGivesItsReadings(String model, String word, double probability, String tree)
      throws IOException {
    Wortbaum bundled = model.equals("english") ? Wortbaum.english() : Wortbaum.german();
    Wortbaum mine = bundled.withModel(RELEASED.resolve("release-2-" + model + ".model"));
    Reading first = mine.readings(word, null, 2).get(0);
    assertThat(brackets(first.analysis().tree())).isEqualTo(tree);
    assertThat(first.probability()).isCloseTo(probability, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-3-language", "release-4-language"})
  void aLanguageFolderCompilesAndKeepsEveryTree(String name, @TempDir Path scratch)
      throws Exception {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(RELEASED.resolve(name))) {
      for (Path file : files) {
        Files.copy(file, scratch.resolve(file.getFileName()));
      }
    }
    assertThat(Child.start("compile", scratch.toString()).waitFor()).isZero();
    Wortbaum dutch = Wortbaum.load(scratch);

    assertThat(TreebankReader.read(scratch.resolve("settled.txt")))
        .hasSize(255)
        .allSatisfy(
            it ->
                assertThat(dutch.parse(it.word()).tree().children())
                    .extracting(Node::label)
                    .isEqualTo(it.tree().children().stream().map(Tree::label).toList()));
    assertThat(brackets(dutch.parse("boomloos").tree())).isEqualTo("(Adj (N boom) (Suff loos))");
  }

  private static String brackets(Node node) {
    String inside =
        node.children().isEmpty()
            ? node.lemma()
            : node.children().stream().map(ReleaseTest::brackets).collect(joining(" "));
    return "(" + node.label() + " " + inside + ")";
  }

  @Test
  void theRoutesAnswerAndALabellingQueueGoesOn(@TempDir Path folder) throws Exception {
    Process server = serve("release-1-treebank.txt", folder);
    try {
      URI site = site(server);
      assertThat(send(site, "GET", "/?word=Haus", "")).contains("<html");
      assertThat(send(site, "GET", "/api/parse?word=Hausdach&best=2&pos=NOUN&depth=compound", ""))
          .startsWith("{\"word\":\"Hausdach\",\"analyses\":[{");
      for (String body : List.of("{\"words\": [\"Haus\"]}", "[\"Haus\"]")) {
        assertThat(send(site, "POST", "/api/parse", body)).startsWith("[{\"word\":\"Haus\"");
      }
      assertThat(send(site, "GET", "/page/labelling", ""))
          .contains(
              "\"trees\":13,\"listed\":3,\"open\":1,\"previous\":\"Zorbdach\",\"word\":\"unlesbar\"");
      send(site, "POST", "/page/labelling/undo?word=Zorbdach", "");
      assertThat(send(site, "POST", "/page/labelling/undo?word=Hausdach", ""))
          .contains("\"trees\":12");
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  @Test
  void aQueueKeepsItsSkipsAndWhatCanBeRedone(@TempDir Path folder) throws Exception {
    Process server = serve("release-4-treebank.txt", folder);
    try {
      assertThat(send(site(server), "POST", "/page/labelling/redo?word=unlesbar", ""))
          .contains("\"trees\":2,\"listed\":4,\"open\":1", "\"skipped\":1");
      assertThat(Files.readAllLines(folder.resolve("release-4-treebank.txt")))
          .contains("unlesbar\t(Adj (Pref un) (Adj (V lesen) (Suff bar)))");
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  /** Serves a copy of a released treebank and its queue. */
  private static Process serve(String treebank, Path folder) throws Exception {
    for (String name : List.of(treebank, treebank + ".queue")) {
      Files.copy(RELEASED.resolve(name), folder.resolve(name));
    }
    return Child.start("serve", "--port", "0", "--treebank", folder.resolve(treebank).toString());
  }

  private static URI site(Process server) throws IOException {
    return URI.create(server.inputReader(UTF_8).readLine().replaceAll(".*(http\\S+).*", "$1"));
  }

  private static String send(URI site, String method, String path, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(site.resolve(path))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }
}

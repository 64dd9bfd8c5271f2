package org.wortbaum.internal.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wortbaum.internal.engines.Shop.TEXTS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wortbaum.internal.compiler.LanguageCompiler;
import org.wortbaum.internal.text.language.LanguageFolder;

/** What all plug-ins must do in a real node. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class PluginContract {
  private static final String INDEX =
      """
      {'settings': {'number_of_replicas': 0, 'analysis': {
         'analyzer': {
           'texts': {'type': 'wortbaum', 'lexicon_path': 'words.tsv', 'keep_whole': ['Hochzeit']},
           'queries': {'type': 'wortbaum', 'lexicon_path': 'words.tsv', 'keep_whole': ['Hochzeit'],
                       'synonyms_path': 'synonyms.txt'},
           'plain': {'tokenizer': 'standard', 'filter': ['wortbaum', 'lowercase']}}}},
       'mappings': {'properties': {'text': {
         'type': 'text', 'analyzer': 'texts', 'search_analyzer': 'queries',
         'fields': {'plain': {'type': 'text', 'analyzer': 'plain'}}}}}}
      """;

  private static final ObjectMapper JSON = new ObjectMapper();

  private final String engine;
  private final String module;
  private final String zipVersion;
  private final String settings;
  private Node node;

  PluginContract(String engine, String module, String zipVersion, String settings) {
    this.module = module;
    this.engine = engine;
    this.zipVersion = zipVersion;
    this.settings = settings;
  }

  /** Has an index read the files of its search analyzers again. */
  abstract void reload(Node node, String index) throws Exception;

  /** Whether the engine learns that an analyzer of our type has synonyms. */
  boolean guardsTheReadyAnalyzer() {
    return true;
  }

  @BeforeAll
  void installAndIndex(@TempDir Path folder) throws Exception {
    node = new Node(engine, module, zipVersion, settings, folder);
    Files.writeString(node.config("words.tsv"), "Zorb\tNOUN\tmasc:gen-s:pl-en\n");
    Files.writeString(node.config("faulty.tsv"), "Haus\tNOUN\nTür\tTHING\n");
    Files.write(node.config("synonyms.txt"), Shop.SYNONYMS);
    node.start();
    node.ok("PUT", "/texts", INDEX);
    for (int i = 0; i < TEXTS.size(); i++) {
      node.ok("PUT", "/texts/_doc/" + i + "?refresh", "{'text': '" + TEXTS.get(i) + "'}");
    }
    node.ok("PUT", "/catalogue", Manual.block("json", "search_quote_analyzer"));
    for (Map.Entry<String, String> product : Catalogue.products().entrySet()) {
      String title = JSON.createObjectNode().put("title", product.getValue()).toString();
      node.sendJson("PUT", "/catalogue/_doc/" + product.getKey(), title).ok();
    }
    node.ok("POST", "/catalogue/_refresh", "");
  }

  @AfterAll
  void stop() throws InterruptedException {
    if (node != null) {
      node.stop();
    }
  }

  @Test
  void theManualsRequestsLeadToAHit() throws Exception {
    List<String> requests =
        Manual.block("sh", "curl ").lines().filter(line -> line.startsWith("curl ")).toList();
    assertThat(requests).hasSize(3);
    String script = String.join("\n", requests).replace("localhost:9200", node.address());
    Path file = Files.writeString(Path.of("target/requests.sh"), "export no_proxy='*'\n" + script);
    assertThat(Node.run(new ProcessBuilder("bash", "-e", file.toString())))
        .contains("\"_source\":{\"title\"");

    node.ok("PUT", "/example", Manual.block("json", "lexicon_path"));
  }

  @ParameterizedTest
  @MethodSource("org.wortbaum.internal.engines.Catalogue#searches")
  void theRecommendedSetUpFindsTheRightProducts(Catalogue.Search search) throws Exception {
    List<String> hits = products(search.words(), search.options());
    assertThat(hits).containsExactlyInAnyOrderElementsOf(search.hits());
    assertThat(hits).first().isIn(search.best());
  }

  @Test
  void theRecommendedSetUpFindsEachTitleAsAPhrase() throws Exception {
    for (Map.Entry<String, String> product : Catalogue.products().entrySet()) {
      ObjectNode search = JSON.createObjectNode();
      search.putObject("query").putObject("match_phrase").put("title", product.getValue());
      assertThat(products(search)).as(product.getValue()).contains(product.getKey());
    }
  }

  @Test
  void synonymsChangeWithoutIndexingAgain() throws Exception {
    assertThat(products("brummi", Map.of())).isEmpty();
    Files.writeString(node.config("synonyms.txt"), "Brummi, Lkw\n", StandardOpenOption.APPEND);
    reload(node, "catalogue");
    assertThat(products("brummi", Map.of())).containsExactly("truck");
  }

  @Test
  void analyzes() throws Exception {
    assertThat(terms("'analyzer': 'wortbaum'", "die Hausdächer"))
        .containsExactly("hausdacher", "hausdach", "haus", "dach");
    assertThat(terms("'tokenizer': 'standard', 'filter': ['wortbaum_german']", "die Häuser"))
        .containsExactly("hauser", "haus");
    assertThat(terms(filter("'depth': 'morpheme', 'keep_original': false"), "unklar"))
        .containsExactly("un", "klar");
  }

  @Test
  void readsAnInlineLexiconWithATree() throws Exception {
    String entry = "Staubecken\\tNOUN\\t_\\t(N (N Staub) (N Ecken))";
    assertThat(terms(filter("'lexicon': ['" + entry + "']"), "Staubecken"))
        .containsSubsequence("Staubecken", "Staub", "Ecken");
  }

  @Test
  void readsALanguageFromTheConfigFolderAlone() throws Exception {
    Path folder = Files.createDirectory(node.config("nl"));
    Files.writeString(
        folder.resolve("rules.txt"),
        "class N pos=NOUN\nstem base of=N\nmembers base\ncompound N joins=N\n");
    Files.writeString(folder.resolve("lexicon.tsv"), "dak\tNOUN\nraam\tNOUN\n");
    LanguageCompiler.of(LanguageFolder.at(folder), step -> {}).writeImage();
    assertThat(terms(filter("'lang': 'nl'"), "een dakraam"))
        .containsExactly("een", "dakraam", "dak", "raam");
    Node.Answer refused =
        node.send("POST", "/_analyze", "{" + filter("'lang': '..'") + ", 'text': 'dak'}");
    assertThat(refused.body().toString()).contains("lies outside the config folder");
  }

  @Test
  void searches() throws Exception {
    assertThat(match("Schlüssel")).containsExactly(0);
    assertThat(match("Sommerkleid")).containsExactly(1, 7);
    assertThat(match("schrauben")).containsExactly(3, 7);
    assertThat(match("Zorb")).containsExactly(6);
    assertThat(match("Zeit")).containsExactly(7);
  }

  @Test
  void findsSynonyms() throws Exception {
    assertThat(match("PKWs")).containsExactly(4, 5, 7);
    assertThat(match("Autobahn")).containsExactly(4);
    assertThat(match("USA")).containsExactly(7);
    assertThat(phrase("text", "das Auto parkt vor dem Rathaus")).containsExactly(5);
    assertThat(phrase("text", "gestern in den USA zwei gebrauchte Pkw")).containsExactly(7);
  }

  @Test
  void aPhraseFindsItsOwnDocument() throws Exception {
    for (int i = 0; i < TEXTS.size(); i++) {
      for (String tail : Shop.tails(TEXTS.get(i))) {
        assertThat(phrase("text", tail)).as(tail).contains(i);
        assertThat(phrase("text.plain", tail)).as(tail).contains(i);
      }
    }
    assertThat(phrase("text", "Haustür fehlt")).isEmpty();
  }

  @Test
  void highlightsAPart() throws Exception {
    String search =
        "{'query': {'match': {'text': 'Türen'}}, 'highlight': {'fields': {'text': {}}}}";
    assertThat(
            node.ok("POST", "/texts/_search", search).at("/hits/hits/0/highlight/text/0").asText())
        .isEqualTo("Der Haus<em>tür</em>schlüssel fehlt");
  }

  @Test
  void aFaultyLexiconFailsTheIndexWithItsLine() throws Exception {
    assertRefused(analyzer("'lexicon_path': 'faulty.tsv'"), "faulty.tsv:2: 'THING' is no UPOS tag");
    assertRefused(analyzer("'lexicon': ['Haus', 'Tür\\tTHING']"), "lexicon:2: 'THING'");
    assertRefused(analyzer("'lexicon': ['Tür\\tNOUN\\t_\\t(N (N Tür)']"), "lexicon:1: the tree");
    assertRefused(analyzer("'lexicon_path': 'none.tsv'"), "has no readable file none.tsv");
    assertThat(match("Schlüssel")).containsExactly(0);
  }

  @Test
  void refusesSynonymsWhereTheyWouldBreakSearch() throws Exception {
    String chain =
        """
        {'settings': {'analysis': {
           'filter': {'terms': {'type': 'wortbaum_german', 'synonyms': ['Auto, Pkw']}},
           'analyzer': {'mine': {'tokenizer': 'wortbaum', 'filter': ['terms']}}}},
         'mappings': {'properties': {'text': {'type': 'text', 'analyzer': 'mine'}}}}
        """;
    assertRefused(chain, "not allowed to run in index time");
    if (guardsTheReadyAnalyzer()) {
      assertRefused(analyzer("'synonyms': ['Auto, Pkw']"), "not allowed to run in index time");
    }
  }

  /** The heap would hold the model five times at most. */
  @Test
  void indicesShareTheModel() throws Exception {
    for (int i = 0; i < 10; i++) {
      node.ok("PUT", "/many" + i, analyzer("'lexicon': ['Zorb" + (char) ('a' + i) + "']"));
      node.ok("POST", "/many" + i + "/_doc", "{'text': '" + TEXTS.get(7) + "'}");
    }
    assertThat(match("Schlüssel")).containsExactly(0);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void restartsThoughALexiconHasGoneBad() throws Exception {
    Files.writeString(node.config("spoiled.tsv"), "Zorb\n");
    node.ok("PUT", "/spoiled", analyzer("'lexicon_path': 'spoiled.tsv'"));
    node.stop();
    Files.writeString(node.config("spoiled.tsv"), "Zorb\tTHING\n");
    node.start();
    node.ok("GET", "/_cluster/health/texts?wait_for_status=green&timeout=2m", "");
    assertThat(match("Zorb")).containsExactly(6);
    assertThat(node.send("GET", "/spoiled/_search", "").status()).isEqualTo(503);
  }

  private static String filter(String settings) {
    return "'tokenizer': 'standard', 'filter': [{'type': 'wortbaum', " + settings + "}]";
  }

  private static String analyzer(String settings) {
    return """
        {'settings': {'analysis': {'analyzer': {'mine': {'type': 'wortbaum', %s}}}},
         'mappings': {'properties': {'text': {'type': 'text', 'analyzer': 'mine'}}}}
        """
        .formatted(settings);
  }

  private void assertRefused(String index, String cause) throws Exception {
    Node.Answer answer = node.send("PUT", "/refused", index);
    assertThat(answer.status()).as(answer.body().toString()).isEqualTo(400);
    assertThat(answer.body().get("error").toString()).contains(cause);
    assertThat(node.send("GET", "/refused", "").status()).isEqualTo(404);
  }

  private List<String> terms(String chain, String text) throws Exception {
    return node.ok("POST", "/_analyze", "{" + chain + ", 'text': '" + text + "'}")
        .findValuesAsText("token");
  }

  /** Searches with the manual's query, in which the given options replace their like. */
  private List<String> products(String words, Map<String, String> options) throws Exception {
    JsonNode search = JSON.readTree(Manual.block("json", "auto_generate_synonyms_phrase_query"));
    ObjectNode match = ((ObjectNode) search.at("/query/match/title")).put("query", words);
    options.forEach(match::put);
    return products(search);
  }

  private List<String> products(JsonNode search) throws Exception {
    return node.sendJson("POST", "/catalogue/_search", search.toString())
        .ok()
        .findValuesAsText("_id");
  }

  private List<Integer> match(String words) throws Exception {
    return hits("{'match': {'text': '" + words + "'}}");
  }

  private List<Integer> phrase(String field, String words) throws Exception {
    return hits("{'match_phrase': {'" + field + "': '" + words + "'}}");
  }

  private List<Integer> hits(String query) throws Exception {
    JsonNode answer = node.ok("POST", "/texts/_search", "{'query': " + query + "}");
    return answer.findValuesAsText("_id").stream().map(Integer::valueOf).sorted().toList();
  }
}

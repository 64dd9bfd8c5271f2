package org.wortbaum.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfiguredFilterTest {
  @TempDir Path folder;

  @Test
  void aListStandsInlineOrInTheConfigFolder() throws IOException {
    Files.writeString(Files.createDirectories(config().resolve("de")).resolve("stop.txt"), "Haus");
    assertThat(terms(Map.of())).containsExactly("haus");
    assertThat(terms(Map.of("stopwords", List.of("Haus")))).containsExactly("und");
    assertThat(terms(Map.of("stopwords_path", List.of("de/stop.txt")))).containsExactly("und");
    assertThat(terms(Map.of("stopwords", List.of("_none_")))).contains("und", "haus");
    assertThat(terms(Map.of("stopwords", List.of("_german_")))).containsExactly("haus");
    assertThat(terms(Map.of("stopwords", List.of("_german_", "Haus")))).isEmpty();
  }

  @Test
  void whatMayChangeIsForQueriesOnly() {
    assertThat(filter(Map.of("synonyms", List.of("Auto, Pkw"))).isForQueries()).isTrue();
    assertThat(filter(Map.of("updateable", List.of("true"))).isForQueries()).isTrue();
    assertThat(filter(Map.of("updateable", List.of("false"))).isForQueries()).isFalse();
  }

  @Test
  void faultsNameTheFilterAndTheCause() throws IOException {
    Files.writeString(Files.createDirectories(config()).resolve("words.tsv"), "Haus");
    Files.writeString(folder.resolve("outside.tsv"), "Haus");
    assertRefused("unknown setting lexikon; there are graph, ", Map.of("lexikon", List.of("x")));
    assertRefused("lexicon_path takes one value", Map.of("lexicon_path", List.of("a", "b")));
    assertRefused("lies outside the config", Map.of("lexicon_path", List.of("../outside.tsv")));
    assertRefused("synonyms:2: ", Map.of("synonyms", List.of("Auto, Pkw", "Auto =>")));
    assertRefused(
        "give lexicon or lexicon_path, not both",
        Map.of("lexicon", List.of("Haus"), "lexicon_path", List.of("words.tsv")));
  }

  private Path config() {
    return folder.resolve("config");
  }

  private ConfiguredFilter filter(Map<String, List<String>> settings) {
    return ConfiguredFilter.of(
        FilterKind.GERMAN, "mine", settings.keySet(), settings::get, config());
  }

  private void assertRefused(String cause, Map<String, List<String>> settings) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> filter(settings))
        .withMessageStartingWith("[mine] ")
        .withMessageContaining(cause);
  }

  private List<String> terms(Map<String, List<String>> settings) throws IOException {
    Tokenizer words = new StandardTokenizer();
    words.setReader(new StringReader("und Haus"));
    List<String> terms = new ArrayList<>();
    try (TokenStream tokens = filter(settings).factory().create(words)) {
      tokens.reset();
      while (tokens.incrementToken()) {
        terms.add(tokens.getAttribute(CharTermAttribute.class).toString());
      }
    }
    return terms;
  }
}

package org.wortbaum.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Maven lets a module see only what its pom names, so the poms decide who can use whom. */
class ModuleOrderTest {
  private final Map<String, List<String>> dependencies = new LinkedHashMap<>();

  ModuleOrderTest() {
    Pom.ROOT.modules().forEach(it -> dependencies.put(it.artifact(), it.dependencies()));
  }

  @Test
  void aModuleUsesOnlyModulesAboveIt() {
    List<String> modules = List.copyOf(dependencies.keySet());
    assertThat(modules).contains("wortbaum-spark", "wortbaum-fuzz", "wortbaum-opensearch");
    for (int i = 0; i < modules.size(); i++) {
      assertThat(uses(modules.get(i))).as(modules.get(i)).isSubsetOf(modules.subList(0, i));
    }
  }

  @Test
  void theCommandLineIsBuiltWithoutTheAdapters() {
    assertThat(uses("wortbaum-cli"))
        .contains("wortbaum-models", "wortbaum-parser", "wortbaum-text")
        .doesNotContain(
            "wortbaum-lucene", "wortbaum-spark", "wortbaum-fuzz", "wortbaum-benchmarks");
  }

  @Test
  void theLuceneFilterNeedsOnlyThePublicApi() throws IOException {
    try (Stream<Path> files = Files.walk(Pom.ROOT.folder().resolve("adapters/lucene/src/main"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content()
                      .doesNotContainPattern("org\\.wortbaum\\.internal\\.(?!lucene)"));
    }
  }

  /** Collects the modules that one uses, directly or not. */
  private Set<String> uses(String module) {
    Set<String> used = new HashSet<>(dependencies.get(module));
    dependencies.get(module).forEach(other -> used.addAll(uses(other)));
    return used;
  }
}

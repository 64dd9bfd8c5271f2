package org.wortbaum.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** Maven lets a module see only what its pom names, so the poms decide who can use whom. */
class ModuleOrderTest {
  private static final Path ROOT = Path.of("..");

  @Test
  void aModuleUsesOnlyModulesAboveIt() throws Exception {
    List<String> modules = select(ROOT, "/project/modules/module");
    assertThat(uses("cli")).contains("models", "parser", "text");
    for (int i = 0; i < modules.size(); i++) {
      assertThat(uses(modules.get(i))).as(modules.get(i)).isSubsetOf(modules.subList(0, i));
    }
  }

  @Test
  void theCommandLineIsBuiltWithoutTheAdapters() throws Exception {
    assertThat(uses("cli")).doesNotContain("lucene", "spark", "fuzz", "benchmarks");
  }

  @Test
  void theLuceneFilterNeedsOnlyThePublicApi() throws Exception {
    try (Stream<Path> files = Files.walk(ROOT.resolve("lucene/src/main"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content().doesNotContain("org.wortbaum.internal"));
    }
  }

  /** Directly or not. */
  private static Set<String> uses(String module) throws Exception {
    Set<String> used = new HashSet<>();
    String ours = "//dependency[groupId='org.wortbaum']/artifactId";
    for (String artifact : select(ROOT.resolve(module), ours)) {
      String other = artifact.substring("wortbaum-".length());
      used.add(other);
      used.addAll(uses(other));
    }
    return used;
  }

  private static List<String> select(Path module, String path) throws Exception {
    var pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(module.resolve("pom.xml").toFile());
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, pom, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}

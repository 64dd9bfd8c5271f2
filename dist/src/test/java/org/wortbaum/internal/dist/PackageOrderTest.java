package org.wortbaum.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reads the imports of all main sources. A package is a directory, so it lies in one module. */
class PackageOrderTest {
  private static final int MOST_FILES = 22;
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?(org\\.wortbaum[.a-z]*\\.[A-Z]\\w*)");

  private final Map<String, Path> sources = new TreeMap<>();
  private final Map<Path, List<Path>> packages = new TreeMap<>();

  @BeforeEach
  void readSources() throws IOException {
    for (Pom module : Pom.ROOT.modules()) {
      Path root = module.folder().resolve("src/main/java");
      if (Files.isDirectory(root)) {
        try (Stream<Path> files = Files.walk(root)) {
          files.filter(Files::isRegularFile).forEach(file -> add(root, file));
        }
      }
    }
  }

  private void add(Path root, Path file) {
    sources.put(
        root.relativize(file).toString().replace(File.separatorChar, '.').replace(".java", ""),
        file);
    packages.computeIfAbsent(file.getParent(), key -> new ArrayList<>()).add(file);
  }

  @Test
  void referencesRunOneWay() throws IOException {
    Map<Path, Set<Path>> uses = new TreeMap<>();
    for (Path folder : packages.keySet()) {
      uses.put(folder, uses(folder));
    }
    assertThat(uses.values()).anySatisfy(used -> assertThat(used).hasSizeGreaterThan(5));
    assertThat(onOrAboveCycles(uses)).isEmpty();
  }

  @Test
  void aCycleWouldBeFound() {
    assertThat(onOrAboveCycles(Map.of("a", Set.of("b"), "b", Set.of("a", "c"), "c", Set.of())))
        .containsOnlyKeys("a", "b");
  }

  @Test
  void aPackageIsSmallAndSaysWhatBelongsThere() {
    assertThat(packages)
        .isNotEmpty()
        .allSatisfy(
            (folder, files) ->
                assertThat(files)
                    .hasSizeLessThanOrEqualTo(MOST_FILES)
                    .contains(folder.resolve("package-info.java")));
  }

  /** The plug-ins of the two search engines are twins, and never meet. */
  @Test
  void noTwoClassesShareTheirName() {
    assertThat(sources.keySet())
        .filteredOn(name -> !name.endsWith("package-info") && !name.contains(".elasticsearch."))
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  private Set<Path> uses(Path folder) throws IOException {
    Set<Path> used = new HashSet<>();
    for (Path file : packages.get(folder)) {
      IMPORT
          .matcher(Files.readString(file))
          .results()
          .forEach(found -> used.add(sources.get(found.group(1)).getParent()));
    }
    used.remove(folder);
    return used;
  }

  /** What remains when those that use nothing are taken away, again and again. */
  private static <T> Map<T, Set<T>> onOrAboveCycles(Map<T, Set<T>> uses) {
    Map<T, Set<T>> rest = new HashMap<>(uses);
    for (int round = 0; round < uses.size(); round++) {
      rest.values().removeIf(used -> Collections.disjoint(used, rest.keySet()));
    }
    return rest;
  }
}

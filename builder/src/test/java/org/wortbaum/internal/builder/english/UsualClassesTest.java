package org.wortbaum.internal.builder.english;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

class UsualClassesTest {
  private static final Entry BUILD = new Entry("build", "VERB", "present");
  private static final Entry BUILDING = new Entry("building", "NOUN", "noun");
  private static final Entry SEASON = new Entry("season", "NOUN", "noun");
  private static final Entry TO_SEASON = new Entry("season", "VERB", "verb");
  private static final Entry COOKIE = new Entry("cookie", "NOUN", "noun");
  private static final Entry COOKY = new Entry("cooky", "NOUN", "noun");
  private static final List<Entry> ENTRIES =
      List.of(BUILD, BUILDING, SEASON, TO_SEASON, COOKIE, COOKY);

  private final UsualClasses readings;

  UsualClassesTest() throws IOException {
    Inflection inflection =
        Inflection.read(TextFile.lines(Path.of("../models/src/main/data/en/inflection.txt")));
    Map<Entry, Integer> tags = Map.of(BUILD, 100, BUILDING, 50, SEASON, 40);
    readings =
        new UsualClasses(
            inflection,
            ENTRIES,
            List.of(),
            entry -> tags.getOrDefault(entry, 0),
            entry -> 1,
            form -> form.equals("cooky") ? 0 : 10);
  }

  @Test
  void anInflectedFormASeldomClassAndAnUnusedSpellingAreRare() {
    assertThat(ENTRIES).filteredOn(readings::isRare).containsExactly(BUILDING, TO_SEASON, COOKY);
  }

  @Test
  void aStatedReadingOverrulesTheCounts() {
    readings.state(new Line("usual.txt", 1, "NOUN building"));
    readings.state(new Line("usual.txt", 2, "VERB season"));
    assertThat(ENTRIES).filteredOn(readings::isRare).containsExactly(SEASON, COOKY);
  }

  @Test
  void refusesAReadingThatNoEntryHas() {
    assertThatThrownBy(() -> readings.state(new Line("usual.txt", 7, "ADJ season")))
        .hasMessageContaining("usual.txt:7")
        .hasMessageContaining("season has no reading as ADJ");
  }
}

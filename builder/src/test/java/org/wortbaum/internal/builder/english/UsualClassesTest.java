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
    Map<Entry, Integer> tags = Map.of(BUILD, 100, BUILDING, 50, SEASON, 40);
    readings =
        new UsualClasses(
            inflection(),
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
  void aConversionGivesWayToItsBase() throws IOException {
    Entry noun = new Entry("bicycle", "NOUN", "noun");
    Entry verb = new Entry("bicycle", "VERB", "verb");
    UsualClasses untagged = untagged(List.of(noun, verb), List.of());
    assertThat(List.of(noun, verb)).noneMatch(untagged::isRare);
    untagged.converts(verb, noun);
    assertThat(List.of(noun, verb)).filteredOn(untagged::isRare).containsExactly(verb);
  }

  @Test
  void whatWordNetLacksGivesWayToWhatItHas() throws IOException {
    Entry newVerb = new Entry("season", "VERB", "verb");
    Entry bleach = new Entry("bleach", "VERB", "verb");
    Entry bleached = new Entry("bleached", "ADJ", "adjective");
    Entry bleaching = new Entry("bleaching", "ADJ", "adjective");
    List<Entry> entries = List.of(SEASON, newVerb, bleach, bleached, bleaching);
    assertThat(entries)
        .filteredOn(untagged(entries, List.of(newVerb, bleaching))::isRare)
        .containsExactly(newVerb, bleaching);
  }

  private static UsualClasses untagged(List<Entry> entries, List<Entry> withoutSenses)
      throws IOException {
    return new UsualClasses(
        inflection(),
        entries,
        List.of(),
        entry -> 0,
        entry -> withoutSenses.contains(entry) ? 0 : 1,
        form -> 10);
  }

  private static Inflection inflection() throws IOException {
    return Inflection.read(TextFile.lines(Path.of("../models/src/main/data/en/inflection.txt")));
  }

  @Test
  void refusesAReadingThatNoEntryHas() {
    assertThatThrownBy(() -> readings.state(new Line("usual.txt", 7, "ADJ season")))
        .hasMessageContaining("usual.txt:7")
        .hasMessageContaining("season has no reading as ADJ");
  }
}

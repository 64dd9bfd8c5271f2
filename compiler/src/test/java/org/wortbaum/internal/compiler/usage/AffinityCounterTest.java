package org.wortbaum.internal.compiler.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.families.Support;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.text.TextFile;

class AffinityCounterTest {
  private static final Path GERMAN = Path.of("../models/src/main/data/de");
  private static final int KINDS = Affinities.DIMENSIONS;
  private static final int ALIKE = 8;

  private static Affinities count(List<String> nouns, List<String> compounds) throws IOException {
    Rules rules = Rules.read(TextFile.lines(GERMAN.resolve("rules.txt")));
    Inflection inflection = Inflection.read(TextFile.lines(GERMAN.resolve("inflection.txt")));
    Consumer<ObjIntConsumer<String>> attested =
        each -> Stream.concat(nouns.stream(), compounds.stream()).forEach(it -> each.accept(it, 5));
    List<Entry> entries = nouns.stream().map(it -> inflection.guess(it, "NOUN")).toList();
    return AffinityCounter.count(
        rules,
        new Sources(
            Lexicon.of(inflection, entries, List.of(), lemma -> 5),
            attested,
            () -> UsageCounter.count(rules, attested),
            form -> 5,
            List.of(),
            engine -> link -> Support.NONE,
            List.of(),
            List.of()));
  }

  private static String member(String side, int kind, int number) {
    return side + (char) ('a' + kind) + (char) ('a' + number);
  }

  private static int first(Affinities affinities, String letters) {
    return affinities.firsts().row(Fingerprint.of(letters));
  }

  private static int head(Affinities affinities, String lemma) {
    return affinities.heads().row(Fingerprint.of(lemma));
  }

  @Test
  void membersThatNeverJoinSuitEachOtherIfTheirLikesDo() throws IOException {
    List<String> nouns = new ArrayList<>();
    List<String> compounds = new ArrayList<>();
    for (int kind = 0; kind < KINDS; kind++) {
      for (int one = 0; one < ALIKE; one++) {
        nouns.addAll(List.of(member("Zo", kind, one), member("Xu", kind, one)));
        for (int other = 0; other < ALIKE; other++) {
          if (other != one) {
            compounds.add(member("Zo", kind, one) + member("xu", kind, other));
          }
        }
      }
    }

    Affinities affinities = count(nouns, compounds);

    assertThat(compounds).doesNotContain("Zoaaxuaa", "Zoaaxuba");
    int first = first(affinities, "Zoaa");
    assertThat(affinities.between(first, head(affinities, "Xuaa"))).isGreaterThanOrEqualTo(3);
    assertThat(affinities.between(first, head(affinities, "Xuba"))).isBetween(-1, 0);
    assertThat(first(affinities, "Quark")).isEqualTo(Affinities.UNKNOWN);
  }

  @Test
  void aMemberLeansAwayFromTheAttestedInnerWordsThatLackIt() throws IOException {
    List<String> heads = List.of("Tor", "Weg", "Plan", "Amt");
    List<String> compounds = new ArrayList<>();
    for (String head : heads) {
      String end = head.toLowerCase(Locale.ROOT);
      for (String first : List.of("Haupt", "Stadt", "Hof", "Wald")) {
        compounds.add(first + end);
      }
      compounds.addAll(List.of("Hauptstadt" + end, "Haupthof" + end));
    }
    compounds.addAll(List.of("Waldhof", "Waldhofbank", "Waldhofhund", "Hofhaus", "Stadthaus"));
    List<String> nouns = new ArrayList<>(heads);
    nouns.addAll(List.of("Haupt", "Stadt", "Hof", "Wald", "Bank", "Hund", "Haus"));

    Affinities affinities = count(nouns, compounds);

    assertThat(affinities.firsts().leaning(first(affinities, "Haupt"))).isNegative();
    assertThat(affinities.firsts().leaning(first(affinities, "Wald"))).isPositive();
    assertThat(affinities.heads().leaning(head(affinities, "Weg"))).isPositive();
  }
}

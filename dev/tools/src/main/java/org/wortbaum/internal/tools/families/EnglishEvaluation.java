package org.wortbaum.internal.tools.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wortbaum.Pos;
import org.wortbaum.internal.families.Derivations;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Rule;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/**
 * Grows a family from the shortest words of each sampled CatVar cluster, and compares. Takes {@code
 * draw} or {@code score}, a directory, and CatVar's file. With {@code misses}, it lists what is not
 * found in the clusters outside the sample, which are the ones to improve the rules by.
 */
public final class EnglishEvaluation {
  private static final long SEED = 2011;
  private static final int CLUSTERS = 500;
  private static final int MIN_MEMBERS = 3;
  private static final int CLOSURE_SAMPLE = 200;
  private static final Map<String, Pos> TAGS =
      Map.of("N", Pos.NOUN, "V", Pos.VERB, "AJ", Pos.ADJ, "AV", Pos.ADV);

  private final Families families = Families.bundled("en");
  private final Random random = new Random(SEED);
  private final Map<String, Function<ClassedLemma, Collection<ClassedLemma>>> systems =
      new LinkedHashMap<>();

  /** Each cluster's members that WordNet has, the shortest first. */
  private final List<List<ClassedLemma>> clusters = new ArrayList<>();

  private EnglishEvaluation(Path catVar) throws IOException {
    for (Line line : TextFile.dataLines(catVar)) {
      String[] members = line.text().split("#", -1);
      if (members.length >= MIN_MEMBERS) {
        clusters.add(
            Stream.of(members)
                .flatMap(member -> inWordNet(member).stream())
                .distinct()
                .sorted(Comparator.comparingInt(word -> word.lemma().length()))
                .toList());
      }
    }
    Collections.shuffle(clusters, random);
    systems.put("default", Clustering.ofFamilies(families.all())::around);
    systems.put("full", closure(1));
    systems.put("restricted", closure(3));
  }

  public static void main(String[] arguments) throws IOException {
    EnglishEvaluation evaluation = new EnglishEvaluation(Path.of(arguments[2]));
    switch (arguments[0]) {
      case "draw" -> evaluation.draw(Path.of(arguments[1]));
      case "misses" -> evaluation.printMisses();
      default -> evaluation.score(Samples.read(Path.of(arguments[1])));
    }
  }

  /** Reads {@code habit_N%7}. CatVar has no capitals, so lower case wins where WordNet has both. */
  private Optional<ClassedLemma> inWordNet(String member) {
    String[] parts = member.split("[_%]", -1);
    return families.vocabulary().spelled(parts[0]).stream()
        .filter(word -> parts.length > 1 && word.category().pos() == TAGS.get(parts[1]))
        .max(Comparator.naturalOrder());
  }

  private Function<ClassedLemma, Collection<ClassedLemma>> closure(int level) {
    List<Rule> rules =
        families.rules().rules().stream().filter(rule -> rule.level() >= level).toList();
    Derivations derivations = new Derivations(rules, families.vocabulary()::spelled);
    Map<ClassedLemma, Set<ClassedLemma>> known = new HashMap<>();
    return seed -> {
      if (!known.containsKey(seed)) {
        Set<ClassedLemma> closure = derivations.closure(seed);
        closure.forEach(word -> known.put(word, closure));
      }
      return known.get(seed);
    };
  }

  private static List<ClassedLemma> seeds(List<ClassedLemma> cluster) {
    return cluster.stream()
        .filter(word -> word.lemma().length() == cluster.get(0).lemma().length())
        .toList();
  }

  /** The cluster's first word paired with each of some words that is no seed. */
  private static Stream<Pair> pairs(List<ClassedLemma> cluster, Stream<ClassedLemma> words) {
    List<ClassedLemma> seeds = seeds(cluster);
    return words
        .distinct()
        .filter(word -> !seeds.contains(word))
        .map(word -> Pair.of(cluster.get(0), word));
  }

  private List<Pair> generated(String system, List<List<ClassedLemma>> some) {
    return some.stream()
        .flatMap(
            cluster ->
                pairs(
                    cluster,
                    seeds(cluster).stream().map(systems.get(system)).flatMap(Collection::stream)))
        .toList();
  }

  private static List<Pair> members(List<List<ClassedLemma>> some) {
    return some.stream().flatMap(cluster -> pairs(cluster, cluster.stream())).toList();
  }

  private void draw(Path directory) throws IOException {
    List<List<ClassedLemma>> sample = clusters.subList(0, CLUSTERS);
    Map<String, List<Pair>> drawn = new LinkedHashMap<>();
    drawn.put("CatVar", members(sample));
    for (String system : systems.keySet()) {
      List<Pair> pairs = new ArrayList<>(generated(system, sample));
      Collections.shuffle(pairs, random);
      drawn.put(system, system.equals("default") ? pairs : pairs.subList(0, CLOSURE_SAMPLE));
    }
    Samples.write(drawn, directory, random);
  }

  private void score(Samples samples) {
    System.out.println("system\tprecision\trecall\twords generated");
    for (String system : systems.keySet()) {
      Set<Pair> generated = new HashSet<>(generated(system, clusters.subList(0, CLUSTERS)));
      System.out.println(
          system
              + ("\t" + samples.precision(generated::contains, system))
              + ("\t" + samples.recall(generated::contains, "CatVar"))
              + ("\t" + generated.size()));
    }
    System.out.println("CatVar\t" + samples.precision(pair -> true, "CatVar"));
  }

  private void printMisses() {
    List<List<ClassedLemma>> rest = clusters.subList(CLUSTERS, clusters.size());
    Set<Pair> generated = new HashSet<>(generated("default", rest));
    List<Pair> members = members(rest);
    List<Pair> missed = members.stream().filter(pair -> !generated.contains(pair)).toList();
    missed.forEach(System.out::println);
    System.out.println(
        "found: " + new Samples.Share(members.size() - missed.size(), members.size()));
  }
}

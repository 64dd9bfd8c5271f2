package org.wortbaum.internal.cli.explorer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Depth;
import org.wortbaum.Node;
import org.wortbaum.Paradigm;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Labels;

/**
 * The readings of the word that an address means, with their whole trees.
 *
 * @param hint the class under which the probabilities hold
 * @param readings in a text, the first is the one that fits the sentence. Its probability is NaN if
 *     the word alone cannot be read so
 * @param chosen the index of the reading to show
 */
record WordLookup(
    PageAddress address, String word, @Nullable Pos hint, List<Reading> readings, int chosen) {
  static final int READINGS = 6;

  static WordLookup of(PageAddress address) {
    WordLookup found = address.isText() ? inText(address) : alone(address);
    int rank = address.reading();
    return rank < 1 || rank > found.readings.size() ? found : found.choosing(rank - 1);
  }

  Analysis analysis() {
    return readings.get(chosen).analysis();
  }

  ExploredLanguage language() {
    return address.language();
  }

  static boolean areAlike(Analysis one, Analysis other) {
    return one.pos() == other.pos()
        && one.lemma().equals(other.lemma())
        && Nodes.areAlike(one.tree(), other.tree());
  }

  private WordLookup choosing(int index) {
    return new WordLookup(address, word, hint, readings, index);
  }

  /** A link's class becomes a hint only if its lexeme is too unlikely to be found without one. */
  private static WordLookup alone(PageAddress address) {
    WordLookup plain = searched(address, address.hint());
    LinkedLexeme lexeme = address.lexeme();
    return lexeme == null
        ? plain
        : plain
            .following(lexeme)
            .or(() -> searched(address, lexeme.as()).following(lexeme))
            .orElse(plain);
  }

  private static WordLookup searched(PageAddress address, @Nullable Pos hint) {
    String word = address.input();
    return new WordLookup(
        address, word, hint, address.language().engine().readings(word, hint, READINGS), 0);
  }

  /** Of the readings that fit the link equally well, the likeliest is taken. */
  private Optional<WordLookup> following(LinkedLexeme lexeme) {
    return IntStream.range(0, readings.size())
        .mapToObj(this::choosing)
        .filter(it -> lexeme.covers(it.analysis().lemma(), it.analysis().pos()))
        .min(
            Comparator.comparing((WordLookup it) -> it.analysis().pos() != lexeme.as())
                .thenComparing(it -> !it.inflectsAs(lexeme.inflection()))
                .thenComparing(it -> !it.hasTree(lexeme.tree()))
                .thenComparingInt(WordLookup::chosen));
  }

  /** The link may have been made at another depth. */
  private boolean hasTree(@Nullable String brackets) {
    return brackets == null
        || Stream.of(Depth.values())
            .map(depth -> language().engine().withDepth(depth).cut(analysis()).tree())
            .anyMatch(tree -> LinkedLexeme.brackets(tree).equals(brackets));
  }

  private boolean inflectsAs(@Nullable String inflection) {
    return inflection == null
        || language().paradigms(analysis()).stream()
            .anyMatch(it -> it.inflectionClass().equals(inflection) && fits(it));
  }

  /** Of the two verbs {@code umfahren}, the one with a particle has the forms that come apart. */
  boolean fits(Paradigm paradigm) {
    List<Node> parts = analysis().tree().children();
    boolean comesApart = paradigm.forms().stream().anyMatch(form -> form.text().contains(" "));
    return parts.isEmpty()
        || !parts.get(0).label().equals(comesApart ? Labels.PREFIX : Labels.PARTICLE);
  }

  private static WordLookup inText(PageAddress address) {
    TextView.Pick pick = TextView.pick(address);
    Analysis fitting = pick.analysis();
    List<Reading> readings = new ArrayList<>(List.of(new Reading(fitting, Double.NaN)));
    for (Reading other : readingsAlone(pick.word(), address.language().engine())) {
      if (areAlike(other.analysis(), fitting)) {
        readings.set(0, new Reading(fitting, other.probability()));
      } else {
        readings.add(other);
      }
    }
    return new WordLookup(address, pick.word(), null, readings, 0);
  }

  /** A text holds what is refused as a word, such as a long address. That has no other readings. */
  private static List<Reading> readingsAlone(String word, Engine engine) {
    try {
      return engine.readings(word, null, READINGS);
    } catch (InputException e) {
      return List.of();
    }
  }
}

package org.wortbaum.internal.lucene.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.analysis.CharacterUtils;
import org.wortbaum.Analysis;
import org.wortbaum.Depth;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.lucene.FirstReadings;
import org.wortbaum.internal.lucene.Memory;
import org.wortbaum.internal.lucene.Packed;

/**
 * Finds the lemmas between which a word alone cannot decide: {@code Studien} is {@code Studie} or
 * {@code Studium}. Rivals differ in the head alone, so they share its position. Most words are too
 * sure of their first reading to have any. Ranking the others is slow, and so is done for the head,
 * which many compounds share, before it is done for the word.
 */
public final class Rivals {
  private static final double LEAST_PROBABILITY = 0.1;

  /** What is unlikely alone may be likely in a compound: {@code Leinen}, {@code Hundeleinen}. */
  private static final double LEAST_FOR_A_HEAD = 0.01;

  /**
   * The parser trusts lower case more than we do: it gives {@code decken} hardly any {@code Decke}.
   */
  private static final double TOO_SURE_FOR_A_NOUN = 0.99999;

  private static final int READINGS = 4;

  /** Longer words end in suffixes that leave little doubt, and there are too many to rank. */
  private static final int LONGEST_NOUN = 10;

  private static final int LONGEST_OTHER = 6;

  /** Up to here a verb's form may be a noun that lacks its capital: {@code unterschiede}. */
  private static final int LONGEST_VERB_LIKE_A_NOUN = 12;

  /** A lemma that a head may have; it is likely if it is enough for a word of its own. */
  private record Rival(String lemma, boolean likely) {}

  private static final class RivalPacking implements Memory.Packing<List<Rival>> {
    @Override
    public void write(List<Rival> rivals, Packed.Writer out) {
      out.small(rivals.size());
      for (Rival rival : rivals) {
        out.text(rival.lemma);
        out.small(rival.likely ? 1 : 0);
      }
    }

    @Override
    public List<Rival> read(Packed.Reader in) {
      Rival[] rivals = new Rival[in.small()];
      for (int i = 0; i < rivals.length; i++) {
        rivals[i] = new Rival(in.text(), in.small() == 1);
      }
      return List.of(rivals);
    }
  }

  private static final Memory<List<Rival>> RECENT = new Memory<>(150_000, new RivalPacking());

  private final Wortbaum parser;
  private final Memory<List<Rival>>.Share asTyped = RECENT.share();
  private final Memory<List<Rival>>.Share asNoun = RECENT.share();

  public Rivals(Wortbaum parser) {
    this.parser = parser.withDepth(Depth.MORPHEME);
  }

  /**
   * Lists the other likely lemmas of the word's last leaf.
   *
   * @param first the word's first reading
   * @param start where the leaf begins
   */
  List<String> of(String word, Reading first, int start, Node head) {
    boolean doubtful = first.probability() <= 1 - LEAST_PROBABILITY;
    boolean mayBeNoun =
        first.analysis().pos() != Pos.NOUN && first.probability() < TOO_SURE_FOR_A_NOUN;
    int letters = word.length() - start;
    if ((!doubtful && !mayBeNoun)
        || letters == 0
        || letters > LONGEST_VERB_LIKE_A_NOUN
        || Part.isAffix(head.label())) {
      return List.of();
    }
    // Queries and titles come in one case, which says nothing: schrauben may be Schrauben.
    boolean caseless = word.equals(lower(word)) || word.equals(word.toUpperCase(Locale.ROOT));
    String form = word.substring(start);
    if (!form.chars().allMatch(Character::isLetter)) {
      return List.of();
    }
    boolean noun = Character.isUpperCase(head.lemma().charAt(0));
    List<String> rivals = new ArrayList<>();
    if (doubtful && start == 0 && form.length() <= (caseless ? LONGEST_OTHER : LONGEST_NOUN)) {
      add(asTyped.get(form, typed -> rank(typed, Rivals::isSimple)), start == 0, rivals);
    }
    int longest = head.label().equals("V") ? LONGEST_VERB_LIKE_A_NOUN : LONGEST_NOUN;
    if ((caseless || (noun && start > 0)) && form.length() <= longest) {
      add(asNoun.get(lower(form), this::nouns), start == 0, rivals);
    }
    rivals.removeIf(lemma -> lemma.equalsIgnoreCase(head.lemma()) || lemma.equalsIgnoreCase(form));
    if (start > 0 && !rivals.isEmpty()) {
      // The whole word may decide what its head cannot: there is no Zeuge in Flugzeuge.
      List<String> wholes = new ArrayList<>();
      add(rank(caseless ? capital(word) : word, analysis -> true), true, wholes);
      rivals.removeIf(lemma -> wholes.stream().noneMatch(it -> lower(it).endsWith(lower(lemma))));
    }
    return rivals;
  }

  private List<Rival> nouns(String form) {
    // The best reading is quickly had, and mostly shows that there is no such noun.
    List<Reading> first = FirstReadings.of(parser, capital(form), 1);
    return first.stream()
            .map(Reading::analysis)
            .anyMatch(best -> best.pos() == Pos.NOUN && !best.guessed())
        ? rank(capital(form), analysis -> analysis.pos() == Pos.NOUN && isSimple(analysis))
        : List.of();
  }

  /** The lemmas of the wanted readings, the likeliest first. */
  private List<Rival> rank(String form, Predicate<Analysis> wanted) {
    Map<String, Double> shares = new LinkedHashMap<>();
    // The first reading is mostly stored, and mostly leaves no room for another.
    List<Reading> readings = FirstReadings.of(parser, form, 1);
    if (!readings.isEmpty() && readings.get(0).probability() <= 1 - LEAST_FOR_A_HEAD) {
      readings = parser.readings(form, null, READINGS);
    }
    for (Reading reading : readings) {
      if (wanted.test(reading.analysis())) {
        shares.merge(reading.analysis().lemma(), reading.probability(), Double::sum);
      }
    }
    return shares.entrySet().stream()
        .filter(share -> share.getValue() >= LEAST_FOR_A_HEAD)
        .map(share -> new Rival(share.getKey(), share.getValue() >= LEAST_PROBABILITY))
        .toList();
  }

  private static void add(List<Rival> rivals, boolean onlyLikely, List<String> lemmas) {
    for (Rival rival : rivals) {
      if (rival.likely || !onlyLikely) {
        lemmas.add(rival.lemma);
      }
    }
  }

  /** Known, no compound, and not the noun that every adjective has: {@code das Freundliche}. */
  private static boolean isSimple(Analysis analysis) {
    Node tree = analysis.tree();
    boolean ofAdjective =
        tree.process() == Formation.CONVERSION
            && analysis.pos() == Pos.NOUN
            && tree.children().get(0).label().equals("Adj");
    return !analysis.guessed() && tree.process() != Formation.COMPOUNDING && !ofAdjective;
  }

  /** Letter by letter, as {@code İ} would otherwise grow, and the word pass the parser's limit. */
  private static String lower(String word) {
    char[] letters = word.toCharArray();
    CharacterUtils.toLowerCase(letters, 0, letters.length);
    return new String(letters);
  }

  private static String capital(String word) {
    return Character.toUpperCase(word.charAt(0)) + lower(word.substring(1));
  }
}

package org.wortbaum.internal.builder.dictionary;

import static org.wortbaum.internal.builder.dictionary.KnownForms.ADJECTIVE;
import static org.wortbaum.internal.builder.dictionary.KnownForms.NAME;
import static org.wortbaum.internal.builder.dictionary.KnownForms.NOUN;
import static org.wortbaum.internal.builder.dictionary.KnownForms.OTHER;
import static org.wortbaum.internal.builder.dictionary.KnownForms.VERB;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wortbaum.internal.builder.dictionary.ImportRules.Candidate;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;

/**
 * Finds the lemmas among the attested forms that the dictionary lacks and the analyzer cannot
 * compose. Short words are settled first, so that each explains its longer forms and its compounds.
 */
final class Induction {
  /** The frequency class from which a word of four letters is more help than harm. */
  private static final int COMMON = 7;

  /** The frequency class from which a name of three letters is more help than harm. */
  private static final int VERY_COMMON = 11;

  private static final int COMPOUNDS_OF_A_HEAD = 3;

  /** Ends of declined forms whose stem is no word: größte, edle, plancksche; but not marode. */
  private static final Pattern DECLINED_ONLY = Pattern.compile("(?:[tlr]|nd|sch)e$");

  private static final Pattern ADJECTIVE_ENDING = Pattern.compile("e[mnrs]?$");

  private final Inflection inflection;
  private final AttestedWords attested;
  private final ImportRules rules;
  private final KnownForms known;
  private final VerbInduction verbs;
  private final Map<String, Integer> compounds = new HashMap<>();
  private final List<Entry> induced = new ArrayList<>();

  private Induction(Inflection inflection, AttestedWords attested, ImportRules rules) {
    this.inflection = inflection;
    this.attested = attested;
    this.rules = rules;
    this.known = new KnownForms(inflection, attested, rules);
    this.verbs = new VerbInduction(inflection, attested, rules, known);
  }

  static List<Entry> induce(
      List<Entry> listed, Inflection inflection, AttestedWords attested, ImportRules rules) {
    Induction induction = new Induction(inflection, attested, rules);
    listed.forEach(induction.known::add);
    return induction.run();
  }

  private List<Entry> run() {
    List<String> capitalised = new ArrayList<>();
    List<String> lowerCase = new ArrayList<>();
    for (String word : attested.select(this::isUnexplained)) {
      (Character.isLowerCase(word.charAt(0)) ? lowerCase : capitalised).add(word);
    }
    // Museum comes before Museen, which is as long.
    Comparator<String> shortFirst =
        Comparator.comparingInt(String::length).thenComparing(word -> word.endsWith("n"));
    lowerCase.sort(shortFirst);
    capitalised.sort(shortFirst);
    lowerCase.forEach(word -> verbs.entry(word).ifPresent(this::accept));
    lowerCase.forEach(word -> adjective(word).or(() -> adverb(word)).ifPresent(this::accept));
    countCompounds(capitalised);
    capitalised.forEach(word -> nounOrName(word).ifPresent(this::accept));
    induced.sort(Comparator.comparing(Entry::lemma).thenComparing(Entry::pos));
    return induced;
  }

  private boolean isUnexplained(String word) {
    return isPlain(word)
        && (Character.isLowerCase(word.charAt(0))
            ? !known.has(word, ADJECTIVE | VERB) || verbs.isHiddenInfinitive(word)
            : !isNominal(word));
  }

  private void accept(Entry entry) {
    induced.add(entry);
    known.add(entry);
  }

  /** Letters only, and no capital but the first: neither UNO nor LehrerInnen. */
  private static boolean isPlain(String word) {
    for (int i = 1; i < word.length(); i++) {
      if (!Character.isLowerCase(word.charAt(i))) {
        return false;
      }
    }
    return word.length() > 2 && Character.isLetter(word.charAt(0));
  }

  private boolean isNominal(String word) {
    return known.has(word, NOUN | NAME) || known.isCompound(word, NOUN);
  }

  private void countCompounds(List<String> words) {
    SuffixTable heads = new SuffixTable();
    words.stream().filter(word -> word.length() > 3).forEach(word -> heads.add(word, NOUN));
    for (String word : words) {
      heads.anySuffix(
          word,
          NOUN,
          start -> {
            if (start > 3 && known.isFirstMember(word.substring(0, start))) {
              compounds.merge(KnownForms.capitalised(word.substring(start)), 1, Integer::sum);
            }
            return false;
          });
    }
  }

  private Optional<Entry> adjective(String word) {
    if (word.length() < 4
        || known.has(word, ADJECTIVE)
        || !isDeclined(word)
        || known.has(word + "em", ADJECTIVE | OTHER)
        || known.has(word + "m", ADJECTIVE | OTHER)
        || isDegree(word)
        || verbs.isParticiple(word)
        || known.isCompound(word, ADJECTIVE)) {
      return Optional.empty();
    }
    return firstFitting(word, "ADJ");
  }

  private boolean isDeclined(String word) {
    String stem = word.endsWith("el") ? word.substring(0, word.length() - 2) + "l" : word;
    return attested.frequency(stem + "em") > 0
        || (word.endsWith("e")
            && attested.frequency(word + "m") > 0
            && attested.frequency(word.substring(0, word.length() - 1)) == 0
            && !DECLINED_ONLY.matcher(word).find());
  }

  /** A comparative declines like any adjective. */
  private boolean isDegree(String word) {
    for (String ending : List.of("er", "st", "est")) {
      if (word.endsWith(ending)
          && attested.frequency(word.substring(0, word.length() - ending.length()) + "em") > 0) {
        return true;
      }
    }
    return false;
  }

  private Optional<Entry> adverb(String word) {
    return known.has(word, ~NAME) || known.isCompound(word, VERB)
        ? Optional.empty()
        : firstFitting(word, "ADV");
  }

  private Optional<Entry> nounOrName(String word) {
    if (isNominal(word) || isConversion(word)) {
      return Optional.empty();
    }
    int frequency = attested.frequency(word);
    boolean heads = compounds.getOrDefault(word, 0) >= COMPOUNDS_OF_A_HEAD;
    if (word.length() > 4 || (word.length() == 4 && (heads || frequency >= COMMON))) {
      String head = known.head(word, NOUN, 4);
      if (head.length() > 4 && known.nouns(head).isEmpty() && frequency < COMMON) {
        return Optional.empty();
      }
      Optional<Entry> noun = likeHead(word, head).or(() -> firstFitting(word, "NOUN"));
      if (noun.isPresent() && (isProven(noun.get()) || !looksInflected(word))) {
        return noun;
      }
    }
    return isName(word, frequency)
        ? Optional.of(inflection.guess(word, "PROPN"))
        : Optional.empty();
  }

  /** Astrolampe has no attested first member, but inflects like Lampe. */
  private Optional<Entry> likeHead(String word, String head) {
    return known.nouns(head).stream()
        .map(entry -> new Entry(word, "NOUN", entry.inflectionClass()))
        .filter(
            entry ->
                head.length() > 5
                    || (attested.hasEveryCell(inflection.solidForms(entry)) && isProven(entry)))
        .findFirst();
  }

  /** Das Lesen, des Lesens, das Gute, and function words that began a sentence. */
  private boolean isConversion(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String infinitive = lower.endsWith("ns") ? lower.substring(0, lower.length() - 1) : lower;
    if (infinitive.endsWith("n")
        && (attested.frequency(infinitive + "d") > 0 || known.isCompound(infinitive, VERB))
        && verbs.endsInInfinitive(infinitive)) {
      return true;
    }
    String stem = ADJECTIVE_ENDING.matcher(word).replaceFirst("");
    if (known.has(word, OTHER) || stem.equals(word)) {
      return known.has(word, OTHER);
    }
    if (word.endsWith("er")) {
      // Kranker, but not Reiniger, which has a genitive.
      return attested.frequency(stem + "em") > 0 && attested.frequency(word + "s") == 0;
    }
    return attested.frequency(stem + "em") > 0
        || !known.head(stem, ADJECTIVE, 7).isEmpty()
        || attested.frequency(stem.toLowerCase(Locale.ROOT) + "em") > 0;
  }

  /** A paradigm with a genitive in -s and a plural of its own is no accident. */
  private boolean isProven(Entry noun) {
    return inflection.solidForms(noun).stream().map(Form::text).distinct().count() > 2
        || noun.inflectionClass().endsWith("pl-nen");
  }

  private boolean looksInflected(String word) {
    int frequency = attested.frequency(word);
    for (String ending : rules.list("ending")) {
      if (word.endsWith(ending) && word.length() > ending.length() + 2) {
        int base = attested.frequency(word.substring(0, word.length() - ending.length()));
        if (base > 0 && base + 2 >= frequency) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isName(String word, int frequency) {
    int needed = word.length() == 3 ? VERY_COMMON : word.length() == 4 ? COMMON : 2;
    String lower = word.toLowerCase(Locale.ROOT);
    return (frequency >= needed || (word.length() > 4 && hasDerivative(word)))
        && attested.frequency(lower) < frequency
        && !looksInflected(word);
  }

  private boolean hasDerivative(String name) {
    for (String suffix : rules.list("name-suffix")) {
      String derivative = name.endsWith("e") ? name + suffix.replaceFirst("^e", "") : name + suffix;
      if (attested.frequency(derivative + "n") > 0
          || attested.frequency(derivative.toLowerCase(Locale.ROOT) + "em") > 0) {
        return true;
      }
    }
    return false;
  }

  private Optional<Entry> firstFitting(String word, String pos) {
    for (Candidate candidate : rules.candidates()) {
      if (candidate.pos().equals(pos)
          && hasEvidence(word, candidate)
          && candidate.end().matcher(word).find()) {
        Entry entry = new Entry(word, pos, candidate.inflectionClass());
        if (attested.hasEveryCell(inflection.solidForms(entry))) {
          return Optional.of(entry);
        }
      }
    }
    return Optional.empty();
  }

  private boolean hasEvidence(String word, Candidate candidate) {
    return switch (candidate.evidence()) {
      case NONE -> true;
      case NO_GENITIVE -> attested.frequency(word + "s") == 0;
      case HEAD_OF_COMPOUNDS -> compounds.getOrDefault(word, 0) >= COMPOUNDS_OF_A_HEAD;
      case FEMININE_DERIVATIVE ->
          attested.frequency(
                  word.substring(0, word.length() - (word.endsWith("e") ? 1 : 0)) + "innen")
              > 0;
    };
  }
}

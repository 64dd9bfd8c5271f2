package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;

/**
 * Finds the entries whose lemma is mostly some other word: the noun {@code asking}, the verb {@code
 * season}, the name {@code Will}. They are marked as rare, and so give further readings only.
 */
final class UsualClasses {
  /**
   * In usual.txt, it stands in the place of a word class for the inflected form of another word.
   */
  private static final String INFLECTED = "inflected";

  /** A word gives way to one that was tagged so many times as often. */
  private static final int OUTWEIGHS = 4;

  /**
   * A form that is commoner than the rest of its paradigm by so many classes is a word of its own.
   */
  private static final int STANDS_OUT = 3;

  /** A verb with so many tags is common. */
  private static final int COMMON_VERB = 6;

  private final Inflection inflection;
  private final ToIntFunction<Entry> tags;
  private final ToIntFunction<Entry> senses;
  private final ToIntFunction<String> frequency;
  private final Map<String, List<Entry>> byLemma = new HashMap<>();
  private final Map<String, List<Entry>> byInflectedForm = new HashMap<>();
  private final Map<String, String> stated = new HashMap<>();
  private final Map<String, Entry> functionWords = new HashMap<>();
  private final Map<Entry, Entry> convertedFrom = new HashMap<>();
  private final Set<Entry> closed;

  /**
   * Takes all entries and those of the closed classes.
   *
   * @param tags how often a corpus has the entry
   * @param senses how many senses it has
   */
  UsualClasses(
      Inflection inflection,
      List<Entry> entries,
      List<Entry> closed,
      ToIntFunction<Entry> tags,
      ToIntFunction<Entry> senses,
      ToIntFunction<String> frequency) {
    this.inflection = inflection;
    this.tags = tags;
    this.senses = senses;
    this.frequency = frequency;
    this.closed = new HashSet<>(closed);
    for (Entry entry : entries) {
      byLemma.computeIfAbsent(entry.lemma(), key -> new ArrayList<>(1)).add(entry);
      for (String form : inflectedForms(entry)) {
        byInflectedForm.computeIfAbsent(form, key -> new ArrayList<>(1)).add(entry);
      }
    }
    for (Entry entry : closed) {
      inflection.paradigm(entry).forEach(form -> functionWords.putIfAbsent(form.text(), entry));
    }
  }

  /** Takes a line of usual.txt, which overrules the counts. */
  void state(Line line) {
    List<String> fields = List.of(line.text().split("\\s+", -1));
    String reading = fields.get(0);
    for (String word : fields.subList(1, fields.size())) {
      boolean exists =
          reading.equals(INFLECTED)
              ? byInflectedForm.containsKey(word)
              : entries(word).stream().anyMatch(it -> it.pos().equals(reading));
      if (!exists) {
        throw line.error(word + " has no reading as " + reading);
      }
      if (stated.put(word, reading) != null) {
        throw line.error(word + " is given twice");
      }
    }
  }

  /** Takes note that an entry is made of another by conversion. */
  void converts(Entry entry, Entry base) {
    convertedFrom.put(entry, base);
  }

  private List<String> inflectedForms(Entry entry) {
    return inflection.paradigm(entry).stream()
        .map(Form::text)
        .filter(text -> !text.equals(entry.lemma()))
        .distinct()
        .toList();
  }

  boolean isRare(Entry entry) {
    String reading = stated.get(entry.lemma());
    if (reading != null) {
      return !reading.equals(entry.pos());
    }
    Entry function = functionWords.get(entry.lemma());
    if (function != null) {
      return !closed.contains(entry) || !function.pos().equals(entry.pos());
    }
    return isMostlyOtherCase(entry)
        || isUnusedSpelling(entry)
        || givesWayToItsBase(entry)
        || isNewVerb(entry)
        || (!isHyphenatedAdjective(entry) && isMostlyInflected(entry.lemma()))
        || entries(entry.lemma()).stream().anyMatch(it -> weight(it) >= OUTWEIGHS * weight(entry));
  }

  private List<Entry> entries(String lemma) {
    return byLemma.getOrDefault(lemma, List.of());
  }

  private int weight(Entry entry) {
    return 1 + tags.applyAsInt(entry) + senses.applyAsInt(entry);
  }

  /** Any noun may serve as a verb, and the tagged dictionary has many that WordNet lacks. */
  private boolean isNewVerb(Entry entry) {
    return entry.pos().equals("VERB")
        && senses.applyAsInt(entry) == 0
        && entries(entry.lemma()).stream().anyMatch(it -> senses.applyAsInt(it) > 0);
  }

  /** A bicycle is a noun before it is a verb, unless the counts say otherwise. */
  private boolean givesWayToItsBase(Entry entry) {
    Entry base = convertedFrom.get(entry);
    return base != null && weight(base) >= weight(entry) && !isMostlyOtherCase(base);
  }

  /** The name Will is mostly the auxiliary, and the adjective victorian mostly has a capital. */
  private boolean isMostlyOtherCase(Entry entry) {
    String lemma = entry.lemma();
    String lower = lemma.toLowerCase(Locale.ROOT);
    if (!lower.equals(lemma)) {
      return (byLemma.containsKey(lower) || byInflectedForm.containsKey(lower))
          && frequency.applyAsInt(lower) > frequency.applyAsInt(lemma);
    }
    String capital = Character.toUpperCase(lemma.charAt(0)) + lemma.substring(1);
    return frequency.applyAsInt(capital) > frequency.applyAsInt(lemma)
        && entries(capital).stream().anyMatch(it -> it.pos().equals(entry.pos()));
  }

  /** There is a verb to self-teach, but self-taught is an adjective. */
  private static boolean isHyphenatedAdjective(Entry entry) {
    return entry.pos().equals("ADJ") && entry.lemma().contains("-");
  }

  /** No spelling list has cooky, whose plural is that of cookie. */
  private boolean isUnusedSpelling(Entry entry) {
    return frequency.applyAsInt(entry.lemma()) == 0
        && inflectedForms(entry).stream()
            .flatMap(form -> byInflectedForm.getOrDefault(form, List.of()).stream())
            .anyMatch(other -> frequency.applyAsInt(other.lemma()) > 0);
  }

  private boolean isMostlyInflected(String word) {
    int own = entries(word).stream().mapToInt(tags).max().orElse(0);
    return byInflectedForm.getOrDefault(word, List.of()).stream()
        .filter(base -> !standsOut(word, base) && !outranksSeldomVerb(word, base))
        .anyMatch(base -> own <= tags.applyAsInt(base) + 1);
  }

  /** WordNet has senses for the adjective checkered, and its corpus hardly has the verb. */
  private boolean outranksSeldomVerb(String word, Entry base) {
    return base.pos().equals("VERB")
        && tags.applyAsInt(base) < COMMON_VERB
        && entries(word).stream().anyMatch(it -> senses.applyAsInt(it) > 0);
  }

  /** There is a verb to talent, but only its participle is in use. */
  private boolean standsOut(String word, Entry base) {
    int rest =
        inflection.paradigm(base).stream()
            .map(Form::text)
            .filter(text -> !text.equals(word))
            .mapToInt(frequency)
            .max()
            .orElse(0);
    return tags.applyAsInt(base) == 0 && frequency.applyAsInt(word) >= rest + STANDS_OUT;
  }
}

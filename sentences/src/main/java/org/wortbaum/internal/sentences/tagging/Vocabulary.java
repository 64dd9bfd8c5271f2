package org.wortbaum.internal.sentences.tagging;

import static org.wortbaum.internal.sentences.data.Letters.hasCapital;
import static org.wortbaum.internal.sentences.data.Letters.isShouted;
import static org.wortbaum.internal.sentences.data.Letters.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.Memo;

/** Looks up the forms of a text, and remembers the recent ones. Thread-safe. */
final class Vocabulary {
  /** How many of a form's readings the sentence chooses from, unless more are to be shown. */
  private static final int READINGS = 4;

  private static final int REMEMBERED_READINGS = 120_000;

  /** A reading with less is not kept, and counts as none. */
  private static final double NEGLIGIBLE = 1e-5;

  /** The share that a guess keeps beside a known word. */
  private static final double GUESS = 1e-3;

  /** How seldom one who writes capitals leaves a noun without. */
  private static final double SLIP = 0.01;

  private static final Set<Pos> INFLECTING =
      Set.of(Pos.NOUN, Pos.PROPN, Pos.VERB, Pos.AUX, Pos.ADJ);

  private record Key(String form, Initial initial) {}

  private final Engine engine;
  private final Conventions conventions;
  private final int shown;
  private final Memo<Key, FormReadings> known;

  Vocabulary(Engine engine, Conventions conventions, int shown) {
    this.engine = engine;
    this.conventions = conventions;
    this.shown = shown;
    known = new Memo<>(REMEMBERED_READINGS / Math.max(READINGS, shown));
  }

  /** What a form's first letter says. */
  enum Initial {
    /** As much as it does of a word alone. */
    PLAIN,
    /** It is a capital where any word has one. */
    FORCED_CAPITAL,
    /** It is small, though the writer uses capitals. */
    CHOSEN_SMALL
  }

  FormReadings entry(String form, Initial initial) {
    return form.length() > Engine.MAX_WORD_LENGTH
        ? lookUp(form, initial)
        : known.get(new Key(form, initial), key -> lookUp(form, initial));
  }

  /** Each letter of {@code z. B.} has the class of the whole; null if that is no abbreviation. */
  @Nullable FormReadings asPartOf(String form, String whole) {
    List<Pos> classes = conventions.classes(whole);
    return classes.isEmpty()
        ? null
        : FormReadings.certain(uninflected(form, classes.get(0), List.of()));
  }

  private FormReadings lookUp(String form, Initial initial) {
    Analysis plain = Analyses.ofNonWord(form);
    if (plain != null) {
      return FormReadings.certain(plain);
    }
    List<Pos> classes = conventions.classes(form);
    if (form.endsWith(".") && !classes.isEmpty()) {
      return FormReadings.certain(uninflected(form, classes.get(0), List.of()));
    }
    List<Reading> readings =
        switch (initial) {
          case PLAIN -> readings(form, classes);
          case FORCED_CAPITAL -> inEitherCase(form);
          case CHOSEN_SMALL -> hardlyNoun(readings(form, classes));
        };
    return FormReadings.of(
        form,
        real(readings, form),
        initial == Initial.PLAIN && hasCapital(form),
        conventions,
        pos -> conformed(forced(form, initial, pos), form));
  }

  /** The readings with the features of their tags. Beside a known word, only real ones count. */
  private List<Reading> real(List<Reading> readings, String form) {
    Reading best = Collections.max(readings, Comparator.comparingDouble(Reading::probability));
    return readings.stream()
        .filter(it -> best.analysis().guessed() || it.equals(best) || isReal(it))
        .map(it -> new Reading(conformed(it.analysis(), form), it.probability()))
        .toList();
  }

  /** A name that the lexicon lacks keeps the capitals that its writer gave it: TechnoGym. */
  private Analysis conformed(Analysis analysis, String form) {
    boolean newName =
        analysis.pos() == Pos.PROPN
            && analysis.lemma().equalsIgnoreCase(form)
            && (analysis.guessed() || !analysis.tree().label().equals("Name"));
    return conventions.conformed(newName ? Analyses.withLemma(analysis, form) : analysis);
  }

  /** Neither a guess nor a far-fetched new noun is real: Gestern is no plural of Gester. */
  private boolean isReal(Reading reading) {
    Analysis analysis = reading.analysis();
    return !analysis.guessed()
        && (reading.probability() > GUESS
            || analysis.tree().children().size() < 2
            || Usage.isWord(engine.language().usage(Fingerprint.of(analysis.lemma()))));
  }

  /** {@code Leider} is an adverb and {@code Haus} a noun, as each is the more frequent word. */
  private List<Reading> inEitherCase(String form) {
    List<Reading> capital = entry(form, Initial.PLAIN).readings();
    List<Reading> small = entry(uncapitalised(form), Initial.PLAIN).readings();
    int usage = engine.language().usage(Fingerprint.of(form));
    double odds = Math.exp(0.5 * (Usage.frequency(usage, false) - Usage.frequency(usage, true)));
    odds *= small.get(0).analysis().guessed() ? GUESS / 2 : 1;
    odds /= capital.get(0).analysis().guessed() ? GUESS : 1;
    List<Reading> readings = new ArrayList<>();
    add(small, odds / (1 + odds), readings);
    add(capital, 1 / (1 + odds), readings);
    return readings;
  }

  /** In a query {@code wolle} is Wolle, and among capitals a form of wollen. */
  private static List<Reading> hardlyNoun(List<Reading> readings) {
    List<Reading> weighed = new ArrayList<>();
    double total = 0;
    for (Reading reading : readings) {
      double weight = reading.probability() * (hasCapital(reading.analysis().lemma()) ? SLIP : 1);
      weighed.add(new Reading(reading.analysis(), weight));
      total += weight;
    }
    List<Reading> shares = new ArrayList<>();
    add(weighed, 1 / total, shares);
    return shares;
  }

  private List<Reading> readings(String form, List<Pos> classes) {
    List<Reading> parsed = parsed(form);
    boolean unknown = parsed.get(0).analysis().guessed();
    double share = classes.isEmpty() ? 1 : unknown ? GUESS : 1.0 / (classes.size() + 1);
    List<Reading> readings = new ArrayList<>();
    add(parsed, share, readings);
    for (Pos pos : classes) {
      Reading reading = new Reading(uninflected(form, pos, parsed), 1);
      add(List.of(reading), (1 - share) / classes.size(), readings);
    }
    return readings;
  }

  /** The parser's readings of the form, or of the standard form that it stands for. */
  private List<Reading> parsed(String form) {
    String standard = conventions.standard(form);
    List<Reading> parsed = parse(standard == null ? restored(form) : standard, form);
    String full = conventions.unelided(form);
    if (full != null && !hasCapital(form) && parsed.get(0).analysis().guessed()) {
      Analysis analysis = engine.best(full, null);
      return analysis.guessed() || hasCapital(analysis.lemma()) ? parsed : parse(full, form);
    }
    return parsed;
  }

  /** The commonest word that has a vowel for the form's apostrophe, or else the form. */
  private String restored(String form) {
    String best = form;
    int most = 0;
    for (String full : conventions.withDroppedVowel(form)) {
      int usage = engine.language().usage(Fingerprint.of(full));
      int frequency = Math.max(Usage.frequency(usage, false), Usage.frequency(usage, true));
      if (frequency > most) {
        best = full;
        most = frequency;
      }
    }
    return best;
  }

  /** The readings of a spelling, placed in the form as it was typed. */
  private List<Reading> parse(String spelling, String form) {
    List<Reading> readings = new ArrayList<>();
    for (Reading reading : engine.readings(spelling, null, Math.max(READINGS, shown))) {
      if (reading.probability() > NEGLIGIBLE || readings.size() < shown) {
        Analysis found = reading.analysis();
        Analysis placed = spelling.equals(form) ? found : Analyses.placed(found, 0, form.length());
        readings.addAll(conventions.apply(form, new Reading(placed, reading.probability())));
      }
    }
    return readings;
  }

  /** Adds a share of some readings. Those that are there already gain it. */
  private static void add(List<Reading> some, double share, List<Reading> all) {
    for (Reading reading : some) {
      Analysis analysis = reading.analysis();
      int at = 0;
      while (at < all.size() && !isAlike(all.get(at).analysis(), analysis)) {
        at++;
      }
      double gain = Math.max(share * reading.probability(), Double.MIN_NORMAL);
      if (at == all.size()) {
        all.add(new Reading(analysis, gain));
      } else {
        all.set(at, new Reading(all.get(at).analysis(), all.get(at).probability() + gain));
      }
    }
  }

  private static boolean isAlike(Analysis one, Analysis other) {
    return one.pos() == other.pos() && one.tree().equals(other.tree());
  }

  /** The form as its own lemma in a class, with a reading's tree where one has that lemma. */
  private Analysis uninflected(String form, Pos pos, List<Reading> readings) {
    String lemma = pos == Pos.NOUN || pos == Pos.PROPN || pos == Pos.X ? form : uncapitalised(form);
    for (Reading reading : readings) {
      Analysis analysis = reading.analysis();
      if (analysis.lemma().equals(lemma) && !analysis.guessed()) {
        return analysis.pos() == pos ? analysis : Analyses.withClass(analysis, pos, List.of());
      }
    }
    WordClass wordClass = engine.language().rules().classOf(pos.name());
    return Analyses.whole(lemma, pos, wordClass == null ? "X" : wordClass.label());
  }

  /** The form in a class that the sentence demands, and that none of its likely readings has. */
  private Analysis forced(String form, Initial initial, Pos pos) {
    Analysis hinted =
        conventions.apply(form, new Reading(engine.best(form, pos), 1)).get(0).analysis();
    if (hinted.pos() == pos && (INFLECTING.contains(pos) || !hinted.guessed())) {
      return hinted;
    }
    FormReadings entry = entry(form, initial);
    return INFLECTING.contains(pos) || pos == Pos.DET || pos == Pos.PRON
        ? Analyses.withClass(entry.best(), pos, entry.best().feats())
        : uninflected(form, pos, entry.readings());
  }

  private static String uncapitalised(String form) {
    return isShouted(form) && lower(form).length() == form.length()
        ? lower(form)
        : Character.toLowerCase(form.charAt(0)) + form.substring(1);
  }
}

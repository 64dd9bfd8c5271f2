package org.wortbaum;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.lexicon.Classifier;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.UserWord;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.language.LanguageImage;

/** Finds the paradigms of a word. The lexicon loads with the first word. Thread-safe. */
final class Inflector {
  private static final int READINGS = 5;

  private final LanguageImage language;
  private final List<Entry> usersEntries;
  private @Nullable Classifier classifier;

  private Inflector(LanguageImage language, List<Entry> usersEntries) {
    this.language = language;
    this.usersEntries = usersEntries;
  }

  static Inflector of(LanguageImage language) {
    return language.part(Inflector.class, image -> new Inflector(image, List.of()));
  }

  Inflector with(List<UserWord> words) {
    return new Inflector(
        language,
        Stream.concat(usersEntries.stream(), words.stream().map(UserWord::entry)).toList());
  }

  List<Paradigm> paradigms(String word, @Nullable Pos hint) {
    String lemma = Normalizer.normalize(word, Normalizer.Form.NFC);
    if (lemma.length() > Engine.MAX_WORD_LENGTH) {
      throw new InputException("a lemma has at most " + Engine.MAX_WORD_LENGTH + " letters");
    }
    if (lemma.codePoints().noneMatch(Character::isLetter)) {
      throw new InputException("'" + lemma + "' has no letters");
    }
    return entries(lemma, hint).stream().map(this::paradigm).toList();
  }

  private Paradigm paradigm(Entry entry) {
    List<WordForm> forms =
        lexicon().inflection().paradigm(entry).stream()
            .map(form -> new WordForm(form.text(), form.feats()))
            .toList();
    return new Paradigm(
        entry.lemma(),
        Pos.valueOf(entry.pos()),
        entry.inflectionClass(),
        lexicon().inflection().auxiliaries(entry),
        forms);
  }

  private synchronized Classifier classifier() {
    if (classifier == null) {
      language.require(Inflection.FILE, "inflection");
      classifier = new Classifier(Lexicon.of(language).with(usersEntries));
    }
    return classifier;
  }

  private Lexicon lexicon() {
    return classifier().lexicon();
  }

  private List<Entry> entries(String word, @Nullable Pos hint) {
    List<Entry> own = hint == null ? lexicon().lookUp(word) : lexicon().lookUp(word, hint.name());
    if (!own.isEmpty()) {
      return own;
    }
    Engine engine = Engines.of(language);
    List<Reading> readings = engine.readings(word, hint, READINGS);
    Analysis best = readings.get(0).analysis();
    List<Analysis> asLemma =
        readings.stream()
            .map(Reading::analysis)
            .filter(it -> it.lemma().equals(word) && (hint == null || it.pos() == hint))
            .filter(it -> !it.guessed() || best.guessed())
            .toList();
    if (asLemma.isEmpty() && !best.guessed() && (hint == null || best.pos() == hint)) {
      // Häuser and Schloß are no lemmas, but whoever types them means Haus and Schloss.
      List<Entry> listed = lexicon().lookUp(best.lemma(), best.pos().name());
      return listed.isEmpty()
          ? unlisted(best.lemma(), List.of(engine.best(best.lemma(), best.pos())), best.pos())
          : listed;
    }
    return unlisted(word, asLemma, hint);
  }

  /** A compound noun is one word, with one of the genders and plurals that its heads have. */
  private List<Entry> unlisted(String lemma, List<Analysis> analyses, @Nullable Pos hint) {
    List<Entry> entries =
        analyses.isEmpty()
            ? (hint == null
                ? classifier().entries(lemma)
                : classifier().entries(lemma, hint.name()))
            : byStructure(lemma, analyses.get(0));
    if (entries.get(0).pos().equals("VERB")) {
      return isFalselyParted(entries.get(0))
          ? List.of(lexicon().inflection().guess(lemma, "VERB"))
          : entries;
    }
    if (!entries.get(0).pos().equals("NOUN") || inflectsAsAdjective(entries.get(0))) {
      return entries;
    }
    Set<Entry> candidates = new LinkedHashSet<>(entries);
    analyses.stream()
        .filter(it -> it.pos() == Pos.NOUN)
        .forEach(it -> candidates.addAll(byStructure(lemma, it)));
    return List.of(
        Attestation.likeliest(
            List.copyOf(candidates), lexicon().inflection(), Engines.of(language).language()));
  }

  /**
   * Such a noun has the class that the rules give a converted adjective, and each gender is a word.
   */
  private boolean inflectsAsAdjective(Entry noun) {
    List<String> traits = List.of(noun.inflectionClass().split(":", -1));
    return Engines.of(language).language().rules().conversions().stream()
        .anyMatch(it -> it.from().pos().contains("ADJ") && traits.contains(it.inflection()));
  }

  /**
   * Whether a verb only seems to have a particle. The attested forms decide. Where they do not, a
   * suffix that the whole verb ends in takes all before it, unless a known particle stands before a
   * known verb: molestieren has no Mole, and ruminieren no rum.
   */
  private boolean isFalselyParted(Entry verb) {
    Inflection inflection = lexicon().inflection();
    String particle = inflection.particle(verb);
    if (particle.isEmpty()) {
      return false;
    }
    Language words = Engines.of(language).language();
    Entry whole = inflection.guess(verb.lemma(), verb.pos());
    long lead =
        Attestation.attestedForms(whole, inflection, words)
            - Attestation.attestedForms(verb, inflection, words);
    if (lead != 0) {
      return lead > 0;
    }
    boolean evident =
        words.rules().affixes().stream()
                .anyMatch(it -> it.kind().precedesBase() && it.forms().contains(particle))
            && !lexicon().lookUp(verb.lemma().substring(particle.length()), verb.pos()).isEmpty();
    return !evident && endsInSuffix(verb.lemma(), words);
  }

  private static boolean endsInSuffix(String verb, Language words) {
    return words.rules().affixes().stream()
        .filter(it -> it.makes() != null && it.makes().pos().contains("VERB"))
        .flatMap(it -> it.forms().stream())
        .anyMatch(verb::endsWith);
  }

  private List<Entry> byStructure(String word, Analysis analysis) {
    String pos = analysis.pos().name();

    Node head = analysis.tree();
    while (head.process() == Formation.COMPOUNDING || head.process() == Formation.PREFIXATION) {
      head = head.children().get(head.children().size() - 1);
      List<Entry> inherited = classifier().byHead(word, head.start(), pos);
      if (!inherited.isEmpty()) {
        return inherited;
      }
      // Further down, a verb's particle and prefix would be taken for one particle.
      if (pos.equals("VERB")) {
        break;
      }
    }
    if (head.process() == Formation.SUFFIXATION && pos.equals("NOUN")) {
      String suffix = "-" + head.children().get(head.children().size() - 1).lemma();
      return List.of(
          new Entry(word, pos, lexicon().inflection().guess(suffix, pos).inflectionClass()));
    }
    return classifier().entries(word, pos);
  }
}

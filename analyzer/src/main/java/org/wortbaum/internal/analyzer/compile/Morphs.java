package org.wortbaum.internal.analyzer.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.MorphType;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;

/** Lists the morphs of a lexeme: its stems, its inflected forms, and what those convert to. */
final class Morphs {
  /** A string in lower case, and what it is to the lexeme. */
  record Morph(String letters, MorphType type) {}

  /** A converted word inflects by this many last letters, so that words alike share the work. */
  private static final int DECISIVE_LETTERS = 6;

  private record Place(String letters, Selection selects, int lead) {}

  private record Target(Rules.Conversion conversion, String lastLetters) {}

  private static final class Draft {
    final Place place;
    final Set<String> feats = new LinkedHashSet<>();
    long stems;
    int ending;
    boolean endsWord;
    @Nullable MorphType converted;

    Draft(Place place, int ending) {
      this.place = place;
      this.ending = ending;
    }
  }

  private final Rules rules;
  private final Inflection inflection;
  private final Map<Target, List<Morph>> targets = new HashMap<>();
  private final Map<String, List<Rules.Conversion>> conversionsByCell = new HashMap<>();

  /**
   * The conversions that others lead back from. No converted word takes one, or there is no end.
   */
  private final Set<Rules.Conversion> circular = new HashSet<>();

  Morphs(Rules rules, Inflection inflection) {
    this.rules = rules;
    this.inflection = inflection;
    for (Rules.Conversion conversion : rules.conversions()) {
      if ((reached(conversion.to()) & conversion.from().bit()) != 0) {
        circular.add(conversion);
      }
    }
  }

  /** The bits of the class and of all that conversions lead to from it. */
  private int reached(WordClass start) {
    int classes = start.bit();
    for (int before = 0; before != classes; ) {
      before = classes;
      for (Rules.Conversion conversion : rules.conversions()) {
        classes |= (classes & conversion.from().bit()) == 0 ? 0 : conversion.to().bit();
      }
    }
    return classes;
  }

  List<Morph> of(Lexeme lexeme, Selection selects, int origin) {
    Drafts drafts = new Drafts(lexeme.wordClass(), false);
    List<Form> all = new ArrayList<>();
    for (Entry entry : lexeme.entries()) {
      int particle = inflection.particle(entry).length();
      // An unsplit particle verb has no place for the ge- between its parts.
      boolean inside = particle > 0 && (lexeme.tree() == null || lexeme.tree().isLeaf());
      for (Form form : inflection.solidForms(entry)) {
        all.add(form);
        int lead = inside ? 0 : Math.max(0, form.stemStart() - particle);
        String letters = Spelling.lower(form.text());
        int ending = letters.length() - form.stemEnd();
        drafts.addForm(new Place(letters, selects, lead), ending, form.feats());
        if (particle == 0 && !selects.leans()) {
          addVariants(drafts, letters, lead, ending, form.feats());
        }
      }
    }
    Stems.of(rules, lexeme.lemma(), lexeme.wordClass(), all, lexeme.stems())
        .forEach((stem, types) -> drafts.at(new Place(stem, selects, 0), 0).stems |= types);
    return drafts.finish(
        lexeme.entries().isEmpty() ? "" : lexeme.entries().get(0).pos(), origin, null);
  }

  /** The forms that a verb has only behind a prefix or a particle. */
  private void addVariants(Drafts drafts, String letters, int lead, int ending, String feats) {
    if (lead > 0) {
      drafts.addForm(
          new Place(letters.substring(lead), Selection.of(Selection.AFTER_INSEPARABLE), 0),
          ending,
          feats);
    }
    for (Rules.Infix infix : rules.infixes()) {
      if (infix.feats().equals(feats)) {
        long members = rules.member().stems() & -Selection.BASE;
        Selection selects = Selection.of(members | Selection.AFTER_PARTICLE);
        drafts.addForm(
            new Place(infix.text() + letters, selects, infix.text().length()), ending, feats);
      }
    }
  }

  private List<Rules.Conversion> conversions(WordClass from, String feats) {
    return conversionsByCell.computeIfAbsent(
        from.label() + feats,
        key ->
            rules.conversions().stream()
                .filter(
                    c ->
                        c.from().equals(from)
                            && List.of(feats.split("\\|", -1)).containsAll(c.feats()))
                .toList());
  }

  /** The morphs of a word that arose by conversion, as far as its last letters show them. */
  private List<Morph> converted(Target target) {
    List<Morph> morphs = targets.get(target);
    if (morphs == null) {
      String lemma = target.lastLetters();
      WordClass wordClass = target.conversion().to();
      Entry entry = entry(lemma, wordClass, target.conversion().inflection());
      Drafts drafts = new Drafts(wordClass, true);
      for (Form form : inflection.solidForms(entry)) {
        drafts.addForm(
            new Place(form.text(), rules.member(), 0),
            form.text().length() - form.stemEnd(),
            form.feats());
      }
      drafts.at(new Place(lemma, rules.member(), 0), 0).stems |= Selection.BASE;
      morphs = drafts.finish(entry.pos(), 1, lemma);
      targets.put(target, morphs);
    }
    return morphs;
  }

  Entry entry(String lemma, WordClass wordClass, String inflectionClass) {
    String pos = wordClass.pos().get(0);
    return inflectionClass.isEmpty()
        ? inflection.guess(lemma, pos)
        : new Entry(lemma, pos, inflectionClass);
  }

  /** The morphs of one word, merged where they look alike. */
  private final class Drafts {
    private record Converting(Place place, int ending, Rules.Conversion conversion) {}

    private final WordClass wordClass;
    private final boolean converted;
    private final Map<Place, Draft> drafts = new LinkedHashMap<>();
    private final Set<Converting> converting = new LinkedHashSet<>();

    /** {@code converted}: whether the word itself arose by conversion. */
    Drafts(WordClass wordClass, boolean converted) {
      this.converted = converted;
      this.wordClass = wordClass;
    }

    Draft at(Place place, int ending) {
      return drafts.computeIfAbsent(place, key -> new Draft(key, ending));
    }

    void addForm(Place place, int ending, String feats) {
      Draft draft = at(place, ending);
      draft.endsWord = true;
      draft.ending = Math.min(draft.ending, ending);
      if (!feats.isEmpty()) {
        draft.feats.add(feats);
      }
      for (Rules.Conversion conversion : conversions(wordClass, feats)) {
        if (!converted || !circular.contains(conversion)) {
          converting.add(new Converting(place, ending, conversion));
        }
      }
    }

    /** The morphs; their citation form is the given one, or else the lexeme's lemma. */
    List<Morph> finish(String pos, int origin, @Nullable String citation) {
      List<Draft> second = new ArrayList<>();
      for (Converting source : converting) {
        convert(source, second);
      }
      second.addAll(0, drafts.values());
      List<Morph> morphs = new ArrayList<>();
      for (Draft draft : second) {
        String letters = draft.place.letters();
        int shared = citation == null ? 0 : Spelling.sharedLength(letters, citation);
        morphs.add(
            new Morph(
                letters,
                new MorphType(
                    draft.stems,
                    wordClass.bit(),
                    origin,
                    draft.place.selects(),
                    draft.place.lead(),
                    draft.ending,
                    citation == null ? MorphType.LEMMA : letters.length() - shared,
                    citation == null ? "" : citation.substring(shared),
                    draft.endsWord ? pos : "",
                    List.copyOf(draft.feats),
                    draft.converted)));
      }
      return morphs;
    }

    private void convert(Converting source, List<Draft> second) {
      String lemma = source.place().letters();
      int kept = Math.max(0, lemma.length() - DECISIVE_LETTERS);
      for (Morph morph : converted(new Target(source.conversion(), lemma.substring(kept)))) {
        String letters = lemma.substring(0, kept) + morph.letters();
        Place place = new Place(letters, source.place().selects(), source.place().lead());
        int ending = Math.max(0, source.ending() + letters.length() - lemma.length());
        Draft draft = at(place, ending);
        if (draft.converted != null) {
          draft = new Draft(place, ending);
          second.add(draft);
        }
        draft.converted = morph.type();
      }
    }
  }
}

package org.wortbaum.internal.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.lexicon.Classifier;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.Engine;

/** Finds the entries of a word to inflect. The parser is loaded only for a word that has none. */
final class Lemmas {
  private static final int READINGS = 5;

  private final String language;
  private final Lexicon lexicon;
  private final Classifier classifier;

  Lemmas(String language, Lexicon lexicon) {
    this.language = language;
    this.lexicon = lexicon;
    this.classifier = new Classifier(lexicon);
  }

  List<Entry> entries(String word, @Nullable Pos hint) {
    List<Entry> own = hint == null ? lexicon.lookUp(word) : lexicon.lookUp(word, hint.name());
    if (!own.isEmpty()) {
      return own;
    }
    List<Reading> readings = Engine.bundled(language).readings(word, hint, READINGS);
    List<Analysis> analyses =
        readings.stream()
            .map(Reading::analysis)
            .filter(it -> !it.guessed() && (hint == null || it.pos() == hint))
            .toList();
    // Häuser and Schloß are no lemmas, but whoever types them means Haus and Schloss.
    Optional<Analysis> meant =
        analyses.stream()
            .filter(it -> it.lemma().equals(word))
            .findFirst()
            .or(() -> analyses.stream().findFirst().filter(readings.get(0).analysis()::equals));
    if (meant.isPresent()) {
      return entries(word, meant.get());
    }
    return hint == null ? classifier.entries(word) : classifier.entries(word, hint.name());
  }

  private List<Entry> entries(String word, Analysis analysis) {
    String pos = analysis.pos().name();
    if (!analysis.lemma().equals(word)) {
      return classifier.entries(analysis.lemma(), pos);
    }
    Node head = analysis.tree();
    while (head.process() == Formation.COMPOUNDING || head.process() == Formation.PREFIXATION) {
      head = head.children().get(head.children().size() - 1);
      List<Entry> inherited = classifier.byHead(word, head.start(), pos);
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
          new Entry(word, pos, lexicon.inflection().guess(suffix, pos).inflectionClass()));
    }
    return classifier.entries(word, pos);
  }
}

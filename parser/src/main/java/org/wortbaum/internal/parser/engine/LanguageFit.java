package org.wortbaum.internal.parser.engine;

import java.util.List;
import java.util.Optional;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Symbol;
import org.wortbaum.internal.treebank.Tree;

/** Tells whether a model was trained on words of the engine's language. */
public final class LanguageFit {
  private LanguageFit() {}

  /** A warning, if the lexicon lists less than half of the model's free morphemes. */
  public static Optional<String> warning(Model model, Engine engine) {
    List<String> stems =
        model.counts().morphemes().keySet().stream()
            .filter(rule -> !Labels.isBound(Symbol.parse(rule.parent()).label()))
            .map(rule -> Tree.fold(rule.children().get(0)))
            .distinct()
            .toList();
    long listed = stems.stream().filter(stem -> isListed(stem, engine.language())).count();
    if (2 * listed >= stems.size()) {
      return Optional.empty();
    }
    return Optional.of(
        "the model does not fit the language '"
            + engine.lang()
            + "', whose lexicon has "
            + listed
            + " of its "
            + stems.size()
            + " stems; choose another with --lang, or give the morphemes with parse --segmented");
  }

  private static boolean isListed(String stem, Language language) {
    long hash = Fingerprint.of(stem);
    return language.rules().classes().stream()
        .anyMatch(wordClass -> language.listing(hash, wordClass.index()) != Listing.UNLISTED);
  }
}

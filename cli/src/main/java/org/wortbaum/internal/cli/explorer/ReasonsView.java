package org.wortbaum.internal.cli.explorer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.search.Explanation;

/**
 * Why a reading scores as it does, in the terms that {@code parse --explain} prints.
 *
 * @param scored the chosen reading, and then the best of the others; none for a reading that only
 *     its sentence gives
 */
record ReasonsView(List<Scored> scored) {
  /** A step names each of its nodes by label and lemma: {@code Pref un + Adj klar → Adj unklar}. */
  private static final Pattern LABEL = Pattern.compile("(?<=^|[+→] )\\S+(?= )");

  /** A reading's score, step by step. */
  record Scored(ReadingsView.Item reading, double score, List<Explanation.Step> steps) {}

  static ReasonsView of(WordLookup lookup) throws IOException {
    List<Scored> scored = new ArrayList<>();
    if (!Double.isNaN(lookup.readings().get(lookup.chosen()).probability())) {
      Engine engine = lookup.language().engine();
      for (Explanation it :
          engine.explanations(lookup.word(), lookup.hint(), WordLookup.READINGS)) {
        boolean own = WordLookup.areAlike(it.reading().analysis(), lookup.analysis());
        ReadingsView.Item reading = new ReadingsView(lookup).item(it.reading());
        scored.add(
            own ? 0 : scored.size(), new Scored(reading, it.score(), steps(it, lookup.language())));
      }
    }
    return new ReasonsView(scored.stream().limit(2).toList());
  }

  private static List<Explanation.Step> steps(Explanation explanation, ExploredLanguage language) {
    Function<MatchResult, String> inWords =
        label -> Matcher.quoteReplacement(language.nameOf(label.group()));
    return explanation.steps().stream()
        .map(
            it ->
                new Explanation.Step(
                    LABEL.matcher(it.name()).replaceAll(inWords),
                    it.terms().stream().map(term -> worded(term, language.glossary())).toList()))
        .toList();
  }

  private static Explanation.Term worded(Explanation.Term term, Glossary glossary) {
    return new Explanation.Term(
        glossary.find("term", term.name()).orElse(term.name()), term.weight());
  }
}

package org.wortbaum.internal.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What an inflection file says. It does not change once {@link DescriptionReader} is done. */
final class Description {
  record Guess(String pos, Pattern end, String inflectionClass, boolean suffix) {}

  private static final int MAX_STEPS = 10_000;

  final Map<String, Rewrite> changes = new HashMap<>();
  final Map<String, Rewrite> joins = new HashMap<>();
  final List<Consumer<Draft>> defaults = new ArrayList<>();
  final Map<String, List<Consumer<Draft>>> traits = new HashMap<>();
  final Map<String, List<String>> groups = new HashMap<>();
  final List<String> inseparable = new ArrayList<>();
  final List<String> prefixed = new ArrayList<>();
  final List<String> elided = new ArrayList<>();
  final List<Guess> guesses = new ArrayList<>();
  final List<FeatureSet> particleFollows = new ArrayList<>();
  final List<FeatureSet> particleNeverJoins = new ArrayList<>();

  /** Throws IllegalArgumentException with the cause if there is no such class. */
  InflectionClass compile(String name) {
    Draft draft = new Draft(joins);
    defaults.forEach(step -> step.accept(draft));
    steps(name).forEach(step -> step.accept(draft));
    return new InflectionClass(draft, particleFollows, particleNeverJoins);
  }

  List<Consumer<Draft>> steps(String className) {
    List<Consumer<Draft>> steps = new ArrayList<>();
    for (String part : className.split(":", -1)) {
      int equals = part.indexOf('=');
      if (part.contains("@")) {
        steps.add(listedForm(part));
      } else if (equals < 0) {
        steps.addAll(trait(part));
      } else if (Character.isUpperCase(part.charAt(0))) {
        FeatureSet features = FeatureSet.expand(part).get(0);
        steps.add(draft -> draft.inherent = draft.inherent.plus(features.values()));
      } else {
        String name = part.substring(0, equals);
        steps.addAll(traits.getOrDefault(name, List.of()));
        steps.add(assignment(name, part.substring(equals + 1)));
      }
      if (steps.size() > MAX_STEPS) {
        throw new IllegalArgumentException("the class has more than " + MAX_STEPS + " statements");
      }
    }
    return steps;
  }

  private List<Consumer<Draft>> trait(String name) {
    List<Consumer<Draft>> steps = traits.get(name);
    if (steps == null) {
      throw new IllegalArgumentException("no trait is named '" + name + "'");
    }
    return steps;
  }

  private static Consumer<Draft> assignment(String name, String value) {
    if (name.equals("particle")) {
      return draft -> draft.particle = value;
    }
    List<Substitution> variants = Substitution.parseAll(value);
    String source = name.equals("base") ? "lemma" : "base";
    Draft.Stem stem = new Draft.Stem(source, text -> Substitution.applyAll(variants, text));
    return draft -> {
      if (draft.stems.put(name, stem) == null) {
        throw new IllegalArgumentException("the class has no stem named '" + name + "'");
      }
    };
  }

  private static Consumer<Draft> listedForm(String part) {
    int at = part.indexOf('@');
    List<FeatureSet> cells = FeatureSet.expand(part.substring(0, at));
    List<Substitution> variants = Substitution.parseAll(part.substring(at + 1));
    return draft -> {
      draft.stems.put(part, new Draft.Stem("lemma", text -> Substitution.applyAll(variants, text)));
      draft.addCells(cells, List.of(new CellSpelling("", part, "", "")));
    };
  }
}

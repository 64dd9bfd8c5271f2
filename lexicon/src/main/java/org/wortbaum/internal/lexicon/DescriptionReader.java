package org.wortbaum.internal.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.Line;

/** Reads an inflection file. A name must be defined before it is used. */
final class DescriptionReader {
  private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final Description description = new Description();
  private List<Consumer<Draft>> steps = description.defaults;
  private List<String> group = new ArrayList<>();
  private @Nullable Rewrite rewrite;

  private DescriptionReader() {}

  static Description read(List<Line> lines) {
    DescriptionReader reader = new DescriptionReader();
    for (Line line : lines) {
      String text = COMMENT.matcher(line.text()).replaceFirst("").strip();
      try {
        if (!text.isEmpty()) {
          reader.statement(List.of(SPACE.split(text, -1)));
        }
      } catch (PatternSyntaxException e) {
        throw line.error("bad pattern: " + e.getDescription());
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw line.error(String.valueOf(e.getMessage()));
      }
    }
    return reader.description;
  }

  private void statement(List<String> words) {
    require(words.size() >= 2, "a keyword or pattern, and what it applies to");
    String name = words.get(1);
    Rewrite open = rewrite;
    rewrite = null;
    switch (words.get(0)) {
      case "change" -> rewrite = define(description.changes, name, new Rewrite());
      case "join" -> join(words);
      case "trait" -> trait(words);
      case "group" -> group = description.groups.computeIfAbsent(name, key -> new ArrayList<>());
      case "stem" -> stem(words);
      case "cell", "instead" -> cell(words);
      case "lacks" -> {
        List<FeatureSet> sets = FeatureSet.expand(name);
        steps.add(draft -> draft.removeCells(sets));
      }
      case "without" -> steps.add(draft -> draft.droppedPrefixes.add(name));
      case "auxiliary" -> steps.add(draft -> draft.auxiliaries = words.subList(1, words.size()));
      case "inseparable" -> description.inseparable.addAll(words.subList(1, words.size()));
      case "prefixed" -> {
        description.steps(name);
        description.prefixed.add(name);
      }
      case "elided" -> description.elided.addAll(words.subList(1, words.size()));
      case "particle" -> particle(words);
      case "guess", "suffix" -> guess(words);
      default -> {
        if (open == null) {
          throw new IllegalArgumentException("unknown keyword '" + words.get(0) + "'");
        }
        open.add(words.get(0), words.subList(1, words.size()));
        rewrite = open;
      }
    }
  }

  private void join(List<String> words) {
    String name = words.get(1);
    if (words.size() == 2) {
      rewrite = define(description.joins, name, new Rewrite());
      return;
    }
    require(words.size() == 4 && words.get(2).equals("="), "join NAME, or join NAME = OTHER");
    lookUp(description.joins, name, "join");
    Rewrite other = lookUp(description.joins, words.get(3), "join");
    steps.add(draft -> draft.joins.put(name, other));
  }

  private void trait(List<String> words) {
    boolean inherits = words.size() == 4 && words.get(2).equals("=");
    require(inherits || words.size() == 2, "trait NAME, or trait NAME = CLASS");
    steps = inherits ? description.steps(words.get(3)) : new ArrayList<>();
    define(description.traits, words.get(1), steps);
    group.add(words.get(1));
  }

  private void stem(List<String> words) {
    require(
        (words.size() == 4 || words.size() == 5) && words.get(2).equals("="),
        "stem NAME = SOURCE, and perhaps a change");
    String change = words.size() == 5 ? words.get(4) : ">";
    Draft.Stem stem;
    if (change.contains(">")) {
      List<Substitution> variants = Substitution.parseAll(change);
      stem = new Draft.Stem(words.get(3), text -> Substitution.applyAll(variants, text));
    } else {
      stem = new Draft.Stem(words.get(3), lookUp(description.changes, change, "change")::change);
    }
    steps.add(draft -> draft.stems.put(words.get(1), stem));
  }

  private void cell(List<String> words) {
    require(words.size() >= 3, "features and at least one form");
    List<FeatureSet> sets = FeatureSet.expand(words.get(1));
    List<CellSpelling> templates = words.stream().skip(2).map(CellSpelling::parse).toList();
    templates.stream()
        .filter(template -> !template.join().isEmpty())
        .forEach(template -> lookUp(description.joins, template.join(), "join"));
    steps.add(
        words.get(0).equals("cell")
            ? draft -> draft.addCells(sets, templates)
            : draft -> draft.replaceCells(sets, templates));
  }

  private void particle(List<String> words) {
    boolean follows = words.get(1).equals("follows");
    require(
        words.size() == 3 && (follows || words.get(1).equals("never-joins")),
        "particle follows FEATURES, or particle never-joins FEATURES");
    (follows ? description.particleFollows : description.particleNeverJoins)
        .addAll(FeatureSet.expand(words.get(2)));
  }

  private void guess(List<String> words) {
    require(words.size() == 4, "guess UPOS PATTERN CLASS");
    description.compile(words.get(3));
    description.guesses.add(
        new Description.Guess(
            words.get(1),
            Rewrite.atEnd(words.get(2)),
            words.get(3),
            words.get(0).equals("suffix")));
  }

  private static <T> T define(Map<String, T> definitions, String name, T value) {
    if (definitions.putIfAbsent(name, value) != null) {
      throw new IllegalArgumentException("'" + name + "' is defined twice");
    }
    return value;
  }

  private static Rewrite lookUp(Map<String, Rewrite> definitions, String name, String kind) {
    Rewrite found = definitions.get(name);
    if (found == null) {
      throw new IllegalArgumentException("no " + kind + " is named '" + name + "'");
    }
    return found;
  }

  private static void require(boolean holds, String expected) {
    if (!holds) {
      throw new IllegalArgumentException("expected " + expected);
    }
  }
}

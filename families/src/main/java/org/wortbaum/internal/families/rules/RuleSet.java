package org.wortbaum.internal.families.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wortbaum.internal.text.Line;

/** A language's derivation rules. docs/families.md describes the file. Thread-safe. */
public final class RuleSet {
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\p{L}+)=(.*)");
  private static final int SHORTEST_BASE = 2;

  private final Morphology morphology;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<Category, String> tags = new EnumMap<>(Category.class);

  private RuleSet(Morphology morphology) {
    this.morphology = morphology;
  }

  /** Reads family rules, which may refer to the analyzer's rules and its listed stems. */
  public static RuleSet read(List<Line> lines, List<Line> analyzerRules, List<Line> stems) {
    RuleSet set = new RuleSet(new Morphology(analyzerRules, stems));
    for (Line line : Statements.of(lines)) {
      List<String> fields = Statements.fields(line.text());
      switch (fields.get(0)) {
        case "L1", "L2", "L3" -> set.addRules(line, fields);
        case "let" -> set.define(line, fields);
        case "tag" -> set.retag(line, fields);
        default -> throw line.error("expected L1, L2, L3, let or tag, but found " + fields.get(0));
      }
    }
    return set;
  }

  private void define(Line line, List<String> fields) {
    if (fields.size() < 4 || !fields.get(2).equals("=")) {
      throw line.error("expected let NAME = TRANSFORMATION");
    }
    if (names.put(fields.get(1), String.join(" ", fields.subList(3, fields.size()))) != null) {
      throw line.error(fields.get(1) + " is defined twice");
    }
  }

  private void retag(Line line, List<String> fields) {
    if (fields.size() != 3) {
      throw line.error("expected tag CLASS TAG");
    }
    tags.put(wordClass(line, fields.get(1)).category(), fields.get(2));
  }

  private void addRules(Line line, List<String> fields) {
    Map<String, String> attributes = new HashMap<>();
    List<String> steps = new ArrayList<>();
    for (String field : fields.subList(Math.min(3, fields.size()), fields.size())) {
      Matcher attribute = ATTRIBUTE.matcher(field);
      if (!attribute.matches()) {
        steps.add(field);
      } else if (List.of("is", "min").contains(attribute.group(1))) {
        attributes.put(attribute.group(1), attribute.group(2));
      } else {
        throw line.error("a rule has no attribute " + attribute.group(1) + "=");
      }
    }
    if (steps.isEmpty()) {
      throw line.error("expected a level, the base's class, the result's and a transformation");
    }
    String min = attributes.getOrDefault("min", String.valueOf(SHORTEST_BASE));
    if (!min.matches("[0-9]{1,2}")) {
      throw line.error("min= is a number of letters, not " + min);
    }
    Rule.Facts facts =
        new Rule.Facts(
            String.join(" ", steps),
            fields.get(0).charAt(1) - '0',
            attributes.getOrDefault("is", ""),
            Integer.parseInt(min));
    RuleClass result = wordClass(line, fields.get(2));
    for (String symbol : fields.get(1).split(",", -1)) {
      RuleClass base = wordClass(line, symbol);
      TransformationReader reader =
          new TransformationReader(line, morphology, names, base.category(), result.category());
      StringRelation transformation = reader.read(facts.text());
      rules.add(new Rule(rules.size(), base, result, transformation, reader.analyzed(), facts));
    }
  }

  private static RuleClass wordClass(Line line, String symbol) {
    RuleClass wordClass = RuleClass.parse(symbol);
    if (wordClass == null) {
      throw line.error("expected N, Nm, Nf, Nn, Name, A, V or Adv, but found " + symbol);
    }
    return wordClass;
  }

  /** In the order of the file, which decides between rules that are otherwise as good. */
  public List<Rule> rules() {
    return Collections.unmodifiableList(rules);
  }

  /** The word in DErivBase's format: {@code Taubheit_Nf}. */
  public String tagged(ClassedLemma word) {
    String tag = tags.getOrDefault(word.category(), word.category().symbol());
    return word.lemma().replace(' ', '_') + "_" + tag + word.gender();
  }
}

package org.wortbaum.internal.families.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.text.Line;

/**
 * The analyzer's stems and affixes as transformations, so that family rules need not repeat them.
 */
final class Morphology {
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\p{L}+)=(.*)");

  private record Kind(String type, String label) {}

  private final Rules rules;
  private final Map<Kind, List<StringRelation>> regular = new HashMap<>();
  private final Map<Kind, ListedStems> listed = new HashMap<>();

  /** Takes the lines of rules.txt and of stems.txt. */
  Morphology(List<Line> ruleLines, List<Line> stemLines) {
    rules = Rules.read(ruleLines);
    for (Line line : stemLines) {
      List<String> fields = Statements.fields(line.text());
      for (int i = 3; i < fields.size(); i++) {
        listed
            .computeIfAbsent(new Kind(fields.get(2), fields.get(1)), kind -> new ListedStems())
            .add(ClassedLemma.lower(fields.get(0)), ClassedLemma.lower(fields.get(i)));
      }
    }
    for (Line statement : Statements.of(ruleLines)) {
      List<String> fields = Statements.fields(statement.text());
      if (fields.get(0).equals("stem")) {
        addStemRule(fields.get(1), fields.subList(2, fields.size()));
      }
    }
  }

  private void addStemRule(String type, List<String> fields) {
    Map<String, List<String>> attributes = new HashMap<>();
    List<StringRelation> edits = new ArrayList<>();
    for (String field : fields) {
      Matcher attribute = ATTRIBUTE.matcher(field);
      if (attribute.matches()) {
        attributes.put(attribute.group(1), List.of(attribute.group(2).split(",", -1)));
      } else {
        edits.add(StemEdit.of(field));
      }
    }
    // These come from a paradigm, not from the lemma.
    if (attributes.containsKey("before") || attributes.containsKey("cell")) {
      return;
    }
    StringRelation edit =
        edits.isEmpty() ? Transformations.IDENTITY : Transformations.either(edits);
    for (String label : attributes.getOrDefault("of", List.of())) {
      List<String> from = attributes.get("from");
      StringRelation start = from == null ? Transformations.IDENTITY : stems(from, label);
      regular
          .computeIfAbsent(new Kind(type, label), kind -> new ArrayList<>())
          .add(Transformations.then(start, edit));
    }
  }

  boolean hasStemType(String type) {
    return rules.stemTypes().containsKey(type)
        || listed.keySet().stream().anyMatch(kind -> kind.type().equals(type));
  }

  /** From a lemma of the labelled class to its stems of these types. */
  StringRelation stems(List<String> types, String label) {
    List<StringRelation> options = new ArrayList<>();
    for (String type : types) {
      Kind kind = new Kind(type, label);
      options.addAll(regular.getOrDefault(kind, List.of()));
      ListedStems irregular = listed.get(kind);
      if (irregular != null) {
        options.add(irregular);
      }
    }
    return Transformations.either(options);
  }

  /** The stems and linkers that the suffix takes, then the suffix; null if there is no such. */
  @Nullable StringRelation suffix(String form, boolean circumfix, Category base, Category result) {
    List<StringRelation> options = new ArrayList<>();
    for (Affix affix : affixes(base)) {
      if (affix.makes() != null
          && affix.makes().label().equals(result.label())
          && affix.forms().contains(form)
          && (affix.opener() != null) == circumfix) {
        List<String> types =
            rules.stemTypes().entrySet().stream()
                .filter(type -> (type.getValue() & affix.base().stems()) != 0)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        List<StringRelation> links = new ArrayList<>(List.of(Transformations.IDENTITY));
        affix.links().stream()
            .flatMap(linker -> linker.forms().stream())
            .forEach(link -> links.add(new Transformations.Ending("", link)));
        options.add(
            Transformations.then(stems(types, base.label()), Transformations.either(links)));
      }
    }
    return options.isEmpty()
        ? null
        : Transformations.then(
            Transformations.either(options), new Transformations.Ending("", form));
  }

  /** The particles, or else the prefixes, that words of a category take. */
  List<String> prefixes(Category category, boolean particles) {
    return affixes(category).stream()
        .filter(affix -> affix.kind().precedesBase() && affix.kind() != Affix.Kind.OPENER)
        .filter(affix -> (affix.kind() == Affix.Kind.PARTICLE) == particles)
        .flatMap(affix -> affix.forms().stream())
        .distinct()
        .toList();
  }

  private List<Affix> affixes(Category base) {
    var wordClass = rules.labelled(base.label());
    int bit = wordClass == null ? 0 : wordClass.bit();
    return rules.affixes().stream().filter(affix -> (affix.base().classes() & bit) != 0).toList();
  }
}

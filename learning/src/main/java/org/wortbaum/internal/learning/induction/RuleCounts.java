package org.wortbaum.internal.learning.induction;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.learning.data.KnownLabels;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;

/** Counts what the steps of the examples show: affixes, linkers, compounds and stem changes. */
final class RuleCounts {
  /** The statements of a rule file that examples bear on, in the order in which it has them. */
  enum Keyword {
    LINKER,
    COMPOUND,
    PREFIX,
    SUFFIX,
    CONVERSION
  }

  /**
   * What one statement is about.
   *
   * @param subject an affix, or the class of a compound's head or a conversion's result
   * @param label an affix's label
   * @param other the class that an affix makes, or that a conversion starts from; empty for a
   *     prefix that keeps its base's
   */
  record Subject(Keyword keyword, String subject, String label, String other) {
    /**
     * The first letter of a suffix or a linker, which is what mostly decides how a stem changes.
     */
    String initial() {
      return keyword == Keyword.COMPOUND
          ? ""
          : subject.substring(0, subject.offsetByCodePoints(0, 1));
    }
  }

  /** How often something was seen, with the first word that shows it, and what it was seen with. */
  static final class Seen {
    final String example;
    final Map<String, Integer> classes = new TreeMap<>();
    final Set<String> linkers = new TreeSet<>();

    /** For a prefix: the other letters that it has. */
    final Set<String> variants = new TreeSet<>();

    /** For a change: the first letters of the affixes that follow it. */
    final Set<String> before = new TreeSet<>();

    /** For a change: its surroundings in each class. */
    final Map<String, Surroundings> surroundings = new TreeMap<>();

    int count;

    Seen(String example) {
      this.example = example;
    }

    Seen with(String wordClass) {
      count++;
      classes.merge(wordClass, 1, Integer::sum);
      return this;
    }
  }

  /** What the stems of one class that have one change are seen between. */
  static final class Surroundings {
    final String example;

    /** The letters before the change, with their counts. */
    final Map<String, Integer> after = new TreeMap<>();

    /** The affixes after the stem. */
    final Set<String> before = new TreeSet<>();

    Surroundings(String example) {
      this.example = example;
    }
  }

  /** A child of a step, with the change at its end. */
  private record Child(Tree tree, StemChange change) {
    /** The last letter that the change leaves as it is; empty if there is none. */
    String kept() {
      List<Tree> leaves = tree.leaves();
      String morpheme = Spelling.lower(leaves.get(leaves.size() - 1).word());
      int end = morpheme.length() - change.old().length();
      return end == 0 ? "" : morpheme.substring(morpheme.offsetByCodePoints(end, -1), end);
    }
  }

  final Map<Subject, Seen> statements = new LinkedHashMap<>();
  final Map<StemChange, Seen> changes = new TreeMap<>();

  int steps;

  /** Whether each example is one stem with at most one affix, as a derivation pair is. */
  boolean singleSteps = true;

  private final LabelRoles roles;

  RuleCounts(List<AlignedWord> words, LabelRoles roles) {
    this.roles = roles;
    for (AlignedWord word : words) {
      List<Tree> parts =
          word.tree().leaves().stream().filter(it -> !Labels.isLinker(it.label())).toList();
      singleSteps &=
          parts.size() <= 2 && parts.stream().filter(it -> !roles.isAffix(it.label())).count() == 1;
      if (!word.changes().isEmpty()) {
        count(word.tree(), word.changes().iterator(), word.word());
      }
    }
  }

  private Child count(Tree tree, Iterator<StemChange> ofLeaves, String word) {
    if (tree.isLeaf()) {
      return new Child(tree, ofLeaves.next());
    }
    List<Child> children = new ArrayList<>();
    tree.children().forEach(child -> children.add(count(child, ofLeaves, word)));
    steps++;
    String result = roles.wordClass(tree.label());
    if (children.size() == 1) {
      String from = classOf(children.get(0));
      see(new Subject(Keyword.CONVERSION, result, "", from), word).with(from);
    } else {
      countStep(children, result, word);
    }
    return new Child(tree, children.get(children.size() - 1).change());
  }

  /** Goes through the children from the left, and joins each to what has come before. */
  private void countStep(List<Child> children, String result, String word) {
    List<Child> stems = children.stream().filter(child -> !isAffix(child)).toList();
    int firstStem = children.indexOf(stems.get(0));
    int lastStem = children.lastIndexOf(stems.get(stems.size() - 1));
    Seen prefix = null;
    String before = null;
    String linker = null;
    Child previous = null;
    for (int i = 0; i < children.size(); i++) {
      Child child = children.get(i);
      String form = Spelling.lower(child.tree().word());
      String label = child.tree().label();
      boolean inside = i > 0 && i < children.size() - 1;
      if (inside
          && isAffix(child)
          && (KnownLabels.isLinker(label) || (i > firstStem && i < lastStem))) {
        linker = form;
        seeAfter(
            new Subject(Keyword.LINKER, form, label, ""),
            before == null ? classOf(stems.get(0)) : before,
            previous,
            word);
        if (before == null && prefix != null) {
          prefix.linkers.add(form);
        }
        previous = null;
        continue;
      }
      Seen join = null;
      if (i < firstStem) {
        String base = classOf(stems.get(0));
        boolean turns = i == 0 && firstStem == children.size() - 1 && !base.equals(result);
        prefix =
            see(new Subject(Keyword.PREFIX, form, label, turns ? result : ""), word).with(base);
        if (!child.change().equals(StemChange.NONE) && child.change().isPlain()) {
          prefix.variants.add(child.change().applyTo(form));
        }
      } else if (before != null && isAffix(child)) {
        join = seeAfter(new Subject(Keyword.SUFFIX, form, label, result), before, previous, word);
      } else if (before != null) {
        join =
            seeAfter(new Subject(Keyword.COMPOUND, classOf(child), "", ""), before, previous, word);
      }
      if (join != null && linker != null) {
        join.linkers.add(linker);
      }
      before = i < firstStem ? null : isAffix(child) ? result : classOf(child);
      previous = i < firstStem ? null : child;
      linker = null;
    }
  }

  /** {@code stem} is null where a linker or a prefix comes before the subject. */
  private Seen seeAfter(Subject subject, String wordClass, @Nullable Child stem, String word) {
    Seen seen = see(subject, word).with(wordClass);
    if (stem != null && !stem.change().equals(StemChange.NONE) && stem.change().isPlain()) {
      Seen change = changes.computeIfAbsent(stem.change(), key -> new Seen(word)).with(wordClass);
      change.before.add(subject.initial());
      Surroundings around =
          change.surroundings.computeIfAbsent(wordClass, key -> new Surroundings(word));
      around.after.merge(stem.kept(), 1, Integer::sum);
      around.before.add(subject.subject());
    }
    return seen;
  }

  private Seen see(Subject subject, String word) {
    return statements.computeIfAbsent(subject, key -> new Seen(word));
  }

  private boolean isAffix(Child child) {
    return roles.isAffix(child.tree().label()) || Labels.isLinker(child.tree().label());
  }

  private String classOf(Child child) {
    return roles.wordClass(child.tree().label());
  }
}

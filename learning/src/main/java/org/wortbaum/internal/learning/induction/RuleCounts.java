package org.wortbaum.internal.learning.induction;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
   * @param other the class that a suffix makes, or that a conversion starts from
   */
  record Subject(Keyword keyword, String subject, String label, String other) {}

  /** How often something was seen, with the first word that shows it, and what it was seen with. */
  static final class Seen {
    final String example;
    final Map<String, Integer> classes = new TreeMap<>();
    final Set<StemChange> changes = new TreeSet<>();
    final Set<String> linkers = new TreeSet<>();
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

  /** A child of a step, with the change at its end. */
  private record Child(Tree tree, StemChange change) {}

  final Map<Subject, Seen> statements = new LinkedHashMap<>();
  final Map<StemChange, Seen> changes = new TreeMap<>();

  /** The changes of first members that meet their head directly. */
  final Set<StemChange> memberChanges = new TreeSet<>();

  int steps;
  private final LabelRoles roles;

  RuleCounts(List<AlignedWord> words, LabelRoles roles) {
    this.roles = roles;
    for (AlignedWord word : words) {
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
    StemChange change = StemChange.NONE;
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
            change,
            word);
        if (before == null && prefix != null) {
          prefix.linkers.add(form);
        }
        change = StemChange.NONE;
        continue;
      }
      Seen join = null;
      if (i < firstStem) {
        prefix =
            see(new Subject(Keyword.PREFIX, form, label, ""), word).with(classOf(stems.get(0)));
      } else if (before != null && isAffix(child)) {
        join = seeAfter(new Subject(Keyword.SUFFIX, form, label, result), before, change, word);
      } else if (before != null) {
        join =
            seeAfter(new Subject(Keyword.COMPOUND, classOf(child), "", ""), before, change, word);
        memberChanges.add(change);
      }
      if (join != null && linker != null) {
        join.linkers.add(linker);
      }
      before = i < firstStem ? null : isAffix(child) ? result : classOf(child);
      change = i < firstStem ? StemChange.NONE : child.change();
      linker = null;
    }
  }

  private Seen seeAfter(Subject subject, String before, StemChange change, String word) {
    Seen seen = see(subject, word).with(before);
    if (!change.equals(StemChange.NONE) && change.isPlain()) {
      seen.changes.add(change);
      changes.computeIfAbsent(change, key -> new Seen(word)).with(before);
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

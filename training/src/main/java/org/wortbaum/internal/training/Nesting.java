package org.wortbaum.internal.training;

import java.util.HashSet;
import java.util.Set;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;

/**
 * The nesting of a tree without its labels, conversions and linkers: all that a guess which only
 * branches left or right can be asked to get right.
 */
record Nesting(int morphemes, Set<Group> groups) {
  /** Two or more morphemes under one node; the end is exclusive. */
  record Group(int start, int end) {}

  static Nesting of(Tree tree) {
    Set<Group> groups = new HashSet<>();
    return new Nesting(collect(tree, 0, groups), groups);
  }

  boolean branchesLeft() {
    return isBinary() && groups.stream().allMatch(group -> group.start() == 0);
  }

  boolean branchesRight() {
    return isBinary() && groups.stream().allMatch(group -> group.end() == morphemes);
  }

  private boolean isBinary() {
    return groups.size() == morphemes - 1;
  }

  private static int collect(Tree tree, int start, Set<Group> groups) {
    int end = tree.isLeaf() && !Labels.isLinker(tree.label()) ? start + 1 : start;
    for (Tree child : tree.children()) {
      end = collect(child, end, groups);
    }
    if (end - start > 1) {
      groups.add(new Group(start, end));
    }
    return end;
  }
}

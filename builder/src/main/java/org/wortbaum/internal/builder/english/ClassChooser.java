package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;

/**
 * Gives a word the inflection class that has exactly its forms. Of the traits in the group that is
 * named after its word class, it takes the first that gives the most of them and no others. The
 * remaining forms are written into the class.
 */
final class ClassChooser {
  private final Inflection inflection;
  private final ToIntFunction<String> frequency;

  ClassChooser(Inflection inflection, ToIntFunction<String> frequency) {
    this.inflection = inflection;
    this.frequency = frequency;
  }

  Entry entry(Headword word, Map<PennTag, List<String>> paradigm) {
    List<Form> wanted = new ArrayList<>();
    for (PennTag tag : PennTag.values()) {
      for (String text : usualFirst(word, tag, paradigm.getOrDefault(tag, List.of()))) {
        wanted.add(new Form(text, tag.feats, 0, 0));
      }
    }
    String best = "";
    List<Form> left = wanted;
    for (String trait : inflection.traits(word.pos())) {
      List<Form> given = inflection.paradigm(new Entry(word.lemma(), word.pos(), trait));
      List<Form> rest = wanted.stream().filter(form -> !has(given, form)).toList();
      if (rest.size() < left.size() && given.stream().allMatch(it -> allows(word, wanted, it))) {
        best = trait;
        left = rest;
        if (rest.isEmpty()) {
          break;
        }
      }
    }
    return best.isEmpty()
        ? inflection.guess(word.lemma(), word.pos())
        : new Entry(word.lemma(), word.pos(), best + cells(word.lemma(), left));
  }

  /** The count of a plural that spells its singular says nothing, so it comes last. */
  private List<String> usualFirst(Headword word, PennTag tag, List<String> forms) {
    return tag != PennTag.NNS || forms.size() < 2
        ? forms
        : forms.stream().sorted(Comparator.comparingInt(it -> -count(word, it))).toList();
  }

  private int count(Headword word, String plural) {
    return plural.equals(word.lemma()) ? -1 : frequency.applyAsInt(plural);
  }

  /**
   * A trait's forms come first in their cells, so its plural must be a usual one. The present that
   * is not of the third person has no tag of its own here, and spells the lemma.
   */
  private boolean allows(Headword word, List<Form> wanted, Form given) {
    if (given.feats().equals(PennTag.NNS.feats)) {
      int count = count(word, given.text());
      return has(wanted, given)
          && wanted.stream()
              .noneMatch(it -> it.feats().equals(given.feats()) && count(word, it.text()) > count);
    }
    return has(wanted, given)
        || (given.text().equals(word.lemma()) && !given.feats().equals(PennTag.NN.feats));
  }

  private static boolean has(List<Form> forms, Form form) {
    return forms.stream()
        .anyMatch(it -> it.text().equals(form.text()) && it.feats().equals(form.feats()));
  }

  /** Forms as a part of a class name: {@code :Number=Plur@ouse>ice}. */
  private static String cells(String lemma, List<Form> forms) {
    StringBuilder cells = new StringBuilder();
    for (String feats : forms.stream().map(Form::feats).distinct().toList()) {
      cells.append(
          forms.stream()
              .filter(form -> form.feats().equals(feats))
              .map(form -> edit(lemma, form.text()))
              .collect(Collectors.joining(",", ":" + (feats.isEmpty() ? "_" : feats) + "@", "")));
    }
    return cells.toString();
  }

  private static String edit(String lemma, String form) {
    int mismatch = Arrays.mismatch(lemma.toCharArray(), form.toCharArray());
    int common = mismatch < 0 ? lemma.length() : mismatch;
    return lemma.substring(common) + ">" + form.substring(common);
  }
}

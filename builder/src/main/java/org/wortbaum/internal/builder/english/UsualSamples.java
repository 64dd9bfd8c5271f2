package org.wortbaum.internal.builder.english;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.Use;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Gives the training usual readings only, as a rare one that is trained on would come first. */
final class UsualSamples {
  /** The frequency class from which an inflected form is trained on. */
  private static final int COMMON_FORM = 11;

  /** One name in so many is trained on. */
  private static final int NAME_SHARE = 8;

  /**
   * So is one simple word in so many. The words that no list settles mostly have parts, and all the
   * simple ones would teach the opposite.
   */
  private static final int SIMPLE_SHARE = 4;

  private final Rules rules;
  private final Lexicon lexicon;
  private final ToIntFunction<String> frequency;

  UsualSamples(Rules rules, Lexicon lexicon, ToIntFunction<String> frequency) {
    this.rules = rules;
    this.lexicon = lexicon;
    this.frequency = frequency;
  }

  /** The usual ones, with words on their leaves alone, as a treebank has them. */
  List<Sample> among(List<Sample> samples) {
    return samples.stream()
        .filter(it -> entries(it.word(), it.tree()).stream().noneMatch(this::isRare))
        .map(it -> new Sample(it.word(), unnamed(it.tree())))
        .toList();
  }

  /** Some names, from which a model learns what an unknown word with a capital mostly is. */
  List<Sample> names() {
    return lexicon.entries().stream()
        .filter(it -> it.pos().equals("PROPN") && it.lemma().hashCode() % NAME_SHARE == 0)
        .map(Entry::lemma)
        .filter(it -> lexicon.lookUp(it).size() == 1)
        .filter(it -> frequency.applyAsInt(it.toLowerCase(Locale.ROOT)) == 0)
        .map(it -> new Sample(it, Tree.leaf("Name", it)))
        .toList();
  }

  /** By lot a simple word itself, and its common forms that could be taken for another word. */
  List<Sample> formsOf(Tree leaf) {
    List<Sample> samples = new ArrayList<>();
    if (leaf.word().hashCode() % SIMPLE_SHARE == 0) {
      samples.addAll(among(List.of(new Sample(leaf.word(), leaf))));
    }
    for (Entry entry : entries(leaf.word(), leaf)) {
      lexicon.inflection().paradigm(entry).stream()
          .filter(form -> frequency.applyAsInt(form.text()) >= COMMON_FORM && hasRival(entry, form))
          .map(Form::text)
          .distinct()
          .filter(text -> !text.equals(leaf.word()))
          .filter(text -> lexicon.lookUp(text).stream().allMatch(this::isRare))
          .forEach(text -> samples.add(new Sample(text, leaf)));
    }
    return samples;
  }

  /** A suffix also makes asking, a verb also has buses, and a rare noun spells years. */
  private boolean hasRival(Entry entry, Form form) {
    if (form.feats().equals(PennTag.NNS.feats)
        && !lexicon.lookUp(entry.lemma(), "VERB").isEmpty()) {
      return !isRare(entry);
    }
    return form.feats().contains("VerbForm=Part")
        || (!form.feats().equals(PennTag.VBZ.feats) && !lexicon.lookUp(form.text()).isEmpty());
  }

  private boolean isRare(Entry entry) {
    return lexicon.use(entry) == Use.RARE;
  }

  private List<Entry> entries(String lemma, Tree tree) {
    WordClass wordClass = rules.labelled(tree.label());
    return wordClass == null || wordClass.pos().isEmpty()
        ? List.of()
        : lexicon.lookUp(lemma, wordClass.pos().get(0));
  }

  private static Tree unnamed(Tree tree) {
    return tree.isLeaf()
        ? tree
        : Tree.node(tree.label(), tree.children().stream().map(UsualSamples::unnamed).toList());
  }
}

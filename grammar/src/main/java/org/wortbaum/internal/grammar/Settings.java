package org.wortbaum.internal.grammar;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.ParentAnnotation;
import org.wortbaum.internal.treebank.Specialisation;
import org.wortbaum.internal.treebank.SuffixLexicalisation;
import org.wortbaum.internal.treebank.Transform;
import org.wortbaum.internal.treebank.Tree;

/**
 * How a PCFG is trained.
 *
 * @param frequent how often a free morpheme must occur to be specialised
 * @param suffixes the suffixes to lexicalise; {@link #ALL_SUFFIXES} stands for every one
 * @param addK what is added to each count
 */
public record Settings(
    Set<Transformation> transformations,
    int frequent,
    Set<String> suffixes,
    Smoothing smoothing,
    double addK) {
  public static final String ALL_SUFFIXES = "all";

  /** The last row of the paper's Table 2. The paper does not say what it calls frequent. */
  public static final Settings PAPER =
      new Settings(EnumSet.allOf(Transformation.class), 10, Set.of("al"), Smoothing.PAPER, 1);

  public Settings {
    transformations = Set.copyOf(transformations);
    suffixes = Set.copyOf(suffixes);
    if (frequent < 1) {
      throw new InputException("a frequent morpheme must occur at least once, not " + frequent);
    }
    if (!(addK >= 1e-9 && addK <= 1e9)) {
      throw new InputException("k of add-k smoothing must be between 1e-9 and 1e9, not " + addK);
    }
  }

  public Settings withTransformations(Set<Transformation> chosen) {
    return new Settings(chosen, frequent, suffixes, smoothing, addK);
  }

  public Settings withSuffixes(Set<String> chosen) {
    return new Settings(transformations, frequent, chosen, smoothing, addK);
  }

  /** The transforms in order. Only the given trees decide which morphemes are frequent. */
  List<Transform> transforms(List<Tree> trees) {
    List<Transform> transforms = new ArrayList<>();
    for (Transformation transformation : Transformation.values()) {
      if (transformations.contains(transformation)) {
        transforms.add(
            switch (transformation) {
              case BOUND -> Specialisation.ofBoundMorphemes();
              case FREQUENT -> Specialisation.ofFrequentMorphemes(trees, frequent);
              case SUFFIXES ->
                  new SuffixLexicalisation(
                      suffix -> suffixes.contains(suffix) || suffixes.contains(ALL_SUFFIXES));
              case PARENT -> new ParentAnnotation();
            });
      }
    }
    return transforms;
  }
}

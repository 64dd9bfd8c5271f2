package org.wortbaum.internal.parser.bundle;

import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Language;

/** Loads a bundled model's {@link KnownTrees} once there are enough words to repay the loading. */
public final class Shortcut {
  static final int WORDS_BEFORE_LOADING = 16;

  private final String lang;
  private volatile boolean loaded;

  /** Stays null after a build that has left them out. */
  private volatile @Nullable KnownTrees trees;

  private int words;

  public Shortcut(String lang) {
    this.lang = lang;
  }

  /** The stored analysis, unless the hint or a word of the user's could make it another. */
  public @Nullable Analysis best(String word, @Nullable Pos hint, Language language) {
    Reading known = get(word, language);
    return known == null || (hint != null && hint != known.analysis().pos())
        ? null
        : known.analysis();
  }

  /** The same with its probability, which holds without a hint. */
  public @Nullable Reading likeliest(String word, Language language) {
    Reading known = get(word, language);
    return known == null || known.probability() == 0 ? null : known;
  }

  private @Nullable Reading get(String word, Language language) {
    if (!loaded) {
      loadIfDue(language);
    }
    KnownTrees known = trees;
    return known == null || word.isEmpty() || language.hasUsersMorph(word) ? null : known.get(word);
  }

  private synchronized void loadIfDue(Language language) {
    if (!loaded && ++words > WORDS_BEFORE_LOADING) {
      trees = Bundle.knownTrees(lang, language);
      loaded = true;
    }
  }
}

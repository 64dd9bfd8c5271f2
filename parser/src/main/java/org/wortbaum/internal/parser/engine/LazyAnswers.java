package org.wortbaum.internal.parser.engine;

import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.parser.stored.StoredAnswers;
import org.wortbaum.internal.text.language.LanguageImage;

/**
 * Loads a bundled model's {@link StoredAnswers} once there are enough words to repay the loading.
 */
final class LazyAnswers {
  private static final int WORDS_BEFORE_LOADING = 16;

  private final LanguageImage image;
  private volatile boolean loaded;

  /** Stays null after a build that has left them out. */
  private volatile @Nullable StoredAnswers answers;

  private int words;

  LazyAnswers(LanguageImage image) {
    this.image = image;
  }

  /** Counts one more word, and returns the answers if they are loaded. */
  @Nullable StoredAnswers get() {
    if (!loaded) {
      loadIfDue();
    }
    return answers;
  }

  private synchronized void loadIfDue() {
    if (!loaded && ++words > WORDS_BEFORE_LOADING) {
      answers = Bundle.answers(image);
      loaded = true;
    }
  }
}

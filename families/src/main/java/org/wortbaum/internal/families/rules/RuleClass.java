package org.wortbaum.internal.families.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;

/** What a rule asks of a word: a category, and a gender unless that is empty. */
public record RuleClass(Category category, String gender) {
  private static final Map<String, RuleClass> BY_SYMBOL = new HashMap<>();

  static {
    for (Category category : Category.values()) {
      for (String gender : category.pos() == Pos.NOUN ? List.of("", "m", "f", "n") : List.of("")) {
        BY_SYMBOL.put(category.symbol() + gender, new RuleClass(category, gender));
      }
    }
  }

  static @Nullable RuleClass parse(String symbol) {
    return BY_SYMBOL.get(symbol);
  }

  public boolean admits(ClassedLemma word) {
    return word.category() == category
        && (gender.isEmpty() || word.gender().isEmpty() || gender.equals(word.gender()));
  }

  @Override
  public String toString() {
    return category.symbol() + gender;
  }
}

package org.wortbaum.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoTest {
  @Test
  void worksOnceForAKeyUntilItIsFull() {
    Memo<String, Boolean> memo = new Memo<>(2);
    List<String> worked = new ArrayList<>();

    List.of("a", "b", "a", "b", "c", "c", "a").forEach(key -> memo.get(key, worked::add));

    assertThat(worked).containsExactly("a", "b", "c", "a");
  }
}

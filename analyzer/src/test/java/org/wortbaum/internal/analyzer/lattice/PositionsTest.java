package org.wortbaum.internal.analyzer.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PositionsTest {
  @Test
  void placesComeInOrderFromEitherSide() {
    Random random = new Random(1);
    Positions positions = new Positions();
    for (int round = 0; round < 300; round++) {
      int last = 1 + random.nextInt(200);
      positions.reset(last);
      TreeSet<Integer> expected = new TreeSet<>();
      random.ints(random.nextInt(12), 1, last + 1).forEach(expected::add);
      expected.forEach(positions::add);

      assertThat(
              IntStream.iterate(positions.after(0), at -> at != Positions.NONE, positions::after))
          .containsExactlyElementsOf(expected);
      assertThat(IntStream.generate(positions::takeLast).takeWhile(at -> at != Positions.NONE))
          .containsExactlyElementsOf(expected.descendingSet());
      positions.add(last);
    }
  }
}

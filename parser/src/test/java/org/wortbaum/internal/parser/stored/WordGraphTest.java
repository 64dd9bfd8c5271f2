package org.wortbaum.internal.parser.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class WordGraphTest {
  @Property(tries = 200, seed = "1")
  void numbersItsWordsAndNoOthers(
      @ForAll("words") List<String> some, @ForAll("words") List<String> others) {
    List<String> sorted = some.stream().sorted().distinct().toList();
    WordGraphBuilder builder = new WordGraphBuilder();
    some.stream().sorted().forEach(builder::add);
    WordGraph graph = builder.build();

    for (String word : Stream.concat(some.stream(), others.stream()).toList()) {
      assertThat(graph.number(word)).as(word).isEqualTo(sorted.indexOf(word));
    }
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.strings().withChars("abü").ofMaxLength(7).list().ofMaxSize(900);
  }

  @Test
  void refusesWordsThatAreNotSorted() {
    WordGraphBuilder builder = new WordGraphBuilder();
    builder.add("aa");
    builder.add("b");

    assertThatThrownBy(() -> builder.add("ab")).hasMessageContaining("not sorted at ab");
  }
}

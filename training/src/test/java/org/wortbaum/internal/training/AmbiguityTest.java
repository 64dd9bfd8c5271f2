package org.wortbaum.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmbiguityTest {
  @ParameterizedTest
  @CsvSource({
    "(Adj (N (N Mensch) (Link en) (N Freund)) (Suff lich)), COMPOUND_SUFFIX,   true,  false",
    "(Adj (Adj dunkel) (Adj (N Asche) (Adj grau))),         COMPOUND_COMPOUND, false, true",
    "(Adj (Pref nicht) (Adj (N Objekt) (Suff iv))),         PREFIX_SUFFIX,     false, true",
    "(Adj (N (Pref ab) (N Gas)) (Adj frei)),                PREFIX_COMPOUND,   true,  false",
    "(N (Pref ge) (V reden) (Suff e)),                      OTHER,             false, false",
    "(N (V essen)),                                         OTHER,             true,  true"
  })
  void namesTheKindAndTheBranching(String tree, Ambiguity kind, boolean left, boolean right) {
    assertThat(Ambiguity.of(Samples.tree(tree))).containsExactly(kind);
    assertThat(Nesting.of(Samples.tree(tree)).branchesLeft()).isEqualTo(left);
    assertThat(Nesting.of(Samples.tree(tree)).branchesRight()).isEqualTo(right);
  }
}

package org.wortbaum.internal.families.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.families.TinyLanguage;
import org.wortbaum.internal.text.InputException;

class RuleSetTest {
  private static final List<Rule> ALL_KINDS =
      TinyLanguage.rules(
              """
              L1 V N try(dsfx(e)) opt(uml) sfx(n|el)
              L1 V N aifx(a>u|el>l) pfx(ge)
              L1 V N try(uml | aifx(e>a))
              L1 V N suffix(ung) | stem(doubled)
              L1 V N unless(dsfx(n)) sfx(e) | if(uml)
              """)
          .rules();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "N N try(dsfx(e)) try(uml) sfx(chen); katze; kätzchen",
        "N N uml; baum; bäum",
        "N N uml; saal; säl",
        "N N uml; vogel; vögel",
        "N N opt(uml); hund; hund hünd",
        "V N dsfx(en) aifx(ie>u); ziehen; zuh",
        "V N suffix(ung); sammeln; sammelung sammlung",
        "N A suffix(los); arbeit; arbeitlos arbeitslos",
        "V V particle(*); geben; abgeben aufgeben",
        "V N stem(ablaut); abfliegen; abflug",
        "V N stem(doubled) sfx(er); cut; cutter"
      })
  void runsForwardsAndBackwards(String rule, String base, String results) {
    StringRelation transformation = TinyLanguage.rules("L3 " + rule).rules().get(0).transformation;
    assertThat(transformation.forward(base)).containsExactlyInAnyOrder(results.split(" "));
    for (String result : results.split(" ")) {
      assertThat(transformation.backward(result)).contains(base);
    }
  }

  @Property(seed = "1", tries = 2000)
  void backwardIsTheInverseOfForward(
      @ForAll @Chars({'a', 'e', 'u', 'ä', 'l', 'n', 'g'}) @StringLength(min = 2, max = 7)
          String text) {
    for (Rule rule : ALL_KINDS) {
      StringRelation both = rule.transformation;
      both.forward(text).forEach(result -> assertThat(both.backward(result)).contains(text));
      both.backward(text).forEach(source -> assertThat(both.forward(source)).contains(text));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "L4 N N same; expected L1, L2, L3",
        "L1 N; expected a level",
        "L1 Nx N same; but found Nx",
        "L1 N N sfx(e; expected ) at the end",
        "L1 N N sfx(e)); closes nothing",
        "L1 N N sfx(); expected letters",
        "L1 N N suffx(e); unknown transformation suffx",
        "L1 N N aifx(a); old>new",
        "L1 N N suffix(ung); no suffix ung from N to N",
        "L1 V V particle(zu); does not put zu",
        "L1 V N stem(latin); unknown stem type",
        "L1 N N same min=x; number of letters",
        "L1 N N same max=3; no attribute max=",
        "L1 N N loop; unknown transformation loop"
      })
  void reportsMistakesWithTheirLine(String rule, String cause) {
    assertThatThrownBy(() -> TinyLanguage.rules("# a comment\nlet loop = opt(loop)\n" + rule))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("families.txt:3: ")
        .hasMessageContaining(cause);
  }
}

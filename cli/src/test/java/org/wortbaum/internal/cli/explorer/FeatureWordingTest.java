package org.wortbaum.internal.cli.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeatureWordingTest {
  private static FeatureWording.Forms forms(String... sets) throws IOException {
    return new FeatureWording(Glossary.of("de")).forms(List.of(sets));
  }

  @Test
  void neverOffersAFormThatTheWordIsNot() throws IOException {
    FeatureWording.Forms forms =
        forms(
            "Case=Acc|Gender=Masc|Number=Sing",
            "Case=Gen|Gender=Masc|Number=Sing",
            "Case=Nom|Gender=Masc|Number=Plur",
            "Case=Gen|Gender=Masc|Number=Plur");
    assertThat(forms.shared()).isEqualTo("masculine");
    assertThat(forms.choices())
        .containsExactly("genitive/accusative singular", "nominative/genitive plural");
  }

  @Test
  void joinsFormsWhoseValuesCombineFreely() throws IOException {
    String rest = "|Number=Plur|Tense=Past|VerbForm=Fin";
    assertThat(
            forms(
                "Mood=Ind|Person=1" + rest,
                "Mood=Ind|Person=3" + rest,
                "Mood=Sub|Person=3" + rest,
                "Mood=Sub|Person=1" + rest))
        .isEqualTo(
            new FeatureWording.Forms(
                "1st/3rd person plural past indicative/subjunctive", List.of()));
  }

  @Test
  void keepsFormsWithOtherFeaturesApart() throws IOException {
    assertThat(forms("VerbForm=Inf", "Tense=Past|VerbForm=Part").choices())
        .containsExactly("infinitive", "past participle");
  }

  @Test
  void saysNothingOfAWordWithoutFeaturesAndShowsAnUnknownOne() throws IOException {
    assertThat(forms()).isEqualTo(new FeatureWording.Forms("", List.of()));
    assertThat(forms("Case=Ill|Number=Sing").shared()).isEqualTo("singular Case: Ill");
  }
}

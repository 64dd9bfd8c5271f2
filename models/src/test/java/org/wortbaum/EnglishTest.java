package org.wortbaum;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnglishTest {
  private final Wortbaum english = Wortbaum.english();

  @ParameterizedTest
  @CsvSource({
    "voltmetres, voltmetre, volt metre",
    "webinars, webinar, webinar",
    "glorbities, glorbity, glorb ity",
    "firemen, fireman, fire man",
    "ashtray, ashtray, ash tray",
    "sandbag, sandbag, sand bag",
    "toothbrushes, toothbrush, tooth brush",
    "blockchains, blockchain, block chain",
    "hairy, hairy, hair y",
    "joylessness, joylessness, joy less ness"
  })
  void findsLemmaAndParts(String word, String lemma, String parts) {
    Analysis analysis = english.parse(word);
    assertThat(analysis.lemma()).isEqualTo(lemma);
    assertThat(leaves(analysis.tree())).containsExactly(parts.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"carpet", "season", "bus", "physics", "butter", "parent", "kitten", "lens"})
  void leavesSimpleNounsAlone(String word) {
    Analysis analysis = english.parse(word);
    assertThat(analysis.pos()).isEqualTo(Pos.NOUN);
    assertThat(leaves(analysis.tree())).containsExactly(word);
  }

  @ParameterizedTest
  @CsvSource({"woman, women", "fireman, firemen", "human, humans", "zorbosis, zorboses"})
  void givesThePlural(String noun, String plural) {
    assertThat(english.inflect(noun, Pos.NOUN).get(0).forms())
        .extracting(WordForm::text)
        .containsExactly(noun, plural);
  }

  @ParameterizedTest
  @CsvSource({
    "be, VERB, be am are is being was were been",
    "have, VERB, have has having had",
    "do, VERB, do does doing did done",
    "undo, VERB, undo undoes undoing undid undone",
    "go, VERB, go goes going went gone",
    "veto, VERB, veto vetoes vetoing vetoed",
    "mistake, VERB, mistake mistakes mistaking mistook mistaken",
    "spam, VERB, spam spams spamming spammed",
    "frob, VERB, frob frobs frobbing frobbed",
    "travel, VERB, travel travels traveling travelling traveled travelled",
    "sheep, NOUN, sheep",
    "monarch, NOUN, monarch monarchs",
    "potato, NOUN, potato potatoes",
    "good, ADJ, good better best"
  })
  void givesExactlyTheForms(String lemma, Pos pos, String forms) {
    assertThat(english.inflect(lemma, pos).get(0).forms())
        .extracting(WordForm::text)
        .containsOnly(forms.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "does, do, VERB",
    "are, be, AUX",
    "years, year, NOUN",
    "values, value, NOUN",
    "buses, bus, NOUN",
    "cookies, cookie, NOUN",
    "chilies, chili, NOUN",
    "asking, ask, VERB",
    "taken, take, VERB",
    "stopped, stop, VERB",
    "Blogging, blog, VERB",
    "larger, large, ADJ",
    "building, building, NOUN",
    "interesting, interesting, ADJ",
    "news, news, NOUN",
    "Americans, American, NOUN",
    "me, I, PRON",
    "don’t, do, AUX",
    "multimodal, multimodal, ADJ",
    "bicycle, bicycle, NOUN",
    "John's, John, PROPN",
    "children’s, child, NOUN",
    "students', student, NOUN",
    "they're, they, PRON",
    "Zorbo, Zorbo, PROPN",
    "Trumpism, Trumpism, NOUN",
    "Bidenesque, Bidenesque, ADJ",
    "Billable, billable, ADJ",
    "self-hosted, self-hosted, ADJ",
    "self-driving, self-driving, ADJ"
  })
  void theUsualReadingComesFirst(String word, String lemma, Pos pos) {
    assertThat(english.parse(word))
        .extracting(Analysis::lemma, Analysis::pos)
        .containsExactly(lemma, pos);
  }

  @Test
  void aRareReadingAnswersToItsHint() {
    assertThat(english.parse("asking", Pos.NOUN).lemma()).isEqualTo("asking");
  }

  @ParameterizedTest
  @CsvSource({
    "whistleblower, (N (N whistle) (N (V blow) (Suff er)))",
    "asymptomatic, (Adj (Pref a) (Adj (N symptom) (Suff atic)))",
    "cardiomyopathy, (N (Form cardio) (N (Form myo) (Suff pathy)))",
    "ozonolysis, (N (N ozone) (Link o) (N lysis))",
    "immunocompromised, (Adj (Form immuno) (Adj (V compromise) (Suff ed)))",
    "takeaways, (N (V take) (Part away))",
    "smartphones, (N (Adj smart) (N phone))",
    "bingeable, (Adj (V binge) (Suff able))",
    "plant-based, (Adj (N plant) (Link -) (Adj (V base) (Suff ed)))",
    "long-term, (Adj (Adj long) (Link -) (N term))",
    "gaslighting, (V (N (N gas) (N light)))",
    "electrification, (N (V (Adj electric) (Suff ify)) (Suff ion))",
    "jemminess, (N (N jemmy) (Suff ness))",
    "zorbiness, (N (Adj zorby) (Suff ness))",
    "snorfily, (Adv (Adj snorfy) (Suff ly))",
    "sexism, (N (N sex) (Suff ism))",
    "rebalancing, (V (Pref re) (V balance))",
    "firmware, (N (Adj firm) (N ware))",
    "bookmarked, (V (N (N book) (N mark)))",
    "single-use, (Adj (Adj single) (Link -) (N use))",
    "flumpiness, (N (Adj (N flump) (Suff y)) (Suff ness))"
  })
  void buildsTodaysWords(String word, String tree) {
    assertThat(brackets(english.parse(word).tree())).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          I don't know          | I do n't know          | I do not know
          She can’t, he won't   | She ca n’t , he wo n't | she can not , he will not
          I cannot go           | I can not go           | I can not go
          It's John's book      | It 's John 's book     | it be John 's book
          he's been             | he 's been             | he have be
          Let's go              | Let 's go              | let we go
          we shouldn't've       | we should n't 've      | we should not have
          they're gonna         | they 're gon na        | they be go to
          the students' books   | the students ' books   | the student 's book
          the 'old books' smell | the ' old books ' smell | the ' old book ' smell
          """)
  void cutsContractionsAndPossessives(String text, String words, String lemmas) {
    List<Token> tokens = english.parseText(text).get(0).tokens();
    assertThat(tokens).extracting(Token::word).containsExactly(words.split(" ", -1));
    assertThat(tokens)
        .extracting(it -> it.analysis().lemma())
        .containsExactly(lemmas.split(" ", -1));
  }

  private static String brackets(Node node) {
    String inside =
        node.children().isEmpty()
            ? node.lemma()
            : node.children().stream().map(EnglishTest::brackets).collect(joining(" "));
    return "(" + node.label() + " " + inside + ")";
  }

  private static Stream<String> leaves(Node node) {
    return node.children().isEmpty()
        ? Stream.of(node.lemma())
        : node.children().stream().flatMap(EnglishTest::leaves);
  }
}

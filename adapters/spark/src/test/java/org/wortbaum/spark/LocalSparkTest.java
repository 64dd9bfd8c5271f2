package org.wortbaum.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.compiler.LanguageCompiler;
import org.wortbaum.internal.text.language.LanguageFolder;

class LocalSparkTest {
  @TempDir static Path folder;
  private static SparkSession cluster;
  private final SparkSession spark = cluster.newSession();

  @BeforeAll
  static void start() {
    cluster =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.sql.extensions", WortbaumExtension.class.getName())
            .config("spark.ui.enabled", false)
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    cluster.stop();
  }

  @Test
  void givesLemmaPartsAndTree() {
    Row row = annotate("'Hundehütten'");
    assertThat(row.getString(0)).isEqualTo("Hundehütte");
    assertThat(row.getList(1)).containsExactly("Hund", "Hütte");
    assertThat(row.getString(2)).isEqualTo("(N (N Hund) (Link e) (N Hütte))");
  }

  @Test
  void readsATextWordByWordInItsSentences() {
    WortbaumFunctions.register(spark);
    assertThat(
            spark
                .sql("select inline(wortbaum_text('Gut. Er ruft an'))")
                .selectExpr(
                    "sentence", "word", "start", "`end`", "pos", "fullLemma", "size(feats)", "tree")
                .where("lemma = 'rufen'")
                .first()
                .mkString(" "))
        .isEqualTo("1 ruft 8 12 VERB anrufen 1 (V (Part an) (V rufen))");
    assertThat(
            spark.sql("select wortbaum_text(null), size(wortbaum_text(''))").first().mkString(" "))
        .isEqualTo("null 0");
  }

  @Test
  void substringCutsAWordOutAfterAnEmoji() {
    assertThat(
            spark
                .sql(
                    "select text, inline(wortbaum_text(text)) from values ('😀 Im Haus 😀') t(text)")
                .selectExpr("substring(text, position, length)")
                .collectAsList())
        .extracting(row -> row.getString(0))
        .containsExactly("😀", "Im", "Im", "Haus", "😀");
  }

  @Test
  void givesNullWhereThereIsNoWord() {
    for (String word : new String[] {"cast(null as string)", "' '", "repeat('ei', 100)"}) {
      assertThat(annotate(word).mkString(" ")).isEqualTo("null null null");
    }
  }

  @Test
  void followsTheSettings() throws IOException {
    Path lexicon = Files.writeString(folder.resolve("my words.tsv"), "Sommerkleid\tNOUN\t_\twhole");
    spark.conf().set("spark.wortbaum.lexicon", lexicon.toString());
    spark.conf().set("spark.wortbaum.depth", "morpheme");
    assertThat(annotate("'Sommerkleid'").getList(1)).containsExactly("Sommerkleid");
    assertThat(annotate("'unklar'").getList(1)).containsExactly("un", "klar");
  }

  @Test
  void takesACorrectedLexiconAndAnotherOfTheSameName() throws IOException {
    Path first = Files.createDirectory(folder.resolve("a b")).resolve("own.tsv");
    Path second = Files.createDirectory(folder.resolve("c")).resolve("own.tsv");
    spark.conf().set("spark.wortbaum.lexicon", first.toUri().toString());
    Files.writeString(first, "Tür\tTHING");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> annotate("'Tür'"))
        .withMessageContaining("a%20b/own.tsv:1");
    Files.writeString(first, "Sommerkleid\tNOUN\t_\twhole");
    assertThat(annotate("'Sommerkleid'").getList(1)).containsExactly("Sommerkleid");
    Files.writeString(first, "Haustür\tNOUN\t_\twhole");
    assertThat(annotate("'Sommerkleid'").getList(1)).containsExactly("Sommer", "Kleid");
    spark.conf().set("spark.wortbaum.lexicon", Files.writeString(second, "Zorb").toString());
    assertThat(annotate("'Haustür'").getList(1)).containsExactly("Haus", "Tür");
  }

  @Test
  void takesALanguageFolder() throws IOException {
    Path dutch = Files.createDirectory(folder.resolve("nl"));
    Files.writeString(
        dutch.resolve("rules.txt"),
        "class N pos=NOUN\nstem base of=N\nmembers base\ncompound N joins=N\n");
    Files.writeString(dutch.resolve("lexicon.tsv"), "dak\tNOUN\nraam\tNOUN\n");
    LanguageCompiler.of(LanguageFolder.at(dutch), step -> {}).writeImage();
    spark.conf().set("spark.wortbaum.lang", dutch.toString());
    assertThat(annotate("'dakraam'").getList(1)).containsExactly("dak", "raam");
    assertThat(annotate("'Haustür'").getString(2)).isEqualTo("(X Haustür)");
    assertThat(spark.sql("select wortbaum_text('dak dakraam').word").first().getList(0))
        .containsExactly("dak", "dakraam");
    Files.writeString(dutch.resolve("lexicon.tsv"), "huis\tNOUN\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> annotate("'huis'"))
        .withMessageContaining("wortbaum compile " + dutch);
  }

  @Test
  void takesNumbersAsText() {
    for (String number : new String[] {"12", "12L", "12BD", "cast('12' as binary)"}) {
      assertThat(annotate(number).getString(0)).isEqualTo("12");
    }
    assertThatException()
        .isThrownBy(() -> annotate("array('Haus')"))
        .withStackTraceContaining("not an array");
  }

  @Test
  void theExtensionNeedsNoCallAndFollowsTheSettings() {
    String query =
        "select wortbaum_parts('unklar'), transform(array(id), it -> wortbaum_lemma(it)) from range(1)";
    assertThat(spark.sql(query).first().getList(0)).containsExactly("unklar");
    assertThat(spark.sql(query).first().getList(1)).containsExactly("0");
    spark.sql("set spark.wortbaum.depth=morpheme");
    assertThat(spark.sql(query).first().getList(0)).containsExactly("un", "klar");
    assertThat(spark.range(1).selectExpr("wortbaum_parts('unklar')").first().getList(0))
        .containsExactly("un", "klar");
  }

  @Test
  void refusesFaultySettingsBeforeAnyTask() throws IOException {
    Path lexicon = Files.writeString(folder.resolve("faulty.tsv"), "Tür\tTHING");
    spark.conf().set("spark.wortbaum.lexicon", lexicon.toString());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WortbaumFunctions.register(spark))
        .withMessageContaining("faulty.tsv:1: 'THING' is no UPOS tag");
    spark.conf().set("spark.wortbaum.lang", "fr");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WortbaumFunctions.register(spark))
        .withMessage(
            "spark.wortbaum.lang must be de, en or a language folder on the driver, not 'fr'");
  }

  @Test
  void theJobAnnotatesAParquetColumnAndKeepsTheOthers() {
    String in = folder.resolve("in").toString();
    String out = folder.resolve("out").toString();
    spark.sql("select 7 as id, 'Häuser, Haustüren!' as title").write().parquet(in);
    Annotate.run(spark, in, out, "title");
    Row row = spark.read().parquet(out).selectExpr("id", "wortbaum.lemma").first();
    assertThat(row.getInt(0)).isEqualTo(7);
    assertThat(row.getList(1)).containsExactly("Haus", "Haustür");
  }

  private Row annotate(String word) {
    WortbaumFunctions.register(spark);
    return spark
        .sql("select " + word + " as w")
        .selectExpr("wortbaum_lemma(w)", "wortbaum_parts(w)", "wortbaum_tree(w)")
        .first();
  }
}

"""The Spark jar in PySpark, as its manual starts it. This is also the test on Spark 4."""

from collections.abc import Iterator
from pathlib import Path

import pytest
from pyspark.sql import SparkSession

JAR = Path(__file__).parents[2] / "spark" / "target" / "wortbaum-spark-all.jar"


@pytest.fixture(scope="module")
def spark(tmp_path_factory: pytest.TempPathFactory) -> Iterator[SparkSession]:
    with pytest.MonkeyPatch.context() as environment:
        environment.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        environment.setenv("SPARK_LOCAL_HOSTNAME", "localhost")
        with (
            SparkSession.builder.master("local[1]")
            .config("spark.jars", str(JAR))
            .config("spark.sql.extensions", "org.wortbaum.spark.WortbaumExtension")
            .config("spark.sql.warehouse.dir", str(tmp_path_factory.mktemp("warehouse")))
            .config("spark.ui.enabled", "false")
            .getOrCreate()
        ) as session:
            yield session


def test_the_extension_adds_the_functions(spark: SparkSession) -> None:
    assert spark.version.startswith("4.")
    words = spark.sql("select 'Hundehütten' as word")
    (row,) = words.selectExpr(
        "wortbaum_lemma(word)",
        "wortbaum_parts(word)",
        "transform(array(word), it -> wortbaum_tree(it))[0]",
    ).collect()
    assert tuple(row) == ("Hundehütte", ["Hund", "Hütte"], "(N (N Hund) (Link e) (N Hütte))")


def test_substring_cuts_a_word_out_after_an_emoji(spark: SparkSession) -> None:
    tokens = spark.sql("select text, inline(wortbaum_text(text)) from values ('😀 Häuser') t(text)")
    rows = tokens.selectExpr("substring(text, position, length)", "lemma").collect()
    assert tuple(rows[1]) == ("Häuser", "Haus")


def test_a_query_reads_the_lexicon(spark: SparkSession, tmp_path: Path) -> None:
    lexicon = tmp_path / "words.tsv"
    lexicon.write_text("Sommerkleid\tNOUN\t_\twhole\n", encoding="utf-8")
    spark.conf.set("spark.wortbaum.lexicon", str(lexicon))
    try:
        (row,) = spark.sql("select wortbaum_parts('Sommerkleid')").collect()
    finally:
        spark.conf.unset("spark.wortbaum.lexicon")
    assert row[0] == ["Sommerkleid"]

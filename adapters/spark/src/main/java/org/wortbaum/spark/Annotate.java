package org.wortbaum.spark;

import static org.apache.spark.sql.functions.call_udf;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.regexp_extract_all;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.transform;

import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** An example job: adds to each row the lemma, parts and tree of every word in one column. */
public final class Annotate {
  private static final String RESULT = "wortbaum";

  /** Letters and digits, with inner hyphens: {@code 100-Meter-Lauf}. */
  private static final String WORD = "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}\\x{AD}-]*(?<!-)";

  private Annotate() {}

  /**
   * Runs the job, and writes Parquet.
   *
   * @param arguments the input, the output, and for Parquet input the column; else input is text
   */
  public static void main(String[] arguments) {
    if (arguments.length < 2 || arguments.length > 3) {
      System.err.println("Arguments: TEXT OUTPUT, or PARQUET OUTPUT COLUMN");
      System.exit(2);
    }
    try (SparkSession spark = SparkSession.builder().appName("Wortbaum").getOrCreate()) {
      run(spark, arguments);
    }
  }

  static void run(SparkSession spark, String... arguments) {
    WortbaumFunctions.register(spark);
    Dataset<Row> annotated =
        arguments.length == 2
            ? annotate(spark.read().text(arguments[0]), "value")
            : annotate(spark.read().parquet(arguments[0]), arguments[2]);
    annotated.write().parquet(arguments[1]);
  }

  private static Dataset<Row> annotate(Dataset<Row> rows, String column) {
    if (Stream.of(rows.columns()).anyMatch(RESULT::equalsIgnoreCase)) {
      throw new IllegalArgumentException("the input already has a column named " + RESULT);
    }
    Column words = regexp_extract_all(col(column), lit(WORD), lit(0));
    return rows.withColumn(RESULT, transform(words, Annotate::annotation));
  }

  private static Column annotation(Column word) {
    return struct(
        word.as("word"),
        call_udf("wortbaum_lemma", word).as("lemma"),
        call_udf("wortbaum_parts", word).as("parts"),
        call_udf("wortbaum_tree", word).as("tree"));
  }
}

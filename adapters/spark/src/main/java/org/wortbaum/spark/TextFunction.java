package org.wortbaum.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Sentence;
import org.wortbaum.Token;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

/** The SQL function {@code wortbaum_text}: a struct for each word and mark of a text. */
record TextFunction(Setup setup) implements UDF1<String, @Nullable Object> {
  static final DataType TYPE =
      createArrayType(
          new StructType()
              .add("sentence", IntegerType, false)
              .add("word", StringType, false)
              .add("start", IntegerType, false)
              .add("end", IntegerType, false)
              .add("lemma", StringType, false)
              .add("fullLemma", StringType, true)
              .add("pos", StringType, false)
              .add("feats", createArrayType(StringType, false), false)
              .add("tree", StringType, false)
              .add("position", IntegerType, false)
              .add("length", IntegerType, false),
          false);

  @Override
  public Object call(String text) {
    List<Row> rows = new ArrayList<>();
    List<Sentence> sentences = setup.parsers().whole().parseText(text);
    // Spark's substring counts code points from 1, and the parser counts UTF-16 units from 0.
    int start = 0;
    int position = 1;
    for (int i = 0; i < sentences.size(); i++) {
      for (Token token : sentences.get(i).tokens()) {
        position += text.codePointCount(start, token.start());
        start = token.start();
        rows.add(row(i, token, position, text.codePointCount(start, token.end())));
      }
    }
    return rows.toArray(Row[]::new);
  }

  private static Row row(int sentence, Token token, int position, int length) {
    Analysis analysis = token.analysis();
    return RowFactory.create(
        sentence,
        token.word(),
        token.start(),
        token.end(),
        analysis.lemma(),
        token.fullLemma(),
        analysis.pos().name(),
        analysis.feats().toArray(String[]::new),
        Brackets.write(Nodes.toTree(analysis.tree())),
        position,
        length);
  }
}

package dev.reword.spark.job;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.is_valid_utf8;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** Rows with a column of text, which are written out again with the results of a function. */
record TextDataset(Dataset<Row> rows, String column, Storage storage) {
  private static final String OUTCOME = "reword_outcome";
  private static final String ERROR = "reword_error";

  record Count(long rows, long errors) {}

  List<String> textColumns() {
    return Stream.of(rows.schema().fields())
        .filter(field -> field.dataType() instanceof StringType)
        .map(StructField::name)
        .toList();
  }

  /** A row with an error keeps its text. */
  Count rewrite(UnaryOperator<Column> function, String output) throws InterruptedException {
    Observation counts = new Observation();
    Dataset<Row> rewritten =
        withOutcome(function, counts)
            .withColumn(column, coalesce(col(OUTCOME).getField("text"), text()))
            .drop(OUTCOME);
    storage.write(storage == Storage.TEXT ? rewritten.select(text()) : rewritten, output);
    return countOf(counts);
  }

  /** Text files have no room for a second column, so their report is JSON Lines. */
  Count report(UnaryOperator<Column> function, String field, String output)
      throws InterruptedException {
    Observation counts = new Observation();
    Dataset<Row> reported =
        withOutcome(function, counts)
            .withColumn("reword_" + field, col(OUTCOME).getField(field))
            .drop(OUTCOME);
    (storage == Storage.TEXT ? Storage.JSONL : storage).write(reported, output);
    return countOf(counts);
  }

  /** Spark would hand the function a replacement character for each byte that is not UTF-8. */
  private Dataset<Row> withOutcome(UnaryOperator<Column> function, Observation counts) {
    Column isValid = is_valid_utf8(text());
    return rows.withColumn(OUTCOME, when(isValid, function.apply(text())))
        .withColumn(
            ERROR, when(not(isValid), "it is not UTF-8").otherwise(col(OUTCOME).getField("error")))
        .observe(counts, count(lit(1)).as("rows"), count(col(ERROR)).as("errors"));
  }

  /** Unquoted, a name with a dot would stand for a field of a struct. */
  private Column text() {
    return col("`" + column.replace("`", "``") + "`");
  }

  private static Count countOf(Observation counts) throws InterruptedException {
    Map<String, Object> values = counts.getAsJava();
    return new Count(
        (long) values.getOrDefault("rows", 0L), (long) values.getOrDefault("errors", 0L));
  }
}

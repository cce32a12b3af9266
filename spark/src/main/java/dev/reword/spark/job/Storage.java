package dev.reword.spark.job;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** How a data set is stored. */
enum Storage {
  PARQUET("parquet", "parquet"),
  JSONL("json", "jsonl|ndjson|json"),
  TEXT("text", "txt|text");

  private final String source;
  private final Pattern names;

  Storage(String source, String extensions) {
    this.source = source;
    this.names = Pattern.compile("(?i).*\\.(" + extensions + ")(\\.(gz|bz2|zst))?/?");
  }

  static @Nullable Storage ofPath(String path) {
    return Stream.of(values())
        .filter(storage -> storage.names.matcher(path).matches())
        .findFirst()
        .orElse(null);
  }

  /** Each line of a text file is a row, with {@code column} as its one column. */
  Dataset<Row> read(SparkSession spark, String path, String column) {
    // As doubles, JSON's fractions would lose digits.
    Dataset<Row> rows = spark.read().format(source).option("prefersDecimal", true).load(path);
    return this == TEXT ? rows.toDF(column) : rows;
  }

  void write(Dataset<Row> rows, String path) {
    rows.write().format(source).save(path);
  }
}

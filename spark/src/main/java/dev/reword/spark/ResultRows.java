package dev.reword.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createMapType;

import dev.reword.Edit;
import dev.reword.Finding;
import dev.reword.PatternMatch;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** Results as Spark's rows, and the types of those. */
final class ResultRows {
  private static final StructType SPAN =
      new StructType().add("start", IntegerType).add("end", IntegerType).add("text", StringType);

  private static final StructType FINDING =
      SPAN.add("line", IntegerType)
          .add("column", IntegerType)
          .add("rule", StringType)
          .add("severity", StringType)
          .add("message", StringType)
          .add("suggestions", createArrayType(StringType))
          .add("edits", createArrayType(SPAN))
          .add("doubt", StringType);

  private static final StructType MATCH = SPAN.add("groups", createMapType(StringType, StringType));

  static final StructType REWRITTEN = outcome("text", StringType);
  static final StructType CHECKED = outcome("findings", createArrayType(FINDING));
  static final StructType SEARCHED = outcome("matches", createArrayType(MATCH));

  private ResultRows() {}

  static Row of(Finding finding) {
    return RowFactory.create(
        finding.start(),
        finding.end(),
        finding.text(),
        finding.line(),
        finding.column(),
        finding.rule(),
        finding.severity().name().toLowerCase(Locale.ROOT),
        finding.message(),
        finding.suggestions(),
        finding.edits().stream().map(ResultRows::of).toList(),
        finding.doubt().orElse(null));
  }

  static Row of(PatternMatch match) {
    return RowFactory.create(match.start(), match.end(), match.text(), match.groups());
  }

  private static Row of(Edit edit) {
    return RowFactory.create(edit.start(), edit.end(), edit.text());
  }

  private static StructType outcome(String name, DataType result) {
    return new StructType().add(name, result).add("error", StringType);
  }
}

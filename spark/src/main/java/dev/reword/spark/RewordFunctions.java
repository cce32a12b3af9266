package dev.reword.spark;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import dev.reword.DocumentType;
import dev.reword.MatchPattern;
import dev.reword.Rules;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.jspecify.annotations.Nullable;

/**
 * Column functions and SQL functions over one set of rules. Immutable.
 *
 * <pre>{@code
 * RewordFunctions reword = RewordFunctions.of(spark, Rules.pack("plain-english"));
 * posts.withColumn("fixed", reword.apply(col("body"), DocumentType.MARKDOWN));
 * }</pre>
 *
 * <p>Each function gives null for a null text, and otherwise a struct of a result and an {@code
 * error}, one of which is null. So a row that passes a limit does not fail the job.
 */
public final class RewordFunctions {
  private final SparkSession spark;
  private final Rules rules;
  private final RowFunctions rows;

  private RewordFunctions(SparkSession spark, Rules rules, RowFunctions rows) {
    this.spark = spark;
    this.rules = rules;
    this.rows = rows;
  }

  /**
   * Broadcasts rules. Each executor compiles them once, and reads no file or address for them. The
   * seed is 0.
   *
   * @throws IllegalArgumentException if their builder was given a hook or attribute that is not
   *     serializable
   */
  public static RewordFunctions of(SparkSession spark, Rules rules) {
    BroadcastRules shared = new BroadcastRules(requireNonNull(rules, "rules"));
    Broadcast<BroadcastRules> broadcast =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(shared);
    return new RewordFunctions(spark, rules, new RowFunctions(broadcast, 0, null));
  }

  /**
   * The same functions with another seed for random picks. A row gives what it gives in {@link
   * dev.reword.Rewriter#withSeed}.
   */
  public RewordFunctions withSeed(long newSeed) {
    return new RewordFunctions(
        spark, rules, new RowFunctions(rows.broadcast(), newSeed, rows.doubtful()));
  }

  /**
   * The same functions, which treat doubtful edits as {@link dev.reword.Rewriter#withDoubtful}
   * says.
   */
  public RewordFunctions withDoubtful(boolean made) {
    return new RewordFunctions(spark, rules, new RowFunctions(rows.broadcast(), rows.seed(), made));
  }

  /** The struct {@code (text, error)}: the text with every change made that is not held back. */
  public Column apply(Column text, DocumentType type) {
    return applying().apply(text, lit(type.name()));
  }

  /** The struct {@code (findings, error)}: what the rules object to. */
  public Column check(Column text, DocumentType type) {
    return checking().apply(text, lit(type.name()));
  }

  /**
   * The struct {@code (matches, error)}: the matches of a pattern, which may use the custom tags of
   * the rules.
   *
   * @throws dev.reword.RewordException if the pattern is malformed
   */
  public Column find(Column text, String pattern, DocumentType type) {
    MatchPattern checked = MatchPattern.compile(pattern, rules);
    return finding().apply(text, lit(checked.toString()), lit(type.name()));
  }

  /**
   * Registers the SQL functions {@code PREFIX_apply(text, type)}, {@code PREFIX_check(text, type)}
   * and {@code PREFIX_find(text, pattern, type)}. The type is {@code 'text'}, {@code 'markdown'},
   * {@code 'mdx'}, {@code 'rst'}, {@code 'asciidoc'} or {@code 'html'}.
   */
  public void register(String prefix) {
    spark.udf().register(prefix + "_apply", applying());
    spark.udf().register(prefix + "_check", checking());
    spark.udf().register(prefix + "_find", finding());
  }

  private UserDefinedFunction applying() {
    UDF2<String, String, @Nullable Row> function = rows::apply;
    return udf(function, ResultRows.REWRITTEN).withName("reword_apply");
  }

  private UserDefinedFunction checking() {
    UDF2<String, String, @Nullable Row> function = rows::check;
    return udf(function, ResultRows.CHECKED).withName("reword_check");
  }

  private UserDefinedFunction finding() {
    UDF3<String, String, String, @Nullable Row> function = rows::find;
    return udf(function, ResultRows.SEARCHED).withName("reword_find");
  }
}

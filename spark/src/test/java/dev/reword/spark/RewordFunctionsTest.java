package dev.reword.spark;

import static dev.reword.DocumentType.HTML;
import static dev.reword.DocumentType.MARKDOWN;
import static dev.reword.DocumentType.TEXT;
import static dev.reword.spark.LocalSpark.SPARK;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.DocumentType;
import dev.reword.Finding;
import dev.reword.RewordException;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.spi.MatchHook;
import dev.reword.spi.Token;
import dev.reword.spi.TokenAttribute;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

class RewordFunctionsTest {
  private static final Rules RULES =
      Rules.parse(
          """
          tags: {Fruit: ['{apple}']}
          rules:
            - {id: use, find: utilize, replace: use, inflect: verb}
            - {id: list, find: whitelist, replace: allowlist, severity: error}
            - {id: runaway, regex: '(a+)+\\1b', replace: x}
          """);
  private static final RewordFunctions REWORD = RewordFunctions.of(SPARK, RULES);

  /** Spread over several tasks, so that the functions travel as they would on a cluster. */
  private static List<Row> results(Column function, String... texts) {
    return rows(texts).select(function).collectAsList().stream().map(r -> r.getStruct(0)).toList();
  }

  private static Dataset<String> rows(String... texts) {
    return SPARK.createDataset(
        JavaSparkContext.fromSparkContext(SPARK.sparkContext())
            .parallelize(Arrays.asList(texts), 3)
            .rdd(),
        Encoders.STRING());
  }

  @Test
  void rewritesAsTheLibraryDoesInEachMarkup() {
    String[] texts = {
      "😀 Utilizing a **whitelist**, `whitelist`\r\n", "<code>whitelist</code> utilized", ""
    };
    Rewriter library = Rewriter.of(RULES);
    for (DocumentType type : DocumentType.values()) {
      assertThat(results(REWORD.apply(col("value"), type), texts))
          .isEqualTo(
              Stream.of(texts).map(t -> RowFactory.create(library.apply(t, type), null)).toList());
    }
    assertThat(results(REWORD.apply(col("value"), MARKDOWN), texts).get(0).getString(0))
        .isEqualTo("😀 Using an **allowlist**, `whitelist`\r\n");
  }

  @Test
  void reportsEveryFieldOfAFinding() {
    String text = "Hi.\nA whitelist";
    Finding expected = Rewriter.of(RULES).check(text, TEXT).get(0);
    assertThat(results(REWORD.check(col("value"), TEXT), text).get(0).json())
        .isEqualTo(
            """
            {"findings":[{"start":6,"end":15,"text":"whitelist","line":2,"column":3,"rule":"list",\
            "severity":"error","message":"%s","suggestions":["allowlist"],"edits":[\
            {"start":4,"end":5,"text":"An"},{"start":6,"end":15,"text":"allowlist"}],\
            "doubt":null}],"error":null}"""
                .formatted(expected.message().replace("\"", "\\\"")));
  }

  @Test
  void holdsDoubtfulEditsBackUnlessToldOtherwise() {
    String text = "See the Science Center.";
    RewordFunctions british = RewordFunctions.of(SPARK, Rules.pack("british"));
    Column made = british.withDoubtful(true).withSeed(1).apply(col("value"), TEXT);

    assertThat(results(british.check(col("value"), TEXT), text).get(0).json())
        .contains("\"doubt\":\"name\"}");
    assertThat(results(british.apply(col("value"), TEXT), text).get(0).getString(0))
        .isEqualTo(text);
    assertThat(results(made, text).get(0).getString(0)).isEqualTo("See the Science Centre.");
  }

  @Test
  void findsWithCustomTagsAndCaptures() {
    Column found = REWORD.find(col("value"), "[<kind>#Adjective] #Fruit", HTML);
    assertThat(results(found, "<p>I ate big apples.").get(0).json())
        .isEqualTo(
            """
            {"matches":[{"start":9,"end":19,"text":"big apples","groups":{"kind":"big"}}],"error":null}""");
  }

  @Test
  void refusesAMalformedPatternOnTheDriver() {
    assertThatThrownBy(() -> REWORD.find(col("value"), "#Adjectve", TEXT))
        .isInstanceOf(RewordException.class)
        .hasMessageContaining("#Adjective");
  }

  @Test
  void passesNullsThrough() {
    Column value = col("value");
    for (Column function :
        List.of(
            REWORD.apply(value, TEXT), REWORD.check(value, TEXT), REWORD.find(value, "a", TEXT))) {
      assertThat(results(function, null, "a"))
          .extracting(Objects::isNull)
          .containsExactly(true, false);
    }
  }

  @Test
  void aRowThatPassesALimitCostsOnlyItself() {
    List<Row> results =
        results(REWORD.apply(col("value"), TEXT), "a".repeat(60) + " b", "whitelist");
    assertThat(results.get(0).isNullAt(0)).isTrue();
    assertThat(results.get(0).getString(1)).contains("runaway");
    assertThat(results.get(1)).isEqualTo(RowFactory.create("allowlist", null));
  }

  @Test
  void randomPicksFollowTheSeedAndTheRowAndNotThePartitions() {
    Rules rules =
        Rules.builder()
            .addText("r.jsonc", "{\"g\": {\"smiled\": [\"grinned\", \"beamed\"]}}")
            .build();
    String[] texts = IntStream.range(0, 60).mapToObj(i -> i + " smiled").toArray(String[]::new);
    Function<Long, List<String>> library =
        seed ->
            Stream.of(texts).map(t -> Rewriter.of(rules).withSeed(seed).apply(t, TEXT)).toList();
    assertThat(library.apply(7L)).isNotEqualTo(library.apply(0L));

    Column picked =
        RewordFunctions.of(SPARK, rules).withSeed(7).apply(col("value"), TEXT).getField("text");
    for (int partitions : List.of(1, 7)) {
      assertThat(
              rows(texts)
                  .repartition(partitions)
                  .select(picked)
                  .as(Encoders.STRING())
                  .collectAsList())
          .containsExactlyInAnyOrderElementsOf(library.apply(7L));
    }
  }

  @Test
  void worksInSql() {
    REWORD.register("terms");
    Row row =
        SPARK
            .sql(
                """
                SELECT terms_apply('a *whitelist*', 'Markdown').text,
                  terms_check('`whitelist` utilized', 'markdown').findings[0].rule,
                  terms_find('two apples', '#Fruit', 'text').matches[0].text,
                  terms_apply('a', NULL),
                  terms_apply('a', 'pdf').error,
                  terms_find('a', '#Frut', 'text').error""")
            .first();
    assertThat(List.of(row.get(0), row.get(1), row.get(2)))
        .containsExactly("an *allowlist*", "use", "apples");
    assertThat(row.isNullAt(3)).isTrue();
    assertThat(row.getString(4)).contains("\"pdf\"", "markdown");
    assertThat(row.getString(5)).contains("#Fruit");
  }

  /** Counts how often rules that name it are loaded. */
  private static final class Counting implements MatchHook, Serializable {
    static final AtomicInteger LOADS = new AtomicInteger();

    @Override
    public String name() {
      return "counting";
    }

    @Override
    public Condition create(Object args, Map<String, Object> kwargs) {
      LOADS.incrementAndGet();
      return (tokens, start, end) -> start == 0;
    }
  }

  @Test
  void loadsTheRulesOnceForAllTasksAndJobs() {
    String file =
        """
        {"r": {"patterns": [{"LOWER": "cat"}], "suggestions": [[{"TEXT": "owl"}]],
          "match_hook": [{"name": "counting", "match_if_predicate_is": true}]}}""";
    Rules rules = Rules.builder().addText("r.json", file).hook(new Counting()).build();
    Counting.LOADS.set(0);
    Column function = RewordFunctions.of(SPARK, rules).apply(col("value"), TEXT);
    for (int job = 0; job < 2; job++) {
      assertThat(results(function, "cat", "my cat", "cat"))
          .extracting(r -> r.get(0))
          .containsExactly("owl", "my cat", "owl");
    }
    assertThat(Counting.LOADS).hasValue(1);
  }

  @Test
  void namesAnExtensionThatCannotTravel() {
    class Homely implements TokenAttribute {
      @Override
      public String name() {
        return "homely";
      }

      @Override
      public Object valueOf(List<Token> tokens, int index) {
        return true;
      }
    }

    Rules rules = Rules.builder().attribute(new Homely()).build();
    assertThatThrownBy(() -> RewordFunctions.of(SPARK, rules))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Homely must be Serializable");
  }
}

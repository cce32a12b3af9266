package dev.reword.spark.job;

import static dev.reword.spark.LocalSpark.SPARK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewordJobTest {
  @TempDir Path folder;
  private final StringWriter err = new StringWriter();
  private String rules;

  @BeforeEach
  void start() throws IOException {
    SPARK.catalog().clearCache();
    rules =
        write(
            "r.yml",
            "rules: [{find: cat, replace: owl}, {id: runaway, regex: '(a+)+\\1b', replace: x}]");
  }

  private String write(String name, String bytes) throws IOException {
    return Files.writeString(folder.resolve(name), bytes, ISO_8859_1).toString();
  }

  private int run(String task, String input, String... options) {
    Stream<String> fixed = Stream.of(task, input, folder.resolve("out").toString());
    return RewordJob.commandLine()
        .setErr(new PrintWriter(err, true))
        .execute(Stream.concat(fixed, Stream.of(options)).toArray(String[]::new));
  }

  private List<String> written() throws IOException {
    return OutputFiles.linesIn(folder.resolve("out"));
  }

  @Test
  void rewritesOneColumnOfParquet() {
    String input = folder.resolve("in.parquet").toString();
    SPARK
        .sql(
            "SELECT * FROM VALUES (1, 'a *cat* `cat`', 'cat'), (2, NULL, 'cat') t(id, `a.b`, other)")
        .write()
        .parquet(input);

    assertThat(run("apply", input, "-r", rules, "--column", "a.b", "--type", "markdown")).isZero();

    Dataset<Row> out = SPARK.read().parquet(folder.resolve("out").toString()).orderBy("id");
    assertThat(out.columns()).containsExactly("id", "a.b", "other", "reword_error");
    assertThat(out.collectAsList())
        .map(Row::toString)
        .containsExactly("[1,an *owl* `cat`,cat,null]", "[2,null,cat,null]");
  }

  @Test
  void makesDoubtfulEditsOnRequest() throws IOException {
    String input = write("in.txt", "See the Science Center.\n");

    assertThat(run("apply", input, "-r", "pack:british", "--doubtful")).isZero();
    assertThat(written()).containsExactly("See the Science Centre.");
  }

  @Test
  void takesEachTypeAndTheSettingAlso() throws IOException {
    String input = write("in.txt", "image:cat.png[A cat] +cat+ cat\n");

    assertThat(run("apply", input, "-r", rules, "--type", "asciidoc", "--set", "also=alt"))
        .isZero();
    assertThat(written()).containsExactly("image:cat.png[An owl] +cat+ owl");
  }

  @Test
  void keepsLinesThatPassALimitOrAreNotUtf8() throws IOException {
    String runaway = "a".repeat(60) + " b cat";
    String input = write("in.txt", "a cat\n\ncafé cat\n" + runaway + "\n");

    assertThat(run("apply", input, "-r", rules)).isZero();

    assertThat(written()).containsExactly("an owl", "", "café cat", runaway);
    assertThat(err.toString()).contains("4 rows written, 2 with an error");
  }

  @Test
  void keepsTheOtherFieldsOfJsonLinesAndLinesThatAreNotJson() throws IOException {
    String input = write("in.JSONL", "{\"n\": 0.12345678901234567890, \"text\": \"cat\"}\n{oops\n");

    assertThat(run("apply", input, "-r", rules)).isZero();

    assertThat(written())
        .containsExactly(
            "{\"n\":0.12345678901234567890,\"text\":\"owl\"}", "{\"_corrupt_record\":\"{oops\"}");
  }

  @Test
  void reportsOnTextAsJsonLines() throws IOException {
    assertThat(
            run(
                "check",
                write("in", "We utilize it."),
                "-r",
                "pack:plain-english",
                "--storage",
                "text"))
        .isZero();
    assertThat(written())
        .singleElement()
        .asString()
        .startsWith("{\"text\":\"We utilize it.\",\"reword_findings\":[{\"start\":3,");
  }

  @Test
  void findsWithoutRules() throws IOException {
    assertThat(run("find", write("in.txt", "two cats"), "-e", "#Plural")).isZero();
    assertThat(written())
        .singleElement()
        .asString()
        .contains("\"reword_matches\":[{\"start\":4,\"end\":8,\"text\":\"cats\"");
  }

  @Test
  void namesWhatIsWrongAndOverwritesNothing() throws IOException {
    String input = write("in.jsonl", "{\"body\": \"cat\", \"n\": 1}");
    assertThat(run("apply", input, "-r", rules)).isEqualTo(2);
    assertThat(run("apply", input, "-r", write("bad.yml", "rules: [{find: a, replase: b}]")))
        .isEqualTo(2);
    assertThat(run("apply", input + ".csv", "-r", rules)).isEqualTo(2);
    assertThat(run("apply", input + ".txt", "-r", rules)).isEqualTo(2);
    assertThat(run("find", input)).isEqualTo(2);
    Path kept =
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("mine"), "kept");
    assertThat(run("apply", input, "-r", rules, "--column", "body")).isEqualTo(2);

    assertThat(kept).hasContent("kept");
    assertThat(err.toString())
        .contains(
            "one of [body]",
            "bad.yml:1:",
            "say with --storage",
            "does not exist",
            "needs a pattern",
            "already exists")
        .doesNotContain("\tat ");
  }

  @Test
  void dropsDisabledRulesOnTheExecutorsToo() throws IOException {
    assertThat(run("apply", write("in.txt", "a cat\n"), "-r", rules, "--disable", "c*")).isZero();

    assertThat(written()).containsExactly("a cat");
  }
}

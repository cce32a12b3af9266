package dev.reword.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Statements from the manual. A line that ends in {@code // "text"} must have that value. */
record JavaSnippet(String statements) {
  private static final String PROGRAM =
      """
      import static org.apache.spark.sql.functions.*;
      import static org.assertj.core.api.Assertions.assertThat;
      import dev.reword.*;
      import dev.reword.spark.*;
      import dev.reword.spi.*;
      import java.io.*;
      import java.nio.file.*;
      import java.util.*;
      import java.util.spi.*;
      import org.apache.spark.sql.*;

      public class Snippet {
        public static void run() throws Exception {
          String markdown = "Utilizing a **whitelist**";
          PrintStream out = System.out;
          PrintStream err = System.err;
          %s
        }
      }
      """;
  private static final String SPARK =
      """
      SparkSession spark = SparkSession.builder().master("local[1]")
          .config("spark.driver.host", "127.0.0.1").config("spark.ui.enabled", false)
          .config("spark.sql.warehouse.dir", "target/warehouse").getOrCreate();
      Dataset<Row> posts = spark.createDataset(List.of(markdown), Encoders.STRING()).toDF("body");
      posts.createOrReplaceTempView("posts");
      """;

  /** The file names of the manual are looked up in {@code folder}. */
  void run(Path folder) throws IOException, ReflectiveOperationException {
    String body =
        statements
            .replace("Path.of(", "Path.of(\"" + folder + "\", ")
            .replaceAll("(?m)^(.+);\\s+// (\".*\")$", "assertThat($1).isEqualTo($2);");
    String source = PROGRAM.formatted(body.contains("spark") ? SPARK + body : body);
    Path file = Files.writeString(folder.resolve("Snippet.java"), source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Snippet").getMethod("run").invoke(null);
    }
  }
}

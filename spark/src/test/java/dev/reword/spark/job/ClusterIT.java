package dev.reword.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged job to a cluster on loopback, whose executors have JVMs of their own. */
class ClusterIT {
  private static final Path JOB = Path.of("target/reword-spark.jar").toAbsolutePath();
  private static final List<String> OUR_LIBRARIES =
      List.of("reword", "nlp4j", "fastutil", "jsoup", "commonmark", "snakeyaml-engine", "picocli");

  @TempDir Path folder;

  @Test
  void executorsGiveWhatTheLibraryGives() throws IOException, InterruptedException {
    Path rules =
        Files.writeString(
            folder.resolve("rules.yml"), "include: [pack:singular-they, pack:plain-english]");
    List<String> lines =
        IntStream.range(0, 40)
            .mapToObj(n -> "She opens file " + n + " and *utilizes* it.")
            .toList();
    Path input = Files.createDirectory(folder.resolve("in.txt"));
    for (int part = 0; part < 4; part++) {
      Files.write(input.resolve(part + ".txt"), lines.subList(part * 10, part * 10 + 10));
    }

    String log = submit("apply", "in.txt", "out", "-r", "rules.yml", "--type", "markdown");

    assertThat(log).contains("40 rows written, 0 with an error");
    Rewriter library = Rewriter.of(Rules.load(rules));
    assertThat(OutputFiles.linesIn(folder.resolve("out")))
        .contains("They open file 7 and *use* it.")
        .containsExactlyInAnyOrderElementsOf(
            lines.stream().map(line -> library.apply(line, DocumentType.MARKDOWN)).toList());
    try (Stream<Path> files = Files.walk(folder.resolve("spark"))) {
      assertThat(files.filter(file -> file.endsWith("stderr")))
          .as("executors' logs, after%n%s", log)
          .hasSize(2);
    }
  }

  private String submit(String... arguments) throws IOException, InterruptedException {
    Path home = installSpark();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(System.getProperty("spark.java.options").split(" ")));
    command.addAll(List.of("-Dspark.test.home=" + home, "-cp", home.resolve("jars") + "/*"));
    command.addAll(
        List.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--master=local-cluster[2,1,1024]",
            "--conf=spark.ui.enabled=false",
            "--conf=spark.serializer=org.apache.spark.serializer.KryoSerializer",
            "--conf=spark.scheduler.minRegisteredResourcesRatio=1",
            JOB.toString()));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
    Process driver = builder.start();
    try {
      assertThat(driver.waitFor(5, TimeUnit.MINUTES)).as("the job has ended").isTrue();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroy);
      driver.destroy();
    }
    assertThat(driver.exitValue()).as(Files.readString(log)).isZero();
    return Files.readString(log);
  }

  /** Spark's jars without Reword's, so that the job has only what it packs. */
  private Path installSpark() throws IOException {
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      String name = jar.getFileName().toString();
      if (name.endsWith(".jar") && OUR_LIBRARIES.stream().noneMatch(name::startsWith)) {
        Files.createSymbolicLink(jars.resolve(name), jar);
      }
    }
    return jars.getParent();
  }
}

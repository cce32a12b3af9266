package dev.reword.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.reading.Fetcher;
import dev.reword.formats.reading.Grammar;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The engine that TeaVM has compiled must give what the JVM gives. */
class ScriptEngineTest {
  private static final String RULES =
      """
      rules:
        - {find: café, replace: éclair}
        - {find: [very, basically], replace: ""}
        - {find: izmir, replace: straße, urls: ["*example.org*"]}
        - {find: 软件, replace: [程序, 工具, 应用], pick: random}
        - {regex: '(\\p{sc=Greek}+) (?<n>\\d+)', replace: $<n> $1}
      """;
  private static final String URL = "https://example.org/";
  private static final String TEXT =
      "Basically, a CAFE\u0301 in İZMIR sells αβγ\r\n12 软件软件软件软件 at www.café.org.";

  private static List<String> callInNode(String call) throws IOException, InterruptedException {
    String engine = NodeJs.literal(Path.of("target/js/engine.js").toAbsolutePath().toString());
    return NodeJs.run("console.log(require(" + engine + ")." + call + ");");
  }

  private static String arguments() {
    return Stream.of("r.yml", RULES, URL, TEXT)
        .map(NodeJs::literal)
        .collect(Collectors.joining(","));
  }

  @Test
  void rewritesAsOnTheJvm() throws IOException, InterruptedException {
    RuleLoader loader =
        new RuleLoader(JvmPlatform.INSTANCE, Grammar.NONE, Settings.NONE, URL, warning -> {});
    loader.add(new RuleFile("r.yml", "r.yml", RULES), null, Fetcher.NOTHING);
    String onJvm =
        new Engine(loader.finish().at(URL), JvmPlatform.INSTANCE, () -> null)
            .apply(TEXT, DocumentReader.TEXT, 7);

    assertThat(onJvm).startsWith("An ÉCLAIR in STRASSE sells 12 αβγ ");
    assertThat(callInNode("apply(" + arguments() + ", 7)")).containsExactly(onJvm);
  }

  @Test
  void runsAChainWithItsChineseTable() throws IOException, InterruptedException {
    String arguments =
        Stream.of("w.json", "{'東': 'East', '西': 'West'}", "", "东西書")
            .map(NodeJs::literal)
            .collect(Collectors.joining(","));

    assertThat(callInNode("apply(" + arguments + ", 0)")).containsExactly("East West书");
  }

  @Test
  void reportsFindings() throws IOException, InterruptedException {
    assertThat(callInNode("check(" + arguments() + ")")).startsWith("1:1: Remove \"Basically\".");
  }
}

package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.Checkout;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the jar that the build has packaged, as a process. */
class PackagedJarIT {
  private static final String JAR = "'" + Checkout.ROOT.resolve("cli/target/reword.jar") + "'";
  private static final String JAVA =
      "'" + Path.of(System.getProperty("java.home"), "bin", "java") + "'";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  @Test
  void theReadmesFirstCommandRewritesTheExample() throws IOException, InterruptedException {
    String command =
        Files.readAllLines(Checkout.ROOT.resolve("README.md")).stream()
            .filter(line -> line.startsWith("./reword "))
            .findFirst()
            .orElseThrow();

    CommandResult result = new Workspace(Checkout.ROOT).shell("mvn", command);

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out())
        .contains("They are using an **allowlist** (see `whitelist.conf`) and read it daily.");
  }

  @Test
  void loadsTheTaggerOnlyForARuleThatNeedsIt() throws IOException, InterruptedException {
    here.write("a.txt", "We utilized it.");
    String command = JAVA + " -verbose:class -jar " + JAR + " apply a.txt --replace use --find ";

    assertThat(here.shell("sh", command + "utilize").out())
        .doesNotContain("TaggingModel", "jsoup", "commonmark", "snakeyaml");
    assertThat(here.shell("sh", command + "employ --inflect verb").out())
        .doesNotContain("edu.emory");
    CommandResult inflected = here.shell("sh", command + "utilize --inflect verb");
    assertThat(inflected.out()).contains("edu.emory", "We used it.");
    assertThat(inflected.err()).isEmpty();
  }

  @Test
  void loadsTheTaggerOnlyForAPatternThatMeetsItsWordsAndAsksForTags()
      throws IOException, InterruptedException {
    here.write("a.txt", "It's a very old house.");
    String command = JAVA + " -verbose:class -jar " + JAR + " find a.txt -e ";

    assertThat(here.shell("sh", command + "'is . very'").out())
        .contains("a.txt:1:1")
        .doesNotContain("edu.emory");
    assertThat(here.shell("sh", command + "'#Adjective barn'").out()).doesNotContain("edu.emory");
    assertThat(here.shell("sh", command + "'#Adjective house'").out())
        .contains("edu.emory", "a.txt:1:13");
  }

  @Test
  void loadsTheParserOnlyForAReplacyRuleThatNeedsIt() throws IOException, InterruptedException {
    here.write("a.txt", "She opened the doors.");
    String rule = "{'r': {'patterns': [{%s}], 'suggestions': []}}";
    String command = JAVA + " -verbose:class -jar " + JAR + " check a.txt -r r.json";
    here.write("r.json", rule.formatted("'LEMMA': 'window', 'DEP': 'dobj'"));
    assertThat(here.shell("sh", command).out()).doesNotContain("edu.emory");
    here.write("r.json", rule.formatted("'LEMMA': 'door'"));
    assertThat(here.shell("sh", command).out()).contains("a.txt:1:16").doesNotContain("DEPParser");
    here.write("r.json", rule.formatted("'LEMMA': 'door', 'DEP': 'dobj'"));
    assertThat(here.shell("sh", command).out()).contains("a.txt:1:16", "DEPParser");
  }

  @Test
  void writesUtf8InTheCLocale() throws IOException, InterruptedException {
    here.write("r.yml", "rules: [{find: cafe, replace: café}]");

    assertThat(
            here.shell("sh", "echo cafe | LC_ALL=C " + JAVA + " -jar " + JAR + " apply -r r.yml")
                .out())
        .isEqualTo("café\n");
    here.write("run", "LC_ALL=C " + JAVA + " -jar " + JAR + " apply --find cafe --replace café");
    CommandResult garbled = here.shell("sh", "echo cafe | sh run");
    assertThat(garbled.out().equals("café\n") || garbled.err().contains("set LC_ALL")).isTrue();
  }

  @Test
  void endsQuietlyWhenThePipeIsClosed() throws IOException, InterruptedException {
    here.write("a.txt", "bug\n".repeat(50_000));

    CommandResult result =
        here.shell("head", JAVA + " -jar " + JAR + " check --find bug a.txt | head -n 1");

    assertThat(result.out()).startsWith("a.txt:1:1");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void offersItselfAsATool() throws IOException, InterruptedException {
    here.write(
        "Host.java",
        """
        class Host {
          public static void main(String[] args) {
            java.util.spi.ToolProvider.findFirst("reword").orElseThrow().run(System.out, System.err, args);
          }
        }
        """);

    assertThat(here.shell("sh", JAVA + " -cp " + JAR + " Host.java --version").out())
        .matches("reword \\d[\\d.]+\n");
  }
}

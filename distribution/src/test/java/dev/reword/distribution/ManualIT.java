package dev.reword.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.cli.Workspace;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the manual, on the files in {@code src/test/manual}. */
class ManualIT {
  private static final Pattern COMMAND = Pattern.compile("^(echo .*\\| )?reword ");
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  private static Installation installation;
  private Workspace here;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException, InterruptedException {
    installation = Installation.in(folder);
  }

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException, InterruptedException {
    here = new Workspace(folder);
    Path files = Path.of("src/test/manual").toAbsolutePath();
    here.shell(
        "cp", "cp -R '%s'/. '%s'/. .".formatted(files, installation.home().resolve("examples")));
  }

  static Stream<Example> commands() throws IOException {
    return Example.in("sh").filter(block -> block.text().lines().anyMatch(COMMAND.asPredicate()));
  }

  static Stream<Example> programs() throws IOException {
    return Example.in("java");
  }

  /** Left out are two pages with the settings of other programs, and the walkthrough. */
  static Stream<Example> ruleFiles() throws IOException {
    return Example.in("yaml", "json", "jsonc", "csv")
        .filter(
            block ->
                !List.of("editors.md", "install.md", WalkthroughIT.PAGE).contains(block.page()));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandRuns(Example block) throws IOException, InterruptedException {
    for (String command : block.text().lines().filter(COMMAND.asPredicate()).toList()) {
      CommandResult result = installation.run(here, command);

      assertThat(result.status())
          .as("%s%n%s", command, result.err())
          .isEqualTo(command.startsWith("reword check") ? 1 : 0);
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aProgramRuns(Example block) throws IOException, ReflectiveOperationException {
    new JavaSnippet(block.text()).run(here.folder());
  }

  @ParameterizedTest
  @MethodSource("ruleFiles")
  void aFileLoadsAndPassesItsExamples(Example block) throws IOException {
    String name = block.text().startsWith("files:") ? "reword.yml" : "example." + block.language();
    here.write(name, block.text());

    CommandResult result =
        switch (block.page()) {
          case "generate.md" -> here.run("generate", "--lexicon", name);
          case "command-line.md" -> here.run("rules");
          case "dictionaries.md" -> here.run("rules", "-r", name, "--from", "us", "--to", "uk");
          default -> here.run("test", name);
        };

    assertThat(result.status()).as(result.out() + result.err()).isZero();
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : Example.pages()) {
      Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchorsIn(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchorsIn(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}

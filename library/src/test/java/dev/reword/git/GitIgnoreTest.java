package dev.reword.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Git itself is the judge. */
class GitIgnoreTest {
  private static final List<String> FILES =
      List.of(
          "a.md",
          "A.md",
          "b.md",
          "c.md",
          "1.md",
          "].md",
          "[.md",
          "-.md",
          "!.md",
          "#.md",
          "*.md",
          "a ",
          "a",
          "[a.md",
          "\\",
          "d/a.md",
          "d/b.md",
          "d/e/a.md",
          "d/e/1.md",
          "e/a.md",
          "e/d/c.md",
          "d e/a.md");
  private static final List<String> PIECES =
      List.of(
          "a",
          "d",
          "e",
          "1",
          ".md",
          "*",
          "*",
          "**",
          "***",
          "/",
          "/",
          "?",
          "[",
          "]",
          "[!",
          "[^",
          "-",
          "\\",
          " ",
          "!",
          "#",
          ".",
          "[a-c]",
          "[c-a]",
          "[[:digit:]]",
          "[[:upper:]",
          "[:nope:]",
          "[]]",
          "[a\\-c]");

  @TempDir Path home;
  private Path top;
  private Map<String, String> environment;

  @BeforeEach
  void makeRepository() throws Exception {
    top = Files.createDirectory(home.resolve("repository")).toRealPath();
    environment = Map.of("HOME", home.toRealPath().toString(), "GIT_CONFIG_NOSYSTEM", "1");
    git(top, "init", "-q");
    addFiles(top);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[:digit:]].md",
        "[]].md",
        "[a\\-c].md",
        "./a.md",
        "/",
        "[a.md",
        "a\\ ",
        "a.md  ",
        "a.md\t",
        "***/a.md",
        "d/\n!d/a.md",
        "d/*\n!d/e",
        "\uFEFFa.md\r\nb.md\r\n",
        "d/**",
        "\\#.md\n\\!.md",
        "d//a.md",
        "[d/]/a.md",
        "d\\/a.md"
      })
  void readsPatternsAsGitDoes(String patterns) throws Exception {
    Files.writeString(top.resolve(".gitignore"), patterns);

    assertAgreesWithGit(top, patterns);
  }

  @Test
  void readsDrawnPatternsAsGitDoes() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      StringBuilder patterns = new StringBuilder(i % 4 == 0 ? "*.md\n!" : "");
      random
          .ints(1 + random.nextInt(5), 0, PIECES.size())
          .forEach(piece -> patterns.append(PIECES.get(piece)));
      // Before version 2.52, git takes two stars after plain characters for any folders.
      if (!patterns.toString().matches("(?s).*[^*/!\n]\\*\\*.*")) {
        Files.writeString(top.resolve(".gitignore"), patterns);

        assertAgreesWithGit(top, patterns.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "3", "4"})
  void keepsTrackedFiles(String indexVersion) throws Exception {
    Files.writeString(top.resolve(".gitignore"), "d/\nb.md\nc.md");
    git(top, "add", "-f", "b.md", "d/e/a.md", "d/e/1.md", "a.md");
    git(top, "add", "-f", "--intent-to-add", "e/d/c.md");
    git(top, "update-index", "--index-version", indexVersion);

    assertThat(assertAgreesWithGit(top, ""))
        .contains("b.md", "d/e/a.md")
        .doesNotContain("c.md", "d/a.md");
  }

  @Test
  void readsTheUsersOwnPatterns() throws Exception {
    Files.createDirectories(home.resolve(".config/git"));
    Files.writeString(home.resolve(".config/git/ignore"), "b.md");
    assertThat(assertAgreesWithGit(top, "default")).doesNotContain("b.md");

    Files.writeString(home.resolve("my ignore"), "C.md");
    Files.writeString(
        home.resolve("more"), "[CORE]\n\texcludesFile = \"~/my ignore\" # mine\n\tignoreCase\n");
    Files.writeString(
        home.resolve(".gitconfig"), "[includeIf \"gitdir:~/repository/\"]\npath = more\n");
    assertThat(assertAgreesWithGit(top, "configured")).contains("b.md").doesNotContain("c.md");
  }

  @Test
  void readsTheExcludesOfALinkedWorkingTree() throws Exception {
    Path linked = top.resolveSibling("linked");
    git(
        top,
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "-q",
        "--allow-empty",
        "-m",
        "Start");
    git(top, "worktree", "add", "-q", linked.toString());
    addFiles(linked);
    Files.createDirectories(top.resolve(".git/info"));
    Files.writeString(top.resolve(".git/info/exclude"), "/b.md");

    assertThat(assertAgreesWithGit(linked, "")).contains("d/b.md").doesNotContain("b.md");
  }

  private static void addFiles(Path folder) throws IOException {
    for (String name : FILES) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "");
    }
  }

  private List<String> assertAgreesWithGit(Path tree, String description) throws Exception {
    List<String> listed =
        List.of(git(tree, "ls-files", "-co", "--exclude-standard", "-z").split("\0"));
    List<String> kept = FILES.stream().filter(name -> isKept(tree, Path.of(name))).toList();
    assertThat(kept).as(description).isEqualTo(FILES.stream().filter(listed::contains).toList());
    return kept;
  }

  private boolean isKept(Path tree, Path file) {
    GitIgnore ignore = GitIgnore.in(tree, environment::get);
    for (int count = 1; count < file.getNameCount(); count++) {
      Path folder = tree.resolve(file.subpath(0, count));
      if (ignore.ignores(folder, true)) {
        return false;
      }
      ignore = ignore.entering(folder);
    }
    return !ignore.ignores(tree.resolve(file), false);
  }

  private String git(Path folder, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("GIT_") || name.startsWith("XDG_"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}

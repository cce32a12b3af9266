package dev.reword.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.io.AtomicFiles;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApplyCommandTest {
  private Workspace here;

  @BeforeEach
  void writeRules(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write(
        "reword.yml",
        """
        rules:
          - {find: colour, replace: [color, hue]}
          - {find: in order to, replace: to}
          - {find: left, replace: right}
          - {find: right, replace: left}
          - {regex: ';', replace: ".\\n"}
          - {find: very, replace: ""}
        """);
  }

  @Test
  void readsStandardInput() {
    assertThat(here.runWithInput("`colour` colour", "apply", "--type", "markdown"))
        .isEqualTo(new CommandResult(0, "`colour` color", ""));
  }

  @Test
  void asksWhereSeveralFilesAreToGo() throws IOException {
    here.write("docs/a.md", "colour");

    assertThat(here.run("apply", "docs"))
        .isEqualTo(
            new CommandResult(
                2, "", "for a folder or several files, give --write, --diff or --out DIR\n"));
  }

  @Test
  void writesInPlaceAndKeepsPermissionsLinksAndUnchangedFiles() throws IOException {
    Path changed = here.write("a.md", "left");
    Files.setPosixFilePermissions(changed, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(here.folder().resolve("link.md"), changed);
    Path unchanged = Files.setLastModifiedTime(here.write("b.md", "fine"), FileTime.fromMillis(0));

    assertThat(here.run("apply", "--write"))
        .isEqualTo(new CommandResult(0, "", "Changed 1 of 2 files.\n"));
    assertThat(here.read("a.md")).isEqualTo("right");
    assertThat(here.run("apply", "--write", "link.md").status()).isZero();

    assertThat(here.read("a.md")).isEqualTo("left");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(changed)))
        .isEqualTo("rwxr-----");
    assertThat(Files.getLastModifiedTime(unchanged).toMillis()).isZero();
    assertThat(here.folder().toFile().list())
        .containsExactlyInAnyOrder("a.md", "b.md", "link.md", "reword.yml");
  }

  @Test
  void namesAFileThatFailsAndGoesOn() throws IOException {
    Files.setPosixFilePermissions(
        here.write("a.md", "colour"), PosixFilePermissions.fromString("r--r--r--"));
    here.write("c.md", "colour");

    CommandResult result = here.run("apply", "--write", "a.md", "b.md", "c.md");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("a.md: not written: it is read-only", "b.md: no such file");
    assertThat(List.of(here.read("a.md"), here.read("c.md"))).containsExactly("colour", "color");
  }

  @Test
  void keepsWhatSomeoneElseWroteMeanwhile() throws IOException {
    Path file = here.write("a.md", "theirs");

    assertThatThrownBy(
            () ->
                new AtomicFiles().replace(file, "as read".getBytes(UTF_8), "ours".getBytes(UTF_8)))
        .hasMessageContaining("changed since it was read");
    assertThat(here.read("a.md")).isEqualTo("theirs");
    assertThat(here.folder().toFile().list()).containsExactlyInAnyOrder("a.md", "reword.yml");
  }

  @Test
  void removesWhatAKilledRunLeftEvenIfNothingChanges() throws IOException {
    here.write("docs/a.md", "fine");
    String draft = "docs/.reword-0123456789abcdef68c4f033.tmp/";
    here.write(draft + "lock", "");
    here.write(draft + "content", "half");

    here.run("apply", "--write");

    assertThat(here.folder().resolve("docs").toFile().list()).containsExactly("a.md");
  }

  @Test
  void touchesNothingWhenARuleIsBroken() throws IOException {
    here.write("a.md", "colour");
    here.write("bad.yml", "rules: [{regex: (}]");

    assertThat(here.run("apply", "-r", "reword.yml", "-r", "bad.yml", "--write", "a.md").status())
        .isEqualTo(2);
    assertThat(here.read("a.md")).isEqualTo("colour");
  }

  @Test
  void writesCopiesBelowTheOutputFolder() throws IOException {
    here.write("docs/a.md", "left");
    here.write("docs/deep/b.md", "fine");

    here.run("apply", "docs", "--out", "docs/out");
    CommandResult again = here.run("apply", "docs", "--out", "docs/out");

    assertThat(again.err()).isEqualTo("Changed 1 of 2 files.\n");
    assertThat(
            List.of(
                here.read("docs/a.md"),
                here.read("docs/out/a.md"),
                here.read("docs/out/deep/b.md")))
        .containsExactly("left", "right", "fine");
    assertThat(here.run("apply", "docs/a.md", "--out", "docs").err()).contains("would overwrite");
  }

  @Test
  void printsAUnifiedDiff() throws IOException {
    here.write("a.md", "1\n2\n3\n4\nin order\nto\n5\ncolour");

    assertThat(here.run("apply", "--diff").out())
        .isEqualTo(
            """
            --- a/a.md
            +++ b/a.md
            @@ -2,7 +2,6 @@
             2
             3
             4
            -in order
            -to
            +to
             5
            -colour
            \\ No newline at end of file
            +color
            \\ No newline at end of file
            """);
  }

  @Test
  void gitAppliesTheDiffToGiveWhatWriteGives() throws IOException, InterruptedException {
    List<String> pieces =
        List.of(
            "colour ",
            "in order\nto ",
            "x\n",
            "x\n",
            "x\r\n",
            "\n",
            "; ",
            "very",
            "\nvery\n",
            "é ");
    List<String> names =
        IntStream.range(0, 200)
            .mapToObj(i -> i + List.of(".txt", " a.md", "\"q.txt").get(i % 3))
            .toList();
    Random random = new Random(1);
    for (String name : names) {
      String text =
          random
              .ints(random.nextInt(40), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      here.write("docs/" + name, text);
    }
    here.run("apply", "docs", "--out", ".expected");
    here.write(".patch", here.run("apply", "--diff").out());

    CommandResult git = here.shell("git", "git init -q . && git apply --whitespace=nowarn .patch");

    assertThat(git.status()).as(git.err()).isZero();
    for (String name : names) {
      assertThat(here.read("docs/" + name)).isEqualTo(here.read(".expected/" + name));
    }
  }

  @Test
  void aPatchNeverClimbsOutOfItsFolder() throws IOException {
    here.write("a.md", "colour");
    here.write("docs/b.md", "colour");

    CommandResult result = new Workspace(here.folder().resolve("docs")).run("apply", "--diff");

    assertThat(result.out()).contains("--- a/a.md", "--- a/docs/b.md");
    assertThat(result.err())
        .isEqualTo("The patch applies in " + here.folder().toRealPath() + ".\n");
  }

  @Test
  void saysWhenItLeavesAChangeOut() throws IOException {
    here.write("a.md", "[very](u) colour");

    CommandResult result = here.run("apply", "a.md");

    assertThat(result.out()).isEqualTo("[very](u) color");
    assertThat(result.err()).startsWith("warning: a.md: left out 1 change that would break a link");
    assertThat(here.run("check").out()).contains("(remove) (by hand");
  }

  @Test
  void asksAtEachChange() throws IOException {
    here.write("a.md", "colour colour colour left left colour colour");

    CommandResult result =
        here.runWithInput("y\nn\nwhat\n2\na\nq\n", "apply", "--interactive", "--write");

    assertThat(here.read("a.md")).isEqualTo("color colour hue right right colour colour");
    assertThat(result.err()).contains("a.md:1:8", "[2] \"hue\"");
  }

  @Test
  void aSeededResultDoesNotDependOnOtherFiles() throws IOException {
    here.write("pick.yml", "rules: [{find: x, replace: [p, q, r], pick: random}]");
    for (String name : List.of("a", "b", "c")) {
      here.write("docs/" + name + ".txt", name + " x".repeat(50));
    }

    here.run("apply", "-r", "pick.yml", "--seed", "5", "--out", "all", "docs");

    assertThat(here.read("all/b.txt"))
        .contains("p", "q", "r")
        .isEqualTo(here.run("apply", "-r", "pick.yml", "--seed", "5", "docs/b.txt").out());
  }
}

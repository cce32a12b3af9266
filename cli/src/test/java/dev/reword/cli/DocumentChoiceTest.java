package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.Project;
import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** A walk, {@code --force-exclude} and the Java API choose the same files. */
class DocumentChoiceTest {
  private static final String RULES = "rules: [{find: colour, replace: color}]\n";
  private static final List<String> OURS =
      List.of("a.MD", "docs/licensing.md", "docs/requirements.md", "docs/security.md", "notes.txt");
  private static final List<String> OTHERS =
      List.of(
          "requirements.txt",
          "requirements-dev.txt",
          "dev-requirements.txt",
          "requirements/base.txt",
          "constraints.txt",
          "docs/CMakeLists.txt",
          "robots.txt",
          "LICENSE.md",
          "LICENSE-MIT.txt",
          "licence.txt",
          "COPYING.txt",
          "LICENSES/MIT.txt",
          ".github/a.md",
          "built/a.md",
          "old/a.md",
          "module/a.md",
          "code.py");

  private Path folder;
  private Workspace here;

  @BeforeEach
  void writeFiles(@TempDir Path parent) throws IOException {
    folder = Files.createDirectory(parent.resolve("project"));
    here = new Workspace(folder);
    for (String name : Stream.concat(OURS.stream(), OTHERS.stream()).toList()) {
      here.write(name, "colour");
    }
    here.write("reword.yml", RULES + "exclude: [old]");
    here.write(".gitignore", "built/");
    here.write("module/.git", "gitdir: ../.git/modules/module");
    Files.createSymbolicLink(
        folder.resolve("outside.md"), Files.writeString(parent.resolve("b.md"), "colour"));
    Files.createSymbolicLink(folder.resolve("inside.md"), Path.of("requirements.txt"));
    Files.createSymbolicLink(folder.resolve("above"), parent);
  }

  @Test
  void walksOnlyTheUsersOwnProse() {
    assertThat(checked(List.of())).isEqualTo(OURS);
    assertThat(checked(List.of("."))).isEqualTo(OURS);
  }

  @Test
  void takesEveryFileThatIsNamed() {
    assertThat(checked(OTHERS)).containsExactlyInAnyOrderElementsOf(OTHERS);
    assertThat(checked(List.of("outside.md", "module")))
        .containsExactly("module/a.md", "outside.md");
  }

  @Test
  void holdsNamedFilesToTheSameChoiceOnRequest() {
    List<String> arguments =
        new ArrayList<>(
            List.of("--force-exclude", "outside.md", "inside.md", "above/b.md", "module"));
    arguments.addAll(OTHERS);
    assertThat(
            here.run(
                    Stream.concat(Stream.of("apply", "--write"), arguments.stream())
                        .toArray(String[]::new))
                .status())
        .isZero();
    assertThat(checked(OTHERS)).hasSameSizeAs(OTHERS);
    arguments.addAll(OURS);

    assertThat(checked(arguments)).isEqualTo(OURS);
    assertThat(here.run("check", "--force-exclude", "missing.md").status()).isEqualTo(2);
  }

  @Test
  void takesAHooksFilesWhoseNamesLookLikeOptions() throws IOException {
    List<String> names = List.of("-x.md", "notes.txt", "--out=a.md", "-rules.md");
    for (String name : names) {
      here.write(name, "colour");
    }
    here.write("--write", "");
    List<String> arguments = new ArrayList<>(List.of("apply", "--force-exclude"));
    arguments.addAll(List.of("-r", "reword.yml", "--write"));
    arguments.addAll(names);

    assertThat(here.run(arguments.toArray(String[]::new)).err())
        .isEqualTo("Changed 4 of 4 files.\n");
    assertThat(names).allSatisfy(name -> assertThat(here.read(name)).isEqualTo("color"));
  }

  @Test
  void takesAFileThatTheProjectListsByName() throws IOException {
    here.write("reword.yml", RULES + "files: [robots.txt, 'docs/*.txt', LICENSE.md]");

    assertThat(checked(List.of())).containsExactly("LICENSE.md", "robots.txt");
    assertThat(checked(List.of("--force-exclude", "robots.txt", "notes.txt")))
        .containsExactly("robots.txt");
  }

  @Test
  void answersTheSameInJava() {
    Project project = Project.open(folder);

    assertThat(OURS).allMatch(name -> project.isDocument(Path.of(name)));
    assertThat(OTHERS).noneMatch(name -> project.isDocument(folder.resolve(name)));
  }

  @Test
  void offersEveryTypeToTheHooks() throws IOException {
    List<Pattern> patterns =
        Files.readAllLines(Path.of("../.pre-commit-hooks.yaml")).stream()
            .filter(line -> line.startsWith("  files: "))
            .map(line -> Pattern.compile(line.substring("  files: ".length())))
            .toList();

    assertThat(patterns).hasSize(2);
    for (DocumentFormat format : DocumentFormat.values()) {
      for (String extension : format.extensions()) {
        assertThat(patterns)
            .allMatch(pattern -> pattern.matcher("a." + Text.upper(extension)).find(), extension);
      }
    }
  }

  private List<String> checked(List<String> arguments) {
    String[] all =
        Stream.concat(Stream.of("check", "--format", "json"), arguments.stream())
            .toArray(String[]::new);
    return here.run(all)
        .out()
        .lines()
        .map(line -> new JsonMapper().readTree(line).get("file").asString())
        .toList();
  }
}

package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  private static final String RULES = "rules: [{find: cat, replace: owl}]\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void listsTheFilesOfItsProjectFile() throws IOException {
    write("reword.yml", RULES + "files: [docs]\nexclude: [docs/old]\n");
    write(".gitignore", "built.md\n");
    Path guide = write("docs/guide.md", "");
    Path notes = write("docs/more/notes.txt", "");
    for (String other :
        List.of("top.md", "docs/old/a.md", "docs/built.md", "docs/.hidden.md", "docs/a.c")) {
      write(other, "");
    }

    assertThat(Project.open(folder).documents()).containsExactly(guide, notes);
  }

  @Test
  void takesOnlyItsOwnFolderUnderAProjectFileAboveIt() throws IOException {
    write("reword.yml", RULES + "exclude: [docs/old]\n");
    write("top.md", "A cat");
    write("docs/old/a.md", "A cat");
    Path guide = write("docs/guide.md", "`cat`\n\nA cat");

    List<FileFinding> findings = Project.open(folder.resolve("docs")).check();

    assertThat(findings)
        .extracting(FileFinding::file, FileFinding::part, found -> found.finding().edits())
        .containsExactly(tuple(guide, "", List.of(new Edit(7, 8, "An"), new Edit(9, 12, "owl"))));
    assertThat(findings.get(0)).hasToString("guide.md:3:3: Use \"owl\" instead of \"cat\". [cat]");
  }

  @Test
  void rewritesInPlaceAndKeepsTheEncoding() throws IOException {
    Path wide = Files.write(folder.resolve("a.md"), "A cat\r\n".getBytes(StandardCharsets.UTF_16));
    write("b.md", "A dog");
    Project project = Project.open(folder, Rules.parse(RULES));

    assertThat(project.apply()).containsExactly(wide);

    assertThat(wide).hasBinaryContent("An owl\r\n".getBytes(StandardCharsets.UTF_16));
    assertThat(project.check()).isEmpty();
    assertThat(project.apply()).isEmpty();
  }

  @Test
  void leavesItsRuleFilesAlone() throws IOException {
    Path dictionary = write("typos.txt", "teh->the\n");
    Path page = write("page.txt", "teh end");

    assertThat(Project.open(folder, Rules.load(dictionary)).apply()).containsExactly(page);
    assertThat(dictionary).hasContent("teh->the");
  }

  @Test
  void namesADocumentThatFailsAndRewritesTheOthers() throws IOException {
    write("a.docx", "no archive");
    Path page = write("b.md", "A cat");
    Project project = Project.open(folder, Rules.parse(RULES));

    assertThatThrownBy(project::check)
        .isInstanceOf(RewordException.class)
        .hasMessageStartingWith("a.docx: ");
    assertThatThrownBy(project::apply)
        .isInstanceOf(RewordException.class)
        .hasMessageStartingWith("a.docx: ");
    assertThat(page).hasContent("An owl");
  }

  @Test
  void doesNotLookCleanWithoutDocuments() throws IOException {
    write("reword.yml", RULES);
    Project project = Project.open(folder);

    assertThat(project.documents()).isEmpty();
    assertThatThrownBy(project::check).hasMessageContaining("no documents");
    assertThatThrownBy(project::apply).hasMessageContaining("no documents");
  }

  @Test
  void saysWhyItCannotOpen() throws IOException {
    assertThatThrownBy(() -> Project.open(folder.resolve("dcos")))
        .hasMessageContaining("no such folder");
    assertThatThrownBy(() -> Project.open(folder)).hasMessageContaining("no reword.yml");
    write("reword.yml", "rules:\n  - {fnd: a}");
    assertThatThrownBy(() -> Project.open(folder))
        .isInstanceOfSatisfying(
            RewordException.class, fault -> assertThat(fault.line()).isEqualTo(2));
  }
}

package dev.reword.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.reword.project.RuleRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenDocumentsTest implements EditorClient {
  private static final String LINK = "[See](a.md#the-file)\n";

  private final Map<String, List<EditorDiagnostic>> shown = new HashMap<>();
  private Path folder;
  private OpenDocuments documents;

  @BeforeEach
  void openProject(@TempDir Path temporary) throws IOException {
    folder = temporary;
    Files.writeString(
        folder.resolve("reword.yml"),
        "settings: {also: [alt]}\nrules: [{find: file, replace: page}]");
    documents = new OpenDocuments(new RuleRequest(folder, List.of(), this::showError), this);
  }

  @Override
  public void publish(String uri, Integer version, List<EditorDiagnostic> diagnostics) {
    shown.put(uri, diagnostics);
  }

  @Override
  public void showError(String message) {
    fail(message);
  }

  private String open(String name, String text) {
    String uri = folder.resolve(name).toUri().toString();
    documents.open(uri, "markdown", 1, text);
    documents.refresh();
    return uri;
  }

  private String messageOf(String uri) {
    documents.refresh();
    return shown.get(uri).get(0).message();
  }

  @Test
  void aLinkCountsAsItStandsInTheEditorAndOtherwiseAsItIsOnDisk() throws IOException {
    Files.writeString(folder.resolve("b.md"), LINK);
    String heading = open("a.md", "# The file\n");
    assertThat(messageOf(heading)).contains("b.md:1", "doubtful, anchor");

    String linking = open("b.md", "\n" + LINK);
    assertThat(messageOf(heading)).contains("b.md:2");

    documents.change(linking, 2, null, "No link.\n");
    assertThat(messageOf(heading)).doesNotContain("anchor");
    assertThat(documents.fixAll(heading)).hasSize(1);

    documents.close(linking);
    assertThat(messageOf(heading)).contains("b.md:1");
  }

  @Test
  void fixingAllHeedsALinkThatHasJustBeenWritten() throws IOException {
    String heading = open("a.md", "# The file\n");
    Files.writeString(folder.resolve("b.md"), LINK);

    assertThat(documents.fixAll(heading)).isEmpty();
  }

  @Test
  void theProjectFileAddsAltText() {
    assertThat(documents.fixAll(open("a.html", "<img alt='The file'>")))
        .extracting(RangeEdit::text)
        .containsExactly("page");
  }

  @Test
  void checksOnlyFilesThatAWalkWouldTake() throws IOException {
    Files.writeString(folder.resolve(".gitignore"), "built/");

    assertThat(shown.get(open("requirements.txt", "file"))).isEmpty();
    assertThat(shown.get(open("built/a.md", "file"))).isEmpty();
    assertThat(shown.get(open("README", "file"))).hasSize(1);
    assertThat(shown.get(open(".git/COMMIT_EDITMSG", "file"))).hasSize(1);
  }

  @Test
  void aValeProjectServesWhereThereIsNoRewordYml() throws IOException {
    Files.delete(folder.resolve("reword.yml"));
    Files.writeString(folder.resolve(".vale.ini"), "StylesPath = s\n[a.md]\nBasedOnStyles = House");
    Files.writeString(
        Files.createDirectories(folder.resolve("s/House")).resolve("Terms.yml"),
        "{extends: substitution, message: Use %s, swap: {e-mail: email, utilize: use}}");

    String covered = open("a.md", "We utilize e-mail.");
    String other = open("b.md", "We utilize e-mail.");

    assertThat(messageOf(covered)).contains("doubtful, wording");
    assertThat(documents.fixAll(covered)).extracting(RangeEdit::text).containsExactly("email");
    assertThat(shown.get(other)).isEmpty();
  }

  @Test
  void theColumnOfAFaultCountsUtf16Units() {
    String line = "rules: [{find: 😀😀, replase: b}]";
    int column = line.indexOf("replase");

    assertThat(shown.get(open("reword.yml", "# 😀\n" + line)))
        .extracting(EditorDiagnostic::range)
        .containsExactly(new TextRange(1, column, 1, column + 1));
  }

  @Test
  void aFolderWithoutRulesIsLeftInPeace() throws IOException {
    Files.delete(folder.resolve("reword.yml"));
    String uri = open("a.md", "The file");

    assertThat(shown.get(uri)).isEmpty();
    assertThat(documents.fixAll(uri)).isEmpty();
  }

  @Test
  void searchesTheProseByAPattern() {
    String uri = open("a.md", "`an owl` 😀 an owl");

    assertThat(documents.search(uri, "an (owl|hen)")).containsExactly(new TextRange(0, 12, 0, 18));
    assertThatThrownBy(() -> documents.search(uri, "(owl"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}

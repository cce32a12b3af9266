package dev.reword.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentRoleTest {
  private static final String RULES =
      "rules: [{find: cat, replace: owl}, {regex: '\\n{3,}', replace: '', word: false}]\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "requirements.txt, plaintext, 0, 0",
    "CMakeLists.txt, plaintext, 0, 0",
    "go.sum, plaintext, 0, 0",
    ".env, plaintext, 0, 0",
    "data.csv, plaintext, 0, 0",
    "LICENSE, plaintext, 0, 0",
    "CODEOWNERS, plaintext, 0, 0",
    "build, shellscript, 0, 0",
    "page.njk, html, 1, 0",
    "notes.txt, plaintext, 1, 1",
    "v1.2/NOTES, plaintext, 1, 1",
    "guide.adoc, plaintext, 1, 1"
  })
  void fixingAllTakesWhatApplyWouldAndTextWithoutAnExtension(
      String name, String language, int findings, int edits) throws IOException {
    EditorSession editor = new EditorSession(folder, "reword.yml", RULES);
    String uri = editor.open(name, language, "cat");

    assertThat(editor.diagnostics(uri)).hasSize(findings);
    assertThat(editor.documents.fixAll(uri)).hasSize(edits);
  }

  @Test
  void aProjectMayAskForAnUnknownExtension() throws IOException {
    EditorSession editor = new EditorSession(folder, "reword.yml", RULES + "files: ['*.srt']");

    assertThat(editor.documents.fixAll(editor.open("a.srt", "subtitles", "cat"))).hasSize(1);
    assertThat(editor.documents.fixAll(editor.open("a.md", "markdown", "cat"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# On branch cat\n#\n",
        "; On branch cat\n;\n",
        "Signed-off-by: Cat <cat@example.com>\n",
        "# ------------------------ >8 ------------------------\n+a cat\n",
        "; cat\n; ------------------------ >8 ------------------------\n+a cat\n",
        "diff --git a/b b/b\n+a cat\n"
      })
  void inACommitOnlyTheMessageCounts(String rest) throws IOException {
    EditorSession editor = new EditorSession(folder, "reword.yml", RULES);
    String uri =
        editor.open(".git/COMMIT_EDITMSG", "git-commit", "Feed\n# cat\nthe cat\n\n" + rest);

    assertThat(editor.diagnostics(uri)).hasSize(1);
    assertThat(editor.apply(uri, editor.documents.fixAll(uri)))
        .isEqualTo("Feed\n# cat\nthe owl\n\n" + rest);
  }
}

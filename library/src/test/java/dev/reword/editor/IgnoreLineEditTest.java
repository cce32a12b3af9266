package dev.reword.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the rows, ¶ is a line break and @ the words of the comment. */
class IgnoreLineEditTest {
  private static final String WORDS = "reword-disable-next-line pet";

  private EditorSession editor;

  @BeforeEach
  void openProject(@TempDir Path folder) throws IOException {
    editor = new EditorSession(folder, "reword.yml", "rules: [{id: pet, find: cat, replace: owl}]");
  }

  private String ignored(String extension, String text) throws IOException {
    String uri = editor.open("a." + extension, "", text);
    String edited = editor.apply(uri, editor.action(uri, "Ignore").orElseThrow().edits());
    assertThat(editor.diagnostics(uri)).isEmpty();
    return edited;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          md → A cat. → <!-- @ -->¶¶A cat.
          md → Top.¶¶# A cat → Top.¶¶<!-- @ -->¶¶# A cat
          md → One *line*¶and a cat. → One *line*<!-- @ -->¶and a cat.
          md → One  ¶cat → One<!-- @ -->  ¶cat
          md → One\\¶cat → One<!-- @ -->\\¶cat
          md → - one¶- cat → - one<!-- @ -->¶- cat
          md → 1. one¶¶2. cat → 1. one<!-- @ -->¶¶2. cat
          md → - one¶  - cat → - one<!-- @ -->¶  - cat
          md → > One.¶>¶> A cat. → > One.¶>¶> <!-- @ -->¶> A cat.
          md → ## Top¶A cat. → ## Top¶<!-- @ -->¶A cat.
          md → <!-- reword-disable-next-line x -->¶cat → <!-- reword-disable-next-line x, pet -->¶cat
          mdx → A cat. → {/* @ */}¶¶A cat.
          mdx → - one¶- cat → - one{/* @ */}¶- cat
          html → <ul>¶  <li>cat¶</ul> → <ul>¶  <!-- @ -->¶  <li>cat¶</ul>
          html → <p>One¶cat</p> → <p>One¶<!-- @ -->¶cat</p>
          rst → One.¶¶A cat. → One.¶¶.. @¶¶A cat.
          rst → One.¶¶A cat¶===== → One.¶¶.. @¶¶A cat¶=====
          rst → .. note::¶¶   A cat. → .. note::¶¶   .. @¶¶   A cat.
          rst → .. reword-disable-next-line x¶¶cat → .. reword-disable-next-line x, pet¶¶cat
          adoc → One¶cat. → One¶// @¶cat.
          adoc → NOTE: cat → // @¶NOTE: cat
          adoc → * one¶* cat → * one¶// @¶* cat
          adoc → * one¶¶* cat → * one¶// @¶¶* cat
          """)
  void silencesTheFindingInTheSyntaxOfTheType(String extension, String before, String after)
      throws IOException {
    for (String lineBreak : before.contains("¶") ? List.of("\n", "\r\n") : List.of("\n")) {
      assertThat(ignored(extension, before.replace("¶", lineBreak)))
          .isEqualTo(after.replace("¶", lineBreak).replace("@", WORDS));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          txt → A cat.
          md → | a |¶| - |¶| cat |
          md → One `two¶three` cat.
          md → - ```¶  x¶  ```¶- cat
          md → <!-- markdownlint-disable-next-line -->¶cat
          html → <p title='a¶b'>cat</p>
          html → <title>¶cat</title>
          html → <pre>a¶b</pre> cat
          rst → One¶cat.
          rst → - one¶¶- cat
          rst → .. _label:¶¶A cat¶=====
          rst → .. figure:: a.png¶¶   A cat.
          rst → === ===¶a   b¶¶cat d¶=== ===
          md → > [!NOTE]¶> cat
          adoc → term::¶¶cat
          adoc → |===¶|one¶|cat¶|===
          """)
  void isNotOfferedWhereACommentWouldChangeThePage(String extension, String text) {
    assertThat(editor.action(editor.open("a." + extension, "", text.replace("¶", "\n")), "Ignore"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          Pets.yml → {extends: existence, message: No %s, tokens: [cat]}
          prh.yml → {version: 1, rules: [{expected: owl, pattern: cat}]}
          own.yml → rules: [{find: and cat}]
          """)
  void silencesRulesOfAnyFormatOnThatLineAlone(String name, String rules, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve(name), rules);
    editor = new EditorSession(folder, "reword.yml", "include: [" + name + "]");
    String uri = editor.open("a.md", "", "Hen\nand cat\nand cat.");
    editor.apply(uri, editor.action(uri, "Ignore").orElseThrow().edits());

    assertThat(editor.diagnostics(uri))
        .extracting(each -> each.range().startLine())
        .containsExactly(2);
  }

  @Test
  void staysBehindAByteOrderMark() throws IOException {
    assertThat(ignored("md", "\uFEFFA cat.")).isEqualTo("\uFEFF<!-- " + WORDS + " -->\n\nA cat.");
  }

  @Test
  void findsItsPlaceAfterLongCode() throws IOException {
    String code = "```\n" + "code\n\n".repeat(2000) + "```\n\n";

    assertThat(ignored("md", code + "One\ncat\n\n" + code))
        .isEqualTo(code + "One<!-- " + WORDS + " -->\ncat\n\n" + code);
  }

  @Test
  void knowsALongTableByItsEnd() {
    String table = "=== ===\n" + "a   b\n\n".repeat(1000) + "cat d\n\na   b\n=== ===\n";

    assertThat(editor.action(editor.open("a.rst", "", table), "Ignore")).isEmpty();
  }
}

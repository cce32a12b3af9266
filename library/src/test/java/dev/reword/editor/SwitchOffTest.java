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

/** In the rows, ¶ is a line break. */
class SwitchOffTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeIncludedRules() throws IOException {
    Files.writeString(folder.resolve("b.yml"), "rules: [{find: cat}, {find: x}]");
    Files.writeString(
        Files.createDirectories(folder.resolve("s/House")).resolve("Pets.yml"),
        "{extends: existence, message: No %s, tokens: [cat]}");
  }

  private void assertSwitchesOff(String file, String before, String after) throws IOException {
    for (String lineBreak : before.contains("¶") ? List.of("\n", "\r\n") : List.of("\n")) {
      EditorSession editor = new EditorSession(folder, file, before.replace("¶", lineBreak));
      String uri = editor.open("a.md", "markdown", "A cat.");
      SilencingAction action = editor.action(uri, "Switch").orElseThrow();

      assertThat(action.title()).endsWith(" off in " + file);
      assertThat(editor.apply(action.uri(), action.edits()))
          .isEqualTo(after.replace("¶", lineBreak));
      assertThat(editor.diagnostics(uri)).isEmpty();
      assertThat(editor.diagnostics(action.uri())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          include: [b.yml] # ours¶ → include: [b.yml] # ours¶disable:¶  - cat¶
          include: b.yml → include: b.yml¶disable:¶  - cat¶
          include: b.yml¶...¶ → disable:¶  - cat¶include: b.yml¶...¶
          disable: [x] # why¶include: b.yml → disable: [x, cat] # why¶include: b.yml
          disable: []¶include: b.yml → disable: [cat]¶include: b.yml
          disable: "x"¶include: b.yml → disable: ["x", cat]¶include: b.yml
          disable: ~¶include: b.yml → disable: [cat]¶include: b.yml
          disable: # none¶include: b.yml → disable: # none¶  - cat¶include: b.yml
          disable:¶- x # why¶¶include: b.yml → disable:¶- x # why¶- cat¶¶include: b.yml
          {"include": ["b.yml"]} → {"disable": ["cat"], "include": ["b.yml"]}
          """)
  void listsAnIncludedRuleUnderDisable(String before, String after) throws IOException {
    assertSwitchesOff("reword.yml", before, after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          rules:¶  - find: cat # why¶    replace: owl¶¶  # Next.¶  - find: x → rules:¶  # - find: cat # why¶  #   replace: owl¶¶  # Next.¶  - find: x
          rules:¶- {find: cat}¶exclude: [b] → rules:¶# - {find: cat}¶exclude: [b]
          rules:¶- find: cat¶- {id: cat, find: y} → rules:¶# - find: cat¶# - {id: cat, find: y}
          rules: [{find: 😀}, {find: cat, message: "}"}, {find: x}] → rules: [{find: 😀}, ¶  # {find: cat, message: "}"},¶   {find: x}]
          rules: [¶  {find: x},¶  {find: cat}¶] → rules: [¶  {find: x},¶  # {find: cat}¶]
          cat: owl¶dog: fox → '# cat: owl¶dog: fox'
          include: b.yml¶rules:¶- find: cat¶ → include: b.yml¶rules:¶# - find: cat¶disable:¶  - cat¶
          """)
  void turnsTheFilesOwnRuleIntoAComment(String before, String after) throws IOException {
    assertSwitchesOff("reword.yml", before, after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          [*]¶BasedOnStyles = House ; ours → [*]¶BasedOnStyles = House ; ours¶House.Pets = NO
          [*.md]¶House.Pets = error # why → [*.md]¶House.Pets = NO # why
          [*.md]¶BasedOnStyles = Vale, \\¶  House¶[a.*]¶House.Pets = YES → [*.md]¶BasedOnStyles = Vale, \\¶  House¶House.Pets = NO¶[a.*]¶House.Pets = NO
          """)
  void editsTheValeIniOfAProjectThatHasNothingElse(String before, String after) throws IOException {
    assertSwitchesOff(".vale.ini", "StylesPath = s¶" + before, "StylesPath = s¶" + after);
  }

  @Test
  void isNotOfferedForARuleThatOthersBuildOn() throws IOException {
    EditorSession editor =
        new EditorSession(folder, "reword.yml", "rules:\n- &a {find: cat}\n- {<<: *a, find: x}");

    assertThat(editor.action(editor.open("a.md", "markdown", "A cat."), "Switch")).isEmpty();
  }
}

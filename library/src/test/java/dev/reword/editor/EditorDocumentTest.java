package dev.reword.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.rule.Doubt;
import dev.reword.project.DocumentTypes;
import dev.reword.project.RuleRequest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorDocumentTest {
  @ParameterizedTest
  @CsvSource({
    "restructuredtext, :term:`color`",
    "rst, :term:`color`",
    "asciidoc, +color+",
    "mdx, {color}",
    "quarto, `color`",
    "rmd, `color`"
  })
  void theLanguageTellsTheTypeOfADocumentWithoutAnExtension(
      String language, String code, @TempDir Path folder) {
    EditorDocument document = new EditorDocument("untitled:a", language, 1, "Its color is " + code);
    document.check(
        new RuleRequest(folder, List.of("pack:british"), warning -> {}).load().compile(),
        DocumentTypes.USUAL,
        false,
        LinkContext.NONE);

    assertThat(document.diagnostics())
        .extracting(EditorDiagnostic::range)
        .containsExactly(new TextRange(0, 4, 0, 9));
  }

  @Test
  void offersADoubtedFixWithItsReasonButLeavesItOutOfFixAll(@TempDir Path folder) {
    EditorDocument document =
        new EditorDocument(
            "untitled:a", "markdown", 1, "Its color suits the Lakeside Science Center.");
    document.check(
        new RuleRequest(folder, List.of("pack:british"), warning -> {}).load().compile(),
        DocumentTypes.USUAL,
        false,
        LinkContext.NONE);
    String reason = " (doubtful, name: " + Doubt.NAME.explanation() + ")";

    assertThat(document.diagnostics())
        .extracting(found -> found.message().endsWith(reason))
        .containsExactly(false, true);
    assertThat(document.quickFixes(new TextRange(0, 0, 1, 0)))
        .extracting(QuickFix::title, QuickFix::preferred)
        .containsExactly(
            tuple("Replace with \"colour\"", true),
            tuple("Replace with \"Centre\"" + reason, false));
    assertThat(document.fixAll(LinkContext.NONE))
        .extracting(RangeEdit::text)
        .containsExactly("colour");
  }
}

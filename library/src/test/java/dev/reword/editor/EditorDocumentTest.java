package dev.reword.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.rule.Doubt;
import dev.reword.project.RuleRequest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorDocumentTest {
  @Test
  void offersADoubtedFixWithItsReasonButLeavesItOutOfFixAll(@TempDir Path folder) {
    EditorDocument document =
        new EditorDocument(
            "untitled:a", "markdown", 1, "Its color suits the Lakeside Science Center.");
    document.check(
        new RuleRequest(folder, List.of("pack:british"), warning -> {}).load().compile(),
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

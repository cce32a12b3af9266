package dev.reword.server.lsp;

import dev.reword.core.engine.Finding;
import dev.reword.core.engine.Review;
import dev.reword.core.text.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Turns findings into the protocol's diagnostics and code actions. */
record Fixes(Buffer buffer) {
  static final String FIX_ALL = "source.fixAll.reword";

  Diagnostic diagnostic(Finding finding) {
    DiagnosticSeverity severity =
        switch (finding.rule().severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    int mark = buffer.markLength();
    return new Diagnostic(
        buffer.rangeOf(finding.start() + mark, finding.end() + mark),
        finding.message(),
        severity,
        "reword",
        finding.rule().id());
  }

  /** A quick fix for each suggestion of each finding that touches a stretch. */
  List<CodeAction> quickFixes(int start, int end) {
    List<CodeAction> actions = new ArrayList<>();
    for (Review review : buffer.reviews) {
      List<String> suggestions = review.finding().suggestions();
      boolean touches =
          review.finding().start() + buffer.markLength() <= end
              && review.finding().end() + buffer.markLength() >= start;
      for (int i = 0; touches && i < suggestions.size(); i++) {
        List<Edit> edits =
            review.fix().apply(i).stream().map(edit -> edit.shifted(buffer.markLength())).toList();
        if (!edits.isEmpty()) {
          String title =
              suggestions.get(i).isEmpty()
                  ? "Remove \"" + review.finding().text() + "\""
                  : "Replace with \"" + suggestions.get(i) + "\"";
          CodeAction action = action(title, CodeActionKind.QuickFix, edits);
          action.setDiagnostics(List.of(diagnostic(review.finding())));
          action.setIsPreferred(i == 0);
          actions.add(action);
        }
      }
    }
    return actions;
  }

  CodeAction action(String title, String kind, List<Edit> edits) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(
        new WorkspaceEdit(
            Map.of(
                buffer.uri,
                edits.stream()
                    .map(
                        edit -> new TextEdit(buffer.rangeOf(edit.start(), edit.end()), edit.text()))
                    .toList())));
    return action;
  }
}

package dev.reword.server.lsp;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Turns findings into the protocol's diagnostics and code actions. */
record Fixes(EditorDocument document) {
  static final String FIX_ALL = "source.fixAll.reword";

  Diagnostic diagnostic(SourceFinding finding) {
    DiagnosticSeverity severity =
        switch (finding.rule().severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    int mark = document.markLength();
    return new Diagnostic(
        document.rangeOf(finding.start() + mark, finding.end() + mark),
        finding.message(),
        severity,
        "reword",
        finding.rule().id());
  }

  /** A quick fix for each suggestion of each finding that touches a stretch. */
  List<CodeAction> quickFixes(int start, int end) {
    List<CodeAction> actions = new ArrayList<>();
    for (SourceFinding finding : document.findings) {
      List<String> suggestions = finding.suggestions();
      boolean touches =
          finding.start() + document.markLength() <= end
              && finding.end() + document.markLength() >= start;
      for (int i = 0; touches && i < suggestions.size(); i++) {
        List<TextEdit> edits =
            finding.fixes().get(i).stream()
                .map(edit -> edit.shifted(document.markLength()))
                .toList();
        if (!edits.isEmpty()) {
          String title =
              suggestions.get(i).isEmpty()
                  ? "Remove \"" + finding.text() + "\""
                  : "Replace with \"" + suggestions.get(i) + "\"";
          CodeAction action = action(title, CodeActionKind.QuickFix, edits);
          action.setDiagnostics(List.of(diagnostic(finding)));
          action.setIsPreferred(i == 0);
          actions.add(action);
        }
      }
    }
    return actions;
  }

  CodeAction action(String title, String kind, List<TextEdit> edits) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(
        new WorkspaceEdit(
            Map.of(
                document.uri,
                edits.stream()
                    .map(
                        edit ->
                            new org.eclipse.lsp4j.TextEdit(
                                document.rangeOf(edit.start(), edit.end()), edit.text()))
                    .toList())));
    return action;
  }
}

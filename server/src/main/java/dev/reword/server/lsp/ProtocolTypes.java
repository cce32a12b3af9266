package dev.reword.server.lsp;

import dev.reword.Severity;
import dev.reword.editor.EditorDiagnostic;
import dev.reword.editor.QuickFix;
import dev.reword.editor.RangeEdit;
import dev.reword.editor.SilencingAction;
import dev.reword.editor.TextRange;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Translates between the library's ranges, diagnostics and fixes and those of the protocol. */
final class ProtocolTypes {
  static final String FIX_ALL = "source.fixAll.reword";

  private ProtocolTypes() {}

  static TextRange textRange(Range range) {
    Position start = range.getStart();
    Position end = range.getEnd();
    return new TextRange(start.getLine(), start.getCharacter(), end.getLine(), end.getCharacter());
  }

  static Diagnostic diagnostic(EditorDiagnostic diagnostic) {
    DiagnosticSeverity severity =
        switch (Severity.valueOf(diagnostic.severityName())) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        range(diagnostic.range()), diagnostic.message(), severity, "reword", diagnostic.ruleId());
  }

  static CodeAction quickFix(String uri, QuickFix fix) {
    CodeAction action = action(uri, fix.title(), CodeActionKind.QuickFix, fix.edits());
    action.setDiagnostics(List.of(diagnostic(fix.diagnostic())));
    action.setIsPreferred(fix.preferred());
    return action;
  }

  static CodeAction silencing(SilencingAction silencing) {
    CodeAction action =
        action(silencing.uri(), silencing.title(), CodeActionKind.QuickFix, silencing.edits());
    action.setDiagnostics(List.of(diagnostic(silencing.diagnostic())));
    action.setIsPreferred(false);
    return action;
  }

  static CodeAction fixAll(String uri, List<RangeEdit> edits) {
    return action(uri, "Fix all with Reword", FIX_ALL, edits);
  }

  private static CodeAction action(String uri, String title, String kind, List<RangeEdit> edits) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    List<TextEdit> changes =
        edits.stream().map(edit -> new TextEdit(range(edit.range()), edit.text())).toList();
    action.setEdit(new WorkspaceEdit(Map.of(uri, changes)));
    return action;
  }

  static Range range(TextRange range) {
    return new Range(
        new Position(range.startLine(), range.startColumn()),
        new Position(range.endLine(), range.endColumn()));
  }
}

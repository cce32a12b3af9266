package dev.reword.server.lsp;

import dev.reword.core.engine.Engine;
import dev.reword.core.engine.IncrementalChecker;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import dev.reword.wiring.InputFiles;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/** A document that is open in the editor. Positions count UTF-16 units, as the protocol's do. */
final class EditorDocument {
  final String uri;

  /** Null for one that is no file. */
  final @Nullable Path path;

  /** Null for one that holds no prose. */
  final @Nullable DocumentFormat format;

  int version;
  boolean isChecked;
  List<SourceFinding> findings = List.of();
  private String text = "";
  private Lines lines = new Lines("");
  private @Nullable Engine engine;
  private @Nullable IncrementalChecker checker;

  EditorDocument(TextDocumentItem item) {
    uri = item.getUri();
    path = pathOf(uri);
    DocumentFormat byLanguage =
        Map.of(
                "markdown",
                DocumentFormat.MARKDOWN,
                "html",
                DocumentFormat.HTML,
                "plaintext",
                DocumentFormat.TEXT,
                "text",
                DocumentFormat.TEXT,
                "gitcommit",
                DocumentFormat.TEXT,
                "git-commit",
                DocumentFormat.TEXT)
            .get(Objects.toString(item.getLanguageId()));
    DocumentFormat byName = DocumentFormat.ofFileName(uri);
    format = byName != null && !byName.isArchive() ? byName : byLanguage;
    version = item.getVersion();
    setText(item.getText());
  }

  private static @Nullable Path pathOf(String uri) {
    try {
      return uri.startsWith("file:")
          ? InputFiles.realPath(Path.of(URI.create(URI.create(uri).toASCIIString())))
          : null;
    } catch (IllegalArgumentException noPath) {
      return null;
    }
  }

  String text() {
    return text;
  }

  void change(TextDocumentContentChangeEvent change) {
    Range range = change.getRange();
    setText(
        range == null
            ? change.getText()
            : text.substring(0, offsetOf(range.getStart()))
                + change.getText()
                + text.substring(offsetOf(range.getEnd())));
  }

  private void setText(String newText) {
    text = newText;
    lines = new Lines(text);
    isChecked = false;
    findings = List.of();
  }

  void check(Engine rules, DocumentFormat type) {
    if (checker == null || !rules.equals(engine)) {
      engine = rules;
      checker = new IncrementalChecker(rules);
    }
    findings = checker.check(text, type.reader(), 0);
  }

  int offsetOf(Position position) {
    if (position.getLine() >= lines.count()) {
      return text.length();
    }
    Span line = lines.span(position.getLine() + 1);
    return line.start() + Math.min(position.getCharacter(), line.length());
  }

  Range rangeOf(int start, int end) {
    return new Range(positionOf(start), positionOf(end));
  }

  /** The offsets of findings do not count a byte order mark. */
  int markLength() {
    return Text.byteOrderMarkLength(text);
  }

  private Position positionOf(int offset) {
    return new Position(lines.lineAt(offset) - 1, lines.columnAt(offset) - 1);
  }
}

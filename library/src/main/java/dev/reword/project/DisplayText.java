package dev.reword.project;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.parts.ProseView;
import dev.reword.formats.tree.Json;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The text that findings are shown in: the source, or for a part of an archive its prose with a
 * paragraph on each line.
 */
public record DisplayText(
    DocumentSource source, DocumentPart part, String text, Lines lines, @Nullable ProseView view) {
  static DisplayText of(DocumentSource source, DocumentPart part) {
    ProseView view = part.name().isEmpty() ? null : new ProseView(part);
    String text = view == null ? part.text() : view.text();
    return new DisplayText(source, part, text, new Lines(text, part.origin().lines()), view);
  }

  /**
   * Where a stretch of the source shows; null for a copy that an archive keeps for older programs.
   */
  public @Nullable Span shown(int start, int end) {
    return view == null ? new Span(start, end) : view.spanOf(start, end);
  }

  /** What reports call the document. */
  public String name() {
    return source.name();
  }

  /** A finding in the terms of this text, if it shows. */
  Optional<PlacedFinding> placed(SourceFinding found) {
    Span span = shown(found.start(), found.end());
    if (span == null) {
      return Optional.empty();
    }
    SourceFinding moved =
        new SourceFinding(
            found.rule(),
            found.message(),
            span.start(),
            span.end(),
            lines.lineAt(span.start()),
            lines.columnAt(span.start()),
            found.text(),
            found.suggestions(),
            view == null ? found.fixes() : found.fixes().stream().map(view::shown).toList(),
            found.doubt(),
            found.held());
    return Optional.of(new PlacedFinding(this, moved));
  }

  /** An offset as people read it. */
  public String place(int offset) {
    return view == null
        ? name() + ":" + lines.lineAt(offset) + ":" + lines.columnAt(offset)
        : name() + ": " + placeInArchive(offset);
  }

  public String placeInArchive(int offset) {
    return part.name() + ", paragraph " + lines.lineAt(offset);
  }

  /** The first fields of a result in JSON. */
  public Json json(int offset) {
    Json json = Json.of("file", name());
    return view == null
        ? json
        : json.and("part", part.name()).and("paragraph", lines.lineAt(offset));
  }
}

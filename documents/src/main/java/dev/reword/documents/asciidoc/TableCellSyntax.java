package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one cell is set off from the next, and so what its text must not hold.
 *
 * @param content its text, without quotes or the blanks around it
 */
record TableCellSyntax(Format format, String separator, Span content) {
  /** The formats of tables. A field of CSV has quotes or has none. */
  enum Format {
    PREFIXED,
    DELIMITED,
    QUOTED_FIELD,
    BARE_FIELD
  }

  /** The mark that needs an escape in this cell. */
  String reserved() {
    return format == Format.QUOTED_FIELD ? "\"" : separator;
  }

  /** How {@link #reserved} is written; empty if it cannot be. */
  String escapedMark() {
    return switch (format) {
      case PREFIXED, DELIMITED -> "\\" + separator;
      case QUOTED_FIELD -> "\"\"";
      case BARE_FIELD -> "";
    };
  }

  /** Whether the edited text of a passage leaves the separator after it what it is. */
  boolean keepsNextSeparator(String source, Span passage, String edited) {
    if (!source.startsWith(separator, passage.end())) {
      return true;
    }
    int word = Text.skipBack(edited, edited.length(), 0, c -> !Characters.isSpace(c));
    int before = word > 0 ? edited.charAt(word - 1) : Text.before(source, passage.start());
    boolean becomesSpecifier =
        format == Format.PREFIXED
            && word < edited.length()
            && Characters.isSpace(before)
            && CellSpecifier.parse(edited.substring(word)) != null;
    return !becomesSpecifier && !edited.endsWith("\\");
  }

  /** The edits of a passage in this cell with what the cell needs; null if nothing can serve. */
  @Nullable List<TextEdit> escape(String source, Span passage, List<TextEdit> edits) {
    if (format != Format.BARE_FIELD) {
      return edits.stream()
          .map(edit -> edit.withText(edit.text().replace(reserved(), escapedMark())))
          .toList();
    }
    if (edits.stream()
        .noneMatch(edit -> edit.text().contains(separator) || edit.text().contains("\""))) {
      boolean exposesQuote =
          edits.get(0).start() == content.start()
              && Text.trim(TextEdit.splice(source, content, edits)).startsWith("\"");
      return exposesQuote ? null : edits;
    }
    if (!passage.equals(content) || content.of(source).contains("\"")) {
      return null;
    }
    List<TextEdit> quoted = new ArrayList<>();
    quoted.add(new TextEdit(content.start(), content.start(), "\""));
    edits.forEach(edit -> quoted.add(edit.withText(edit.text().replace("\"", "\"\""))));
    quoted.add(new TextEdit(content.end(), content.end(), "\""));
    return quoted;
  }
}

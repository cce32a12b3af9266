package dev.reword.documents.html;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes text into the value of an attribute.
 *
 * @param value its place in the source, without its quotes
 * @param quote empty if it has none; it then gets some where the new text needs them
 */
record HtmlAttributeWriter(Span value, String quote, HtmlWriter syntax) implements MarkupWriter {
  private static final String ONLY_WITHIN_QUOTES = " \t\n\r\f\"'=<>`";

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    if (syntax == HtmlWriter.EMBEDDED
        && changes.stream().anyMatch(change -> mayStartMarkdown(block, change))) {
      return null;
    }
    List<TextEdit> edits = new ArrayList<>(syntax.write(block, changes));
    if (syntax == HtmlWriter.EMBEDDED) {
      edits.replaceAll(edit -> edit.withText(withoutMarkdown(edit.text())));
    }
    if (quote.isEmpty()) {
      String written = TextEdit.splice(block.source(), value, edits);
      boolean needsQuotes =
          written.isEmpty() || Text.any(written, c -> ONLY_WITHIN_QUOTES.indexOf(c) >= 0);
      String quoted = '"' + written.replace("\"", "&quot;") + '"';
      return needsQuotes ? List.of(new TextEdit(value.start(), value.end(), quoted)) : edits;
    }
    String reference = quote.equals("'") ? "&#39;" : "&quot;";
    edits.replaceAll(edit -> edit.withText(edit.text().replace(quote, reference)));
    return edits;
  }

  /**
   * Markdown finds its blocks before its tags, so a line that is blank or starts a list ends one.
   */
  private static boolean mayStartMarkdown(Block block, BlockEdit change) {
    String text = block.text();
    int indent = Text.skipBack(text, change.start(), 0, c -> c == ' ' || c == '\t');
    return Text.before(text, indent) == '\n' && !Characters.isLetter(Text.at(change.text(), 0));
  }

  /** Cells, code spans and templates are also found before tags are. */
  private static String withoutMarkdown(String text) {
    return text.replace("|", "&#124;").replace("`", "&#96;").replace("{", "&#123;");
  }
}

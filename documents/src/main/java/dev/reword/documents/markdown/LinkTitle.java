package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The title of a link, an image or a definition, as a block of its own. */
final class LinkTitle {
  private LinkTitle() {}

  /**
   * Finds a title whose closing quote is the last thing before {@code end}.
   *
   * @return null if it is not there, as when a definition elsewhere gives it, or if it wraps
   */
  static @Nullable Block before(String source, int end, @Nullable String title) {
    int closer = Text.skipBack(source, end, 0, Characters::isSpace) - 1;
    int quote = Text.at(source, closer);
    if (title == null || title.isEmpty() || "\"')".indexOf(quote) < 0) {
      return null;
    }
    char opening = quote == ')' ? '(' : (char) quote;
    int opener = source.lastIndexOf(opening, closer - 1);
    while (Text.before(source, opener) == '\\') {
      opener = source.lastIndexOf(opening, opener - 1);
    }
    BlockBuilder block = new BlockBuilder(source);
    MarkdownText.add(source, new Span(opener + 1, closer), opener + 1, title, block);
    String special = "\\&|" + opening + (char) quote;
    return block.hasProse()
        ? block.build((titled, changes) -> write(titled, changes, special))
        : null;
  }

  private static @Nullable List<TextEdit> write(
      Block block, List<BlockEdit> changes, String special) {
    List<TextEdit> edits = new ArrayList<>();
    for (TextEdit edit : EditPlacement.of(block, changes)) {
      StringBuilder escaped = new StringBuilder();
      for (char c : edit.text().toCharArray()) {
        if (Characters.isLineBreak(c) || c == '{') {
          return null;
        }
        escaped.append(special.indexOf(c) >= 0 ? "\\" : "").append(c);
      }
      edits.add(edit.withText(escaped.toString()));
    }
    return edits;
  }
}

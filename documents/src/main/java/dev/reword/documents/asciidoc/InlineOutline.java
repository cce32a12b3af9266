package dev.reword.documents.asciidoc;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.text.Text;
import dev.reword.documents.outline.OutlineCollector;

/** Adds the inline markup of passages to an outline. */
record InlineOutline(String source, OutlineCollector outline, boolean includesAlt) {
  /** Adds a passage whose content starts at {@code shift} in the source. */
  void add(InlineContent content, int shift) {
    for (QuotedText.Pair pair : content.pairs()) {
      int start = pair.opener().start() + shift;
      String opener = source.substring(start, pair.opener().end() + shift);
      String roles = opener.substring(0, opener.lastIndexOf(']') + 1).replaceAll("[\\[\\].]", " ");
      outline.add(nameOf(opener, roles), roles, start, pair.closer().end() + shift);
    }
    for (MarkupElement element : content.macroText().elements()) {
      int start = element.start() + shift;
      int end = element.end() + shift;
      outline.add(element.name(), start, end);
      if (!includesAlt && element.name().equals(MarkupElement.ALT)) {
        BlockBuilder block = new BlockBuilder(source);
        block.addDecoded(source.substring(start, end), start, end);
        outline.addOtherText(block);
      }
    }
  }

  private static String nameOf(String opener, String roles) {
    return switch (Text.before(opener, opener.length())) {
      case '*' -> "strong";
      case '#' -> roles.isEmpty() ? "mark" : "span";
      default -> "em";
    };
  }
}

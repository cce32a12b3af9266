package dev.reword.documents.odt;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.text.Span;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects one paragraph as it is shown. Whitespace that is written out counts as one space, also
 * across tags, and as none at the start. For one thread.
 */
final class OdtParagraph {
  private static final Pattern WHITESPACE =
      Pattern.compile("(?:[ \\t\\r\\n]++|&#(?:0*+(?:9|10|13|32)|x0*+(?:[9aAdD]|20));)++");

  private final String source;
  private final BlockBuilder block;
  private final SpacingElements spacing;

  /** By where a space ends, the whitespace behind later tags that this space keeps from showing. */
  private final Map<Integer, List<Span>> hidden = new HashMap<>();

  private boolean isAtStart = true;

  /** Where the source of the last character ends, if that is written-out whitespace; else -1. */
  private int spaceEnd = -1;

  OdtParagraph(String source, SpacingElements spacing) {
    this.spacing = spacing;
    this.source = source;
    this.block = new BlockBuilder(source);
  }

  /** A stretch of a paragraph's source, such that it reads the same at the start of another. */
  static String withSpacesKept(String xml, SpacingElements spacing) {
    return WHITESPACE
        .matcher(xml)
        .replaceAll(
            gap ->
                gap.start() == 0 || gap.end() == xml.length()
                    ? Matcher.quoteReplacement(spacing.space())
                    : "$0");
  }

  /** For marking what has been added. */
  BlockBuilder block() {
    return block;
  }

  void addText(int start, int end) {
    int copied = start;
    for (Matcher gap = WHITESPACE.matcher(source).region(start, end); gap.find(); ) {
      boolean readsAsWritten =
          gap.end() == gap.start() + 1
              && source.charAt(gap.start()) == ' '
              && gap.start() > start
              && gap.end() < end;
      if (!readsAsWritten) {
        addWords(copied, gap.start());
        addWhitespace(gap.start(), gap.end());
        copied = gap.end();
      }
    }
    addWords(copied, end);
  }

  private void addWords(int start, int end) {
    if (start < end) {
      block.addSource(start, end, XmlText.decodings(source, start, end));
      endWhitespace();
    }
  }

  private void addWhitespace(int start, int end) {
    if (spaceEnd >= 0) {
      hidden.computeIfAbsent(spaceEnd, key -> new ArrayList<>()).add(new Span(start, end));
    } else if (!isAtStart) {
      block.addDecoded(" ", start, end);
      spaceEnd = end;
    }
  }

  /** Adds an element that stands for a tab or for spaces. */
  void addSpacing(String text, int start, int end) {
    block.addDecoded(text, start, end);
    endWhitespace();
  }

  void addBreak() {
    block.addBreak(' ');
    endWhitespace();
  }

  void addObject() {
    block.addObject();
    endWhitespace();
  }

  /** Lets the next whitespace show, as it does behind a comment. */
  void endWhitespace() {
    isAtStart = false;
    spaceEnd = -1;
  }

  Block build() {
    return block.build(new OdtParagraphWriter(spacing, hidden));
  }
}

package dev.reword.editor;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.DocumentFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The blocks around a place in a document, read by themselves, so that trying an edit out costs
 * little however long the document is. Offsets count from {@code start}.
 */
record DocumentExcerpt(DocumentFormat format, int start, String text, Document document) {
  private static final int MARGIN = 4000;

  /** The border of a simple table of reStructuredText, and the blank line after its last one. */
  private static final Pattern TABLE_BORDER =
      Pattern.compile("\\n=+(?: +=+)+ *(\\r?\\n *\\r?\\n|\\s*\\z)?");

  /** The excerpt around prose of a source that has no byte order mark. */
  static DocumentExcerpt around(String source, int offset, DocumentFormat format) {
    int start = Math.max(0, offset - MARGIN);
    while (start > 0 && !opensBlock(source, start, format)) {
      start--;
    }
    int end = Math.min(source.length(), offset + MARGIN);
    while (end < source.length() && !opensBlock(source, end, format)) {
      end++;
    }
    DocumentExcerpt excerpt = read(format, start, source.substring(start, end));
    // A cut within code turns code and prose around, and one within a table hides the table.
    boolean isCutWell =
        excerpt.hasProseIn(new Span(offset - start, offset - start + 1))
            && !(format == DocumentFormat.RST && startsInTable(source, start));
    return isCutWell || excerpt.text.length() == source.length()
        ? excerpt
        : read(format, 0, source);
  }

  private static boolean opensBlock(String source, int at, DocumentFormat format) {
    if (source.charAt(at - 1) != '\n') {
      return false;
    }
    if (format == DocumentFormat.HTML) {
      return source.startsWith("<", Text.skip(source, at, source.length(), Characters::isBlank));
    }
    return !Characters.isSpace(source.charAt(at))
        && (source.startsWith("\n\n", at - 2) || source.startsWith("\n\r\n", at - 3));
  }

  private static boolean startsInTable(String source, int start) {
    Matcher border = TABLE_BORDER.matcher(source);
    return border.find(Math.max(0, start - 1)) && border.group(1) != null;
  }

  private static DocumentExcerpt read(DocumentFormat format, int start, String text) {
    return new DocumentExcerpt(
        format, start, text, format.reader().including(Set.of(ExtraText.OUTLINE)).read(text));
  }

  DocumentExcerpt edited(TextEdit edit) {
    return read(format, start, TextEdit.splice(text, List.of(edit)));
  }

  /** Whether a block overlaps a stretch. */
  boolean hasProseIn(Span span) {
    return document.blocks().stream()
        .filter(block -> !block.text().isEmpty())
        .anyMatch(
            block ->
                block.map().sourceStart(0) < span.end()
                    && block.map().sourceEnd(block.text().length()) > span.start());
  }

  /** The elements that hold a character, and whose names fit a regex. */
  Stream<MarkupElement> elementsAt(int offset, String names) {
    return document.outline().elements().stream()
        .filter(element -> element.start() <= offset && offset < element.end())
        .filter(element -> element.name().matches(names));
  }

  boolean isWithin(int offset, String names) {
    return elementsAt(offset, names).findAny().isPresent();
  }

  /** The elements and the prose in order, without their places: what a comment must not change. */
  List<String> structure() {
    List<String> structure = new ArrayList<>();
    document.outline().elements().stream()
        .sorted(
            Comparator.comparingInt(MarkupElement::start)
                .thenComparingInt(element -> -element.end()))
        .forEach(element -> structure.add(element.name() + "." + element.classes()));
    Stream.concat(document.blocks().stream(), document.outline().otherText().stream())
        .map(DocumentExcerpt::wordsOf)
        .filter(words -> !words.isEmpty())
        .forEach(structure::add);
    return structure;
  }

  /** A comment leaves a mark in the text of its block, which no reader sees. */
  private static String wordsOf(Block block) {
    return block.text().replaceAll("[\\s\\uFFFC]+", " ").strip();
  }
}

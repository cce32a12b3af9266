package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The source in which constructs look for their ends, which may lie in a later block. Searches are
 * remembered, so that countless openers without a closer cost one pass. For one thread.
 */
final class MarkdownSource {
  private static final int SEARCHES_PER_CHARACTER = 16;
  private static final int BASE_SEARCH = 1_000_000;

  final String text;
  final boolean isMdx;

  private final Map<String, Span> searched = new HashMap<>();
  private Span line = new Span(0, -1);
  private Span paragraph = new Span(0, -1);
  private long searchLeft;
  private @Nullable TemplatePairs templatePairs;

  MarkdownSource(String text, boolean isMdx) {
    this.text = text;
    this.isMdx = isMdx;
    searchLeft = BASE_SEARCH + (long) SEARCHES_PER_CHARACTER * text.length();
  }

  int at(int offset) {
    return Text.at(text, offset);
  }

  int before(int offset) {
    return Text.before(text, offset);
  }

  boolean has(String expected, int offset) {
    return text.startsWith(expected, offset);
  }

  /** Where a pattern ends that starts at {@code offset} and stays in its line; -1 if none does. */
  int endOf(LazyPattern pattern, int offset) {
    Matcher matcher = pattern.matcher(text).region(offset, lineEnd(offset));
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  /** The first occurrence from {@code from} on, or the length of the text. */
  int find(String sought, int from) {
    Span last = searched.get(sought);
    if (last == null || !holds(last, from)) {
      int found = text.indexOf(sought, from);
      last = new Span(from, found < 0 ? text.length() : found);
      searched.put(sought, last);
    }
    return last.end();
  }

  /** The end of the first closer from {@code from} on, if that starts before a limit; else -1. */
  int endOfCloser(String closer, int from, int limit) {
    int found = find(closer, from);
    return found < limit ? found + closer.length() : -1;
  }

  int lineEnd(int offset) {
    if (!holds(line, offset)) {
      line = new Span(offset, Lines.endOfLine(text, offset));
    }
    return line.end();
  }

  /** Where the line after that of {@code offset} starts. */
  int nextLine(int offset) {
    return Lines.afterBreak(text, lineEnd(offset));
  }

  /** Where the text of a line starts, past its indentation and the marks of a quote. */
  int textStart(int lineStart) {
    return Text.skip(text, lineStart, text.length(), MarkdownSource::isMargin);
  }

  /** The end of the last line before a blank one. */
  int paragraphEnd(int offset) {
    if (!holds(paragraph, offset)) {
      int end = lineEnd(offset);
      while (end < text.length() && !isBlankLine(nextLine(end))) {
        end = lineEnd(nextLine(end));
      }
      paragraph = new Span(offset, end);
    }
    return paragraph.end();
  }

  /** How far a construct may reach: one that opens its line may hold blank lines. */
  int reachOf(int start) {
    return opensLine(start) ? text.length() : paragraphEnd(start);
  }

  boolean opensLine(int offset) {
    int start = Text.skipBack(text, offset, 0, MarkdownSource::isMargin);
    return start == 0 || Characters.isLineBreak(before(start));
  }

  /** Whether only spaces follow on the line. */
  boolean endsLine(int offset) {
    int end = Text.skip(text, offset, text.length(), Characters::isBlank);
    return end == text.length() || Characters.isLineBreak(at(end));
  }

  boolean isBlankLine(int lineStart) {
    int start = textStart(lineStart);
    // A lone > also closes a tag that is written over several lines.
    return endsLine(start) && !(before(start) == '>' && endsTagLine(lineStart));
  }

  private boolean endsTagLine(int lineStart) {
    int last = before(Text.skipBack(text, lineStart, 0, Characters::isSpace));
    return last == '"' || last == '}';
  }

  /**
   * Counts a search that cannot be remembered and has failed. Returns false once such searches have
   * gone over the text many times; the caller then leaves the rest of the paragraph alone.
   */
  boolean maySearchOn(int charactersInVain) {
    searchLeft -= charactersInVain;
    return searchLeft > 0;
  }

  TemplatePairs templatePairs() {
    if (templatePairs == null) {
      templatePairs = new TemplatePairs(text);
    }
    return templatePairs;
  }

  private static boolean holds(Span span, int offset) {
    return span.start() <= offset && offset <= span.end();
  }

  private static boolean isMargin(int c) {
    return c == ' ' || c == '\t' || c == '>';
  }
}

package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Span;
import java.util.regex.Matcher;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockParser;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A line on which a block may start, past the marks of its containers. Offsets are the source's.
 */
record OpeningLine(
    MarkdownSource source, FoundSyntax found, ParserState state, MatchedBlockParser matched) {
  static final int CODE_INDENT = 4;

  /** Where its text starts. */
  int start() {
    return lineStart() + state.getNextNonSpaceIndex();
  }

  int end() {
    return lineStart() + length();
  }

  int indent() {
    return state.getIndent();
  }

  /** Whether it goes on with a paragraph, unless a block starts. */
  boolean followsParagraph() {
    return state.getActiveBlockParser().getBlock() instanceof Paragraph;
  }

  /** A matcher for which its whole text fits the pattern; else null. */
  @Nullable Matcher matching(LazyPattern pattern) {
    Matcher matcher = pattern.matcher(source.text).region(start(), end());
    return matcher.matches() ? matcher : null;
  }

  /** Starts a block that takes the source up to an offset, on this line or a later one. */
  BlockStart verbatimTo(int end) {
    return verbatimTo(end, null);
  }

  /** The same, with a title on this line. */
  BlockStart verbatimTo(int end, @Nullable Span title) {
    found.markup().add(new Span(start(), end));
    if (end > end()) {
      // The block ends early where a line leaves the list or quote around it.
      found.protect(end(), end);
    }
    return BlockStart.of(new VerbatimBlockParser(end, part(title)))
        .atIndex(Math.min(length(), end - lineStart()));
  }

  /** Starts a block that takes this line whole. */
  BlockStart opening(BlockParser parser) {
    found.markup().add(new Span(start(), end()));
    return BlockStart.of(parser).atIndex(length());
  }

  /** A stretch of it for the inline parser; null for none. */
  @Nullable SourceLine part(@Nullable Span span) {
    return span == null || span.length() <= 0
        ? null
        : state.getLine().substring(span.start() - lineStart(), span.end() - lineStart());
  }

  /** Where a group of a matcher stands; null if it has no part in the match. */
  static @Nullable Span spanOf(Matcher matcher, String group) {
    return matcher.start(group) < 0 ? null : new Span(matcher.start(group), matcher.end(group));
  }

  int lineStart() {
    return SiteBlockParser.lineStart(state);
  }

  private int length() {
    return state.getLine().getContent().length();
  }
}

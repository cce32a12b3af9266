package dev.reword.documents.markdown.syntax;

import java.util.HashSet;
import java.util.Set;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Hands the parser's place in a paragraph to the inline constructs, as a place in the source. */
final class InlineConstructParser implements InlineContentParserFactory, InlineContentParser {
  private final InlineConstructs constructs;
  private final MarkdownSource source;
  private final FoundSyntax found;
  private final Set<Character> triggers;

  InlineConstructParser(InlineConstructs constructs, MarkdownSource source, FoundSyntax found) {
    this.constructs = constructs;
    this.source = source;
    this.found = found;
    // A backtick in markup that has started in an earlier block must not open a code span.
    triggers = new HashSet<>(constructs.triggers());
    triggers.add('`');
  }

  @Override
  public Set<Character> getTriggerCharacters() {
    return triggers;
  }

  @Override
  public InlineContentParser create() {
    return this;
  }

  @Override
  public @Nullable ParsedInline tryParse(InlineParserState state) {
    Scanner scanner = state.scanner();
    if (scanner.peek() == '`' && !found.hasSkipped()) {
      return ParsedInline.none();
    }
    int start = ScannerOffsets.of(scanner);
    if (start < 0) {
      return ParsedInline.none();
    }
    SiteMarkup rest = SiteMarkup.object(start, found.endOfSkipped(start));
    SiteMarkup markup = rest != null ? rest : constructs.recognise(source, start);
    if (markup == null) {
      return ParsedInline.none();
    }
    int takenEnd = ScannerOffsets.advance(scanner, start, markup.end());
    if (rest == null) {
      found.add(markup, takenEnd);
    }
    return ParsedInline.of(new SiteMarkupNode(markup), scanner.position());
  }
}

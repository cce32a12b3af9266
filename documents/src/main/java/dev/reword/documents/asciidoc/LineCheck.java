package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.Passage.Kind;
import dev.reword.documents.asciidoc.Passage.Trait;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Tells whether the lines of an edited passage are still what they were to the block parser. */
final class LineCheck {
  private final String source;
  private final Passage passage;
  private final String prefix;
  private final String suffix;
  private final String original;

  LineCheck(String source, Passage passage) {
    this.source = source;
    this.passage = passage;
    this.prefix = source.substring(passage.lines().start(), passage.content().start());
    this.suffix = source.substring(passage.content().end(), passage.lines().end());
    this.original = passage.lines().of(source);
  }

  /** Whether the passage's first line would be a title if it had the length of the next. */
  static boolean mayBecomeTitle(String source, Passage passage) {
    if (!passage.is(Trait.AT_SECTION_LEVEL)) {
      return false;
    }
    Span lines = passage.lines();
    int firstEnd = Text.skip(source, lines.start(), lines.end(), c -> !Characters.isLineBreak(c));
    return LineSyntax.isUnderline(source, lineAfter(source, firstEnd));
  }

  /** The line after the one whose text ends at {@code end}; a blank one if a cell follows there. */
  static AsciidocLine lineAfter(String source, int end) {
    int lineBreak = Text.skip(source, end, source.length(), LineSyntax::isBlank);
    int start = Lines.afterBreak(source, lineBreak);
    return LineSyntax.read(
        source, start, start == lineBreak ? start : Lines.endOfLine(source, start));
  }

  boolean accepts(String content) {

    if (Text.isBlank(content)) {
      return passage.is(Trait.MAY_BE_EMPTY) || isWholeParagraph();
    }
    if (content.stripLeading().startsWith("+") && !content.startsWith("+")) {
      // The blanks before a text are dropped, and a hard break needs one.
      return false;
    }
    if (passage.kind() == Kind.TERM && content.startsWith("[") && !original.startsWith("[")) {
      // The description is edited apart, and may come to end with a bracket.
      return false;
    }
    String edited = prefix + content + suffix;
    List<AsciidocLine> before = linesOf(original);
    List<AsciidocLine> after = linesOf(edited);
    return (!passage.is(Trait.FIXED_LINES) || before.size() == after.size())
        && keepsFirstLine(before.get(0), after.get(0), content)
        && addsNoMarkup(before, after)
        && !becomesTitle(edited)
        && (passage.kind() == Kind.INLINE_ONLY || terms(edited) <= terms(original))
        && passage.enclosure().cells().stream()
            .allMatch(cell -> cell.keepsNextSeparator(source, passage.content(), content));
  }

  /** Such a paragraph can go, since no title, attribute or plus would pass to the next block. */
  private boolean isWholeParagraph() {
    int start = passage.content().start();
    String above = source.substring(Text.skipBack(source, start, 0, Characters::isSpace), start);
    return passage.kind() == Kind.PARAGRAPH
        && passage.is(Trait.STANDS_ALONE)
        && prefix.isEmpty()
        && (above.length() == start || Lines.breaksIn(above) > 1);
  }

  private List<AsciidocLine> linesOf(String text) {
    List<AsciidocLine> lines = AsciidocLine.allIn(text, 0, text.length());
    for (int i = 1; i < lines.size() && passage.enclosure().quotes() > 0; i++) {
      AsciidocLine line = lines.get(i);
      int start = passage.enclosure().afterQuoteMarks(text, line.start());
      lines.set(i, LineSyntax.read(text, Math.min(start, line.end()), line.end()));
    }
    return lines;
  }

  private boolean keepsFirstLine(AsciidocLine before, AsciidocLine after, String content) {
    if (passage.kind() == Kind.INLINE_ONLY) {
      return after.kind() == before.kind()
          || !(after.kind().isPreprocessed() || after.kind().endsParagraph());
    }
    if (passage.kind() == Kind.MACRO) {
      return after.kind() == LineKind.MACRO;
    }
    boolean keepsEnd =
        (passage.kind() != Kind.TERM && passage.kind() != Kind.TITLE)
            || after.textEnd() == prefix.length() + content.stripTrailing().length();
    boolean keepsLetters =
        passage.kind() != Kind.UNDERLINED_TITLE
            || (!content.startsWith(".") && Text.any(content, Characters::isLetterOrDigit));
    // More blanks after a marker change nothing, but a second marker does.
    int indentation = Text.skip(content, 0, content.length(), LineSyntax::isBlank);
    boolean keepsStart =
        after.textStart() == before.textStart()
            || after.textStart() == before.textStart() + indentation;
    return after.kind() == before.kind()
        && keepsStart
        && keepsEnd
        && keepsLetters
        && !Characters.isLineBreak(Text.at(content, indentation));
  }

  private static boolean addsNoMarkup(List<AsciidocLine> before, List<AsciidocLine> after) {
    Map<LineKind, Integer> surplus = new EnumMap<>(LineKind.class);
    after.stream().skip(1).forEach(line -> surplus.merge(line.kind(), 1, Integer::sum));
    before.stream().skip(1).forEach(line -> surplus.merge(line.kind(), -1, Integer::sum));
    surplus.remove(LineKind.PLAIN);
    surplus.remove(LineKind.INDENTED);
    return surplus.values().stream().allMatch(count -> count <= 0);
  }

  private boolean becomesTitle(String edited) {
    if (!passage.is(Trait.AT_SECTION_LEVEL)) {
      return false;
    }
    String withNext = edited + "\n" + lineAfter(source, passage.lines().end()).of(source);
    AsciidocLine first = LineSyntax.read(withNext, 0, Lines.endOfLine(withNext, 0));
    return LineSyntax.isUnderlined(withNext, first, lineAfter(withNext, first.end()));
  }

  /** In a description list, any line with a term's delimiter is the next term. */
  private static int terms(String text) {
    int count = 0;
    for (int at = 2; at <= text.length(); at++) {
      boolean endsWord = at == text.length() || Characters.isSpace(text.charAt(at));
      count += endsWord && LineSyntax.endsTerm(text, at) ? 1 : 0;
    }
    return count;
  }
}

package dev.reword.documents.frontmatter;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A string of YAML or TOML. New text is escaped in it, and it gets double quotes where its own
 * style cannot hold that text.
 *
 * @param text where it stands, without its quotes
 */
record FrontMatterValue(String source, Style style, Span text) implements MarkupWriter {
  /** How a string is written. */
  enum Style {
    PLAIN(0),
    /** A block scalar of YAML, after {@code |} or {@code >}. */
    INDENTED(0),
    SINGLE_QUOTED(1),
    DOUBLE_QUOTED(1),
    /** Single quotes in TOML, which has no escapes there. */
    LITERAL(1),
    MULTILINE_LITERAL(3);

    private final int quoteLength;

    Style(int quoteLength) {
      this.quoteLength = quoteLength;
    }
  }

  /** What YAML reads as a mark, a comment or a value of another type, if it has no quotes. */
  private static final Pattern NOT_PLAIN =
      Pattern.compile(
          "(?is)\\A(?:[-?:,\\[\\]{}#&*!|>'\"%@`\\s]|(?:[-+.0-9:_ex]*+|~|null|true|false|yes|no|on|off|y|n)\\z)|:\\s|\\s#|[:\\s]\\z");

  private static final Pattern COMMENT = Pattern.compile("[ \\t]#|[\\r\\n]#");

  /** The string that starts at an offset; null if the value is of another kind. */
  static @Nullable FrontMatterValue at(String source, int start, int limit, boolean isToml) {
    int first =
        isToml
            ? start
            : Text.skip(source, start, endOfIndented(source, start, limit), Characters::isSpace);
    int c = Text.at(source, first);
    if (c == '"' || c == '\'') {
      return quoted(source, first, limit, isToml);
    }
    if (isToml) {
      return null;
    }
    int end = endOfIndented(source, first, limit);
    if (c == '|' || c == '>') {
      int body = Text.skip(source, Lines.endOfLine(source, first), end, Characters::isSpace);
      return new FrontMatterValue(source, Style.INDENTED, new Span(Math.min(body, end), end));
    }
    Matcher comment = COMMENT.matcher(source).region(first, end);
    Span text =
        new Span(
            first,
            Text.skipBack(
                source, comment.find() ? comment.start() : end, first, Characters::isSpace));
    return NOT_PLAIN.matcher(text.of(source)).find()
        ? null
        : new FrontMatterValue(source, Style.PLAIN, text);
  }

  private static @Nullable FrontMatterValue quoted(
      String source, int start, int limit, boolean isToml) {
    String mark = source.substring(start, start + 1);
    String quote = isToml && source.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    Style style = Style.DOUBLE_QUOTED;
    if (mark.equals("'")) {
      style =
          !isToml
              ? Style.SINGLE_QUOTED
              : quote.length() > 1 ? Style.MULTILINE_LITERAL : Style.LITERAL;
    }
    for (int at = start + quote.length(); at < limit; at++) {
      if (startsEscape(source, at, style)) {
        at++;
      } else if (source.startsWith(quote, at)) {
        return new FrontMatterValue(source, style, new Span(start + quote.length(), at));
      }
    }
    return null;
  }

  private static boolean startsEscape(String source, int at, Style style) {
    return (style == Style.DOUBLE_QUOTED && source.charAt(at) == '\\')
        || (style == Style.SINGLE_QUOTED && source.startsWith("''", at));
  }

  /** The end of the line of an offset, or of the last indented line below it. */
  private static int endOfIndented(String source, int offset, int limit) {
    int end = Lines.endOfLine(source, offset);
    for (int line = Lines.afterBreak(source, end);
        line < limit && Characters.isSpace(source.charAt(line)); ) {
      int lineEnd = Lines.endOfLine(source, line);
      end = Text.skip(source, line, lineEnd, Characters::isSpace) < lineEnd ? lineEnd : end;
      line = Lines.afterBreak(source, lineEnd);
    }
    return end;
  }

  /** Null if it has no prose. */
  @Nullable Block block() {
    BlockBuilder block = new BlockBuilder(source);
    for (int at = text.start(); at < text.end(); ) {
      at = addNext(at, block);
    }
    return block.hasProse() ? block.build(this) : null;
  }

  private int addNext(int at, BlockBuilder block) {
    if (Characters.isLineBreak(source.charAt(at))) {
      int end = Text.skip(source, at, text.end(), Characters::isSpace);
      if (Lines.breaksIn(source.substring(at, end)) > 1) {
        block.addBreak(' ');
      } else {
        block.addDecoded("\n", at, end);
      }
      return end;
    }
    if (!startsEscape(source, at, style)) {
      block.addDecoded(source.substring(at, at + 1), at, at + 1);
      return at + 1;
    }
    char escaped = source.charAt(at + 1);
    if ("\"'\\/".indexOf(escaped) >= 0) {
      block.addDecoded(String.valueOf(escaped), at, at + 2);
      return at + 2;
    }
    // A word that is written with a character's number in it is left alone.
    boolean isNumbered = "xuU".indexOf(escaped) >= 0;
    block.mark(
        isNumbered
            ? block.length()
                - (at - Text.skipBack(source, at, at - block.length(), Characters::isLetter))
            : block.length(),
        Zone.OPAQUE);
    block.addBreak(' ');
    return isNumbered ? Text.skip(source, at + 2, text.end(), Characters::isLetterOrDigit) : at + 2;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    List<TextEdit> edits = new ArrayList<>(EditPlacement.of(block, changes));
    if (edits.stream().anyMatch(edit -> Text.any(edit.text(), c -> c < ' '))) {
      return null;
    }
    String after = TextEdit.splice(source, text, edits);
    return switch (style) {
      case DOUBLE_QUOTED ->
          edits.stream().map(edit -> edit.withText(escaped(edit.text()))).toList();
      case SINGLE_QUOTED ->
          edits.stream().map(edit -> edit.withText(edit.text().replace("'", "''"))).toList();
      case PLAIN -> NOT_PLAIN.matcher(after).find() ? inDoubleQuotes(after) : edits;
      case LITERAL -> after.contains("'") ? inDoubleQuotes(after) : edits;
      case MULTILINE_LITERAL -> after.contains("'''") || after.endsWith("'") ? null : edits;
      // The first line sets the indentation of all.
      case INDENTED -> Characters.isSpace(Text.at(after, 0)) ? null : edits;
    };
  }

  private List<TextEdit> inDoubleQuotes(String value) {
    return List.of(
        new TextEdit(
            text.start() - style.quoteLength,
            text.end() + style.quoteLength,
            '"' + escaped(value) + '"'));
  }

  private static String escaped(String value) {
    return value.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}

package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The ways to write new text, from the one that shows least in the source to the most. */
enum AsciidocEscaping {
  NOTHING,
  /** A backslash before what would become a symbol, and built-in attributes for marks. */
  NAMED_MARKS,
  /** Quotes around the value of the attribute that the text lies in. */
  QUOTED_VALUE,
  /** An empty attribute before the text, so that no line starts with it or with what follows. */
  GUARD_BEFORE,
  /** The same after it, so that it joins nothing that follows. */
  GUARD_AFTER,
  /** A passthrough around each word's marks. */
  PASSTHROUGH,
  EVERYTHING;

  /** Some source, and the text that a block has for it. An escape reads as an object. */
  record Escaped(String source, String reads) {}

  private static final String EMPTY = "{empty}";

  private static final String OBJECT = String.valueOf(Characters.OBJECT);

  private static final Map<Character, String> NAMES =
      Map.of('*', "{asterisk}", '+', "{plus}", '`', "{backtick}", '^', "{caret}", '~', "{tilde}");

  /** Whether it works where no substitutions apply. */
  boolean isPlain() {
    return this == NOTHING || this == QUOTED_VALUE;
  }

  /**
   * AsciiDoc.py lacks the short form of the macro {@code pass:}, which {@code avoidsMacro} is for.
   */
  Escaped escape(String text, boolean avoidsMacro) {
    return switch (this) {
      case NOTHING, QUOTED_VALUE -> new Escaped(text, text);
      case NAMED_MARKS -> withNamedMarks(text);
      case GUARD_BEFORE -> new Escaped(EMPTY + text, OBJECT + text);
      case GUARD_AFTER -> new Escaped(text + EMPTY, text + OBJECT);
      case PASSTHROUGH -> withPassthroughs(text, avoidsMacro);
      case EVERYTHING -> {
        Escaped inner = withPassthroughs(text, avoidsMacro);
        yield new Escaped(EMPTY + inner.source + EMPTY, OBJECT + inner.reads + OBJECT);
      }
    };
  }

  /**
   * Whether the guards in a stretch of edited text serve. A guard is gone before macros, symbols
   * and hard breaks are looked for, so it cannot keep their marks apart.
   */
  static boolean guardsHold(String edited, Span stretch) {
    String text = stretch.of(edited);
    for (int at = text.indexOf(EMPTY); at >= 0; at = text.indexOf(EMPTY, at + 1)) {
      int before = Text.before(edited, stretch.start() + at);
      int after = Text.at(edited, stretch.start() + at + EMPTY.length());
      boolean joinsMarks =
          Characters.isAsciiPunctuation(before) && Characters.isAsciiPunctuation(after);
      if (joinsMarks
          || ":&(<+".indexOf(before) >= 0
          || (before != Characters.NONE && ":[+".indexOf(after) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private static Escaped withNamedMarks(String text) {
    String source = text;
    String reads = text;
    for (Map.Entry<Character, String> name : NAMES.entrySet()) {
      source = source.replace(name.getKey().toString(), name.getValue());
      reads = reads.replace(name.getKey(), Characters.OBJECT);
    }
    for (Map.Entry<String, String> symbol : InlineReferences.SYMBOLS) {
      source = source.replace(symbol.getKey(), "\\" + symbol.getKey());
    }
    return new Escaped(source, reads);
  }

  /** Only the marks are wrapped, so that the words stay prose for later rules. */
  private static Escaped withPassthroughs(String text, boolean avoidsMacro) {
    List<TextEdit> inSource = new ArrayList<>();
    List<TextEdit> inText = new ArrayList<>();
    for (Span marks : Text.stretches(text, Characters::isAsciiPunctuation)) {
      if (!isInsideWord(text, marks)) {
        inSource.add(
            new TextEdit(marks.start(), marks.end(), passthrough(marks.of(text), avoidsMacro)));
        inText.add(new TextEdit(marks.start(), marks.end(), OBJECT));
      }
    }
    return new Escaped(TextEdit.splice(text, inSource), TextEdit.splice(text, inText));
  }

  private static boolean isInsideWord(String text, Span marks) {
    return marks.length() == 1
        && "'-._/".indexOf(text.charAt(marks.start())) >= 0
        && Characters.isLetterOrDigit(Text.before(text, marks.start()))
        && Characters.isLetterOrDigit(Text.at(text, marks.end()));
  }

  /** A plus could pair up with one outside, and a backslash would escape the macro's bracket. */
  private static String passthrough(String marks, boolean avoidsMacro) {
    StringBuilder source = new StringBuilder();
    for (int at = 0; at < marks.length(); ) {
      int end = Text.skip(marks, at, marks.length(), c -> c != '+' && c != '\\');
      String plain = marks.substring(at, end);
      if (plain.isEmpty()) {
        source.append(marks.charAt(at) == '+' ? "{plus}" : "$$\\$$");
      } else if (avoidsMacro && !plain.contains("$")) {
        source.append("$$").append(plain).append("$$");
      } else {
        source.append("pass:c[").append(plain.replace("]", "\\]")).append(']');
      }
      at = Math.max(end, at + 1);
    }
    return source.toString();
  }

  /** Next to a straight quote, a backtick is half of a curved one to Asciidoctor, and no code. */
  static boolean quotesBacktick(String text, Span written) {
    IntPredicate isQuote = c -> c == '\'' || c == '"';
    return written.length() > 0
        && ((Text.before(text, written.start()) == '`'
                && isQuote.test(text.charAt(written.start())))
            || (Text.at(text, written.end()) == '`'
                && isQuote.test(text.charAt(written.end() - 1))));
  }
}

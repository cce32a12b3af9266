package dev.reword.documents.asciidoc;

import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.MaskedText.Role;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Finds attribute references, character references and the symbols that are typed as ASCII. */
final class InlineReferences {
  /** What Asciidoctor makes of some marks. Its dashes, dots and apostrophes read as typed. */
  static final List<Map.Entry<String, String>> SYMBOLS =
      List.of(
          Map.entry("(C)", "©"),
          Map.entry("(R)", "®"),
          Map.entry("(TM)", "™"),
          Map.entry("`'", "’"),
          Map.entry("->", "→"),
          Map.entry("=>", "⇒"),
          Map.entry("<-", "←"),
          Map.entry("<=", "⇐"));

  /** The built-in attributes that stand for characters. */
  private static final Set<String> CHARACTERS =
      Text.wordSet(
          "startsb endsb vbar caret asterisk tilde plus backslash backtick blank empty sp"
              + " two-colons two-semicolons nbsp deg zwsp quot apos lsquo rsquo ldquo rdquo wj"
              + " brvbar pp cpp amp lt gt");

  /** Attributes are filled in before symbols are made, so these two are one. */
  private static final String APOSTROPHE = "{backtick}'";

  private static final Pattern CHARACTER_REFERENCE =
      Pattern.compile("&(?:[a-zA-Z]{2,32}\\d{0,2}|#\\d{2,6}|#x\\p{XDigit}{2,5});");

  private final MaskedText text;
  private final String raw;

  InlineReferences(MaskedText text) {
    this.text = text;
    this.raw = text.raw();
  }

  /** Whether a reference starts at {@code brace} whose value may be anything. */
  static boolean namesOwnAttribute(String raw, int brace) {
    int end = Text.skip(raw, brace + 1, raw.length(), LineSyntax::isNameCharacter);
    return LineSyntax.isWord(Text.at(raw, brace + 1))
        && raw.startsWith("}", end)
        && !CHARACTERS.contains(raw.substring(brace + 1, end));
  }

  void mark(MacroText macroText) {
    markTemplateTags("{{", "}}");
    markTemplateTags("{%", "%}");
    for (int at = text.indexOf(APOSTROPHE, 0); at >= 0; at = text.indexOf(APOSTROPHE, at + 1)) {
      text.take(at, at + APOSTROPHE.length(), Role.OBJECT);
    }
    markAttributes(macroText);
    markEscapedTypography();
    for (Map.Entry<String, String> symbol : SYMBOLS) {
      markSymbol(symbol.getKey(), symbol.getValue());
    }
    markCharacterReferences();
  }

  /** Jekyll and Hugo also take AsciiDoc, and fill their tags in. */
  private void markTemplateTags(String opener, String closer) {
    for (int start = text.indexOf(opener, 0); start >= 0; ) {
      int close = text.indexOf(closer, start + opener.length());
      if (close < 0) {
        return;
      }
      text.take(start, close + closer.length(), Role.OBJECT);
      start = text.indexOf(opener, close);
    }
  }

  private void markAttributes(MacroText macroText) {
    OffsetScanner closers = text.scanner(at -> raw.charAt(at) == '}' || text.at(at) == '\n');
    int floor = 0;
    for (int start = text.indexOf("{", 0); start >= 0; ) {
      int nameEnd = Text.skip(raw, start + 1, raw.length(), LineSyntax::isNameCharacter);
      // Counters have arguments, and AsciiDoc.py has defaults and conditions.
      boolean isNamed =
          LineSyntax.isWord(Text.at(raw, start + 1))
              && "}\\:=?!#%@$".indexOf(Text.at(raw, nameEnd)) >= 0;
      int end = isNamed ? closers.from(nameEnd) + 1 : 0;
      if (Text.before(raw, end) == '}') {
        Span word =
            namesOwnAttribute(raw, start)
                ? wordAround(start, end, floor)
                : new Span(text.withEscape(start), end);
        if (word.end() > end) {
          macroText.addBareAddress(word, /* isLive= */ false);
        }
        text.take(word.start(), word.end(), Role.CODE);
        floor = word.end();
      }
      start = text.indexOf("{", Math.max(floor, start + 1));
    }
  }

  /** What is joined to a reference is part of a name or a path: {@code {dir}/file}. */
  private Span wordAround(int start, int end, int floor) {
    int from = start;
    while (from > floor && (text.isWordAt(from - 1) || "/\\".indexOf(text.at(from - 1)) >= 0)) {
      from--;
    }
    int to = end;
    boolean isJoined =
        text.isWordAt(end)
            || text.at(end) == '/'
            || ("#?".indexOf(text.at(end)) >= 0 && text.isWordAt(end + 1));
    while (isJoined && (text.isWordAt(to) || "/#?=&%.-{}".indexOf(text.at(to)) >= 0)) {
      to++;
    }
    return new Span(from, Text.skipBack(raw, to, end, c -> c == '.' || c == '?'));
  }

  private void markSymbol(String typed, String symbol) {
    for (int at = text.indexOf(typed, 0); at >= 0; at = text.indexOf(typed, at + 1)) {
      int start = text.withEscape(at);
      text.decode(start, at + typed.length(), start < at ? typed : symbol);
    }
  }

  /** A backslash does not show where it keeps dots, a dash or an apostrophe as they are typed. */
  private void markEscapedTypography() {
    for (int at = text.indexOf("\\", 0); at >= 0; at = text.indexOf("\\", at + 1)) {
      boolean followsWord = text.isWordAt(at - 1);
      if (text.startsWith("...", at + 1)
          || (text.startsWith("'", at + 1) && followsWord && text.isWordAt(at + 2))
          || (text.startsWith("--", at + 1)
              && (text.isSpaceAt(at + 3) || (followsWord && text.isWordAt(at + 3))))) {
        text.decode(at, at + 2, raw.substring(at + 1, at + 2));
      }
    }
  }

  private void markCharacterReferences() {
    for (int at = text.indexOf("&", 0); at >= 0; at = text.indexOf("&", at + 1)) {
      Matcher reference = CHARACTER_REFERENCE.matcher(raw).region(at, raw.length());
      if (!reference.lookingAt()) {
        continue;
      }
      String decoded = Parser.unescapeEntities(reference.group(), /* inAttribute= */ true);
      if (text.withEscape(at) < at || decoded.endsWith(";")) {
        text.assign(text.withEscape(at), reference.end(), Role.OBJECT);
      } else {
        text.decode(at, reference.end(), decoded);
      }
    }
  }
}

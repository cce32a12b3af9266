package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.MaskedText.Role;
import java.util.List;

/** Finds the macros of one passage, in the order in which Asciidoctor converts them. */
final class InlineMacros {
  /** What is done with {@code name:target[list]}, given the places of its brackets. */
  private interface Conversion {
    void convert(int start, int open, int close);
  }

  /** What a macro takes between its colon and its bracket. */
  private enum Target {
    NONE,
    WORD,
    /** It may hold spaces, as a file name does, but it neither starts nor ends with one. */
    PHRASE
  }

  private static final List<String> SCHEMES = List.of("https", "http", "file", "ftp", "irc");
  private static final String BEFORE_ADDRESS = "<>()[];\"'" + MaskedText.MASK;

  private final MaskedText text;
  private final String raw;
  private final MacroText macroText;

  InlineMacros(MaskedText text, MacroText macroText) {
    this.text = text;
    this.raw = text.raw();
    this.macroText = macroText;
  }

  void mark() {
    boolean mayHaveMacros = text.has(':') && text.has('[');
    if (mayHaveMacros) {
      find("kbd:", Target.NONE, this::hide);
      find("btn:", Target.NONE, this::hide);
      find("menu:", Target.PHRASE, this::hide);
      find("image:", Target.PHRASE, macroText::addImage);
      find("icon:", Target.PHRASE, macroText::addIcon);
      find("indexterm:", Target.NONE, this::hide);
    }
    markMenus();
    markIndexTerms();
    markAddresses();
    if (mayHaveMacros) {
      find("link:", Target.WORD, (start, open, close) -> link(start, "link:", open, close));
      find("mailto:", Target.WORD, (start, open, close) -> link(start, "", open, close));
    }
    markAnchors();
    markCrossReferences();
    if (mayHaveMacros) {
      find("xref:", Target.PHRASE, macroText::addCrossReference);
    }
    markLinksByAttribute();
    if (mayHaveMacros) {
      markOtherMacros();
      find("footnote:", Target.WORD, macroText::addFootnote);
      find("footnoteref:", Target.NONE, macroText::addLabelledFootnote);
    }
  }

  private void find(String name, Target target, Conversion conversion) {
    int start = text.indexOf(name, 0);
    if (start < 0) {
      return;
    }
    OffsetScanner closers = text.closingBrackets();
    OffsetScanner targetEnds =
        text.scanner(
            at ->
                text.at(at) == '['
                    || (target == Target.PHRASE ? text.at(at) == '\n' : text.isSpaceAt(at)));
    while (start >= 0) {
      int afterName = start + name.length();
      int open = target == Target.NONE ? afterName : targetEnds.from(afterName);
      boolean opens =
          text.at(open) == '[' && !text.isSpaceAt(afterName) && !text.isSpaceAt(open - 1);
      int close = opens ? closers.from(open) : text.length();
      if (close < text.length() && text.at(start - 1) == '\\') {
        hide(start, open, close);
      } else if (close < text.length()) {
        conversion.convert(start, open, close);
      }
      start = text.indexOf(name, close < text.length() ? close : afterName);
    }
  }

  private void hide(int start, int open, int close) {
    text.take(text.withEscape(start), open + 1, Role.OBJECT);
    text.assign(open + 1, close, Role.CODE);
    text.take(close, close + 1, Role.OBJECT);
  }

  private void link(int start, String name, int open, int close) {
    macroText.addLink(start, new Span(start + name.length(), open), close);
  }

  /** The short form of a menu: {@code "File > Save"}. */
  private void markMenus() {
    int open = text.has('>') ? text.indexOf("\"", 0) : -1;
    while (open >= 0) {
      int close = text.indexOf("\"", open + 1);
      if (close > 0 && text.isWordAt(open + 1) && text.masked(open, close).contains(" > ")) {
        text.assign(open, close + 1, Role.CODE);
        close = text.indexOf("\"", close + 1);
      }
      open = close;
    }
  }

  /** A term in two pairs of parentheses is also shown, and so is prose. */
  private void markIndexTerms() {
    OffsetScanner closers = text.scanner(at -> text.startsWith("))", at) && text.at(at + 2) != ')');
    for (int start = text.indexOf("((", 0); start >= 0; ) {
      int close = closers.from(start + 3);
      if (close == text.length()) {
        return;
      }
      String term = text.masked(start + 2, close);
      if (text.at(start - 1) == '\\' || Text.any(term, c -> "()>".indexOf(c) >= 0)) {
        boolean isConcealed =
            text.at(start - 1) != '\\' && term.startsWith("(") && term.endsWith(")");
        text.assign(text.withEscape(start), close + 2, isConcealed ? Role.BREAK : Role.OBJECT);
      } else {
        macroText.addEnclosed(start, new Span(start + 2, close), close + 2);
      }
      start = text.indexOf("((", close + 2);
    }
  }

  private void markAddresses() {
    OffsetScanner closers = text.closingBrackets();
    int end = 0;
    for (int colon = text.indexOf("://", 0); colon >= 0; colon = text.indexOf("://", end)) {
      int scheme = schemeStart(colon);
      end = scheme == colon ? colon + 1 : addressEnd(colon);
      if (scheme == colon) {
        continue;
      }
      int start =
          text.startsWith("link:", scheme - "link:".length()) ? scheme - "link:".length() : scheme;
      boolean isLive =
          start < scheme
              || text.isSpaceAt(start - 1)
              || BEFORE_ADDRESS.indexOf(text.at(start - 1)) >= 0;
      int close = text.at(end) == '[' ? closers.from(end) : text.length();
      if (close == text.length()) {
        end = Text.skipBack(raw, end, colon + 1, c -> ".,;:!?)".indexOf(c) >= 0);
        macroText.addBareAddress(new Span(isLive ? scheme : text.withEscape(scheme), end), isLive);
      } else if (isLive && text.at(start - 1) != '\\') {
        macroText.addLink(start, new Span(scheme, end), close);
      } else {
        hide(start, end, close);
      }
      end = close == text.length() ? end : close;
    }
  }

  private int schemeStart(int colon) {
    for (String scheme : SCHEMES) {
      if (text.startsWith(scheme, colon - scheme.length())) {
        return colon - scheme.length();
      }
    }
    return colon;
  }

  /** An emphasis that starts in an address is part of it, as its author meant. */
  private int addressEnd(int from) {
    int end = from;
    while (!text.isSpaceAt(end) && "[]<>".indexOf(text.at(end)) < 0) {
      end++;
    }
    boolean hasText = text.at(end) == '[';
    for (int at = from; at < end && !hasText; at++) {
      boolean isConverted = text.at(at) != raw.charAt(at) && text.roleAt(at) != Role.CODE;
      if (isConverted
          && raw.charAt(at - 1) != '/'
          && !text.isWordAt(at + 1)
          && text.at(at + 1) != '/') {
        return at;
      }
    }
    return end;
  }

  private void markAnchors() {
    OffsetScanner closers = text.scanner(at -> text.startsWith("]]", at) && text.at(at + 2) != ']');
    for (int start = text.indexOf("[[", 0); start >= 0; ) {
      int id = text.at(start + 2) == '[' ? start + 3 : start + 2;
      int idEnd =
          Text.skip(raw, id, raw.length(), c -> !Characters.isSpace(c) && ",[]".indexOf(c) < 0);
      boolean hasId = idEnd > id && (text.at(idEnd) == ',' || text.startsWith("]]", idEnd));
      int end = hasId ? closers.from(idEnd) + 2 : Integer.MAX_VALUE;
      if (end <= text.length()) {
        text.take(text.withEscape(start), end, Role.BREAK);
      }
      start = text.indexOf("[[", end <= text.length() ? end : start + 1);
    }
  }

  private void markCrossReferences() {
    OffsetScanner closers = text.scanner(at -> text.startsWith(">>", at));
    for (int start = text.indexOf("<<", 0); start >= 0; ) {
      int first = text.at(start + 2);
      boolean opens =
          text.isWordAt(start + 2) || first == MaskedText.MASK || "#/.:{".indexOf(first) >= 0;
      int close = opens ? closers.from(start + 3) : text.length();
      // Arrows are made first, and one takes a mark of the closer away.
      boolean endsInArrow = "-=".indexOf(text.at(close - 1)) >= 0 && text.at(close - 2) != '\\';
      if (close < text.length() && (endsInArrow || text.at(start - 1) == '\\')) {
        text.assign(text.withEscape(start), close + 2, Role.CODE);
      } else if (close < text.length()) {
        macroText.addShortCrossReference(start, close);
      }
      start = text.indexOf("<<", close < text.length() ? close : start + 1);
    }
  }

  /** An attribute often holds the start of an address: {@code {docs}/page.html[text]}. */
  private void markLinksByAttribute() {
    OffsetScanner closers = text.closingBrackets();
    OffsetScanner targetEnds =
        text.scanner(at -> text.isSpaceAt(at) || text.at(at) == '[' || text.at(at) == ']');
    OffsetScanner colons = text.scanner(at -> text.at(at) == ':');
    int start = text.has('[') ? text.indexOf("{", 0) : -1;
    while (start >= 0) {
      int next = start + 1;
      boolean isInMacro = text.at(start - 1) == ':' || text.at(start - 1) == '/';
      if (!isInMacro && InlineReferences.namesOwnAttribute(raw, start)) {
        int open = targetEnds.from(start);
        boolean opens =
            text.at(open) == '['
                && !text.startsWith("footnote:", colons.from(start) - "footnote".length());
        int close = opens ? closers.from(open) : text.length();
        if (close < text.length()) {
          macroText.addLink(start, new Span(start, open), close);
          next = close;
        }
      }
      start = text.indexOf("{", next);
    }
  }

  /** Those of extensions, such as {@code linkgit:git-add[1]}. None is known to take prose. */
  private void markOtherMacros() {
    OffsetScanner closers = text.closingBrackets();
    OffsetScanner targetEnds =
        text.scanner(at -> text.isSpaceAt(at) || text.at(at) == '[' || text.at(at) == ']');
    OffsetScanner footnotes =
        text.scanner(at -> text.startsWith("footnote:", at) || text.startsWith("footnoteref:", at));
    int floor = 0;
    for (int colon = text.indexOf(":", 0); colon >= 0; colon = text.indexOf(":", floor)) {
      int start = colon;
      while (start > floor && LineSyntax.isNameCharacter(text.at(start - 1))) {
        start--;
      }
      int open = targetEnds.from(colon);
      floor = colon + 1;
      boolean opens = start < colon && text.at(open) == '[' && footnotes.from(start) > open;
      if (opens && closers.from(open) < text.length()) {
        floor = closers.from(open) + 1;
        hide(start, open, floor - 1);
      }
    }
  }
}

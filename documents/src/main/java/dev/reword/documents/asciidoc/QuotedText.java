package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.MaskedText.Role;
import dev.reword.documents.asciidoc.QuoteSyntax.Effect;
import dev.reword.documents.asciidoc.QuoteSyntax.Extent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the passthroughs and the quoted text of one passage. */
final class QuotedText {
  /** The marks around some text. The opener takes in a role, as in {@code [.big]#}. */
  record Pair(Span opener, Span closer) {
    Span inside() {
      return new Span(/* start= */ opener.end(), /* end= */ closer.start());
    }
  }

  private static final List<String> PASSTHROUGH_MARKS = List.of("+++", "++", "$$");
  private static final List<String> FORMULA_MACROS = List.of("stem:", "latexmath:", "asciimath:");

  /** An option, a variable or an assignment. */
  private static final Pattern SHELL_SYNTAX =
      Pattern.compile("(?:^| )--?[a-zA-Z]|\\$[a-zA-Z]|[A-Z]=");

  private final MaskedText text;
  private final Passage passage;
  private final List<Pair> emphases = new ArrayList<>(0);

  QuotedText(MaskedText text, Passage passage) {
    this.text = text;
    this.passage = passage;
  }

  List<Pair> emphases() {
    return emphases;
  }

  void mark() {
    boolean isLegacy = passage.is(Passage.Trait.LEGACY);
    markUnconstrainedPassthroughs();
    markPairs(isLegacy ? QuoteSyntax.LEGACY_PASSTHROUGHS : QuoteSyntax.PASSTHROUGHS);
    if (text.has(':') && text.has('[')) {
      markFormulas();
    }
    for (QuoteSyntax syntax : isLegacy ? QuoteSyntax.LEGACY_QUOTES : QuoteSyntax.QUOTES) {
      if (mayOccur(syntax)) {
        markPairs(List.of(syntax));
      }
    }
    markPairs(List.of(QuoteSyntax.LEFTOVER_CODE));
    if (passage.is(Passage.Trait.MAYBE_LEGACY)) {
      markPairs(List.of(QuoteSyntax.LEGACY_EMPHASIS));
    }
  }

  private void markUnconstrainedPassthroughs() {
    if (!text.has('+') && !text.has('$') && !(text.has(':') && text.has('['))) {
      return;
    }
    OffsetScanner brackets = text.closingBrackets();
    List<OffsetScanner> closers = new ArrayList<>();
    PASSTHROUGH_MARKS.forEach(mark -> closers.add(text.scanner(at -> text.startsWith(mark, at))));
    OffsetScanner listEnds = text.scanner(at -> text.at(at) == ']');
    int listEnd = -1;
    for (int at = 0; at < text.length(); at++) {
      int c = text.at(at);
      Span found = null;
      if (c == '+' || c == '$') {
        found = takeBetweenMarks(at, at, closers);
      } else if (c == '[' && at > listEnd) {
        // A role comes first, whatever marks it holds.
        listEnd = listEnds.from(at);
        found = listEnd > at + 1 ? takeBetweenMarks(at, listEnd + 1, closers) : null;
      } else if (c == ':') {
        found = takeMacro("pass:", at + 1 - "pass:".length(), brackets);
      }
      if (found != null) {

        at = found.end() - 1;
        listEnd = at;
      }
    }
  }

  private @Nullable Span takeBetweenMarks(int start, int opener, List<OffsetScanner> closers) {
    for (int i = 0; i < closers.size(); i++) {
      String mark = PASSTHROUGH_MARKS.get(i);
      int closer =
          text.startsWith(mark, opener)
              ? closers.get(i).from(opener + mark.length())
              : text.length();
      if (closer < text.length()) {
        text.take(text.withEscape(start), closer + mark.length(), Role.CODE);
        return new Span(start, closer + mark.length());
      }
    }
    return null;
  }

  private void markFormulas() {
    for (String name : FORMULA_MACROS) {
      OffsetScanner brackets = text.closingBrackets();
      for (int at = text.indexOf(name, 0); at >= 0; at = text.indexOf(name, at + 1)) {
        takeMacro(name, at, brackets);
      }
    }
  }

  /** Takes a macro whose target lists substitutions, if one with this name starts here. */
  private @Nullable Span takeMacro(String name, int start, OffsetScanner brackets) {
    if (!text.startsWith(name, start)) {
      return null;
    }
    int open =
        Text.skip(
            text.raw(),
            start + name.length(),
            text.length(),
            c -> Characters.isAsciiLetter(c) || c == ',');
    int close = text.at(open) == '[' ? brackets.from(open) : text.length();
    if (close == text.length()) {
      return null;
    }
    text.take(text.withEscape(start), open, Role.OBJECT);
    text.take(open, close + 1, Role.CODE);
    return new Span(start, close + 1);
  }

  private boolean mayOccur(QuoteSyntax syntax) {
    return text.indexOf(syntax.opener(), 0) >= 0;
  }

  /** Finds the pairs of some kinds together, from left to right. */
  private void markPairs(List<QuoteSyntax> kinds) {
    List<OffsetScanner> closers = new ArrayList<>(kinds.size());
    int[] openers = new int[kinds.size()];
    for (int i = 0; i < openers.length; i++) {
      QuoteSyntax syntax = kinds.get(i);
      closers.add(text.scanner(at -> endsPair(syntax, at)));
      openers[i] = text.indexOf(syntax.opener(), 0);
    }
    OffsetScanner listEnds = text.scanner(at -> text.at(at) == ']');
    int triedList = 0;
    int floor = 0;
    for (int kind = earliest(openers); kind >= 0; kind = earliest(openers)) {
      QuoteSyntax syntax = kinds.get(kind);
      int at = openers[kind];
      Pair pair = null;
      int afterList = listEnds.from(at) + 1;
      if (at >= floor && afterList > triedList && text.startsWith(syntax.opener(), afterList)) {
        // A role comes first, whatever marks it holds.
        triedList = afterList;
        pair = pairAt(syntax, afterList, floor, closers.get(kind));
      }
      if (at >= floor && (pair == null || pair.opener().start() > at)) {
        pair = pairAt(syntax, at, floor, closers.get(kind));
      }
      if (pair != null) {
        convert(syntax, pair);
        floor = pair.closer().end();
      }
      openers[kind] = text.indexOf(syntax.opener(), Math.max(floor, at + 1));
    }
  }

  private static int earliest(int[] offsets) {
    int earliest = -1;
    for (int i = 0; i < offsets.length; i++) {
      if (offsets[i] >= 0 && (earliest < 0 || offsets[i] < offsets[earliest])) {
        earliest = i;
      }
    }
    return earliest;
  }

  private boolean endsPair(QuoteSyntax syntax, int at) {
    if (!text.startsWith(syntax.closer(), at)) {
      return syntax.extent() == Extent.ONE_WORD && text.isSpaceAt(at);
    }
    int after = at + syntax.closer().length();
    return syntax.extent() != Extent.CONSTRAINED
        || (!text.isSpaceAt(at - 1)
            && !text.isWordAt(after)
            && syntax.notBefore().indexOf(text.at(after)) < 0);
  }

  private @Nullable Pair pairAt(QuoteSyntax syntax, int mark, int floor, OffsetScanner closers) {
    IntPredicate mayOpen =
        at ->
            syntax.extent() != Extent.CONSTRAINED
                || at == 0
                || (at > floor
                    && !text.isWordAt(at - 1)
                    && syntax.notAfter().indexOf(text.at(at - 1)) < 0);
    int start = roleStart(mark, floor, mayOpen);
    int inside = mark + syntax.opener().length();
    if (!mayOpen.test(start)
        || (syntax.extent() != Extent.UNCONSTRAINED && text.isSpaceAt(inside))
        || (syntax.notAfter().equals("`") && text.at(inside) == '`')) {
      return null;
    }
    int closer = closers.from(inside + 1);
    return text.startsWith(syntax.closer(), closer)
        ? new Pair(new Span(start, inside), new Span(closer, closer + syntax.closer().length()))
        : null;
  }

  /** Where the brackets start that stand right before a mark; the mark's offset if none do. */
  private int roleStart(int mark, int floor, IntPredicate mayOpen) {
    int start = mark;
    if (text.at(mark - 1) == ']') {
      for (int at = mark - 3; at >= floor && text.at(at) != ']' && text.at(at + 1) != ']'; at--) {
        start = text.at(at) == '[' && mayOpen.test(at) ? at : start;
      }
    }
    return start;
  }

  private void convert(QuoteSyntax syntax, Pair pair) {
    Span opener = pair.opener();
    Span closer = pair.closer();
    boolean isEscaped = text.at(opener.start() - 1) == '\\';
    switch (syntax.effect()) {
      case PASSTHROUGH -> text.take(text.withEscape(opener.start()), closer.end(), Role.CODE);
      case SHIELD -> {
        if (text.at(opener.end()) == '+'
            && text.at(closer.start() - 1) == '+'
            && closer.start() - opener.end() > 2) {
          text.take(opener.end(), closer.start(), Role.CODE);
        }
      }
      case CODE -> {
        text.assign(text.withEscape(opener.start()), closer.end(), Role.CODE);
        text.take(opener.start(), opener.end(), Role.OBJECT);
        text.mask(closer.start(), closer.end(), MaskedText.MASK);
      }
      default -> {
        if (isEscaped) {
          // Of two backslashes, the second is left for the constrained pair inside.
          int backslash = text.withEscape(opener.start() - 1);
          text.take(backslash, backslash + 1, Role.OBJECT);
        } else {
          convertMarks(syntax, pair);
        }
      }
    }
  }

  private void convertMarks(QuoteSyntax syntax, Pair pair) {
    if (syntax.effect() == Effect.EMPHASIS) {
      emphases.add(pair);
      for (Span mark : List.of(pair.opener(), pair.closer())) {
        boolean isInProse = text.isAll(Role.TEXT, mark.start(), mark.end());
        text.take(mark.start(), mark.end(), isInProse ? Role.DELIMITER : Role.OBJECT);
      }
      return;
    }
    boolean isDouble = syntax.effect() == Effect.DOUBLE_QUOTES;
    int mark = pair.opener().end() - syntax.opener().length();
    text.take(pair.opener().start(), mark, Role.OBJECT);
    convertToReference(new Span(mark, pair.opener().end()), isDouble ? "“" : "‘");
    convertToReference(pair.closer(), isDouble ? "”" : "’");
    Span inside = pair.inside();
    String quoted = text.masked(inside.start(), inside.end());
    if (passage.is(Passage.Trait.MAYBE_LEGACY) || SHELL_SYNTAX.matcher(quoted).find()) {
      // In the older syntax, this is code between straight quotes.
      text.assign(inside.start(), inside.end(), Role.CODE);
    }
  }

  /** No constrained pair opens after the semicolon that ends a character reference. */
  private void convertToReference(Span mark, String character) {
    text.decode(mark.start(), mark.end(), character);
    text.mask(mark.start(), mark.end(), ';');
  }
}

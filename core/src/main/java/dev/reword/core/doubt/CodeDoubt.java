package dev.reword.core.doubt;

import dev.reword.core.english.WordClass;
import dev.reword.core.english.WordSets;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.Rule;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;

/**
 * The match is part of code that no markup sets off, or the name of a key: "enable = true",
 * "text-align: center", "the Last-Modified header".
 */
record CodeDoubt(WordSets words) implements DoubtCheck {
  private static final List<String> SIGNS_BEFORE =
      List.of(
          "=", "= ", "=\"", "='", "= \"", "= '", "{", "{ ", "/*", "::", "$", "%", "\\", "->", "<",
          "</", "`");
  private static final List<String> SIGNS_AFTER =
      List.of(
          "=", " =", " :=", " +=", " !=", "}", " {", "*/", "::", "->", "()", "[]", "\\", ">", "`",
          "\":", "':");

  /** Words with these endings describe the noun after them, and do not name it. */
  private static final List<String> DESCRIBING_ENDINGS =
      List.of("ed", "ing", "al", "ly", "ous", "ion", "ive", "ble", "ic", "ful", "est", "ite");

  private static final int MOST_PARTS = 12;
  private static final int PATH_SLASHES = 3;

  @Override
  public Doubt doubt() {
    return Doubt.CODE;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    WordCursor matched = match.asWord();
    WordCursor whole = withHyphenatedParts(matched);
    // A rule about signs or spacing means the signs that stand around its match.
    return Text.any(match.matched(), Characters::isLetter)
        && (standsAmongSigns(whole)
            || isKeyOrValue(whole)
            || isNamedAsKey(whole, matched, match.match().rule())
            || isKeyword(whole)
            || isIdentifier(whole, matched));
  }

  /** A word in capitals that is marked as code elsewhere is that keyword here too. */
  @Override
  public boolean fitsInDocument(Match match, DocumentFacts document) {
    return match.allCapitals()
        && document.get(CodeWords.class, CodeWords::new).has(match.matched());
  }

  private static WordCursor withHyphenatedParts(WordCursor word) {
    WordCursor first = word;
    WordCursor last = word;
    for (int i = 0; i < MOST_PARTS; i++) {
      first = first.hasHyphenBefore() ? first.previous() : first;
      last = last.hasHyphenAfter() ? last.next() : last;
    }
    return new WordCursor(word.text(), word.limits(), first.start(), last.end());
  }

  private static boolean standsAmongSigns(WordCursor word) {
    String before = word.gapBefore();
    String after = word.gapAfter();
    boolean option =
        before.endsWith(" --")
            || before.endsWith(" -")
            || (before.equals("--") && word.previous().isEmpty());
    boolean call =
        (after.startsWith("(") && !List.of("s", "es").contains(word.next().word()))
            || (after.equals("[") && !Characters.isDigit(Text.at(word.next().word(), 0)));
    return (option && !before.endsWith("-- ") && !Text.any(word.word(), Characters::isSpace))
        || call
        || isInPath(word)
        || before.equals("&")
        || after.equals("&")
        || SIGNS_BEFORE.stream().anyMatch(before::endsWith)
        || SIGNS_AFTER.stream().anyMatch(after::startsWith);
  }

  /** Three words with slashes between them may be a choice. More are taken for a path. */
  private static boolean isInPath(WordCursor word) {
    int slashes = 0;
    for (WordCursor part = word;
        slashes < PATH_SLASHES && part.gapBefore().endsWith("/");
        part = part.previous()) {
      slashes++;
    }
    for (WordCursor part = word;
        slashes < PATH_SLASHES && part.gapAfter().startsWith("/");
        part = part.next()) {
      slashes++;
    }
    return slashes == PATH_SLASHES;
  }

  private boolean isKeyOrValue(WordCursor word) {
    WordCursor key =
        isColon(word.gapAfter())
            ? word
            : isColon(word.gapBefore()) ? withHyphenatedParts(word.previous()) : null;
    if (key == null
        || Text.any(key.word(), c -> Characters.isCapital(c) || Characters.isSpace(c))) {
      return false;
    }
    WordCursor value = withHyphenatedParts(key.next());
    boolean hyphenated = key.word().contains("-");
    boolean opensLine =
        key.previous().isEmpty()
            || Text.any(key.gapBefore(), c -> Characters.isLineBreak(c) || c == '{' || c == ';');
    boolean endsLine =
        (value.next().isEmpty() && !value.gapAfter().startsWith("."))
            || Characters.isLineBreak(Text.at(value.gapAfter(), 0));
    boolean styleValue =
        words.has("style properties", key.word())
            && !words.has("function words", key.wordRightBefore())
            && !words.has("function words", value.word());
    return (hyphenated && hasIdentifierPart(key, key.start() - 1))
        || styleValue
        || value.gapAfter().startsWith(";")
        || (opensLine && endsLine)
        || List.of("true", "false").contains(value.word());
  }

  private static boolean isColon(String gap) {
    return List.of(":", ": ", ": #", ": \"", ": '").contains(gap);
  }

  private boolean isNamedAsKey(WordCursor whole, WordCursor matched, Rule rule) {
    String kind = whole.wordRightAfter();
    if (!whole.wordRightBefore().equalsIgnoreCase("the")
        || Text.any(whole.word(), Characters::isSpace)) {
      return false;
    }
    if (!whole.hasSamePlaceAs(matched)) {
      boolean describes =
          words.has("free suffixes", whole.word().substring(whole.word().lastIndexOf('-') + 1))
              || whole.word().startsWith("well-");
      return !describes
          && (words.has("kinds of key", kind) || words.has("kinds of hyphenated key", kind));
    }
    return words.has("kinds of key", kind)
        && rule.inflects() != WordClass.ADJECTIVE
        && DESCRIBING_ENDINGS.stream().noneMatch(matched.lower()::endsWith);
  }

  /** A word in capitals that ordinary text calls a command or the like: "an ANALYZE command". */
  private boolean isKeyword(WordCursor word) {
    String next = word.wordRightAfter();
    String kind = next.endsWith("s") ? next.substring(0, next.length() - 1) : next;
    return Capitals.isAllCapitals(word.word())
        && Text.all(next, Characters::isSmall)
        && (words.has("kinds of key", kind) || List.of("statement", "clause").contains(kind));
  }

  private boolean isIdentifier(WordCursor whole, WordCursor matched) {
    if (whole.hasSamePlaceAs(matched)) {
      return false;
    }
    boolean header =
        Capitals.isCapitalised(matched.word())
            && matched.hasHyphenBefore()
            && List.of("Last", "If", "Content", "X").contains(matched.previous().word());
    boolean describes = whole.lower().endsWith("ed") || whole.lower().endsWith("ing");
    return header || (!describes && hasIdentifierPart(whole, matched.start()));
  }

  /**
   * Whether one of the parts of a hyphenated word, other than that at an offset, is typical of
   * code.
   */
  private boolean hasIdentifierPart(WordCursor whole, int except) {
    WordCursor part = WordCursor.firstIn(whole.text(), new Span(whole.start(), whole.end()));
    for (; !part.isEmpty(); part = part.next()) {
      if (part.start() != except
          && (words.has("parts of identifiers", part.word())
              || words.has("style properties", part.word()))) {
        return true;
      }
    }
    return false;
  }
}

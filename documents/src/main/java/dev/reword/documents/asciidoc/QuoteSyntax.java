package dev.reword.documents.asciidoc;

import java.util.ArrayList;
import java.util.List;

/**
 * One kind of text between two marks, which AsciiDoc calls quoted text.
 *
 * @param notAfter the marks, beside letters, after which a constrained pair cannot open
 * @param notBefore the marks, beside letters, before which it cannot close
 */
record QuoteSyntax(
    String opener, String closer, Extent extent, Effect effect, String notAfter, String notBefore) {
  /** What a pair may hold, and where it may stand. */
  enum Extent {
    /** It stands between words, and its text neither starts nor ends with a space. */
    CONSTRAINED,
    UNCONSTRAINED,
    /** It stands anywhere, and holds no space. */
    ONE_WORD
  }

  /** What becomes of the text between the marks. */
  enum Effect {
    EMPHASIS,
    DOUBLE_QUOTES,
    SINGLE_QUOTES,
    /** It is no prose, but the markup in it works. */
    CODE,
    /** It is shown as it is written. */
    PASSTHROUGH,
    /** It holds a passthrough only if it is nothing else. */
    SHIELD
  }

  /** By then, Asciidoctor has made references of the last three, which end in a semicolon. */
  private static final String USUAL = ";:}<>&";

  static final QuoteSyntax LEGACY_EMPHASIS = constrained("'", Effect.EMPHASIS, USUAL, "");

  static final List<QuoteSyntax> PASSTHROUGHS =
      List.of(
          constrained("+", Effect.PASSTHROUGH, ";:", ""),
          constrained("`", Effect.SHIELD, ";:", ""));

  static final List<QuoteSyntax> LEGACY_PASSTHROUGHS =
      List.of(constrained("`", Effect.PASSTHROUGH, "`", "`"));

  /** In the order in which they are converted. */
  static final List<QuoteSyntax> QUOTES =
      withCommon(
          new QuoteSyntax("\"`", "`\"", Extent.CONSTRAINED, Effect.DOUBLE_QUOTES, USUAL, ""),
          new QuoteSyntax("'`", "`'", Extent.CONSTRAINED, Effect.SINGLE_QUOTES, USUAL + "`", ""),
          anywhere("``", Extent.UNCONSTRAINED, Effect.CODE),
          constrained("`", Effect.CODE, USUAL + "\"'`", "\"'`"));

  static final List<QuoteSyntax> LEGACY_QUOTES =
      withCommon(
          new QuoteSyntax("``", "''", Extent.CONSTRAINED, Effect.DOUBLE_QUOTES, USUAL, ""),
          LEGACY_EMPHASIS,
          new QuoteSyntax("`", "'", Extent.CONSTRAINED, Effect.SINGLE_QUOTES, USUAL, ""),
          constrained("+", Effect.CODE, USUAL, ""));

  /**
   * Code that only the older syntax shows as such, as in {@code `git`'s}. A file that is included
   * does not say which syntax it has.
   */
  static final QuoteSyntax LEFTOVER_CODE = constrained("`", Effect.CODE, "", "");

  private static List<QuoteSyntax> withCommon(QuoteSyntax... own) {
    List<QuoteSyntax> all = new ArrayList<>();
    all.add(anywhere("**", Extent.UNCONSTRAINED, Effect.EMPHASIS));
    all.add(constrained("*", Effect.EMPHASIS, USUAL, ""));
    all.addAll(List.of(own));
    all.add(anywhere("__", Extent.UNCONSTRAINED, Effect.EMPHASIS));
    all.add(constrained("_", Effect.EMPHASIS, USUAL, ""));
    all.add(anywhere("##", Extent.UNCONSTRAINED, Effect.EMPHASIS));
    all.add(constrained("#", Effect.EMPHASIS, USUAL, ""));
    all.add(anywhere("^", Extent.ONE_WORD, Effect.CODE));
    all.add(anywhere("~", Extent.ONE_WORD, Effect.CODE));
    return List.copyOf(all);
  }

  private static QuoteSyntax constrained(
      String mark, Effect effect, String notAfter, String notBefore) {
    return new QuoteSyntax(mark, mark, Extent.CONSTRAINED, effect, notAfter, notBefore);
  }

  private static QuoteSyntax anywhere(String mark, Extent extent, Effect effect) {
    return new QuoteSyntax(mark, mark, extent, effect, "", "");
  }
}

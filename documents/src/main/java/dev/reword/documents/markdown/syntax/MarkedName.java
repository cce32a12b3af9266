package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import org.jspecify.annotations.Nullable;

/** A name that a sign sets off at the start of a word, and that stays on its line. */
record MarkedName(String triggers, LazyPattern pattern, SiteMarkup.Kind kind, boolean mayFollowWord)
    implements InlineConstruct {
  private static final String LETTER = "\\p{L}\\p{N}";

  /** {@code :file-code-16:}. */
  static final MarkedName EMOJI = object(":", ":[0-9+_-]*+[A-Za-z][\\w+-]*+:");

  /** A code of several parts is one also right after a word: {@code Next:material-arrow:}. */
  static final MarkedName ICON =
      new MarkedName(":", new LazyPattern(":[a-z]++[_-][\\w-]++:"), SiteMarkup.Kind.OBJECT, true);

  /** The name of a directive in a line: {@code :abbr[text]}. */
  static final MarkedName TEXT_DIRECTIVE = object(":", ":[A-Za-z][\\w-]*+(?=[\\[{])");

  /** {@code ++ctrl+alt+"Any key"++}. */
  static final MarkedName KEYS = object("+", "\\+\\+(?:(?:[\\w-]++|\"[^\"]{1,80}+\")\\+){1,20}\\+");

  /** {@code #project/notes}. */
  static final MarkedName TAG = object("#", "#[0-9]*+[\\p{L}_][" + LETTER + "_/-]*+");

  /** {@code @smith2004:a}, also a cross reference of Quarto and the name of a user. */
  static final MarkedName CITATION =
      object("@", "@[" + LETTER + "_][" + LETTER + "_:./+-]*(?<=[" + LETTER + "_])");

  /** {@code ^abc-1} at the end of a block. */
  static final MarkedName BLOCK_ID =
      new MarkedName(
          "^", new LazyPattern("\\^[A-Za-z0-9-]++(?=\\s*+$)"), SiteMarkup.Kind.HIDDEN, false);

  private static MarkedName object(String trigger, String pattern) {
    return new MarkedName(trigger, new LazyPattern(pattern), SiteMarkup.Kind.OBJECT, false);
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    int before = source.before(start);
    boolean startsWord =
        (!Characters.isLetterOrDigit(before) || Characters.isUnspaced(before))
            && before != '/'
            && before != '&';
    return startsWord || mayFollowWord
        ? SiteMarkup.of(kind, start, source.endOf(pattern, start))
        : null;
  }
}

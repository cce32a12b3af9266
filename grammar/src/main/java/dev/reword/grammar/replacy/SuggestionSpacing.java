package dev.reword.grammar.replacy;

import dev.reword.core.english.Inflector;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts the right space between the pieces of a suggestion, and before it.
 *
 * @param separator what the rule puts between all pieces; null to go by the pieces
 */
record SuggestionSpacing(@Nullable String separator) {
  private static final Pattern CLINGS_LEFT =
      Pattern.compile("(?i)[.,;:!?)\\]}%]|(?:n['’]t|['’](?:s|m|re|ve|ll|d))\\b");
  private static final Set<String> CLIPPED_STEMS = Set.of("ca", "wo", "sha");

  String join(List<String> pieces, List<SuggestionItem.Options> items) {
    StringBuilder text = new StringBuilder();
    int previous = -1;
    for (int i = 0; i < pieces.size(); i++) {
      if (!pieces.get(i).isEmpty()) {
        if (previous >= 0) {
          String original = between(items.get(previous).taken(), items.get(i).taken());
          text.append(
              separator != null
                  ? separator
                  : original != null ? original : between(pieces.get(previous), pieces.get(i)));
        }
        text.append(pieces.get(i));
        previous = i;
      }
    }
    return text.toString();
  }

  /** The edits that part a word from the one before, whose ending it replaces: can't, they're. */
  static List<TextEdit> toWordBefore(ParagraphToken first, String text) {
    ParagraphToken before = first.paragraph.before(first.index, 1);
    boolean touched =
        before != null
            && before.end() == first.start()
            && Characters.isLetterOrDigit(Text.before(before.plain(), before.plain().length()));
    boolean staysEnding =
        CLINGS_LEFT.matcher(text).lookingAt()
            || Text.split(text, ' ').get(0).equalsIgnoreCase(first.text());
    if (before == null
        || !touched
        || staysEnding
        || !Characters.isLetterOrDigit(Text.at(text, 0))) {
      return List.of();
    }
    if (!CLIPPED_STEMS.contains(before.lower())) {
      return List.of(new TextEdit(first.start(), first.start(), " "));
    }
    String stem = TokenSpelling.norm(before);
    String space = stem.equals("can") && text.equalsIgnoreCase("not") ? "" : " ";
    String cased =
        Capitals.isAllCapitals(before.plain())
            ? Text.upper(stem)
            : Inflector.withCapitalsOf(before.plain(), stem);
    return List.of(new TextEdit(before.start(), before.end(), cased + space));
  }

  /** What stood between two rows of tokens; null unless they were neighbours in this order. */
  private static @Nullable String between(List<ParagraphToken> left, List<ParagraphToken> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return null;
    }
    ParagraphToken last = left.get(left.size() - 1);
    int next = right.get(0).start();
    String gap = last.end() <= next ? last.paragraph.text.substring(last.end(), next) : null;
    return gap != null && Text.isBlank(gap) ? Text.unwrapped(gap) : null;
  }

  private static String between(String left, String right) {
    int last = left.codePointBefore(left.length());
    boolean clingsRight =
        "([{".indexOf(last) >= 0 || Character.getType(last) == Character.CURRENCY_SYMBOL;
    return clingsRight
            || CLINGS_LEFT.matcher(right).lookingAt()
            || left.equals("-")
            || right.equals("-")
        ? ""
        : " ";
  }
}

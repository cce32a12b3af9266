package dev.reword.core.chain;

import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text, and the form of it in which a chain's keys are sought. They differ where the keys have
 * been converted to another script and the text must not be.
 *
 * @param map from {@code searched} to {@code text}; null if they are the same
 */
record SearchedText(String text, String searched, @Nullable OffsetMap map) {
  /** With {@code script} null, the text is searched as it is. */
  static SearchedText of(String text, RuleTarget.@Nullable Table script) {
    List<TextEdit> edits = script == null ? List.of() : script.editsOf(text);
    if (edits.isEmpty()) {
      return new SearchedText(text, text, null);
    }
    OffsetMap map = new OffsetMap();
    int copied = 0;
    for (TextEdit edit : edits) {
      map.add(edit.start() - copied, copied, edit.start());
      map.add(edit.text().length(), edit.start(), edit.end());
      copied = edit.end();
    }
    map.add(text.length() - copied, copied, text.length());
    return new SearchedText(text, TextEdit.splice(text, edits), map);
  }

  /** A match in the searched form, with the places and the characters of the text. */
  RegexMatch inText(RegexMatch match) {
    return map == null ? match : match.movedTo(text, map::sourceStart);
  }
}

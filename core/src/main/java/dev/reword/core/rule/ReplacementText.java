package dev.reword.core.rule;

import dev.reword.core.english.InflectedUse;
import dev.reword.core.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for one match, before it is shaped.
 *
 * @param typed the same text, with {@code x} for each capital that came from the document and not
 *     from the rule
 * @param related the edits to other words of the block that this wording needs
 * @param inflectedUse null unless its rule inflects
 */
public record ReplacementText(
    String text, String typed, List<TextEdit> related, @Nullable InflectedUse inflectedUse) {
  public ReplacementText(String text, String typed, List<TextEdit> related) {
    this(text, typed, related, null);
  }

  public ReplacementText withRelated(List<TextEdit> edits) {
    return new ReplacementText(text, typed, edits, inflectedUse);
  }

  public ReplacementText inflectedAs(InflectedUse use) {
    return new ReplacementText(text, typed, related, use);
  }

  public static ReplacementText of(String text) {
    return new ReplacementText(text, text, List.of());
  }

  /** This wording with more text on either side. */
  public ReplacementText between(String before, String after) {
    return new ReplacementText(
        before + text + after, before + typed + after, related, inflectedUse);
  }
}

package dev.reword.formats.reading;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The id of a rule as a user types it, in which {@code *} stands for any text. */
public record IdPattern(String typed, FilePosition place) {
  public boolean fits(String id) {
    List<String> parts = Text.split(typed, '*');
    if (parts.size() == 1) {
      return id.equals(typed);
    }
    int at = id.startsWith(parts.get(0)) ? parts.get(0).length() : -1;
    for (int i = 1; i < parts.size() - 1 && at >= 0; i++) {
      int found = id.indexOf(parts.get(i), at);
      at = found < 0 ? -1 : found + parts.get(i).length();
    }
    String last = parts.get(parts.size() - 1);
    return at >= 0 && id.length() - at >= last.length() && id.endsWith(last);
  }

  /**
   * The warning for a pattern that fits none of some ids; null if it fits one.
   *
   * @param sought what it should have named, such as "rule to disable"
   */
  public @Nullable String warningAmong(Set<String> ids, String sought) {
    if (ids.stream().anyMatch(this::fits)) {
      return null;
    }
    String nearest = TypoHints.nearest(typed, ids);
    String hint = nearest == null ? "" : " (did you mean \"" + nearest + "\"?)";
    return "\"" + typed + "\" fits no " + sought + hint;
  }
}

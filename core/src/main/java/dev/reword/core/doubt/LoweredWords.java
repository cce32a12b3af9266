package dev.reword.core.doubt;

import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;

/** The words that lose their capital where a rule makes its suggestion from the match itself. */
public final class LoweredWords {
  private LoweredWords() {}

  /** A rule with a template spells the words that it lowers, and so means them. */
  public static boolean mayComeFrom(Rule rule) {
    return rule.target() instanceof RuleTarget.Units && rule.replacement().alternatives().isEmpty();
  }

  /** As they stand in the document. */
  public static List<String> of(Match match) {
    String old = match.matched();
    String written = match.chosen().text();
    if (!mayComeFrom(match.rule()) || !old.equalsIgnoreCase(written)) {
      return List.of();
    }
    return Text.stretches(old, Characters::isLetterOrDigit).stream()
        .filter(word -> Characters.isCapital(old.charAt(word.start())))
        .filter(word -> Characters.isSmall(written.charAt(word.start())))
        .map(word -> word.of(old))
        .toList();
  }
}

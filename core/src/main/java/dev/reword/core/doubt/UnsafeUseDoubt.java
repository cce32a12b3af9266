package dev.reword.core.doubt;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.Run;
import dev.reword.core.pattern.TokenMatch;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Span;

/**
 * The match lies in a use for which its rule is known to be wrong, such as a fixed term, or in none
 * for which it is known to be right.
 */
final class UnsafeUseDoubt implements DoubtCheck {
  /** How many characters before a match such a use may start. */
  private static final int REACH = 400;

  @Override
  public Doubt doubt() {
    return Doubt.CONSTRUCTION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    DoubtPolicy policy = match.match().rule().doubtPolicy();
    return policy.unsafeUses().stream().anyMatch(use -> covers(use, match))
        || (!policy.safeUses().isEmpty()
            && policy.safeUses().stream().noneMatch(use -> covers(use, match)));
  }

  /** Where patterns do not run, none covers anything. */
  private static boolean covers(TokenPattern use, MatchInSentence subject) {
    if (use instanceof TokenPattern.Uncompiled) {
      return false;
    }
    Match match = subject.match();
    Run run = match.run();
    int start = Math.max(subject.sentence().start(), match.start() - REACH);
    Run around =
        new Run(
            run.block(),
            start,
            Math.min(subject.sentence().end(), match.end() + REACH),
            run.paragraph());
    TokenPattern.Scanner scanner = use.scan(around, subject.search().paragraphCache());
    for (TokenMatch found = scanner.find(start); found != null; ) {
      Span span = requireNonNull(found.span(0));
      if (span.start() >= match.end()) {
        return false;
      }
      if (span.end() > match.start()) {
        return true;
      }
      found = scanner.find(span.start() + 1);
    }
    return false;
  }
}

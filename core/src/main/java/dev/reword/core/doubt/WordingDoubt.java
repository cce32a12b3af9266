package dev.reword.core.doubt;

import dev.reword.core.document.Run;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Rule;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.stream.Stream;

/**
 * The rule was written as advice to a person, and its edit is not mechanical. One that is changes
 * only capitals, hyphens, spaces or punctuation, or drops a doubled word, and leaves the meaning.
 */
final class WordingDoubt implements DoubtCheck {
  private static final int LONGEST_CODE_LINE = 500;

  private final MeaningfulCapitals capitals;
  private final MeaningfulSpaces spaces;
  private final MeaningfulDoubling doubling;

  WordingDoubt(Platform platform, WordSets doubtWords, PersonalNames people) {
    WordSets words = new WordSets(platform, "mechanical-edits.txt");
    capitals = new MeaningfulCapitals(doubtWords, words, people);
    spaces = new MeaningfulSpaces(doubtWords, words);
    doubling = new MeaningfulDoubling(new CapitalUse(doubtWords), words);
  }

  @Override
  public Doubt doubt() {
    return Doubt.WORDING;
  }

  @Override
  public boolean isFor(Rule rule) {
    return rule.doubtPolicy().trust() != DoubtPolicy.Trust.ALL_EDITS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    if (match.match().rule().doubtPolicy().trust() == DoubtPolicy.Trust.NO_EDITS
        || liesInCodeLine(match.match())) {
      return true;
    }
    if (MechanicalChange.dropsRepeats(match.matched(), match.replacement())) {
      return doubling.isLostBy(match);
    }
    return !MechanicalChange.isMechanical(match.matched(), match.replacement())
        || liesInIdentifier(match.match())
        || MeaningfulPunctuation.isChangedBy(match)
        || capitals.areChangedBy(match)
        || spaces.areChangedBy(match);
  }

  /** Plain text has no markup for code but an indent or a prompt. */
  private static boolean liesInCodeLine(Match match) {
    Run run = match.run();
    int from = Math.max(run.paragraph().start(), match.start() - LONGEST_CODE_LINE);
    int line = Text.skipBack(run.text(), match.start(), from, c -> !Characters.isLineBreak(c));
    return run.block().isPlain()
        && Stream.of("    ", "\t", "$ ", "  $ ")
            .anyMatch(mark -> run.text().startsWith(mark, line));
  }

  /** As in "docs/howto", "url.base", "url[0]" and "-codepoint". */
  private static boolean liesInIdentifier(Match match) {
    String text = match.run().text();
    if (!Characters.isLetterOrDigit(Text.at(text, match.start()))
        || !Characters.isLetterOrDigit(Text.before(text, match.end()))) {
      return false;
    }
    int before = Text.before(text, match.start());
    int after = Text.at(text, match.end());
    int further = Text.at(text, match.end() + 1);
    int beforeHyphens = Text.before(text, Text.skipBack(text, match.start(), 0, c -> c == '-'));
    boolean isOption = before == '-' && !Characters.isLetterOrDigit(beforeHyphens);
    boolean goesOn = Characters.isLetterOrDigit(further) || further == '<' || further == '/';
    return isOption
        || "/_<".indexOf(before) >= 0
        || "/_@[".indexOf(after) >= 0
        || (".:".indexOf(after) >= 0 && goesOn);
  }
}

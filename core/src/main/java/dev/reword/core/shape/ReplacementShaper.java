package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.match.Candidate;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Shapes the replacements of winners, and drops the winners that are already right. */
public final class ReplacementShaper {
  private ReplacementShaper() {}

  public static List<Match> matches(Run run, List<Candidate> winners) {
    List<Match> matches = new ArrayList<>(winners.size());
    int previousEnd = run.start();
    for (Candidate candidate : winners) {
      String matched = run.text(candidate.start(), candidate.end());
      List<Suggestion> suggestions = new ArrayList<>(candidate.wordings().size());
      for (ReplacementText wording : candidate.wordings()) {
        suggestions.add(new Suggestion(shape(wording, matched, candidate, run), wording));
      }
      if (candidate.rule().shaping().marking() != null
          || !isAlreadyRight(candidate.rule(), matched, suggestions)) {
        boolean allCapitals = !candidate.hasRuleCapitals() && Capitals.isAllCapitals(matched);
        matches.add(
            new Match(
                candidate.rule(),
                run,
                candidate.start(),
                candidate.end(),
                previousEnd,
                allCapitals,
                suggestions));
      }
      previousEnd = candidate.end();
    }
    return matches;
  }

  private static String shape(
      ReplacementText wording, String matched, Candidate candidate, Run run) {
    return switch (candidate.rule().shaping().letterCase()) {
      case AS_WRITTEN -> wording.text();
      case KEEP -> kept(wording, matched, candidate, run);
      case KEEP_UNLESS_RECASING ->
          wording.text().equalsIgnoreCase(Text.unwrapped(matched))
              ? wording.text()
              : kept(wording, matched, candidate, run);
      case FIRST_LETTER -> CaseTransfer.firstLetter(matched, wording.text());
      case EVERY_WORD -> CaseTransfer.everyWord(matched, wording.text());
      case IMPOSED -> CaseTransfer.imposed(matched, wording.text());
    };
  }

  private static String kept(
      ReplacementText wording, String matched, Candidate candidate, Run run) {
    String text = CapitalPattern.of(candidate, matched, run).apply(wording);
    return matched.indexOf('’') >= 0 ? text.replace('\'', '’') : text;
  }

  private static String spaced(String matched, Rule rule) {
    return rule.shaping().mends(Shaping.Repair.GAPS)
        ? Text.singleSpaced(matched)
        : Text.unwrapped(matched);
  }

  private static boolean isAlreadyRight(Rule rule, String matched, List<Suggestion> suggestions) {

    for (Suggestion suggestion : suggestions) {
      String text = suggestion.text();
      if (text.equals(matched) || (text.indexOf(' ') >= 0 && text.equals(spaced(matched, rule)))) {
        return true;
      }
    }
    return false;
  }
}

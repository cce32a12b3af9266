package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.match.Candidate;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** Shapes the replacements of winners, and drops the winners that are already right. */
public final class ReplacementShaper {
  private final FullStopRepair fullStops;

  public ReplacementShaper(Platform platform) {
    fullStops = new FullStopRepair(platform);
  }

  public List<Match> matches(Run run, List<Candidate> winners) {
    List<Match> matches = new ArrayList<>(winners.size());
    int previousEnd = run.start();
    for (Candidate candidate : winners) {
      String matched = run.text(candidate.start(), candidate.end());
      List<Suggestion> suggestions = new ArrayList<>(candidate.wordings().size());
      for (ReplacementText wording : candidate.wordings()) {
        suggestions.add(new Suggestion(shape(wording, matched, candidate, run), wording));
      }
      if (candidate.rule().shaping().marking() != null
          || !isAlreadyRight(candidate, run, matched, suggestions)) {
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

  private boolean isAlreadyRight(
      Candidate candidate, Run run, String matched, List<Suggestion> suggestions) {
    Rule rule = candidate.rule();
    for (Suggestion suggestion : suggestions) {
      if (isSame(suggestion.text(), matched, rule)) {
        return !changesParticle(suggestion.wording(), run);
      }
      if (rule.shaping().mends(Shaping.Repair.FULL_STOP)
          && (matched.endsWith(".") || suggestion.text().endsWith("."))) {
        TextEdit edit =
            fullStops.fitted(run, new Span(candidate.start(), candidate.end()), suggestion.text());
        if (isSame(edit.text(), run.text(edit.start(), edit.end()), rule)) {
          return true;
        }
      }
    }
    return false;
  }

  /** In "turn it off" and "turn it down", the matched word is the same. */
  private static boolean changesParticle(ReplacementText wording, Run run) {
    InflectedUse use = wording.inflectedUse();
    return use != null
        && use.split()
        && wording.related().stream().anyMatch(edit -> edit.alters(run.text()));
  }

  private static boolean isSame(String text, String old, Rule rule) {
    return text.equals(old) || (text.indexOf(' ') >= 0 && text.equals(spaced(old, rule)));
  }
}

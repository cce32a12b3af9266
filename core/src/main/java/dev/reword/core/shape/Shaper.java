package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.match.Match;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Shapes the replacements of winners, and drops the winners that are already right. */
public final class Shaper {
  private Shaper() {}

  public static List<Hit> hits(Run run, List<Match> winners) {
    List<Hit> hits = new ArrayList<>(winners.size());
    int previousEnd = run.start();
    for (Match match : winners) {
      String matched = run.text(match.start(), match.end());
      List<Suggestion> suggestions = new ArrayList<>(match.wordings().size());
      for (Wording wording : match.wordings()) {
        suggestions.add(new Suggestion(shape(wording, matched, match, run), wording));
      }
      if (match.rule().shaping().marking() != null
          || !isAlreadyRight(match.rule(), matched, suggestions)) {
        boolean shouted = !match.hasRuleCapitals() && Capitals.isAllCapitals(matched);
        hits.add(
            new Hit(
                match.rule(), run, match.start(), match.end(), previousEnd, shouted, suggestions));
      }
      previousEnd = match.end();
    }
    return hits;
  }

  private static String shape(Wording wording, String matched, Match match, Run run) {
    return switch (match.rule().shaping().letterCase()) {
      case AS_WRITTEN -> wording.text();
      case KEEP -> kept(wording, matched, match, run);
      case KEEP_UNLESS_RECASING ->
          wording.text().equalsIgnoreCase(Text.unwrapped(matched))
              ? wording.text()
              : kept(wording, matched, match, run);
      case FIRST_LETTER -> Casing.firstLetter(matched, wording.text());
      case EVERY_WORD -> Casing.everyWord(matched, wording.text());
      case IMPOSED -> Casing.imposed(matched, wording.text());
    };
  }

  private static String kept(Wording wording, String matched, Match match, Run run) {
    String text = CaseShape.of(match, matched, run).apply(wording);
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

package dev.reword.core.match;

import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Template;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the regular expression of one rule. */
record RegexFinder(Rule rule, int rank, RuleTarget.Expression target) implements CandidateFinder {
  @Override
  public @Nullable Candidate find(SearchContext search, int from) {
    LineFeedText run = search.lineFeedText();
    OffsetMap map = run.map();
    if (from == search.run().start()) {
      search.budget().allowFor(run.text().length());
    }
    Regex.Acceptor acceptor = found -> isAllowed(found, search, map);
    RegexMatch match = search.find(rule, target.regex(), run.text(), map.offsetOf(from), acceptor);
    while (match != null) {
      List<ReplacementText> wordings = new ArrayList<>();
      for (Template template : rule.replacement().alternatives()) {
        wordings.add(template.fill(match, Text::unwrapped));
      }
      if (!target.filter().drops(match, wordings)) {
        int start = map.sourceStart(match.start());
        return new Candidate(rule, rank, start, map.sourceEnd(match.end()), wordings, false);
      }
      match = search.find(rule, target.regex(), run.text(), match.end(), acceptor);
    }
    return null;
  }

  @Override
  public @Nullable Candidate findAfter(SearchContext search, Candidate overtaken, int from) {
    if (target.scan() == RuleTarget.Scan.AFTER_WINNER) {
      return find(search, from);
    }
    Candidate candidate = overtaken;
    while (candidate != null && candidate.start() < from) {
      candidate = find(search, candidate.end());
    }
    return candidate;
  }

  private boolean isAllowed(RegexMatch match, SearchContext search, OffsetMap map) {
    return match.start() < match.end()
        && search.allows(
            rule, target.edges(), map.sourceStart(match.start()), map.sourceEnd(match.end()));
  }
}

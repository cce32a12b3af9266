package dev.reword.core.match;

import dev.reword.core.document.Zone;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Target;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the regular expression of one rule. */
record RegexFinder(Rule rule, int rank, Target.Expression target) implements Finder {
  @Override
  public @Nullable Match find(Search search, int from) {
    UnixLines run = search.unixLines();
    OffsetMap map = run.map();
    if (from == search.run().start()) {
      search.budget().earn(run.text().length());
    }
    Regex.Acceptor acceptor = candidate -> stands(candidate, search, map);
    RegexMatch match = search.find(rule, target.regex(), run.text(), map.offsetOf(from), acceptor);
    while (match != null) {
      List<Wording> wordings = new ArrayList<>();
      for (Template template : rule.replacement().alternatives()) {
        wordings.add(template.fill(match, Text::unwrapped));
      }
      if (!target.veto().drops(match, wordings)) {
        int start = map.sourceStart(match.start());
        return new Match(rule, rank, start, map.sourceEnd(match.end()), wordings, false);
      }
      match = search.find(rule, target.regex(), run.text(), match.end(), acceptor);
    }
    return null;
  }

  @Override
  public @Nullable Match findAfter(Search search, Match overtaken, int from) {
    if (target.scan() == Target.Scan.AFTER_WINNER) {
      return find(search, from);
    }
    Match match = overtaken;
    while (match != null && match.start() < from) {
      match = find(search, match.end());
    }
    return match;
  }

  private boolean stands(RegexMatch match, Search search, OffsetMap map) {
    if (match.start() == match.end()) {
      return false;
    }
    Span edges = match.span(target.edgeGroup());
    Zone zone = target.zone();
    return (zone == null || search.run().block().isIn(zone, map.sourceStart(match.start())))
        && search.allows(
            rule, target.edges(), map.sourceStart(edges.start()), map.sourceEnd(edges.end()));
  }
}

package dev.reword.core.match;

import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the regular expression of one rule. */
record RegexFinder(Rule rule, int rank, Regex regex, Edges edges) implements Finder {
  @Override
  public @Nullable Match find(Search search, int from) {
    UnixLines run = search.unixLines();
    OffsetMap map = run.map();
    if (from == search.run().start()) {
      search.budget().earn(run.text().length());
    }
    Regex.Acceptor acceptor =
        (start, end) ->
            start < end && search.allows(rule, edges, map.sourceStart(start), map.sourceEnd(end));
    RegexMatch match;
    try {
      match = regex.find(run.text(), map.offsetOf(from), acceptor, search.budget());
    } catch (RegexLimitException e) {
      throw runaway(rule, e);
    }
    if (match == null) {
      return null;
    }
    List<Wording> wordings = new ArrayList<>();
    for (Template template : rule.replacement().alternatives()) {
      wordings.add(template.fill(number -> unwrapped(match.group(number))));
    }
    int start = map.sourceStart(match.start());
    return new Match(rule, rank, start, map.sourceEnd(match.end()), wordings, false);
  }

  static RewordFault runaway(Rule rule, RegexLimitException cause) {
    return new RewordFault(
        "the regex of rule \""
            + rule.id()
            + "\" ("
            + rule.label().place()
            + ") was stopped: "
            + cause.getMessage()
            + "; look for a repeat inside a repeat, such as (a+)+");
  }

  private static String unwrapped(@Nullable String group) {
    return group == null ? "" : Text.unwrapped(group);
  }
}

package dev.reword.core.match;

import dev.reword.core.pattern.TokenMatch;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the pattern of one rule over words and their grammar. */
record TokenFinder(Rule rule, int rank, TokenPattern pattern) implements Finder {
  @Override
  public @Nullable Match find(Search search, int from) {
    TokenPattern.Scanner scanner = search.scanner(pattern);
    TokenMatch match = scanner.find(from);
    while (match != null && search.ignores(rule, search.run().block(), match.replaced().start())) {
      match = scanner.find(match.replaced().start() + 1);
    }
    if (match == null) {
      return null;
    }
    List<Wording> wordings = new ArrayList<>();
    for (Template template : rule.replacement().alternatives()) {
      wordings.add(completed(template.fill(match::textToWrite, Text::unwrapped), match));
    }
    return new Match(rule, rank, match.replaced().start(), match.replaced().end(), wordings, false);
  }

  private static Wording completed(Wording wording, TokenMatch match) {
    String before = match.uncoveredBefore();
    String after = match.uncoveredAfter();
    if (wording.text().isEmpty()) {
      return Wording.of(Text.trim(Text.singleSpaced(before + after)));
    }
    return new Wording(
        before + wording.text() + after, before + wording.typed() + after, List.of());
  }
}

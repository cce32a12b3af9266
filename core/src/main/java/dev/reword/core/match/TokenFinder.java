package dev.reword.core.match;

import dev.reword.core.pattern.TokenMatch;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the pattern of one rule over words and their grammar. */
record TokenFinder(Rule rule, int rank, TokenPattern pattern) implements CandidateFinder {
  @Override
  public @Nullable Candidate find(SearchContext search, int from) {
    TokenPattern.Scanner scanner = search.scanner(pattern);
    TokenMatch match = scanner.find(from);
    while (match != null
        && search.ignores(
            rule, search.run().block(), match.replaced().start(), match.replaced().end())) {
      match = scanner.find(match.replaced().start() + 1);
    }
    if (match == null) {
      return null;
    }
    Span replaced = match.replaced();
    List<ReplacementText> wordings = new ArrayList<>();
    for (Template template : rule.replacement().alternatives()) {
      ReplacementText wording = completed(filled(template, match), match);
      wording = PairedMarks.kept(replaced.of(search.run().text()), wording);
      wordings.add(wording);
    }
    return new Candidate(rule, rank, replaced.start(), replaced.end(), wordings, false);
  }

  /** A capture that took nothing takes the space beside it along. */
  private ReplacementText filled(Template template, TokenMatch match) {
    ReplacementText wording = template.fill(match::textToWrite, Text::unwrapped);
    for (int group = 1; group <= pattern.captureNames().size(); group++) {
      if (match.span(group) == null) {
        return new ReplacementText(tidy(wording.text()), tidy(wording.typed()), List.of());
      }
    }
    return wording;
  }

  private static ReplacementText completed(ReplacementText wording, TokenMatch match) {
    String before = match.uncoveredBefore();
    String after = match.uncoveredAfter();
    return wording.text().isEmpty()
        ? ReplacementText.of(tidy(before + after))
        : wording.between(before, after);
  }

  private static String tidy(String text) {
    return Text.trim(Text.singleSpaced(text));
  }
}

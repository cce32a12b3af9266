package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.english.Form;
import dev.reword.core.pattern.TokenMatch;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    Span replaced = match.replaced();
    List<Wording> wordings = new ArrayList<>();
    for (Template template : rule.replacement().alternatives()) {
      Wording wording = completed(filled(template, match), match);
      wording = PairedMarks.kept(replaced.of(search.run().text()), wording);
      wordings.add(withPossessive(wording, match, search.run()));
    }
    return new Match(rule, rank, replaced.start(), replaced.end(), wordings, false);
  }

  /** A capture that took nothing takes the space beside it along. */
  private Wording filled(Template template, TokenMatch match) {
    Wording wording = template.fill(match::textToWrite, Text::unwrapped);
    for (int group = 1; group <= pattern.captureNames().size(); group++) {
      if (match.span(group) == null) {
        return new Wording(tidy(wording.text()), tidy(wording.typed()), List.of());
      }
    }
    return wording;
  }

  private static Wording completed(Wording wording, TokenMatch match) {
    String before = match.uncoveredBefore();
    String after = match.uncoveredAfter();
    return wording.text().isEmpty()
        ? Wording.of(tidy(before + after))
        : wording.between(before, after);
  }

  private static Wording withPossessive(Wording wording, TokenMatch match, Run run) {
    int end = match.replaced().end();
    if (wording.text().isEmpty() || end == Objects.requireNonNull(match.span(0)).end()) {
      return wording;
    }
    return new Wording(
        wording.text(), wording.typed(), Possessive.mended(run, end, Form.NN, wording.text()));
  }

  private static String tidy(String text) {
    return Text.trim(Text.singleSpaced(text));
  }
}

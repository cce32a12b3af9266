package dev.reword.core.unit;

import dev.reword.core.document.Run;
import dev.reword.core.pattern.ParagraphCache;
import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The longest match of a pattern over tagged words at each start. The details are its tokens.
 *
 * @param required what a unit must hold to be worth tagging; null to tag all
 */
public record TokenSequence(SpanPattern pattern, @Nullable Regex required) implements UnitPattern {
  @Override
  public Scanner scanner(RegexSearch search) {
    return text -> {
      if (required != null && search.find(required, text, 0, Regex.Acceptor.ANY) == null) {
        return List.of();
      }
      List<Hit> hits = new ArrayList<>(0);
      int taken = 0;
      for (SpanPattern.TokenSpan match :
          pattern.scan(Run.ofPlain(text), new ParagraphCache()).longestAtEachStart()) {
        if (match.start() >= taken) {
          Span span = new Span(match.start(), match.end());
          hits.add(Hit.of(span, text).withDetails(tokensOf(span.of(text))));
          taken = match.end();
        }
      }
      return hits;
    };
  }

  @Override
  public String description() {
    return pattern.source();
  }

  @Override
  public boolean needsGrammar() {
    return true;
  }

  private static List<String> tokensOf(String matched) {
    List<String> tokens = new ArrayList<>();
    for (Span word : Text.words(matched)) {
      int end = Text.skipBack(matched, word.end(), word.start(), c -> ",;:.!?".indexOf(c) >= 0);
      tokens.add(matched.substring(word.start(), end));
      tokens.add(matched.substring(end, word.end()));
    }
    tokens.removeIf(String::isEmpty);
    return tokens;
  }
}

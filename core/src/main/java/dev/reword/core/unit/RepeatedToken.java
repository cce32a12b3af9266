package dev.reword.core.unit;

import dev.reword.core.english.Sentences;
import dev.reword.core.match.EdgeCheck;
import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.Edges;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A token that is the same as the one before it in its sentence. The hit holds the whole row of
 * them, and proposes the first alone if only whitespace lies between them. Its detail is the token.
 *
 * @param allowed how many repeats in a unit pass before one is a hit
 * @param onlyLetters whether tokens with other characters may repeat freely
 */
public record RepeatedToken(Regex token, int allowed, boolean ignoresCase, boolean onlyLetters)
    implements UnitPattern {
  @Override
  public Scanner scanner(RegexSearch search) {
    return text -> {
      List<RegexMatch> tokens = search.findAll(token, text);
      List<Hit> hits = new ArrayList<>(0);
      int repeats = 0;
      int i = 0;
      while (++i < tokens.size()) {
        Span first = trimmed(text, tokens.get(i - 1));
        Span second = trimmed(text, tokens.get(i));
        if (isRepeat(text, first, second) && ++repeats > allowed) {
          while (i + 1 < tokens.size()
              && isRepeat(text, second, trimmed(text, tokens.get(i + 1)))) {
            second = trimmed(text, tokens.get(++i));
          }
          hits.add(hitOf(text, first, second));
          repeats = 0;
        }
      }
      return hits;
    };
  }

  @Override
  public String description() {
    return "a repeat of /" + token.source() + "/";
  }

  private boolean isRepeat(String text, Span first, Span second) {
    if (first.length() == 0 || first.length() != second.length()) {
      return false;
    }
    String word = first.of(text);
    if (!(ignoresCase ? word.equalsIgnoreCase(second.of(text)) : word.equals(second.of(text)))) {
      return false;
    }
    return (!onlyLetters || Text.all(word, Characters::isLetter))
        && Sentences.in(text, new Span(first.start(), second.end())).size() == 1;
  }

  private static Hit hitOf(String text, Span first, Span second) {
    Span both = new Span(first.start(), second.end());
    Hit hit = Hit.of(both, text).withDetails(List.of(second.of(text)));
    List<String> pieces = Text.split(Text.singleSpaced(both.of(text)), ' ');
    return pieces.size() > 1 && pieces.stream().allMatch(first.of(text)::equalsIgnoreCase)
        ? hit.proposing(first.of(text)).editableIf(EdgeCheck.passes(Edges.WORD, text, both))
        : hit.editableIf(false);
  }

  private static Span trimmed(String text, RegexMatch match) {
    int start = Text.skip(text, match.start(), match.end(), Characters::isSpace);
    return new Span(start, Text.skipBack(text, match.end(), start, Characters::isSpace));
  }
}

package dev.reword.core.document;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds {@code prh:disable} and {@code prh:disable:REGEX} in one document. A regex that is invalid
 * or runs away ignores every match: its author wanted something left alone, and a document is never
 * an error. For one thread.
 */
final class PrhComments {
  private static final String MARKER = "prh:disable";

  private final Platform platform;
  private final StepBudget budget;

  PrhComments(Platform platform) {
    this.platform = platform;
    this.budget = new StepBudget(platform.regexSteps());
  }

  /** The blocks of lines with such a comment, in order. */
  List<IgnoredStretch> in(String text) {
    List<IgnoredStretch> stretches = new ArrayList<>();
    if (text.contains(MARKER)) {
      Scope.PROSE.forEachParagraph(
          Block.plain(text),
          lines -> {
            Set<String> patterns = patternsIn(lines.of(text));
            if (!patterns.isEmpty()) {
              stretches.add(stretch(lines.start(), lines.end(), patterns));
            }
          });
    }
    return stretches;
  }

  /** A comment without a regex gives the empty one, which is found in every match. */
  private static Set<String> patternsIn(String lines) {
    Set<String> patterns = new LinkedHashSet<>();
    for (int at = lines.indexOf(MARKER); at >= 0; at = lines.indexOf(MARKER, at)) {
      at += MARKER.length();
      if (Text.at(lines, at) == ':') {
        int end = Text.skip(lines, at, lines.length(), c -> !Characters.isSpace(c));
        String pattern = lines.substring(at + 1, end);
        int commentEnd = pattern.indexOf("-->");
        patterns.add(commentEnd < 0 ? pattern : pattern.substring(0, commentEnd));
        at = end;
      } else if (!Characters.isWord(Text.at(lines, at))) {
        patterns.add("");
      }
    }
    return patterns;
  }

  private IgnoredStretch stretch(int start, int end, Set<String> patterns) {
    List<Regex> regexes = new ArrayList<>();
    try {
      patterns.forEach(pattern -> regexes.add(Regex.compile(pattern, Set.of(), platform)));
    } catch (RegexSyntaxException invalid) {
      return new IgnoredStretch(start, end);
    }
    return new IgnoredStretch(start, end, (id, matched) -> isAnyFound(regexes, matched));
  }

  private boolean isAnyFound(List<Regex> regexes, String matched) {
    budget.allowFor(matched.length());
    try {
      return regexes.stream()
          .anyMatch(regex -> regex.find(matched, 0, Regex.Acceptor.ANY, budget) != null);
    } catch (RegexLimitException runaway) {
      return true;
    }
  }
}

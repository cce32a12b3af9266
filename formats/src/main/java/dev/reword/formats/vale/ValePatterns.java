package dev.reword.formats.vale;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.Regexes;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Compiles the patterns of a style or a project file.
 *
 * @param readsProse whether a space is any gap, and an apostrophe in a word either kind
 */
record ValePatterns(Platform platform, boolean ignoresCase, boolean readsProse) {
  /** Its anchors hold at the ends of the text. */
  Regex compile(String pattern, FilePosition place) {
    return compile(pattern, EnumSet.noneOf(RegexFlag.class), place);
  }

  /** Its anchors hold at the ends of each line, as those of tokens and swaps do in Vale. */
  Regex compileByLines(String pattern, Edges atStart, FilePosition place) {
    Set<RegexFlag> flags = EnumSet.of(RegexFlag.MULTILINE);
    if (atStart == Edges.WORD) {
      flags.add(RegexFlag.OUTSIDE_WORDS);
    }
    return compile(pattern, flags, place);
  }

  private Regex compile(String pattern, Set<RegexFlag> flags, FilePosition place) {
    flags.addAll(List.of(RegexFlag.UNICODE, RegexFlag.UNICODE_WORDS, RegexFlag.GO_EXTRAS));
    if (ignoresCase) {
      flags.add(RegexFlag.IGNORE_CASE);
    }
    if (readsProse) {
      flags.add(RegexFlag.PROSE);
    }
    return Regexes.compile(readsProse ? withExactQuotes(pattern) : pattern, flags, place, platform);
  }

  /** A pattern that names a curly quote, or a quote with no letter beside it, means that one. */
  private static String withExactQuotes(String pattern) {
    boolean isAboutQuotes = pattern.contains("’") || !Text.any(pattern, Characters::isLetter);
    if (!isAboutQuotes) {
      return pattern;
    }
    StringBuilder exact = new StringBuilder();
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      if (c == '\\'
          && at + 1 < pattern.length()
          && !Characters.isApostrophe(pattern.charAt(at + 1))) {
        exact.append(c).append(pattern.charAt(++at));
      } else if (c != '\\' || at + 1 == pattern.length()) {
        exact.append(c == '’' ? "\\u2019" : c == '\'' ? "\\x27" : String.valueOf(c));
      }
    }
    return exact.toString();
  }
}

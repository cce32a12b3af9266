package dev.reword.core.transform;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Text;
import dev.reword.spi.TextToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Replaces the words and phrases of a table. The leftmost, longest key wins. */
final class WordTable {
  /** Puts the tokens for one match at the end of the output. */
  interface Writer {
    void write(List<TextToken> matched, String value, List<TextToken> output);
  }

  private final Map<String, String> entries = new HashMap<>();
  private final boolean ignoresCase;
  private int mostTokens;

  WordTable(Map<String, String> table, boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
    table.forEach(
        (key, value) -> {
          List<TextToken> tokens = TextTokens.split(Text.trim(key));
          mostTokens = Math.max(mostTokens, tokens.size());
          entries.put(keyOf(tokens), value);
        });
  }

  List<TextToken> replace(
      List<TextToken> tokens, double rate, RandomGenerator random, Writer writer) {
    List<TextToken> output = new ArrayList<>(tokens.size());
    for (int start = 0; start < tokens.size(); ) {
      int end = tokens.get(start).isOpenWord() ? longestEnd(tokens, start) : start;
      List<TextToken> matched = tokens.subList(start, Math.max(end, start + 1));
      if (end > start && random.nextDouble() < rate) {
        writer.write(matched, requireNonNull(entries.get(keyOf(matched))), output);
      } else {
        output.addAll(matched);
      }
      start += matched.size();
    }
    return output;
  }

  private int longestEnd(List<TextToken> tokens, int start) {
    int longest = start;
    for (int end = start + 1; end <= Math.min(tokens.size(), start + mostTokens); end++) {
      TextToken last = tokens.get(end - 1);
      if (last.isProtected() && last.type() != TextToken.Type.WHITESPACE) {
        break;
      }
      longest = entries.containsKey(keyOf(tokens.subList(start, end))) ? end : longest;
    }
    return longest;
  }

  private String keyOf(List<TextToken> tokens) {
    String key = Text.singleSpaced(TextTokens.join(tokens)).replace('’', '\'');
    return ignoresCase ? Text.lower(key) : key;
  }
}

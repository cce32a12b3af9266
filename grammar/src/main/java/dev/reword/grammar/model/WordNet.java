package dev.reword.grammar.model;

import dev.reword.core.text.Text;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@link WordNetConversion} has taken from WordNet. The tables are searched as they are, so
 * opening one costs next to nothing. Safe to share.
 */
public final class WordNet {
  static final String VERB_PATTERNS = "wordnet-verbs.txt";
  static final String PHRASES = "wordnet-phrases.txt";

  private static final class Verbs {
    static final ByteBuffer TABLE = ModelFiles.open(VERB_PATTERNS);
  }

  private static final class Phrases {
    static final ByteBuffer TABLE = ModelFiles.open(PHRASES);
  }

  private WordNet() {}

  /** The patterns that a verb has in any of its senses; empty if it is not listed. */
  public static Set<String> patternsOf(String verb) {
    return Text.wordSet(Objects.toString(valueOf(Text.lower(verb), Verbs.TABLE), ""));
  }

  /**
   * Whether words in lower case, in any of their forms, are one entry: "took place", "of course".
   */
  public static boolean isFixedPhrase(String words) {
    return valueOf(words, Phrases.TABLE) != null;
  }

  /** Each line has a key, a tab and a value. */
  private static @Nullable String valueOf(String key, ByteBuffer table) {
    int low = 0;
    int high = table.limit();
    while (low < high) {
      int start = (low + high) >>> 1;
      while (start > low && table.get(start - 1) != '\n') {
        start--;
      }
      String line = lineAt(start, table);
      int tab = line.indexOf('\t');
      int order = key.compareTo(line.substring(0, tab));
      if (order == 0) {
        return line.substring(tab + 1);
      }
      if (order < 0) {
        high = start;
      } else {
        low = start + line.length() + 1;
      }
    }
    return null;
  }

  private static String lineAt(int start, ByteBuffer table) {
    StringBuilder line = new StringBuilder();
    for (int at = start; table.get(at) != '\n'; at++) {
      line.append((char) table.get(at));
    }
    return line.toString();
  }
}

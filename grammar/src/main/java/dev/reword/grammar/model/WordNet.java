package dev.reword.grammar.model;

import dev.reword.core.text.Text;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What {@link WordNetConversion} has taken from WordNet. The tables are searched as they are, so
 * opening one costs next to nothing. Safe to share.
 */
public final class WordNet {
  static final String VERB_PATTERNS = "wordnet-verbs.txt";
  static final String PHRASES = "wordnet-phrases.txt";

  /** How a compound noun relates to its head. */
  public enum Compound {
    /** It is no kind of its head: "red tape". */
    OPAQUE,
    /** It is a kind of its head: "prime number". */
    KIND,
    /** It is a kind of its head, and a person: "young woman". */
    KIND_OF_PERSON
  }

  private static final Map<String, ByteBuffer> OPENED = new ConcurrentHashMap<>();

  private WordNet() {}

  /** The patterns that a verb has in any of its senses; empty if it is not listed. */
  public static Set<String> patternsOf(String verb) {
    return Text.wordSet(Objects.toString(valueOf(Text.lower(verb), VERB_PATTERNS), ""));
  }

  /** Whether a verb in its base form and a particle are one entry, such as "look up". */
  public static boolean isPhrasalVerb(String verb, String particle) {
    return isVerb(Text.lower(verb) + " " + particle);
  }

  /** Whether words in lower case that start with a base form are one verb: "give chase". */
  public static boolean isVerb(String words) {
    return valueOf("verb " + words, PHRASES) != null;
  }

  /** How a noun of two words in lower case relates to its last word; null if it is not listed. */
  public static @Nullable Compound compound(String words) {
    String relation = valueOf("noun " + words, PHRASES);
    return relation == null ? null : Compound.valueOf(relation);
  }

  /** Whether words in lower case are one adverb, such as "in the meantime". */
  public static boolean isAdverb(String words) {
    return valueOf("adv " + words, PHRASES) != null;
  }

  /** Each line has a key, a tab and a value. */
  private static @Nullable String valueOf(String key, String file) {
    ByteBuffer table = OPENED.get(file);
    if (table == null) {
      table = OPENED.computeIfAbsent(file, ModelFiles::open);
    }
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

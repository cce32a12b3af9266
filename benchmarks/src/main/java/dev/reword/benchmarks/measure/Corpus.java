package dev.reword.benchmarks.measure;

import dev.reword.core.text.Text;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.loading.RuleSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Text to measure on, and phrases to look for in it. */
public final class Corpus {
  /** Fifty verbs, for inflected rules. */
  public static final List<String> VERBS =
      List.copyOf(
          Text.wordSet(
              """
          acknowledge admire agree allow appear arrive assure attend begin believe choose consider continue
          declare depend desire determine endeavour engage enter expect explain follow forget imagine inquire
          intend invite listen marry mention observe offer perceive persuade prevent receive regret remain
          remember reply resolve return speak suppose understand visit walk wonder write
          """));

  private static final int GENERATED_WORDS = 150_000;
  private static final int GENERATED_VOCABULARY = 20_000;

  /** The commonest words are left out, as they are from any real list of terms. */
  private static final int STOP_WORDS = 300;

  private final String text;

  /** The text of a file; with an empty name, made-up words in the proportions of real prose. */
  public Corpus(String file) throws IOException {
    text = file.isEmpty() ? generated() : Files.readString(Path.of(file));
  }

  /** The text, repeated up to a length. */
  public String text(int length) {
    return (text + "\n\n").repeat(length / text.length() + 1).substring(0, length);
  }

  /** Words of the text and pairs of them, drawn at random. Most pairs never occur. */
  public List<String> phrases(int count) {
    Map<String, Integer> counts = new TreeMap<>();
    Pattern.compile("[a-z]{3,}")
        .matcher(text)
        .results()
        .forEach(w -> counts.merge(w.group(), 1, Integer::sum));
    List<String> words =
        counts.keySet().stream()
            .sorted(Comparator.comparing((String word) -> -counts.getOrDefault(word, 0)))
            .skip(STOP_WORDS)
            .toList();
    Random random = new Random(1);
    Set<String> phrases = new LinkedHashSet<>();
    while (phrases.size() < count) {
      String word = words.get(random.nextInt(words.size()));
      phrases.add(
          random.nextInt(4) == 0 ? word : word + " " + words.get(random.nextInt(words.size())));
    }
    return List.copyOf(phrases);
  }

  private static String generated() {
    Random random = new Random(0);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= GENERATED_WORDS; i++) {
      // A word's frequency falls with its rank, and rarer words are longer.
      int rank = (int) Math.pow(GENERATED_VOCABULARY, random.nextDouble());
      Random letters = new Random(rank);
      letters.ints(2 + (int) Math.log(rank), 'a', 'z' + 1).forEach(text::appendCodePoint);
      text.append(i % 90 == 0 ? ".\n\n" : i % 18 == 0 ? ".\n" : " ");
    }
    return text.toString();
  }

  /** A rule for each of so many {@link #phrases}, to which more can be added. */
  public RuleSources phraseRules(int count) {
    RuleSources sources =
        new RuleSources(null, Map.of(), "", ReplacyExtensions.NONE, warning -> {});
    phrases(count)
        .forEach(phrase -> sources.addRule(phrase, Map.of("find", phrase, "replace", "other")));
    return sources;
  }
}

package dev.reword.benchmarks;

import dev.reword.core.english.Form;
import dev.reword.core.english.Inflector;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.model.TaggingModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Scores tags, lemmas and inflection against a treebank, on its own tokens.
 *
 * <p>The file has a line for each token and a blank line after each sentence. Its columns, between
 * tabs, are form, lemma, universal tag, Penn tag, head, label, and a remark that is {@code _} for a
 * word that is neither misspelt nor plural-only. Lines that start with {@code # text =} are
 * skipped.
 */
final class Accuracy {
  private static final Set<String> INFLECTED =
      Set.of("NNS", "VBD", "VBN", "VBG", "VBZ", "JJR", "JJS");
  private static final Set<String> SUPPLETIVE = Set.of("more", "most", "less", "least");

  private record Gold(String form, String lemma, String tag, boolean ordinary) {}

  private final Inflector inflector = new Inflector(JvmPlatform.INSTANCE);
  private final Lemmatizer lemmatizer = new Lemmatizer(inflector, JvmPlatform.INSTANCE);
  private final Map<String, List<Boolean>> results = new TreeMap<>();

  private Accuracy() {}

  static void report(Path treebank) throws IOException {
    Accuracy accuracy = new Accuracy();
    for (String sentence : Files.readString(treebank).split("\\R\\R+", -1)) {
      accuracy.score(
          sentence
              .lines()
              .filter(line -> !line.startsWith("# text ="))
              .map(Accuracy::gold)
              .toList());
    }
    accuracy.results.forEach(
        (name, outcomes) -> {
          double share = 100.0 * Collections.frequency(outcomes, true) / outcomes.size();
          System.out.printf(Locale.ROOT, "%-12s %.1f%% of %,d%n", name, share, outcomes.size());
        });
  }

  private static Gold gold(String line) {
    List<String> cells = Text.split(line, '\t');
    return new Gold(cells.get(0), Text.lower(cells.get(1)), cells.get(3), cells.get(6).equals("_"));
  }

  private void score(List<Gold> sentence) {
    List<String> tags = TaggingModel.shared().tag(sentence.stream().map(Gold::form).toList());
    for (int i = 0; i < sentence.size(); i++) {
      Gold gold = sentence.get(i);
      count("Penn tags", tags.get(i).equals(gold.tag));
      count("coarse tags", coarse(tags.get(i)).equals(coarse(gold.tag)));
      if (INFLECTED.contains(gold.tag)) {
        scoreMorphology(gold);
      }
    }
  }

  private void scoreMorphology(Gold gold) {
    String form = Text.lower(gold.form);
    count("lemmas", lemmatizer.lemma(gold.form, gold.tag).equals(gold.lemma));
    if (gold.ordinary
        && Text.all(form, Characters::isLetter)
        && !gold.lemma.equals("be")
        && !SUPPLETIVE.contains(form)) {
      count("inflection", inflector.inflect(gold.lemma, Form.valueOf(gold.tag)).equals(form));
    }
  }

  private void count(String name, boolean right) {
    results.computeIfAbsent(name, key -> new ArrayList<>()).add(right);
  }

  private static String coarse(String tag) {
    return Stream.of("NN", "VB", "JJ", "RB").filter(tag::startsWith).findFirst().orElse("other");
  }
}

package dev.reword.benchmarks;

import dev.reword.DocumentType;
import dev.reword.Finding;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.core.english.Form;
import dev.reword.core.english.Inflector;
import dev.reword.core.english.WordClass;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.tree.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Scores the edits of {@code inflect} rules against a treebank in the columns that {@link Accuracy}
 * describes. Its commonest nouns, verbs and adjectives get made-up replacements, and an edit is
 * right if the treebank gives the word that class, and the form that was written. Words that it
 * marks as misspelt are left out.
 */
final class EditAccuracy {
  private static final int WORDS_OF_EACH_CLASS = 100;

  private static final Map<WordClass, String> UNIVERSAL_TAGS =
      Map.of(WordClass.NOUN, "NOUN", WordClass.VERB, "VERB", WordClass.ADJECTIVE, "ADJ");

  /**
   * The three auxiliaries are helping verbs in most places, and the others have forms of their own.
   */
  private static final Set<String> LEFT_OUT =
      Set.of("be", "have", "do", "more", "most", "less", "least", "many", "much");

  private record Word(
      int start, int end, String lemma, String universal, String penn, boolean misspelt) {}

  private record Sentence(String text, List<Word> words) {}

  /** The edits of some rules, and the words that they are for. */
  private static final class Score {
    int words;
    int edits;
    int right;

    void add(Score other) {
      words += other.words;
      edits += other.edits;
      right += other.right;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%.2f%% of %,d edits right, %.1f%% of %,d words edited",
          100.0 * right / edits,
          edits,
          100.0 * right / words,
          words);
    }
  }

  private final Inflector inflector = new Inflector(JvmPlatform.INSTANCE);
  private final List<Sentence> sentences;

  private EditAccuracy(List<Sentence> sentences) {
    this.sentences = sentences;
  }

  static void report(Path treebank) throws IOException {
    EditAccuracy accuracy =
        new EditAccuracy(
            Stream.of(Files.readString(treebank).split("\\R\\R+"))
                .map(EditAccuracy::sentence)
                .toList());
    for (boolean doubtful : List.of(false, true)) {
      Score all = new Score();
      String mode = doubtful ? "with --doubtful" : "as applied";
      for (WordClass wordClass : WordClass.values()) {
        Score score = accuracy.score(wordClass, doubtful);
        System.out.printf(
            Locale.ROOT, "%-12s %s, %s%n", Text.lower(wordClass.name()) + "s", score, mode);
        all.add(score);
      }
      System.out.printf(Locale.ROOT, "%-12s %s, %s%n", "all three", all, mode);
    }
  }

  private static Sentence sentence(String lines) {
    String text = lines.lines().findFirst().orElseThrow().substring("# text = ".length());
    List<Word> words = new ArrayList<>();
    int end = 0;
    for (String line : lines.lines().skip(1).toList()) {
      List<String> cells = Text.split(line, '\t');
      int start = text.indexOf(cells.get(0), end);
      if (start >= 0) {
        end = start + cells.get(0).length();
        words.add(
            new Word(
                start, end, cells.get(1), cells.get(2), cells.get(3), cells.get(6).equals("typo")));
      }
    }
    return new Sentence(text, words);
  }

  private Score score(WordClass wordClass, boolean doubtful) {
    List<String> lemmas = commonest(wordClass);
    List<Json> rules =
        lemmas.stream()
            .map(
                lemma ->
                    Json.of("find", lemma)
                        .and("replace", madeUp(lemma))
                        .and("inflect", Text.lower(wordClass.name())))
            .toList();
    Rewriter rewriter = Rewriter.of(Rules.parse(Json.of("rules", rules).toString()));
    Score score = new Score();
    for (Sentence sentence : sentences) {
      score.words +=
          (int)
              sentence.words.stream()
                  .filter(word -> isOf(wordClass, word) && lemmas.contains(word.lemma))
                  .count();
      for (Finding finding : rewriter.check(sentence.text, DocumentType.TEXT)) {
        boolean misspelt =
            sentence.words.stream().anyMatch(word -> word.misspelt && word.end == finding.end());
        if (!misspelt && (doubtful || finding.doubt().isEmpty())) {
          score.edits++;
          score.right +=
              sentence.words.stream().anyMatch(word -> isRight(finding, word, wordClass)) ? 1 : 0;
        }
      }
    }
    return score;
  }

  private boolean isRight(Finding finding, Word word, WordClass wordClass) {
    Form form = Form.ofTag(word.penn);
    if (word.end != finding.end() || form == null || !isOf(wordClass, word)) {
      return false;
    }
    String written = finding.suggestions().get(0);
    boolean gradedByAdverb = finding.start() < word.start;
    return gradedByAdverb
        || written.equalsIgnoreCase(inflector.inflect(madeUp(finding.rule()), form));
  }

  /** One syllable, so that as an adjective it takes endings, and another for each word. */
  private static String madeUp(String lemma) {
    StringBuilder consonants = new StringBuilder();
    lemma.chars().forEach(letter -> consonants.append("bdfgklmnprtvz".charAt(letter % 13)));
    return consonants + "orp";
  }

  private List<String> commonest(WordClass wordClass) {
    Map<String, Long> counts =
        sentences.stream()
            .flatMap(sentence -> sentence.words.stream())
            .filter(
                word ->
                    isOf(wordClass, word)
                        && Text.all(word.lemma, Characters::isSmall)
                        && !LEFT_OUT.contains(word.lemma))
            .collect(Collectors.groupingBy(Word::lemma, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(WORDS_OF_EACH_CLASS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static boolean isOf(WordClass wordClass, Word word) {
    return !word.misspelt && word.universal.equals(UNIVERSAL_TAGS.get(wordClass));
  }
}

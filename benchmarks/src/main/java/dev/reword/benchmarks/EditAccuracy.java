/**
 * Scores the edits of {@code inflect} rules against a treebank in the columns that {@link Accuracy}
 * describes. Its commonest nouns, verbs and adjectives get made-up replacements, and an edit is
 * right if the treebank gives the word that class, and the form that was written.
 */
final class EditAccuracy {
  private static final int WORDS_OF_EACH_CLASS = 100;

  /** The verb has a past tense and a participle that differ, so that a mix-up of the two shows. */
  private static final Map<WordClass, String> MADE_UP =
      Map.of(WordClass.NOUN, "blick", WordClass.VERB, "zib-take", WordClass.ADJECTIVE, "glorp");

  private static final Map<WordClass, String> UNIVERSAL_TAGS =
      Map.of(WordClass.NOUN, "NOUN", WordClass.VERB, "VERB", WordClass.ADJECTIVE, "ADJ");

  /** "Be" has no made-up twin, and the others are graded by words of their own. */
  private static final Set<String> LEFT_OUT = Set.of("be", "more", "most", "less", "least", "many", "much");

  private record Word(int start, int end, String lemma, String universal, String penn) {}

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
      return String.format(Locale.ROOT, "%.2f%% of %,d edits right, %.1f%% of %,d words edited", 100.0 * right / edits, edits, 100.0 * right / words, words);
    }
  }

  private final Inflector inflector = new Inflector(JvmPlatform.INSTANCE);
  private final List<Sentence> sentences;

  private EditAccuracy(List<Sentence> sentences) {
    this.sentences = sentences;
  }

  static void report(Path treebank) throws IOException {
    EditAccuracy accuracy = new EditAccuracy(Stream.of(Files.readString(treebank).split("\\R\\R+")).map(EditAccuracy::sentence).toList());
    for (boolean doubtful : List.of(false, true)) {
      Score all = new Score();
      String mode = doubtful ? "with --doubtful" : "as applied";
      for (WordClass wordClass : WordClass.values()) {
        Score score = accuracy.score(wordClass, doubtful);
        System.out.printf(Locale.ROOT, "%-12s %s, %s%n", Text.lower(wordClass.name()) + "s", score, mode);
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
        words.add(new Word(start, end, Text.lower(cells.get(1)), cells.get(2), cells.get(3)));
      }
    }
    return new Sentence(text, words);
  }

  private Score score(WordClass wordClass, boolean doubtful) {
    List<String> lemmas = commonest(wordClass);
    Json rule = Json.of("find", lemmas).and("replace", MADE_UP.get(wordClass)).and("inflect", Text.lower(wordClass.name()));
    Rewriter rewriter = Rewriter.of(Rules.parse(Json.of("rules", List.of(rule)).toString()));
    Score score = new Score();
    for (Sentence sentence : sentences) {
      score.words += (int) sentence.words.stream().filter(word -> isOf(wordClass, word) && lemmas.contains(word.lemma)).count();
      for (Finding finding : rewriter.check(sentence.text, DocumentType.TEXT)) {
        if (doubtful || finding.doubt().isEmpty()) {
          score.edits++;
          score.right += sentence.words.stream().anyMatch(word -> isRight(finding, word, wordClass)) ? 1 : 0;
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
    return gradedByAdverb || written.equalsIgnoreCase(inflector.inflect(requireNonNull(MADE_UP.get(wordClass)), form));
  }

  private List<String> commonest(WordClass wordClass) {
    Map<String, Long> counts =
        sentences.stream()
            .flatMap(sentence -> sentence.words.stream())
            .filter(word -> isOf(wordClass, word) && Text.all(word.lemma, Characters::isLetter) && !LEFT_OUT.contains(word.lemma))
            .collect(Collectors.groupingBy(Word::lemma, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(WORDS_OF_EACH_CLASS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static boolean isOf(WordClass wordClass, Word word) {
    return word.universal.equals(UNIVERSAL_TAGS.get(wordClass));
  }
}

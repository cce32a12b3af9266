package dev.reword.benchmarks;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.reword.DocumentType;
import dev.reword.LearnedRules;
import dev.reword.Learner;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.benchmarks.measure.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Edits every other chapter of a book by hidden rules, learns from those chapters, and holds the
 * learnt rules against the hidden ones in the others.
 */
final class LearningCheck {
  private static final double LEAST_PRECISION = 0.97;
  private static final double LEAST_RECALL = 0.93;
  private static final int ONE_OVERLOOKED_IN = 40;
  private static final int ONE_OFF_IN = 20;
  private static final int MEGABYTE = 1_000_000;
  private static final Pattern PARAGRAPH_END = Pattern.compile("(?<=\n\n)");
  private static final Pattern LONG_WORD = Pattern.compile("(?<= )[a-z]{5,}(?= )");

  private record Book(String name, List<String> chapters, DocumentType type) {
    /** A folder has a chapter in each Markdown file, and a text one after each such heading. */
    static Book at(Path path) throws IOException {
      String name = String.valueOf(path.getFileName());
      if (!Files.isDirectory(path)) {
        String text = Files.readString(path).replace("\r\n", "\n");
        return new Book(
            name, List.of(text.split("(?im)(?=^chapter [\\dIVXL]+)")), DocumentType.TEXT);
      }
      List<String> chapters = new ArrayList<>();
      try (Stream<Path> files = Files.walk(path)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
          chapters.add(Files.readString(file));
        }
      }
      return new Book(name, chapters, DocumentType.MARKDOWN);
    }

    String everyOther(int first) {
      return IntStream.range(0, chapters.size())
          .filter(index -> index % 2 == first)
          .mapToObj(chapters::get)
          .collect(Collectors.joining("\n\n"));
    }
  }

  private LearningCheck() {}

  /** Prints a row for each book and set of rules, and says whether all have reached the goals. */
  static boolean report(List<String> paths) throws IOException {
    boolean passed = true;
    System.out.println("| Book | Hidden rules | Learnt | Edits | Precision | Recall |");
    System.out.println("| --- | --- | --: | --: | --: | --: |");
    List<Book> books = new ArrayList<>();
    for (String path : paths) {
      books.add(Book.at(Path.of(path)));
    }
    for (Book book : books) {
      for (String set : List.of("first", "second")) {
        passed &= reportAccuracy(book, set);
      }
    }
    reportGrowth(books.get(0));
    return passed;
  }

  private static boolean reportAccuracy(Book book, String set) throws IOException {
    Rewriter hidden = hiddenRules(set);
    String training = book.everyOther(0);
    LearnedRules learnt =
        Learner.create().fromTexts(training, edited(training, hidden, book.type), book.type);
    Path file = Peers.ROOT.resolve("benchmarks/target/learnt-" + set + "-" + book.name + ".yml");
    Files.createDirectories(file.getParent());
    Files.writeString(file, learnt.text());
    String test = book.everyOther(1);
    Set<String> wanted = editsBetween(test, hidden.apply(test, book.type));
    Set<String> made = editsBetween(test, Rewriter.of(Rules.load(file)).apply(test, book.type));
    double right = (double) made.stream().filter(wanted::contains).count();
    long hiddenCount =
        Files.readAllLines(fileOf(set)).stream().filter(line -> line.contains("- {")).count();
    long learntCount = learnt.text().lines().filter(line -> line.startsWith("  - ")).count();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s (%d) | %d | %d | %.3f | %.3f |%n",
        book.name,
        set,
        hiddenCount,
        learntCount,
        wanted.size(),
        right / made.size(),
        right / wanted.size());
    return right / made.size() >= LEAST_PRECISION
        && right / wanted.size() >= LEAST_RECALL
        && learntCount <= 2 * hiddenCount;
  }

  /** Each copy of the book has other overlooked places and other one-off changes. */
  private static void reportGrowth(Book book) {
    String whole = String.join("\n\n", book.chapters) + "\n\n";
    Rewriter hidden = hiddenRules("first");
    double[] seconds = new double[2];
    for (int i = 0; i < seconds.length; i++) {
      int length = (i == 0 ? 1 : 10) * MEGABYTE;
      String before = whole.repeat(length / whole.length() + 1).substring(0, length);
      String after = edited(before, hidden, book.type);
      long start = System.nanoTime();
      Learner.create().fromTexts(before, after, book.type);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    System.out.printf(
        Locale.ROOT,
        "%nOne megabyte takes %.1f s, and ten take %.1f times as long.%n",
        seconds[0],
        seconds[1] / seconds[0]);
  }

  private static String edited(String text, Rewriter hidden, DocumentType type) {
    String[] old = PARAGRAPH_END.split(text, -1);
    String[] edited = PARAGRAPH_END.split(hidden.apply(text, type), -1);
    List<MatchResult> words = LONG_WORD.matcher(text).results().toList();
    Random random = new Random(1);
    for (int i = 0; i < edited.length; i++) {
      edited[i] = random.nextInt(ONE_OVERLOOKED_IN) == 0 ? old[i] : edited[i];
      List<MatchResult> own = LONG_WORD.matcher(edited[i]).results().toList();
      if (random.nextInt(ONE_OFF_IN) == 0 && !own.isEmpty()) {
        MatchResult word = own.get(random.nextInt(own.size()));
        String other = words.get(random.nextInt(words.size())).group();
        edited[i] = edited[i].substring(0, word.start()) + other + edited[i].substring(word.end());
      }
    }
    return String.join("", edited);
  }

  /** By a diff of the words of each paragraph, which knows nothing of rules. */
  private static Set<String> editsBetween(String text, String edited) {
    String[] before = PARAGRAPH_END.split(text, -1);
    String[] after = PARAGRAPH_END.split(edited, -1);
    Set<String> edits = new HashSet<>();
    for (int i = 0; i < before.length; i++) {
      List<String> old = List.of(before[i].split("\\s+"));
      for (AbstractDelta<String> delta :
          DiffUtils.diff(old, List.of(after[i].split("\\s+"))).getDeltas()) {
        edits.add(
            i
                + " "
                + delta.getSource().getPosition()
                + delta.getSource().getLines()
                + delta.getTarget().getLines());
      }
    }
    return edits;
  }

  private static Rewriter hiddenRules(String set) {
    return Rewriter.of(Rules.load(fileOf(set)));
  }

  private static Path fileOf(String set) {
    return Peers.ROOT.resolve("benchmarks/hidden-rules/" + set + ".yml");
  }
}

package dev.reword.benchmarks.compare;

import dev.reword.benchmarks.compare.ComparisonRow.PeerWork;
import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.Timing;
import dev.reword.formats.tree.Json;
import java.io.IOException;
import java.util.List;

/** The rows that time whole processes, with Reword run through its launcher. */
final class ProcessRows {
  static final String PATTERN = "#Adjective #Plural";

  private static final String REWORD = Peers.ROOT.resolve("reword").toString();
  private static final String CODESPELL_DICTIONARY =
      "/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt";
  private static final int SMALL_FILE = 4_000;

  private final BenchmarkInputs inputs;

  ProcessRows(BenchmarkInputs inputs) {
    this.inputs = inputs;
  }

  ComparisonRow codespell() throws IOException, InterruptedException {
    long tenMegabytes = Math.round(10e6 / inputs.bookText().length());
    long copies = 10 * tenMegabytes;
    String books = inputs.books(copies);
    TimedCommand ours = check(CODESPELL_DICTIONARY, books);
    List<Timing> timings =
        TimedCommand.inTurn(
            3,
            inputs.folder(),
            ours,
            TimedCommand.of("codespell", "-D", CODESPELL_DICTIONARY, books),
            check(CODESPELL_DICTIONARY, inputs.books(tenMegabytes)),
            ours.onOneCore());
    return new ComparisonRow(
        "codespell's dictionary, 100 MB of Markdown",
        "codespell",
        PeerWork.SAME_JOB,
        timings.get(0).inEachOf(copies),
        timings.get(1).inEachOf(copies),
        timings.get(2),
        timings.get(0),
        timings.get(3).seconds());
  }

  ComparisonRow prh() throws IOException, InterruptedException {
    List<String> words =
        new Corpus(inputs.write("book.txt", inputs.bookText()))
            .phrases(4000).stream().filter(phrase -> !phrase.contains(" ")).limit(500).toList();
    String rules = inputs.write("prh.yml", RuleTexts.prh(words));
    Json options =
        Json.of("rulePaths", List.of(rules))
            .and("checkLink", true)
            .and("checkBlockQuote", true)
            .and("checkEmphasis", true);
    String settings =
        inputs.write("textlintrc.json", Json.of("rules", Json.of("prh", options)).toString());
    String book = inputs.path(BenchmarkInputs.BOOK);
    return row(
        "500 prh rules, the book",
        "textlint",
        PeerWork.SAME_JOB,
        3,
        check(rules, book),
        TimedCommand.of(
            "node_modules/.bin/textlint", "--config", settings, "--format", "unix", book),
        check(rules, inputs.books(10)));
  }

  ComparisonRow find() throws IOException, InterruptedException {
    String novel = inputs.path(BenchmarkInputs.NOVEL);
    String novels = inputs.write("novels.txt", inputs.read(BenchmarkInputs.NOVEL).repeat(10));
    return row(
        "`find`, the novel",
        "compromise",
        PeerWork.SAME_JOB,
        5,
        TimedCommand.of(REWORD, "find", "-e", PATTERN, novel).counting("."),
        TimedCommand.of("node", "compromise.js", PATTERN, novel).counting("."),
        TimedCommand.of(REWORD, "find", "-e", PATTERN, novels));
  }

  ComparisonRow smallFile(boolean inflects) throws IOException, InterruptedException {
    List<String> verbs = inflects ? Corpus.VERBS : List.of();
    String rules =
        inputs.write(
            "small.yml", RuleTexts.nativeRules(inputs.corpus().phrases(100 - verbs.size()), verbs));
    String text =
        "# A *small* file\n\nThey `walk` and walked.\n\n" + inputs.corpus().text(SMALL_FILE);
    String file = inputs.write("small.md", text);
    String classes = Peers.ROOT.resolve("benchmarks/target/classes").toString();
    return row(
        "A 4 KB file, 100 phrases" + (inflects ? ", half inflected" : ""),
        "Java, only reading it",
        PeerWork.SMALLER_JOB,
        21,
        TimedCommand.of(REWORD, "apply", "-r", rules, file).counting("\\b(other|alter\\w*)\\b"),
        TimedCommand.of(Peers.JAVA, "-cp", classes, ReadFile.class.getName(), file),
        TimedCommand.of(REWORD, "apply", "-r", rules, inputs.write("larger.md", text.repeat(10))));
  }

  private ComparisonRow row(
      String job,
      String peer,
      PeerWork peerWork,
      int rounds,
      TimedCommand ours,
      TimedCommand theirs,
      TimedCommand tenTimes)
      throws IOException, InterruptedException {
    List<Timing> timings =
        TimedCommand.inTurn(rounds, inputs.folder(), ours, theirs, tenTimes, ours.onOneCore());
    return new ComparisonRow(
        job,
        peer,
        peerWork,
        timings.get(0),
        timings.get(1),
        timings.get(0),
        timings.get(2),
        timings.get(3).seconds());
  }

  private static TimedCommand check(String rules, String documents) {
    return TimedCommand.of(REWORD, "check", "-r", rules, documents);
  }
}

package dev.reword.benchmarks.compare;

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

  private final Material material;

  ProcessRows(Material material) {
    this.material = material;
  }

  Row codespell() throws IOException, InterruptedException {
    long tenMegabytes = Math.round(10e6 / material.bookText().length());
    long copies = 10 * tenMegabytes;
    String books = material.books(copies);
    Command ours = check(CODESPELL_DICTIONARY, books);
    List<Timing> timings =
        Command.inTurn(
            3,
            material.folder(),
            ours,
            Command.of("codespell", "-D", CODESPELL_DICTIONARY, books),
            check(CODESPELL_DICTIONARY, material.books(tenMegabytes)),
            ours.onOneCore());
    return new Row(
        "codespell's dictionary, 100 MB of Markdown",
        "codespell",
        Row.Goal.faster(3),
        timings.get(0).inEachOf(copies),
        timings.get(1).inEachOf(copies),
        timings.get(2),
        timings.get(0),
        timings.get(3).seconds());
  }

  Row prh() throws IOException, InterruptedException {
    List<String> words =
        new Corpus(material.write("book.txt", material.bookText()))
            .phrases(4000).stream().filter(phrase -> !phrase.contains(" ")).limit(500).toList();
    String rules = material.write("prh.yml", RuleTexts.prh(words));
    Json options =
        Json.of("rulePaths", List.of(rules))
            .and("checkLink", true)
            .and("checkBlockQuote", true)
            .and("checkEmphasis", true);
    String settings =
        material.write("textlintrc.json", Json.of("rules", Json.of("prh", options)).toString());
    String book = material.path(Material.BOOK);
    return row(
        "500 prh rules, the book",
        "textlint",
        Row.Goal.faster(8),
        3,
        check(rules, book),
        Command.of("node_modules/.bin/textlint", "--config", settings, "--format", "unix", book),
        check(rules, material.books(10)));
  }

  Row find() throws IOException, InterruptedException {
    String novel = material.path(Material.NOVEL);
    String novels = material.write("novels.txt", material.read(Material.NOVEL).repeat(10));
    return row(
        "`find`, the novel",
        "compromise",
        Row.Goal.faster(5),
        5,
        Command.of(REWORD, "find", "-e", PATTERN, novel).counting("."),
        Command.of("node", "compromise.js", PATTERN, novel).counting("."),
        Command.of(REWORD, "find", "-e", PATTERN, novels));
  }

  Row smallFile(boolean inflects) throws IOException, InterruptedException {
    List<String> verbs = inflects ? Corpus.VERBS : List.of();
    String rules =
        material.write(
            "small.yml",
            RuleTexts.nativeRules(material.corpus().phrases(100 - verbs.size()), verbs));
    String text =
        "# A *small* file\n\nThey `walk` and walked.\n\n" + material.corpus().text(SMALL_FILE);
    String file = material.write("small.md", text);
    String classes = Peers.ROOT.resolve("benchmarks/target/classes").toString();
    return row(
        "A 4 KB file, 100 phrases" + (inflects ? ", half inflected" : ""),
        "Java, only reading it",
        Row.Goal.within(inflects ? 5 : 2.5),
        21,
        Command.of(REWORD, "apply", "-r", rules, file).counting("\\b(other|alter\\w*)\\b"),
        Command.of(Peers.JAVA, "-cp", classes, ReadFile.class.getName(), file),
        Command.of(REWORD, "apply", "-r", rules, material.write("larger.md", text.repeat(10))));
  }

  private Row row(
      String job,
      String peer,
      Row.Goal goal,
      int rounds,
      Command ours,
      Command theirs,
      Command tenTimes)
      throws IOException, InterruptedException {
    List<Timing> timings =
        Command.inTurn(rounds, material.folder(), ours, theirs, tenTimes, ours.onOneCore());
    return new Row(
        job,
        peer,
        goal,
        timings.get(0),
        timings.get(1),
        timings.get(0),
        timings.get(2),
        timings.get(3).seconds());
  }

  private static Command check(String rules, String documents) {
    return Command.of(REWORD, "check", "-r", rules, documents);
  }
}

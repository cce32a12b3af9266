package dev.reword.spark.job;

import static java.util.Objects.requireNonNull;

import dev.reword.DocumentType;
import dev.reword.RewordException;
import dev.reword.Rules;
import dev.reword.spark.RewordFunctions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command line of {@code reword-spark.jar}. */
@Command(
    name = "reword-spark.jar",
    description = "Rewrites, checks or searches a column of a data set. Run it with spark-submit.",
    sortOptions = false)
public final class RewordJob implements Callable<Integer> {
  private static final int ERROR = 2;

  private enum Task {
    APPLY,
    CHECK,
    FIND
  }

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "TASK", description = "apply, check or find.")
  private Task task;

  @Parameters(index = "1", paramLabel = "INPUT", description = "A file, folder or glob.")
  private String input;

  @Parameters(index = "2", paramLabel = "OUTPUT", description = "A folder that does not exist yet.")
  private String output;

  @Option(
      names = {"-r", "--rules"},
      paramLabel = "RULES",
      description = "A rule file or folder on the driver, an address, or pack:NAME. Repeatable.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--disable",
      paramLabel = "ID",
      description = "Drop the rules with this id, in which * is any text. Repeatable.")
  private List<String> disabled = new ArrayList<>();

  @Option(
      names = {"-e", "--pattern"},
      paramLabel = "PATTERN",
      description = "What find seeks.")
  private @Nullable String pattern;

  @Option(
      names = "--storage",
      paramLabel = "STORAGE",
      description = "parquet, jsonl or text. By default, the input's extension decides.")
  private @Nullable Storage storage;

  @Option(names = "--column", paramLabel = "NAME", description = "The column with the text (text).")
  private String column = "text";

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "Its markup: text, markdown, mdx, rst, asciidoc or html (text).")
  private DocumentType type = DocumentType.TEXT;

  @Option(
      names = "--rules-format",
      paramLabel = "NAME",
      description = "The format of the rules, if not detected.")
  private @Nullable String rulesFormat;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the rule format.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--url",
      paramLabel = "ADDRESS",
      description = "The page address that rules are held against.")
  private String url = "";

  @Option(names = "--seed", paramLabel = "N", description = "The seed for random picks (0).")
  private long seed;

  @Option(names = "--doubtful", description = "Make doubtful edits too, and hold none back.")
  private boolean doubtful;

  @SuppressWarnings("UnusedVariable") // Picocli acts on it.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  @SuppressWarnings("NullAway.Init") // Picocli fills the fields.
  private RewordJob() {}

  public static void main(String[] args) {
    int status = commandLine().execute(args);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    // A cluster manager may take any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new RewordJob())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (fault, commandLine, parsed) -> {
              if (fault instanceof RewordException || fault instanceof AnalysisException) {
                commandLine.getErr().println("reword: " + fault.getMessage());
                return ERROR;
              }
              throw fault;
            });
  }

  @Override
  public Integer call() throws InterruptedException {
    if ((task == Task.FIND) != (pattern != null)) {
      throw misuse("find needs a pattern (-e), and apply and check take none");
    }
    if (task != Task.FIND && rules.isEmpty()) {
      throw misuse("name the rules with -r");
    }
    Storage stored = storage != null ? storage : Storage.ofPath(input);
    if (stored == null) {
      throw misuse("say with --storage whether " + input + " is parquet, jsonl or text");
    }
    Rules loaded = loadRules();
    SparkSession spark = SparkSession.builder().appName("Reword").getOrCreate();
    TextDataset dataset = new TextDataset(stored.read(spark, input, column), column, stored);
    if (!dataset.textColumns().contains(column)) {
      throw misuse(
          "there is no column of text named \""
              + column
              + "\"; give --column one of "
              + dataset.textColumns());
    }
    RewordFunctions reword = RewordFunctions.of(spark, loaded).withSeed(seed);
    TextDataset.Count count =
        switch (task) {
          case APPLY -> dataset.rewrite(text -> reword.apply(text, type), output);
          case CHECK -> dataset.report(text -> reword.check(text, type), "findings", output);
          case FIND ->
              dataset.report(
                  text -> reword.find(text, requireNonNull(pattern), type), "matches", output);
        };
    tell(count.rows() + " rows written, " + count.errors() + " with an error");
    return 0;
  }

  private Rules loadRules() {
    Rules.Builder builder = Rules.builder().url(url).onWarning(this::tell);
    rules.forEach(builder::add);
    disabled.forEach(builder::disable);
    settings.forEach(builder::setting);
    if (doubtful) {
      builder.setting("doubtful", "true");
    }
    if (rulesFormat != null) {
      builder.format(rulesFormat);
    }
    return builder.build();
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), "reword: " + message);
  }

  private void tell(String message) {
    spec.commandLine().getErr().println("reword: " + message);
  }
}

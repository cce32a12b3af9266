package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.Style;
import dev.reword.cli.console.Style.Ink;
import dev.reword.cli.files.Batch;
import dev.reword.cli.files.Loaded;
import dev.reword.cli.files.Source;
import dev.reword.cli.files.SourceFinder;
import dev.reword.cli.report.Excerpt;
import dev.reword.cli.report.Page;
import dev.reword.core.engine.Searcher;
import dev.reword.core.pattern.PatternFault;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Span;
import dev.reword.formats.tree.Json;
import dev.reword.wiring.Reports;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword find}. */
@Command(
    name = "find",
    header = "Search prose by words and grammar.",
    description = "%nThe exit status is 1 if nothing matches. Rule files supply custom tags.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  reword find -e '#Adjective #Plural' docs/",
      "  reword find -e '(was|were) #Adverb? #Participle by' --count docs/"
    })
final class FindCommand implements Action {
  /** The forms of the output. */
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = {"-e", "--pattern"},
      required = true,
      paramLabel = "PATTERN",
      description = "A pattern of match syntax.")
  String pattern = "";

  @Option(
      names = {"-c", "--count"},
      description = "Print only the number of matches, for each file if there are several.")
  boolean count;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default) or json (JSON Lines).")
  Format format = Format.TEXT;

  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documents = new DocumentOptions();

  private final Console console;
  private boolean found;

  FindCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    RuleOptions.Chosen rules = ruleOptions.loadIfAny(console);
    Searcher searcher;
    try {
      searcher = new Searcher(rules.sources().language().compile(pattern));
    } catch (PatternFault fault) {
      throw new RewordFault("-e: " + fault.getMessage());
    }
    SourceFinder finder = documents.find(console, rules, null, path -> false);
    List<Source> sources = finder.sources();
    boolean oneFile = sources.size() == 1 && sources.get(0).named();
    Batch batch =
        documents.batch(
            console,
            true,
            false,
            document -> {
              AtomicLong total = new AtomicLong();
              return document.eachPart(
                  part -> search(part, searcher, total),
                  () -> {
                    found |= total.get() > 0;
                    console
                        .out()
                        .print(
                            count ? countOf(document.source().name(), total.get(), oneFile) : "");
                  });
            });
    batch.runOnAllCores(sources);
    if (finder.hasFailed() || batch.hasFailed()) {
      return Status.ERROR;
    }
    return found ? Status.FINE : Status.NO_MATCH;
  }

  private Batch.Outcome search(Loaded document, Searcher searcher, AtomicLong total) {
    List<Searcher.Result> results = searcher.findOnAllCores(document.text(), document.reader());
    if (results.isEmpty()) {
      return Batch.Outcome.NOTHING;
    }
    Page page = document.page();
    StringBuilder output = new StringBuilder();
    for (Searcher.Result result : results) {
      Span span = page.shown(result.start(), result.end());
      total.addAndGet(span == null ? 0 : 1);
      if (span != null && !count) {
        Searcher.Result shown =
            new Searcher.Result(span.start(), span.end(), result.text(), result.groups());
        output.append(format == Format.JSON ? json(page, shown) : line(page, shown));
      }
    }
    return () -> console.out().print(output.toString());
  }

  private String countOf(String name, long total, boolean oneFile) {
    if (format == Format.JSON) {
      return Json.of("file", name).and("count", total) + "\n";
    }
    return (oneFile ? "" : Style.visible(name) + ":") + total + "\n";
  }

  private static String json(Page page, Searcher.Result result) {
    return Reports.match(
            page.json(result.start()), result, page.lines(), page.part().origin().offset())
        + "\n";
  }

  private String line(Page page, Searcher.Result result) {
    Style style = console.outStyle();
    Excerpt excerpt = Excerpt.of(page, result.start(), result.end());
    String place = Style.visible(page.place(result.start())) + ":";
    return style.paint(Ink.CYAN, place)
        + " "
        + excerpt.before()
        + style.paint(Ink.RED, excerpt.match())
        + excerpt.after()
        + "\n";
  }
}

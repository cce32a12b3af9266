package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.TerminalStyle;
import dev.reword.cli.console.TerminalStyle.Colour;
import dev.reword.cli.files.DocumentBatch;
import dev.reword.cli.files.DocumentFinder;
import dev.reword.cli.files.DocumentSource;
import dev.reword.cli.files.OpenedPart;
import dev.reword.cli.report.DisplayText;
import dev.reword.cli.report.Excerpt;
import dev.reword.core.engine.PatternSearch;
import dev.reword.core.pattern.PatternFault;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Span;
import dev.reword.formats.tree.Json;
import dev.reword.wiring.JsonResults;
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
final class FindCommand implements Subcommand {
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
    PatternSearch searcher;
    try {
      searcher = new PatternSearch(rules.sources().language().compile(pattern));
    } catch (PatternFault fault) {
      throw new RewordFault("-e: " + fault.getMessage());
    }
    DocumentFinder finder = documents.find(console, rules, null, path -> false);
    List<DocumentSource> sources = finder.sources();
    boolean oneFile = sources.size() == 1 && sources.get(0).named();
    DocumentBatch batch =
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
      return ExitStatus.ERROR;
    }
    return found ? ExitStatus.OK : ExitStatus.NO_MATCH;
  }

  private DocumentBatch.Outcome search(
      OpenedPart document, PatternSearch searcher, AtomicLong total) {
    List<PatternSearch.Occurrence> results =
        searcher.findOnAllCores(document.text(), document.reader());
    if (results.isEmpty()) {
      return DocumentBatch.Outcome.NOTHING;
    }
    DisplayText display = document.display();
    StringBuilder output = new StringBuilder();
    for (PatternSearch.Occurrence result : results) {
      Span span = display.shown(result.start(), result.end());
      total.addAndGet(span == null ? 0 : 1);
      if (span != null && !count) {
        PatternSearch.Occurrence shown =
            new PatternSearch.Occurrence(span.start(), span.end(), result.text(), result.groups());
        output.append(format == Format.JSON ? json(display, shown) : line(display, shown));
      }
    }
    return () -> console.out().print(output.toString());
  }

  private String countOf(String name, long total, boolean oneFile) {
    if (format == Format.JSON) {
      return Json.of("file", name).and("count", total) + "\n";
    }
    return (oneFile ? "" : TerminalStyle.visible(name) + ":") + total + "\n";
  }

  private static String json(DisplayText display, PatternSearch.Occurrence result) {
    return JsonResults.match(
            display.json(result.start()), result, display.lines(), display.part().origin().offset())
        + "\n";
  }

  private String line(DisplayText display, PatternSearch.Occurrence result) {
    TerminalStyle style = console.outStyle();
    Excerpt excerpt = Excerpt.of(display, result.start(), result.end());
    String place = TerminalStyle.visible(display.place(result.start())) + ":";
    return style.paint(Colour.CYAN, place)
        + " "
        + excerpt.before()
        + style.paint(Colour.RED, excerpt.match())
        + excerpt.after()
        + "\n";
  }
}

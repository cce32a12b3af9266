package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.Style;
import dev.reword.cli.files.Batch;
import dev.reword.cli.files.Loaded;
import dev.reword.cli.files.SourceFinder;
import dev.reword.cli.report.Page;
import dev.reword.core.document.Block;
import dev.reword.core.document.Scope;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Span;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code reword tag}. */
@Command(
    name = "tag",
    header = "Show the terms of a text, with their tags and lemmas.",
    description = "%nThis is the way to see why a pattern misses. Rule files supply custom tags.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  echo \"She didn't book it.\" | reword tag"})
final class TagCommand implements Action {
  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documents = new DocumentOptions();

  private final Console console;

  TagCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    RuleOptions.Chosen rules = ruleOptions.loadIfAny(console);
    MatchSyntax language = rules.sources().language();
    SourceFinder finder = documents.find(console, rules, null, path -> false);
    Batch batch =
        documents.batch(
            console,
            document -> {
              String table = tableOf(document, language);
              return () -> console.out().print(table);
            });
    batch.runOnAllCores(finder.sources());
    return finder.hasFailed() || batch.hasFailed() ? Status.ERROR : Status.FINE;
  }

  private static String tableOf(Loaded document, MatchSyntax language) {
    Page page = new Page(document.source().name(), document.text());
    StringBuilder table = new StringBuilder();
    for (Block block : document.format().reader().read(document.text()).blocks()) {
      Set<Span> paragraphs = new LinkedHashSet<>();
      Scope.PROSE_AND_ADDRESSES.forEachRun(block, run -> paragraphs.add(run.paragraph()));
      for (Span paragraph : paragraphs) {
        language
            .describe(block.text(), paragraph)
            .forEach(terms -> addSentence(terms, block, page, table));
      }
    }
    return table.toString();
  }

  private static void addSentence(
      List<MatchSyntax.Term> terms, Block block, Page page, StringBuilder table) {
    if (terms.isEmpty()) {
      return;
    }
    int start = block.map().sourceStart(terms.get(0).span().start());
    table.append(
        "%s:%d:%d\n"
            .formatted(
                Style.visible(page.name()),
                page.lines().lineAt(start),
                page.lines().columnAt(start)));
    for (MatchSyntax.Term term : terms) {
      String row =
          block.isIn(Zone.OPAQUE, term.span().start())
              ? "  (not prose)"
              : "  %-16s %-5s %-16s #%s"
                  .formatted(
                      term.word(), term.penn(), term.lemma(), String.join(" #", term.tags()));
      table.append(Style.visible(row)).append('\n');
    }
    table.append('\n');
  }
}

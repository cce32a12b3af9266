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
import dev.reword.grammar.replacy.Replacy;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword tag}. */
@Command(
    name = "tag",
    header = "Show the terms of a text, with their tags and lemmas.",
    description = "%nThis is the way to see why a pattern misses. Rule files supply custom tags.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  echo \"She didn't book it.\" | reword tag"})
final class TagCommand implements Action {
  private static final String TOKEN_ROW = "  %-16s %-5s %-16s %-6s %-10s %-16s %s";

  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documents = new DocumentOptions();

  @Option(
      names = "--parse",
      description = "Also show the tokens of replaCy rules, with their dependency labels.")
  boolean parse;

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
        documents.partBatch(
            console,
            true,
            document -> {
              String table = tableOf(document, language);
              return () -> console.out().print(table);
            });
    batch.runOnAllCores(finder.sources());
    return finder.hasFailed() || batch.hasFailed() ? Status.ERROR : Status.FINE;
  }

  private String tableOf(Loaded document, MatchSyntax language) {
    Page page = document.page();
    StringBuilder table = new StringBuilder();
    for (Block block : document.reader().read(document.text()).blocks()) {
      Scope.PROSE_AND_ADDRESSES.forEachParagraph(
          block,
          paragraph -> {
            List<Replacy.Parsed> tokens =
                parse ? Replacy.describe(block.text(), paragraph) : List.of();
            language
                .describe(block.text(), paragraph)
                .forEach(terms -> addSentence(terms, block, page, table));
            addTokens(tokens, table);
          });
    }
    return table.toString();
  }

  private static void addTokens(List<Replacy.Parsed> tokens, StringBuilder table) {
    if (tokens.isEmpty()) {
      return;
    }
    table
        .append(TOKEN_ROW.formatted("TEXT", "TAG", "LEMMA", "POS", "DEP", "head", "ENT_TYPE"))
        .append('\n');
    for (Replacy.Parsed token : tokens) {
      String row =
          TOKEN_ROW.formatted(
              token.word(),
              token.penn(),
              token.lemma(),
              token.pos(),
              token.dep(),
              token.head(),
              token.entity());
      table.append(Style.visible(row.stripTrailing())).append('\n');
    }
    table.append('\n');
  }

  private static void addSentence(
      List<MatchSyntax.Term> terms, Block block, Page page, StringBuilder table) {
    if (terms.stream().allMatch(term -> block.isIn(Zone.OPAQUE, term.span().start()))) {
      return;
    }
    int start = block.map().sourceStart(terms.get(0).span().start());
    Span shown = page.shown(start, start + 1);
    table
        .append(Style.visible(shown == null ? page.name() : page.place(shown.start())))
        .append('\n');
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

package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.TerminalStyle;
import dev.reword.cli.files.DocumentBatch;
import dev.reword.cli.files.DocumentFinder;
import dev.reword.cli.files.OpenedPart;
import dev.reword.cli.report.DisplayText;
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
final class TagCommand implements Subcommand {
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
    DocumentFinder finder = documents.find(console, rules, null, path -> false);
    DocumentBatch batch =
        documents.partBatch(
            console,
            true,
            document -> {
              String table = tableOf(document, language);
              return () -> console.out().print(table);
            });
    batch.runOnAllCores(finder.sources());
    return finder.hasFailed() || batch.hasFailed() ? ExitStatus.ERROR : ExitStatus.OK;
  }

  private String tableOf(OpenedPart document, MatchSyntax language) {
    DisplayText display = document.display();
    StringBuilder table = new StringBuilder();
    for (Block block : document.reader().read(document.text()).blocks()) {
      Scope.PROSE_AND_ADDRESSES.forEachParagraph(
          block,
          paragraph -> {
            List<Replacy.TokenDescription> tokens =
                parse ? Replacy.describe(block.text(), paragraph) : List.of();
            language
                .describe(block.text(), paragraph)
                .forEach(terms -> addSentence(terms, block, display, table));
            addTokens(tokens, table);
          });
    }
    return table.toString();
  }

  private static void addTokens(List<Replacy.TokenDescription> tokens, StringBuilder table) {
    if (tokens.isEmpty()) {
      return;
    }
    table
        .append(TOKEN_ROW.formatted("TEXT", "TAG", "LEMMA", "POS", "DEP", "head", "ENT_TYPE"))
        .append('\n');
    for (Replacy.TokenDescription token : tokens) {
      String row =
          TOKEN_ROW.formatted(
              token.word(),
              token.penn(),
              token.lemma(),
              token.pos(),
              token.dep(),
              token.head(),
              token.entity());
      table.append(TerminalStyle.visible(row.stripTrailing())).append('\n');
    }
    table.append('\n');
  }

  private static void addSentence(
      List<MatchSyntax.TermDescription> terms,
      Block block,
      DisplayText display,
      StringBuilder table) {
    if (terms.stream().allMatch(term -> block.isIn(Zone.OPAQUE, term.span().start()))) {
      return;
    }
    int start = block.map().sourceStart(terms.get(0).span().start());
    Span shown = display.shown(start, start + 1);
    table
        .append(
            TerminalStyle.visible(shown == null ? display.name() : display.place(shown.start())))
        .append('\n');
    for (MatchSyntax.TermDescription term : terms) {
      String row =
          block.isIn(Zone.OPAQUE, term.span().start())
              ? "  (not prose)"
              : "  %-16s %-5s %-16s #%s"
                  .formatted(
                      term.word(), term.penn(), term.lemma(), String.join(" #", term.tags()));
      table.append(TerminalStyle.visible(row)).append('\n');
    }
    table.append('\n');
  }
}

package dev.reword.report;

import dev.reword.core.text.Span;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.Replacy;
import dev.reword.io.Output;
import dev.reword.project.DisplayText;
import dev.reword.project.DocumentSet;
import dev.reword.project.OpenedPart;
import dev.reword.project.ProjectRules;
import java.util.List;

/**
 * The terms of documents as tables, with their tags and lemmas.
 *
 * @param rules supply custom tags
 * @param parses whether the tokens of replaCy rules are shown too
 */
public record TagReport(ProjectRules rules, boolean parses) {
  private static final String TERM_ROW = "  %-16s %-5s %-16s #%s";
  private static final String TOKEN_ROW = "  %-16s %-5s %-16s %-6s %-10s %-16s %s";

  public void print(DocumentSet documents, Output out) {
    documents.forEachPart(
        true,
        part -> {
          String table = tableOf(part);
          return () -> out.print(table);
        });
  }

  private String tableOf(OpenedPart part) {
    DisplayText display = part.display();
    StringBuilder table = new StringBuilder();
    TaggedParagraph.forEach(
        part.reader().read(part.text()),
        rules.language(),
        parses,
        paragraph -> {
          paragraph.sentences().forEach(terms -> addSentence(terms, paragraph, display, table));
          addTokens(paragraph.tokens(), table);
        });
    return table.toString();
  }

  private static void addSentence(
      List<MatchSyntax.TermDescription> terms,
      TaggedParagraph paragraph,
      DisplayText display,
      StringBuilder table) {
    if (terms.stream().noneMatch(paragraph::isProse)) {
      return;
    }
    int start = paragraph.block().map().sourceStart(terms.get(0).span().start());
    Span shown = display.shown(start, start + 1);
    addRow(shown == null ? display.name() : display.place(shown.start()), table);
    for (MatchSyntax.TermDescription term : terms) {
      addRow(
          paragraph.isProse(term)
              ? TERM_ROW.formatted(
                  term.word(), term.penn(), term.lemma(), String.join(" #", term.tags()))
              : "  (not prose)",
          table);
    }
    table.append('\n');
  }

  private static void addTokens(List<Replacy.TokenDescription> tokens, StringBuilder table) {
    if (tokens.isEmpty()) {
      return;
    }
    addRow(TOKEN_ROW.formatted("TEXT", "TAG", "LEMMA", "POS", "DEP", "head", "ENT_TYPE"), table);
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
      addRow(row.stripTrailing(), table);
    }
    table.append('\n');
  }

  private static void addRow(String row, StringBuilder table) {
    table.append(TerminalStyle.visible(row)).append('\n');
  }
}

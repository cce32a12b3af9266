package dev.reword.report;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.Scope;
import dev.reword.core.document.Zone;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.Replacy;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the tagger, and if asked the parser, make of a paragraph.
 *
 * @param tokens those of replaCy rules; empty unless the paragraph was parsed
 */
public record TaggedParagraph(
    Block block,
    List<List<MatchSyntax.TermDescription>> sentences,
    List<Replacy.TokenDescription> tokens) {

  /** Tags each paragraph of a document in turn. */
  public static void forEach(
      Document document, MatchSyntax language, boolean parses, Consumer<TaggedParagraph> action) {
    for (Block block : document.blocks()) {
      Scope.PROSE_AND_ADDRESSES.forEachParagraph(
          block,
          span ->
              action.accept(
                  new TaggedParagraph(
                      block,
                      language.describe(block.text(), span),
                      parses ? Replacy.describe(block.text(), span) : List.of())));
    }
  }

  /** Whether a term is a word, and does not stand for code or the like. */
  public boolean isProse(MatchSyntax.TermDescription term) {
    return !block.isIn(Zone.OPAQUE, term.span().start());
  }
}

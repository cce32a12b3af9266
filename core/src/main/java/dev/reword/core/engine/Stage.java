package dev.reword.core.engine;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.Scope;
import dev.reword.core.english.Tagger;
import dev.reword.core.match.Search;
import dev.reword.core.match.Selection;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Pass;
import dev.reword.core.shape.Hit;
import dev.reword.core.shape.Shaper;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One pass, compiled. Immutable and safe to share. */
final class Stage {
  private final Scope scope;
  private final Selection selection;

  Stage(Pass pass, Platform platform, Supplier<Tagger> tagger) {
    scope = pass.scope();
    selection = new Selection(pass.rules(), platform, tagger);
  }

  /** Gives {@code action} the hits of each paragraph that has any, in order. */
  void forEachParagraph(Document document, Consumer<List<Hit>> action) {
    Search search = new Search(document.ignoreComments());
    List<Hit> hits = new ArrayList<>();
    for (Block block : document.blocks()) {
      scope.forEachRun(
          block,
          run -> {
            if (!hits.isEmpty() && !hits.get(0).run().paragraph().equals(run.paragraph())) {
              handOver(hits, action);
            }
            hits.addAll(Shaper.hits(run, selection.winners(run, search)));
          });
      handOver(hits, action);
    }
  }

  private static void handOver(List<Hit> hits, Consumer<List<Hit>> action) {
    if (!hits.isEmpty()) {
      action.accept(hits);
      hits.clear();
    }
  }
}

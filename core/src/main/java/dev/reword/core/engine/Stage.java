package dev.reword.core.engine;

import dev.reword.core.chain.CompiledChain;
import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.PageSetup;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.english.Tagger;
import dev.reword.core.match.Match;
import dev.reword.core.match.Search;
import dev.reword.core.match.Selection;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Pass;
import dev.reword.core.shape.Hit;
import dev.reword.core.shape.Shaper;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One pass, compiled. Immutable and safe to share.
 *
 * @param hitsOfRun gives the hits of a run, from left to right
 */
record Stage(Scope scope, BiFunction<Run, Search, List<Hit>> hitsOfRun, PageSetup setup) {
  static Stage of(Pass pass, Platform platform, Supplier<Tagger> tagger) {
    if (pass instanceof Pass.Chain chain) {
      return new Stage(chain.scope(), new CompiledChain(chain)::hits, PageSetup.NONE);
    }
    Pass.Together together = (Pass.Together) pass;
    Selection first = new Selection(together.firstRules(), platform, tagger);
    if (together.secondRules().isEmpty()) {
      return new Stage(
          pass.scope(),
          (run, search) -> Shaper.hits(run, first.winners(run, search)),
          together.setup());
    }
    Selection second = new Selection(together.secondRules(), platform, tagger);
    return new Stage(
        pass.scope(),
        (run, search) ->
            Shaper.hits(run, fillGaps(first.winners(run, search), second, run, search)),
        together.setup());
  }

  /** Adds the winners of each stretch between the given ones, read as a run of its own. */
  private static List<Match> fillGaps(
      List<Match> winners, Selection second, Run run, Search search) {
    List<Match> all = new ArrayList<>();
    int start = run.start();
    for (int i = 0; i <= winners.size(); i++) {
      int end = i < winners.size() ? winners.get(i).start() : run.end();
      if (start < end) {
        all.addAll(second.winners(new Run(run.block(), start, end, run.paragraph()), search));
      }
      if (i < winners.size()) {
        all.add(winners.get(i));
        start = winners.get(i).end();
      }
    }
    return all;
  }

  /** Gives {@code action} the hits of each paragraph that has any, in order. */
  void forEachParagraph(Document document, Search search, Consumer<List<Hit>> action) {
    List<Hit> hits = new ArrayList<>();
    for (Block block : document.blocks()) {
      scope.forEachRun(
          block,
          run -> {
            if (!hits.isEmpty() && !hits.get(0).run().paragraph().equals(run.paragraph())) {
              handOver(hits, action);
            }
            hits.addAll(hitsOfRun.apply(run, search));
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

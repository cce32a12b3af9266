package dev.reword.core.engine;

import dev.reword.core.chain.CompiledChain;
import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Markup;
import dev.reword.core.document.PageSetup;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.english.Tagger;
import dev.reword.core.match.Match;
import dev.reword.core.match.Search;
import dev.reword.core.match.Selection;
import dev.reword.core.match.Sieve;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Pass;
import dev.reword.core.shape.Hit;
import dev.reword.core.shape.Shaper;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass, compiled. Immutable and safe to share.
 *
 * @param hitsOfRun gives the hits of a run, from left to right
 * @param isRepeatable whether the hits of a paragraph depend on nothing else, such as a random draw
 * @param spans gives more hits, which may overlap those and each other
 */
record Stage(
    Scope scope,
    BiFunction<Run, Search, List<Hit>> hitsOfRun,
    boolean isRepeatable,
    SpanSelection spans,
    PageSetup setup,
    @Nullable Sieve sieve) {
  /** Gives the hits of a paragraph, by a search or from memory. */
  interface Lookup {
    Lookup SEARCH = (block, paragraph, search) -> search.get();

    List<Hit> hits(Block block, Span paragraph, Supplier<List<Hit>> search);
  }

  private static final Comparator<Hit> IN_ORDER =
      Comparator.comparingInt(Hit::start).thenComparingInt(hit -> -hit.end());

  static Stage of(Pass pass, Platform platform, Supplier<Tagger> tagger) {
    if (pass instanceof Pass.Chain chain) {
      return new Stage(
          chain.scope(),
          new CompiledChain(chain)::hits,
          false,
          new SpanSelection(List.of()),
          PageSetup.NONE,
          null);
    }
    Pass.Together together = (Pass.Together) pass;
    Selection first = new Selection(together.firstRules(), platform, tagger);
    SpanSelection spans = new SpanSelection(together.firstRules());
    if (together.secondRules().isEmpty()) {
      return new Stage(
          pass.scope(),
          (run, search) -> Shaper.hits(run, first.winners(run, search)),
          true,
          spans,
          together.setup(),
          spans.isEmpty() ? first.sieve() : null);
    }
    Selection second = new Selection(together.secondRules(), platform, tagger);
    return new Stage(
        pass.scope(),
        (run, search) ->
            Shaper.hits(run, fillGaps(first.winners(run, search), second, run, search)),
        true,
        spans,
        together.setup(),
        null);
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

  /** Reads a source, unless a glance shows that no rule can match in it. */
  Document read(String source, DocumentReader reader) {
    Markup markup = reader.markup();
    return sieve == null || markup == null || sieve.letsThrough(source, markup)
        ? reader.read(source)
        : new Document(List.of(), IgnoreComments.NONE);
  }

  /** Gives {@code action} the hits of each paragraph that has any, in order. */
  void forEachParagraph(
      Document document, Search search, Lookup memory, Consumer<List<Hit>> action) {
    Lookup lookup = isRepeatable && !search.hasIgnoreComments() ? memory : Lookup.SEARCH;
    for (Block block : document.blocks()) {
      scope.forEachParagraph(
          block,
          paragraph -> {
            List<Hit> hits = lookup.hits(block, paragraph, () -> hitsOf(block, paragraph, search));
            if (!hits.isEmpty()) {
              action.accept(hits);
            }
          });
    }
  }

  private List<Hit> hitsOf(Block block, Span paragraph, Search search) {
    List<Hit> hits = new ArrayList<>();
    scope.forEachRun(block, paragraph, run -> hits.addAll(hitsOfRun.apply(run, search)));
    if (!spans.isEmpty()) {
      // To these patterns an address is one token, which they can ask for.
      Scope.PROSE_AND_ADDRESSES.forEachRun(
          block, paragraph, run -> hits.addAll(spans.hits(run, search)));
      hits.sort(IN_ORDER);
    }
    return hits;
  }
}

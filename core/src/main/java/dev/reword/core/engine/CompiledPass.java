package dev.reword.core.engine;

import dev.reword.core.anchor.AnchorCheck;
import dev.reword.core.chain.CompiledChain;
import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.document.PageSetup;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.document.ToolComment;
import dev.reword.core.document.ToolCommentReader;
import dev.reword.core.doubt.DocumentFacts;
import dev.reword.core.doubt.DoubtChecker;
import dev.reword.core.english.Tagger;
import dev.reword.core.match.Candidate;
import dev.reword.core.match.CandidateSelection;
import dev.reword.core.match.PhrasePrefilter;
import dev.reword.core.match.SearchContext;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.shape.Match;
import dev.reword.core.shape.ReplacementShaper;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.unit.UnitMatches;
import dev.reword.core.unit.UnitRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass, compiled. Immutable and safe to share.
 *
 * @param matchesOfRun gives the matches of a run, from left to right
 * @param isRepeatable whether the matches of a paragraph depend on nothing else, such as a random
 *     draw
 * @param spans gives more matches, which may overlap those and each other
 * @param units null if it has no rules that read units of text
 * @param doubts null if its rules are doubted only for links to headings
 */
record CompiledPass(
    Scope scope,
    BiFunction<Run, SearchContext, List<Match>> matchesOfRun,
    boolean isRepeatable,
    OverlapSelection spans,
    @Nullable UnitRules units,
    PageSetup setup,
    ToolCommentReader comments,
    @Nullable PhrasePrefilter phrasePrefilter,
    @Nullable DoubtChecker doubts) {
  /** Gives the matches of a paragraph, by a search or from memory. */
  interface Lookup {
    Lookup SEARCH = (block, paragraph, search) -> search.get();

    List<Match> matches(Block block, Span paragraph, Supplier<List<Match>> search);
  }

  private static final Comparator<Match> IN_ORDER =
      Comparator.comparingInt(Match::start).thenComparingInt(match -> -match.end());

  static CompiledPass of(
      Pass pass, Platform platform, Supplier<Tagger> tagger, Supplier<DoubtChecker> checker) {
    Set<ToolComment> obeyed = EnumSet.noneOf(ToolComment.class);
    pass.rules().forEach(rule -> obeyed.addAll(rule.obeyedComments()));
    ToolCommentReader comments = new ToolCommentReader(obeyed, platform);
    if (pass instanceof Pass.Chain chain) {
      return new CompiledPass(
          chain.scope(),
          new CompiledChain(chain)::matches,
          false,
          new OverlapSelection(List.of()),
          null,
          PageSetup.NONE,
          comments,
          null,
          null);
    }
    Pass.Together together = (Pass.Together) pass;
    CandidateSelection first = new CandidateSelection(together.firstRules(), platform, tagger);
    DoubtChecker doubts =
        pass.rules().stream()
                .allMatch(rule -> rule.doubtPolicy().checks() == DoubtPolicy.Checks.NONE)
            ? null
            : checker.get();
    ReplacementShaper shaper = new ReplacementShaper(platform);
    OverlapSelection spans = new OverlapSelection(together.firstRules());
    UnitRules units =
        pass.rules().stream().anyMatch(rule -> rule.target() instanceof RuleTarget.Units)
            ? new UnitRules(together.firstRules(), first, shaper)
            : null;
    if (together.secondRules().isEmpty()) {
      return new CompiledPass(
          pass.scope(),
          (run, search) -> shaper.matches(run, first.winners(run, search)),
          units == null,
          spans,
          units,
          together.setup(),
          comments,
          spans.isEmpty() && units == null ? first.phrasePrefilter() : null,
          doubts);
    }
    CandidateSelection second = new CandidateSelection(together.secondRules(), platform, tagger);
    return new CompiledPass(
        pass.scope(),
        (run, search) ->
            shaper.matches(run, fillGaps(first.winners(run, search), second, run, search)),
        units == null,
        spans,
        units,
        together.setup(),
        comments,
        null,
        doubts);
  }

  /** Adds the winners of each stretch between the given ones, read as a run of its own. */
  private static List<Candidate> fillGaps(
      List<Candidate> winners, CandidateSelection second, Run run, SearchContext search) {
    List<Candidate> all = new ArrayList<>();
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

  CompiledPass withoutPrefilter() {
    return new CompiledPass(
        scope, matchesOfRun, isRepeatable, spans, units, setup, comments, null, doubts);
  }

  /** Reads a source, unless a glance shows that no rule can match in it. */
  Document read(String source, DocumentReader reader, Set<ExtraText> extraText) {
    if (units != null) {
      Set<ExtraText> withOutline = EnumSet.of(ExtraText.OUTLINE);
      withOutline.addAll(extraText);
      return comments.read(source, reader.including(withOutline));
    }
    MarkupSkipper markup = reader.markup();
    return phrasePrefilter == null || markup == null || phrasePrefilter.mayMatch(source, markup)
        ? comments.read(source, reader)
        : new Document(List.of(), IgnoreComments.NONE);
  }

  /** The matches of the rules that read units of text. They are found before all others. */
  UnitMatches matchesInUnits(
      Document document, @Nullable String typedSource, String file, SearchContext search) {
    return units == null ? new UnitMatches() : units.matchesIn(document, typedSource, file, search);
  }

  /** Gives {@code action} the editable matches of each paragraph that has any, in order. */
  void forEachParagraph(
      Document document,
      @Nullable DocumentFacts whole,
      UnitMatches inUnits,
      SearchContext search,
      Lookup cache,
      AnchorCheck anchors,
      Consumer<List<Match>> action) {
    Lookup lookup = isRepeatable && !search.hasIgnoreComments() ? cache : Lookup.SEARCH;
    DocumentFacts facts = new DocumentFacts(document);
    for (Block block : document.blocks()) {
      scope.forEachParagraph(
          block,
          paragraph -> {
            List<Match> matches =
                lookup.matches(
                    block, paragraph, () -> matchesOf(block, paragraph, inUnits, search));
            if (!matches.isEmpty()) {
              List<Match> doubted =
                  doubts == null
                      ? matches
                      : doubts.inDocument(matches, whole == null ? facts : whole);
              action.accept(anchors.inParagraph(doubted, facts));
            }
          });
    }
  }

  private List<Match> matchesOf(
      Block block, Span paragraph, UnitMatches inUnits, SearchContext search) {
    List<Match> matches = new ArrayList<>(inUnits.editableIn(block, paragraph));
    scope.forEachRun(block, paragraph, run -> matches.addAll(matchesOfRun.apply(run, search)));
    if (!spans.isEmpty()) {
      // To these patterns an address is one token, which they can ask for.
      Scope.PROSE_AND_ADDRESSES.forEachRun(
          block, paragraph, run -> matches.addAll(spans.matches(run, search)));
    }
    if (!spans.isEmpty() || units != null) {
      matches.sort(IN_ORDER);
    }
    if (search.hasIgnoreComments()) {
      matches.replaceAll(
          match -> followsIgnoredText(match, search) ? match.leavingTextBefore() : match);
    }
    return doubts == null ? matches : doubts.inParagraph(matches, search);
  }

  /** An article may stand on the line before its noun, where a comment switches the rule off. */
  private static boolean followsIgnoredText(Match match, SearchContext search) {
    Run run = match.run();
    int wordEnd =
        run.skipBack(
            match.start(), c -> Characters.isSpace(c) || Characters.isOpeningQuote(c) || c == ',');
    return wordEnd > run.start() && search.ignores(match.rule(), run.block(), wordEnd - 1, wordEnd);
  }
}

package dev.reword.core.unit;

import dev.reword.core.document.Run;
import dev.reword.core.match.Candidate;
import dev.reword.core.match.SearchContext;
import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.UnitPlace;
import dev.reword.core.shape.Match;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the hits in units into matches in blocks, and decides which may be edited. */
final class MatchPlacer {
  private static final String MARKUP_SIGNS = "*_`[]<>{}\\|&~^#+\n";

  private final UnitRules rules;
  private final ProseLocator prose;
  private final SearchContext search;
  private final UnitMatches matches;
  private final Set<String> reported = new HashSet<>();
  private final Map<String, Integer> countsById = new HashMap<>();
  private @Nullable Run lastContested;
  private List<Candidate> rivalWinners = List.of();

  MatchPlacer(UnitRules rules, ProseLocator prose, SearchContext search, UnitMatches matches) {
    this.rules = rules;
    this.prose = prose;
    this.search = search;
    this.matches = matches;
  }

  void place(UnitRules.Entry entry, UnitPattern.Hit hit, SearchUnit unit) {
    Rule rule = entry.rule();
    SearchUnit.Part part = unit.partAt(hit.span().start());
    Run stretch = part.stretch();
    Span span = part.inBlock(hit.span());
    if (search.ignores(rule, stretch.block(), span.start(), span.end())) {
      return;
    }
    if (hit.span().length() == 0) {
      // What is missing has no place, so it is reported once, at the start of the document.
      Run start = Run.ofPlain(stretch.block().source());
      add(entry, new Match(rule, start, 0, 0, 0, false, List.of()).reporting(hit.details(), false));
      return;
    }
    List<ReplacementText> wordings = wordingsOf(rule, hit);
    if (!entry.target().mayBeRight()) {
      wordings.removeIf(wording -> wording.text().equals(hit.span().of(unit.text())));
    }
    ProseLocator.Place place = inProse(unit, hit, wordings);
    Run run = place == null ? stretch : place.run();
    Span placed = place == null ? pastOpeningObjects(stretch, span) : place.span();
    Candidate candidate =
        new Candidate(rule, entry.rank(), placed.start(), placed.end(), wordings, false);
    if (place != null && isBeaten(candidate, run)) {
      return;
    }
    for (Match match : rules.shaper.matches(run, List.of(candidate))) {
      boolean isEditable = place != null && hit.isEditable() && !Truncation.threatens(match);
      add(entry, match.reporting(hit.details(), isEditable));
    }
  }

  private ProseLocator.@Nullable Place inProse(
      SearchUnit unit, UnitPattern.Hit hit, List<ReplacementText> wordings) {
    SearchUnit.Part part = unit.partAt(hit.span().start());
    Span span = part.inBlock(hit.span());
    if (unit.place().extent() != UnitPlace.Extent.SOURCE) {
      boolean isInPart = hit.span().end() <= part.start() + part.length();
      return part.isProse() && isInPart ? prose.inBlock(part.stretch().block(), span) : null;
    }
    // Such a rule may mean its signs as markup, and they would be escaped.
    boolean writesMarkup =
        wordings.stream()
            .anyMatch(wording -> Text.any(wording.text(), c -> MARKUP_SIGNS.indexOf(c) >= 0));
    return writesMarkup ? null : prose.inSource(span);
  }

  /** Code that opens a block has no place in the source, so the finding starts after it. */
  private static Span pastOpeningObjects(Run stretch, Span span) {
    int first = stretch.block().isPlain() ? 0 : UnitCutter.firstPlacedIn(stretch.block());
    return new Span(Math.max(span.start(), first), Math.max(span.end(), first + 1));
  }

  /** A paragraph and its sentence may give the same hit. */
  private void add(UnitRules.Entry entry, Match match) {
    String id = entry.rule().id();
    int start = match.run().block().map().sourceStart(match.start());
    if (reported.add(start + " " + id)
        && countsById.merge(id, 1, Integer::sum) <= entry.target().limit()) {
      matches.add(match);
    }
  }

  private boolean isBeaten(Candidate candidate, Run run) {
    if (rules.rivals == null) {
      return false;
    }
    if (!run.equals(lastContested)) {
      lastContested = run;
      rivalWinners = rules.rivals.winners(run, search);
    }
    int index = BinarySearch.firstAtLeast(rivalWinners, Candidate::end, candidate.start() + 1);
    return index < rivalWinners.size() && rivalWinners.get(index).beats(candidate);
  }

  private static List<ReplacementText> wordingsOf(Rule rule, UnitPattern.Hit hit) {
    List<ReplacementText> wordings = new ArrayList<>();
    for (Template template : rule.replacement().alternatives()) {
      wordings.add(template.fill(hit.captures(), Text::unwrapped));
    }
    hit.proposals().forEach(proposal -> wordings.add(ReplacementText.of(proposal)));
    return wordings;
  }
}

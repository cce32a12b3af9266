package dev.reword.core.engine;

import dev.reword.core.document.Block;
import dev.reword.core.document.Region;
import dev.reword.core.document.Run;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.shape.Match;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The matches of the paragraphs that the last check met, by their content. For one thread. */
final class MatchCache {
  /** All that the matches of a paragraph depend on. */
  private record Key(int pass, String text, List<Region> regions, List<Integer> seams) {}

  /**
   * A match, free of its block. Its offsets are those of a paragraph that starts at {@code origin}.
   */
  private record CachedMatch(
      Rule rule,
      int origin,
      Span run,
      Span span,
      int previousEnd,
      boolean allCapitals,
      List<Suggestion> suggestions,
      @Nullable Doubt doubt) {
    Match placed(Block block, Span paragraph) {
      int shift = paragraph.start() - origin;
      List<Suggestion> shifted = new ArrayList<>();
      for (Suggestion suggestion : suggestions) {
        ReplacementText wording = suggestion.wording();
        List<TextEdit> related =
            wording.related().stream().map(edit -> edit.shifted(shift)).toList();
        shifted.add(new Suggestion(suggestion.text(), wording.withRelated(related)));
      }
      return new Match(
          rule,
          new Run(block, run.start() + shift, run.end() + shift, paragraph),
          span.start() + shift,
          span.end() + shift,
          previousEnd + shift,
          allCapitals,
          shifted,
          doubt,
          List.of(),
          true);
    }
  }

  private Map<Key, List<CachedMatch>> earlier = Map.of();
  private Map<Key, List<CachedMatch>> current = new HashMap<>();

  /** Starts a check. What the one before it has not used is dropped. */
  void startCheck() {
    earlier = current;
    current = new HashMap<>();
  }

  /** Stands between the pass with this number and its search. */
  CompiledPass.Lookup forPass(int pass) {
    return (block, paragraph, search) -> {
      Key key =
          new Key(
              pass,
              paragraph.of(block.text()),
              block.regions(),
              block.map().seams(paragraph.start(), paragraph.end()));
      List<CachedMatch> kept = earlier.get(key);
      if (kept == null) {
        kept =
            search.get().stream()
                .map(
                    match ->
                        new CachedMatch(
                            match.rule(),
                            paragraph.start(),
                            new Span(match.run().start(), match.run().end()),
                            new Span(match.start(), match.end()),
                            match.previousEnd(),
                            match.allCapitals(),
                            match.suggestions(),
                            match.doubt()))
                .toList();
      }
      current.put(key, kept);
      return kept.stream().map(match -> match.placed(block, paragraph)).toList();
    };
  }
}

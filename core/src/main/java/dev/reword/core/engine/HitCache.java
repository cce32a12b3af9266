package dev.reword.core.engine;

import dev.reword.core.document.Block;
import dev.reword.core.document.Region;
import dev.reword.core.document.Run;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Wording;
import dev.reword.core.shape.Hit;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The hits of the paragraphs that the last check met, by their content. For one thread. */
final class HitCache {
  /** All that the hits of a paragraph depend on. */
  private record Key(int stage, String text, List<Region> regions, List<Integer> seams) {}

  /**
   * A hit, free of its block. Its offsets are those of a paragraph that starts at {@code origin}.
   */
  private record Kept(
      Rule rule,
      int origin,
      Span run,
      Span match,
      int previousEnd,
      boolean shouted,
      List<Suggestion> suggestions) {
    Hit placed(Block block, Span paragraph) {
      int shift = paragraph.start() - origin;
      List<Suggestion> shifted = new ArrayList<>();
      for (Suggestion suggestion : suggestions) {
        Wording wording = suggestion.wording();
        List<Edit> related = wording.related().stream().map(edit -> edit.shifted(shift)).toList();
        shifted.add(
            new Suggestion(
                suggestion.text(), new Wording(wording.text(), wording.typed(), related)));
      }
      return new Hit(
          rule,
          new Run(block, run.start() + shift, run.end() + shift, paragraph),
          match.start() + shift,
          match.end() + shift,
          previousEnd + shift,
          shouted,
          shifted);
    }
  }

  private Map<Key, List<Kept>> earlier = Map.of();
  private Map<Key, List<Kept>> current = new HashMap<>();

  /** Starts a check. What the one before it has not used is dropped. */
  void turn() {
    earlier = current;
    current = new HashMap<>();
  }

  /** Stands between the stage with this number and its search. */
  Stage.Lookup forStage(int stage) {
    return (block, paragraph, search) -> {
      Key key =
          new Key(
              stage,
              paragraph.of(block.text()),
              block.regions(),
              block.map().seams(paragraph.start(), paragraph.end()));
      List<Kept> kept = earlier.get(key);
      if (kept == null) {
        kept =
            search.get().stream()
                .map(
                    hit ->
                        new Kept(
                            hit.rule(),
                            paragraph.start(),
                            new Span(hit.run().start(), hit.run().end()),
                            new Span(hit.start(), hit.end()),
                            hit.previousEnd(),
                            hit.shouted(),
                            hit.suggestions()))
                .toList();
      }
      current.put(key, kept);
      return kept.stream().map(hit -> hit.placed(block, paragraph)).toList();
    };
  }
}

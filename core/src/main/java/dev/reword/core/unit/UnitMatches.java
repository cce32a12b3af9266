package dev.reword.core.unit;

import dev.reword.core.document.Block;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What the rules that read units of text have found in one document. For one thread. */
public final class UnitMatches {
  private final IdentityHashMap<Block, NavigableMap<Integer, List<Match>>> editable =
      new IdentityHashMap<>();
  private final List<Match> onlyReported = new ArrayList<>();

  /** The matches of a paragraph that have suggestions which may be written. */
  public List<Match> editableIn(Block block, Span paragraph) {
    NavigableMap<Integer, List<Match>> byParagraph = editable.get(block);
    return byParagraph == null ? List.of() : byParagraph.getOrDefault(paragraph.start(), List.of());
  }

  /** All others. Their blocks need not be the document's. */
  public List<Match> onlyReported() {
    return onlyReported;
  }

  void add(Match match) {
    if (match.isEditable() && !match.suggestions().isEmpty()) {
      editable
          .computeIfAbsent(match.run().block(), block -> new TreeMap<>())
          .computeIfAbsent(match.run().paragraph().start(), start -> new ArrayList<>())
          .add(match);
    } else {
      onlyReported.add(match);
    }
  }
}

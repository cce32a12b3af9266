package dev.reword.core.engine;

import dev.reword.core.document.Block;
import dev.reword.core.platform.Platform;
import dev.reword.core.shape.ChangePlanner;
import dev.reword.core.shape.Choice;
import dev.reword.core.text.Edit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns choices into source edits, leaving out those that would damage the markup. */
final class Scribe {
  private final ChangePlanner planner;

  Scribe(Platform platform) {
    planner = new ChangePlanner(platform);
  }

  /** Writes as many of a block's choices as can be written together. */
  Rewrite write(Block block, List<Choice> choices) {
    List<Edit> edits = attempt(block, choices);
    if (edits != null) {
      return new Rewrite(edits, 0);
    }
    List<Choice> safeAlone = new ArrayList<>(choices);
    safeAlone.removeIf(choice -> choices.size() == 1 || attempt(block, List.of(choice)) == null);
    List<Choice> accepted = new ArrayList<>();
    edits = acceptWhatFits(block, safeAlone, accepted, List.of());
    return new Rewrite(edits, choices.size() - accepted.size());
  }

  /** Adds candidates to the accepted choices, by halves where they do not all fit. */
  private List<Edit> acceptWhatFits(
      Block block, List<Choice> candidates, List<Choice> accepted, List<Edit> acceptedEdits) {
    accepted.addAll(candidates);
    List<Edit> edits = attempt(block, accepted);
    if (edits != null) {
      return edits;
    }
    accepted.subList(accepted.size() - candidates.size(), accepted.size()).clear();
    if (candidates.size() <= 1) {
      return acceptedEdits;
    }
    int half = candidates.size() / 2;
    List<Edit> soFar = acceptWhatFits(block, candidates.subList(0, half), accepted, acceptedEdits);
    return acceptWhatFits(block, candidates.subList(half, candidates.size()), accepted, soFar);
  }

  private @Nullable List<Edit> attempt(Block block, List<Choice> choices) {
    return choices.isEmpty() ? List.of() : block.write(planner.plan(choices));
  }
}

package dev.reword.core.engine;

import dev.reword.core.anchor.AnchorCheck;
import dev.reword.core.anchor.AnchorKeys;
import dev.reword.core.anchor.LinkContext;
import dev.reword.core.document.Block;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.platform.Platform;
import dev.reword.core.shape.EditNarrowing;
import dev.reword.core.shape.EditPlanner;
import dev.reword.core.shape.Match;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the chosen suggestions of matches into source edits, leaving out those that would damage
 * the markup.
 */
final class EditWriter {
  /** Halving tries all that has been accepted each time, so more matches are sifted first. */
  private static final int MOST_HALVED = 256;

  private static final int NEIGHBOURS = 16;

  private final EditPlanner planner;
  private final AnchorKeys keys;

  EditWriter(Platform platform) {
    planner = new EditPlanner(platform);
    keys = new AnchorKeys(platform);
  }

  /** A check of the edits, as they would be written, against the links to a source's headings. */
  AnchorCheck anchorCheck(String source, DocumentReader reader, LinkContext links) {
    return new AnchorCheck(source, reader, links, keys, planner);
  }

  /** Writes as many of a block's matches as can be written together. */
  RewriteResult write(Block block, List<Match> matches) {
    List<TextEdit> edits = attempt(block, matches);
    if (edits != null) {
      return new RewriteResult(edits, 0, 0);
    }
    List<Match> safeAlone = new ArrayList<>(matches);
    safeAlone.removeIf(match -> matches.size() == 1 || attempt(block, List.of(match)) == null);
    List<Match> accepted = new ArrayList<>();
    List<Match> candidates =
        safeAlone.size() > MOST_HALVED && attempt(block, safeAlone) == null
            ? fittingTheirNeighbours(block, safeAlone)
            : safeAlone;
    edits = acceptWhatFits(block, candidates, accepted, List.of());
    return new RewriteResult(edits, matches.size() - accepted.size(), 0);
  }

  private List<Match> fittingTheirNeighbours(Block block, List<Match> matches) {
    List<Match> fitting = new ArrayList<>();
    for (int first = 0; first < matches.size(); first += NEIGHBOURS) {
      List<Match> group = matches.subList(first, Math.min(matches.size(), first + NEIGHBOURS));
      List<Match> latest =
          fitting.subList(Math.max(0, fitting.size() - NEIGHBOURS), fitting.size());
      acceptWhatFits(block, group, latest, List.of());
    }
    return fitting;
  }

  /** Adds candidates to the accepted matches, by halves where they do not all fit. */
  private List<TextEdit> acceptWhatFits(
      Block block, List<Match> candidates, List<Match> accepted, List<TextEdit> acceptedEdits) {
    accepted.addAll(candidates);
    List<TextEdit> edits = attempt(block, accepted);
    if (edits != null) {
      return edits;
    }
    accepted.subList(accepted.size() - candidates.size(), accepted.size()).clear();
    if (candidates.size() <= 1) {
      return acceptedEdits;
    }
    int half = candidates.size() / 2;
    List<TextEdit> soFar =
        acceptWhatFits(block, candidates.subList(0, half), accepted, acceptedEdits);
    return acceptWhatFits(block, candidates.subList(half, candidates.size()), accepted, soFar);
  }

  private @Nullable List<TextEdit> attempt(Block block, List<Match> matches) {
    return matches.isEmpty()
        ? List.of()
        : block.write(EditNarrowing.of(block, planner.plan(matches), matches));
  }
}

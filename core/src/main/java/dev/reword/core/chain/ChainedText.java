package dev.reword.core.chain;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.Run;
import dev.reword.core.match.SearchContext;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.shape.Match;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.EditedText;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A run on its way through a chain. It remembers which rule first changed each place. */
final class ChainedText {

  private final Run run;
  private final SearchContext search;
  private final Map<Integer, Rule> firstRules = new HashMap<>();
  private EditedText edited;

  ChainedText(Run run, SearchContext search) {
    this.run = run;
    this.search = search;
    this.edited = new EditedText(run.text(run.start(), run.end()));
  }

  String text() {
    return edited.text();
  }

  /** Makes the edits that no comment forbids, and returns them. */
  List<TextEdit> apply(Rule rule, List<TextEdit> edits) {
    if (search.hasIgnoreComments()) {
      edits.removeIf(
          edit -> {
            TextEdit place = edited.toSource(List.of(edit)).get(0).shifted(run.start());
            return search.ignores(
                rule, run.block(), Math.min(place.start(), run.end() - 1), place.end());
          });
    }
    for (TextEdit inRun : edited.toSource(edits)) {
      firstRules.putIfAbsent(inRun.start(), rule);
    }
    edited = edited.then(edits);
    return edits;
  }

  List<Match> matches() {
    List<Match> matches = new ArrayList<>();
    for (TextEdit edit : edited.edits()) {
      int start = run.start() + edit.start();
      int end = run.start() + edit.end();
      if (!edit.text().equals(run.text(start, end))) {
        Rule rule = requireNonNull(firstRules.get(edit.start()));
        Suggestion outcome = new Suggestion(edit.text(), ReplacementText.of(edit.text()));
        matches.add(new Match(rule, run, start, end, start, false, List.of(outcome)));
      }
    }
    return matches;
  }
}

package dev.reword.core.chain;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.Run;
import dev.reword.core.match.Search;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Wording;
import dev.reword.core.shape.Hit;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Revision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A run on its way through a chain. It remembers which rule first changed each place. */
final class Draft {

  private final Run run;
  private final Search search;
  private final Map<Integer, Rule> authors = new HashMap<>();
  private Revision revision;

  Draft(Run run, Search search) {
    this.run = run;
    this.search = search;
    this.revision = new Revision(run.text(run.start(), run.end()));
  }

  String text() {
    return revision.text();
  }

  /** Makes the edits that no comment forbids, and returns them. */
  List<Edit> apply(Rule author, List<Edit> edits) {
    if (search.hasIgnoreComments()) {
      edits.removeIf(
          edit -> {
            int start = run.start() + revision.toSource(List.of(edit)).get(0).start();
            return search.ignores(author, run.block(), Math.min(start, run.end() - 1));
          });
    }
    for (Edit inRun : revision.toSource(edits)) {
      authors.putIfAbsent(inRun.start(), author);
    }
    revision = revision.then(edits);
    return edits;
  }

  List<Hit> hits() {
    List<Hit> hits = new ArrayList<>();
    for (Edit edit : revision.edits()) {
      int start = run.start() + edit.start();
      int end = run.start() + edit.end();
      if (!edit.text().equals(run.text(start, end))) {
        Rule author = requireNonNull(authors.get(edit.start()));
        Suggestion outcome = new Suggestion(edit.text(), Wording.of(edit.text()));
        hits.add(new Hit(author, run, start, end, start, false, List.of(outcome)));
      }
    }
    return hits;
  }
}

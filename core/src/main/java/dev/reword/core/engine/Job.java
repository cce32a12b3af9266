package dev.reword.core.engine;

import dev.reword.core.document.Block;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.rule.Label;
import dev.reword.core.shape.Choice;
import dev.reword.core.shape.Hit;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Revision;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One document on its way through the stages. For one thread. */
final class Job {
  private final String source;
  private final DocumentReader reader;
  private final Scribe scribe;
  private Revision revision;
  private int declined;
  private @Nullable Lines lines;

  Job(String source, DocumentReader reader, Scribe scribe) {
    this.source = source;
    this.reader = reader;
    this.scribe = scribe;
    this.revision = new Revision(source);
  }

  /** What has been done to the source so far. */
  Rewrite rewrite() {
    return new Rewrite(revision.edits(), declined);
  }

  /** Runs a stage on the text as it now stands, and writes the suggestions that are chosen. */
  void run(Stage stage, ToIntFunction<Hit> chooser) {
    List<Edit> edits = new ArrayList<>();
    stage.forEachParagraph(
        reader.read(revision.text()),
        hits -> {
          List<Choice> choices = new ArrayList<>(hits.size());
          for (Hit hit : hits) {
            int chosen = chooser.applyAsInt(hit);
            if (chosen != Reviewer.SKIP) {
              choices.add(new Choice(hit, hit.suggestions().get(chosen)));
            }
          }
          Rewrite written = scribe.write(hits.get(0).run().block(), choices);
          edits.addAll(written.edits());
          declined += written.declined();
        });
    // An HTML parser may move text, so the order of blocks is not always that of the source.
    edits.sort(Edit.IN_ORDER);
    revision = revision.then(edits);
  }

  /** A hit of the stage that is running, as a finding in the source. */
  Finding describe(Hit hit) {
    Block block = hit.run().block();
    List<String> suggestions = new ArrayList<>();
    for (Suggestion suggestion : hit.suggestions()) {
      suggestions.add(suggestion.text());
    }
    List<Edit> edits =
        suggestions.isEmpty()
            ? List.of()
            : scribe.write(block, List.of(new Choice(hit, hit.suggestions().get(0)))).edits();
    Edit match =
        new Edit(block.map().sourceStart(hit.start()), block.map().sourceEnd(hit.end()), "");
    Edit place = revision.toSource(List.of(match)).get(0);
    String text = Text.unwrapped(hit.matched());
    if (lines == null) {
      lines = new Lines(source);
    }
    Label label = hit.rule().label();
    return new Finding(
        label,
        label.message().about(text, suggestions),
        place.start(),
        place.end(),
        lines.lineAt(place.start()),
        lines.columnAt(place.start()),
        text,
        suggestions,
        revision.toSource(edits));
  }
}

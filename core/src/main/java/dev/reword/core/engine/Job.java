package dev.reword.core.engine;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.PageSetup;
import dev.reword.core.document.Scope;
import dev.reword.core.match.Dice;
import dev.reword.core.match.Search;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.Label;
import dev.reword.core.rule.Replacement;
import dev.reword.core.shape.Choice;
import dev.reword.core.shape.Hit;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Lines;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Revision;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One document on its way through the stages. For one thread. */
final class Job {
  private final int markLength;
  private final String source;
  private final Dice dice;
  private final DocumentReader reader;
  private final Scribe scribe;
  private final long regexSteps;
  private Revision revision;
  private int declined;

  /** To prose a line break is a space; in a text node it is a character like any other. */
  private boolean unwraps;

  private @Nullable Lines lines;

  Job(String text, DocumentReader reader, Scribe scribe, long seed, long regexSteps) {
    this.regexSteps = regexSteps;
    this.markLength = Text.byteOrderMarkLength(text);
    this.source = text.substring(markLength);
    this.dice = new Dice(seed);
    this.reader = reader;
    this.scribe = scribe;
    this.revision = new Revision(source);
  }

  /** What has been done so far, with offsets that count a byte order mark. */
  Rewrite rewrite() {
    List<Edit> edits = new ArrayList<>(revision.edits());
    if (markLength > 0) {
      edits.replaceAll(edit -> edit.shifted(markLength));
    }
    return new Rewrite(edits, declined);
  }

  /** The suggestion that the hit's rule writes by itself. */
  int pick(Hit hit) {
    int count = hit.suggestions().size();
    return switch (count == 0 ? Replacement.Pick.NONE : hit.rule().replacement().pick()) {
      case FIRST -> 0;
      case RANDOM -> count == 1 ? 0 : dice.roll(count, hit.run());
      case NONE -> Reviewer.SKIP;
    };
  }

  /**
   * Runs a stage on the text as it now stands, and writes the suggestions that are chosen.
   *
   * @param observer sees every hit
   * @param chooser is asked about each hit that overlaps none that has been chosen
   */
  void run(Stage stage, Stage.Lookup lookup, Consumer<Hit> observer, ToIntFunction<Hit> chooser) {
    List<Edit> edits = new ArrayList<>();
    unwraps = stage.scope().cut() == Scope.Cut.PROSE;
    Document document = stage.read(revision.text(), reader);
    stage.forEachParagraph(
        document,
        new Search(document.ignoreComments(), source.length(), dice, new StepBudget(regexSteps)),
        lookup,
        hits -> {
          List<Choice> choices = new ArrayList<>(hits.size());
          for (Hit hit : hits) {
            observer.accept(hit);
            boolean free =
                choices.isEmpty() || choices.get(choices.size() - 1).hit().end() <= hit.start();
            int chosen = free ? chooser.applyAsInt(hit) : Reviewer.SKIP;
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
    if (!Objects.equals(stage.setup(), PageSetup.NONE)) {
      revision = revision.then(reader.setUp(revision.text(), stage.setup()));
    }
  }

  /** Whether a hit of the running stage is about text that an earlier stage has written. */
  boolean isInOutput(Hit hit) {
    OffsetMap map = hit.run().block().map();
    return revision.holdsOutput(map.sourceStart(hit.start()), map.sourceEnd(hit.end()));
  }

  /** A hit of the stage that is running, as a finding in the source. */
  Finding describe(Hit hit) {
    Block block = hit.run().block();
    List<String> suggestions = new ArrayList<>();
    for (Suggestion suggestion : hit.suggestions()) {
      suggestions.add(suggestion.text());
    }
    List<Edit> edits = suggestions.isEmpty() ? List.of() : fixesOf(hit).apply(0);
    boolean trails = hit.start() == hit.end() && hit.start() > hit.run().start();
    int start = trails ? block.map().sourceEnd(hit.end()) : block.map().sourceStart(hit.start());
    Edit match = new Edit(start, Math.max(start, block.map().sourceEnd(hit.end())), "");
    Edit place = revision.toSource(List.of(match)).get(0);
    String text = unwraps ? Text.unwrapped(hit.matched()) : hit.matched();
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
        edits);
  }

  /** The source edits for each suggestion of a hit of the stage that is running. */
  IntFunction<List<Edit>> fixesOf(Hit hit) {
    Revision now = revision;
    return index ->
        now.toSource(
            scribe
                .write(hit.run().block(), List.of(new Choice(hit, hit.suggestions().get(index))))
                .edits());
  }
}

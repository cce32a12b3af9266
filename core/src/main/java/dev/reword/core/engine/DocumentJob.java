package dev.reword.core.engine;

import dev.reword.core.anchor.AnchorCheck;
import dev.reword.core.anchor.PlacedLink;
import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.PageSetup;
import dev.reword.core.document.Scope;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.document.Zone;
import dev.reword.core.match.SearchContext;
import dev.reword.core.match.SeededRandom;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.shape.Match;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Characters;
import dev.reword.core.text.EditedText;
import dev.reword.core.text.Lines;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.core.unit.UnitMatches;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One document on its way through the passes. For one thread. */
final class DocumentJob {
  private final int markLength;
  private final String source;
  private final SeededRandom random;
  private final DocumentReader reader;
  private final EditWriter editWriter;
  private final AnchorCheck anchors;
  private final JobOptions options;
  private final Map<String, Integer> heldForWording = new TreeMap<>();
  private EditedText edited;
  private int declined;
  private int held;

  /** To prose a line break is a space; in a text node it is a character like any other. */
  private boolean unwraps;

  private SourceLayout layout = SourceLayout.FREE;
  private @Nullable Lines lines;

  DocumentJob(
      String text, DocumentReader reader, JobOptions options, EditWriter editWriter, long seed) {
    this.options = options;
    this.markLength = Text.byteOrderMarkLength(text);
    this.source = text.substring(markLength);
    this.random = new SeededRandom(seed);
    this.reader = reader.including(options.extraText());
    this.editWriter = editWriter;
    this.anchors = editWriter.anchorCheck(source, this.reader, options.links());
    this.edited = new EditedText(source);
  }

  /** What has been done so far, with offsets that count a byte order mark. */
  RewriteResult result() {
    List<TextEdit> edits = new ArrayList<>(edited.edits());
    if (markLength > 0) {
      edits.replaceAll(edit -> edit.shifted(markLength));
    }
    return new RewriteResult(edits, declined, held, heldForWording);
  }

  /** The suggestion that the match's rule writes by itself, unless that is held back. */
  int pick(Match match) {
    int count = match.suggestions().size();
    int index =
        switch (count == 0 ? Replacement.Pick.NONE : match.rule().replacement().pick()) {
          case FIRST -> 0;
          case RANDOM -> count == 1 ? 0 : random.nextInt(count, match.run());
          case NONE -> SuggestionChooser.SKIP;
        };
    if (index != SuggestionChooser.SKIP && isHeld(match)) {
      countHeld(match);
      return SuggestionChooser.SKIP;
    }
    return index;
  }

  private void countHeld(Match match) {
    if (!match.run().block().isIn(Zone.FALLBACK_COPY, match.start())) {
      held++;
      if (match.doubt() == Doubt.WORDING) {
        heldForWording.merge(match.rule().id(), 1, Integer::sum);
      }
    }
  }

  private boolean isHeld(Match match) {
    return match.doubt() != null && options.holdsDoubted().test(match.rule());
  }

  /**
   * Runs a pass on the text as it now stands, and writes the suggestions that are chosen.
   *
   * @param observer sees every match
   * @param chooser is asked about each match that overlaps none that has been chosen
   */
  void run(
      CompiledPass compiled,
      CompiledPass.Lookup lookup,
      Consumer<Match> observer,
      ToIntFunction<Match> chooser) {
    List<TextEdit> edits = new ArrayList<>();
    unwraps = compiled.scope().cut() == Scope.Cut.PROSE;
    Document document = compiled.read(edited.text(), reader, options.extraText());
    layout = document.layout();
    SearchContext search =
        new SearchContext(
            document.ignoreComments(),
            source.length(),
            random,
            new StepBudget(options.regexSteps()));
    UnitMatches inUnits =
        compiled.matchesInUnits(
            document, reader.isSourceTyped() ? edited.text() : null, options.file(), search);
    inUnits.onlyReported().forEach(observer);
    compiled.forEachParagraph(
        document,
        options.whole(),
        inUnits,
        search,
        lookup,
        anchors,
        matches -> {
          List<Match> chosen = new ArrayList<>(matches.size());
          for (Match match : matches) {
            observer.accept(match);
            boolean free = chosen.isEmpty() || chosen.get(chosen.size() - 1).end() <= match.start();
            int index = free ? chooser.applyAsInt(match) : SuggestionChooser.SKIP;
            if (index != SuggestionChooser.SKIP) {
              chosen.add(match.choosing(index));
            }
          }
          RewriteResult written = editWriter.write(matches.get(0).run().block(), chosen);
          edits.addAll(written.edits());
          declined += written.declined();
        });
    // An HTML parser may move text, so the order of blocks is not always that of the source.
    edits.sort(TextEdit.IN_ORDER);
    edited = edited.then(layout.fit(edits));
    if (!Objects.equals(compiled.setup(), PageSetup.NONE)) {
      edited = edited.then(reader.setUp(edited.text(), compiled.setup()));
    }
  }

  /** Whether a match of the running pass is about text that an earlier pass has written. */
  boolean isInOutput(Match match) {
    OffsetMap map = match.run().block().map();
    return edited.holdsOutput(map.sourceStart(match.start()), map.sourceEnd(match.end()));
  }

  /**
   * A match of the running pass, as a finding in the source.
   *
   * @param mostFixes for how many of its suggestions the edits are worked out
   */
  SourceFinding describe(Match match, int mostFixes) {
    Block block = match.run().block();
    List<String> suggestions = new ArrayList<>();
    for (Suggestion suggestion : match.suggestions()) {
      suggestions.add(suggestion.text());
    }
    List<List<TextEdit>> fixes = new ArrayList<>();
    for (int i = 0; match.isEditable() && i < Math.min(mostFixes, suggestions.size()); i++) {
      List<TextEdit> edits = editWriter.write(block, List.of(match.choosing(i))).edits();
      fixes.add(edited.toSource(layout.fitFinding(edits)));
    }
    boolean trails = match.start() == match.end() && match.start() > match.run().start();
    int start =
        trails ? block.map().sourceEnd(match.end()) : block.map().sourceStart(match.start());
    TextEdit span = new TextEdit(start, Math.max(start, block.map().sourceEnd(match.end())), "");
    TextEdit place = edited.toSource(List.of(span)).get(0);
    String text = shown(match);
    if (lines == null) {
      lines = new Lines(source);
    }
    RuleInfo info = match.rule().info();
    String message = info.message().about(text, suggestions, match.details());
    PlacedLink link = anchors.reasonFor(match);
    return new SourceFinding(
        info,
        link == null ? message : message + " (see the link at " + link.place() + ")",
        place.start(),
        place.end(),
        lines.lineAt(place.start()),
        lines.columnAt(place.start()),
        text,
        suggestions,
        fixes,
        match.doubt(),
        isHeld(match));
  }

  /** A match that is only reported may reach across code, which has no text in a block. */
  private String shown(Match match) {
    String text = unwraps ? Text.unwrapped(match.matched()) : match.matched();
    return match.isEditable() ? text : text.replace(String.valueOf(Characters.OBJECT), "***");
  }
}

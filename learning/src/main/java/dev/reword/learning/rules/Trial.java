package dev.reword.learning.rules;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.learning.edits.DiffToken;
import dev.reword.learning.edits.EditHistory;
import dev.reword.learning.edits.OldSentence;
import dev.reword.learning.edits.WordChange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * What the engine does with a draft in the old text, held against what the editor has done.
 *
 * @param made the places where the editor has made the rule's edit
 * @param left the places where they have not
 */
record Trial(RuleDraft draft, List<Place> made, List<Place> left) {
  /** Untouched documents may never have been opened, so they count for less. */
  private static final double WEIGHT_OF_UNSEEN = 0.1;

  /** The rule would not write an edit that the engine doubts, be it wanted or not. */
  private static final double WEIGHT_OF_HELD = 0.5;

  /** Of more unchanged sentences, an even sample is tried. That keeps the time in line. */
  private static final int MOST_UNCHANGED = 300;

  /**
   * A match in a sentence.
   *
   * @param changes the ids of the editor's changes that it explains
   * @param weight for how many places it counts
   */
  record Place(OldSentence sentence, Span span, List<Long> changes, double weight) {}

  static Trial of(RuleDraft draft, EditHistory history) {
    Engine engine = DraftEngine.of(List.of(draft));
    Map<Boolean, List<OldSentence>> byChange =
        sentencesFor(draft, history).stream()
            .collect(Collectors.partitioningBy(sentence -> sentence.changes().isEmpty()));
    Trial trial = new Trial(draft, new ArrayList<>(), new ArrayList<>());
    List<OldSentence> changed = requireNonNull(byChange.get(false));
    changed.forEach(sentence -> trial.add(sentence, engine, 1));
    List<OldSentence> unchanged = requireNonNull(byChange.get(true));
    int step = unchanged.size() / MOST_UNCHANGED + 1;
    for (int i = 0; i < unchanged.size(); i += step) {
      trial.add(
          unchanged.get(i), engine, step * (unchanged.get(i).wasSeen() ? 1 : WEIGHT_OF_UNSEEN));
    }
    return trial;
  }

  /** The sentences that have the words of one of its spellings, in order. */
  static List<OldSentence> sentencesFor(RuleDraft draft, EditHistory history) {
    Map<Integer, OldSentence> found = new TreeMap<>();
    for (String spelling : draft.spellings()) {
      List<String> keys = DiffToken.keysOf(DiffToken.allIn(spelling));
      for (OldSentence sentence : sentencesWithRarest(keys, history)) {
        String lower = Text.lower(sentence.text()).replace('’', '\'');
        if (keys.size() == 1 || keys.stream().allMatch(lower::contains)) {
          found.put(sentence.number(), sentence);
        }
      }
    }
    return List.copyOf(found.values());
  }

  static List<OldSentence> sentencesWithRarest(List<String> keys, EditHistory history) {
    return keys.stream()
        .map(history::sentencesWith)
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /** The changes of the editor that a finding's edits repeat; empty if they do something else. */
  static List<Long> changesRepeatedBy(SourceFinding finding, OldSentence sentence) {
    if (sentence.changes().isEmpty() || finding.edits().isEmpty()) {
      return List.of();
    }
    List<DiffToken> tokens = sentence.tokens();
    List<String> edited =
        DiffToken.keysOf(DiffToken.allIn(TextEdit.splice(sentence.text(), finding.edits())));
    if (!leadsTowards(DiffToken.keysOf(tokens), edited, sentence.newKeys())) {
      return List.of();
    }
    List<Long> ids = new ArrayList<>();
    for (int i = 0; i < sentence.changes().size(); i++) {
      if (touches(finding, sentence.changes().get(i), tokens)) {
        ids.add((long) sentence.number() << Integer.SIZE | i);
      }
    }
    return ids;
  }

  double leftCount() {
    return left.stream().mapToDouble(Place::weight).sum();
  }

  /** How many changes it explains, with those that would be held back for less. */
  double worth() {
    Map<Long, Double> weights = new HashMap<>();
    made.forEach(
        place -> place.changes.forEach(change -> weights.merge(change, place.weight, Math::max)));
    return weights.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  Set<Long> explained() {
    return made.stream().flatMap(place -> place.changes.stream()).collect(Collectors.toSet());
  }

  private void add(OldSentence sentence, Engine engine, double weight) {
    for (SourceFinding finding : engine.check(sentence.text(), DocumentReader.TEXT, 0)) {
      List<Long> changes = changesRepeatedBy(finding, sentence);
      Span span = new Span(finding.start(), finding.end());
      (changes.isEmpty() ? left : made)
          .add(
              new Place(
                  sentence, span, changes, finding.held() ? weight * WEIGHT_OF_HELD : weight));
    }
  }

  /**
   * Whether all of an edit is on a shortest way from the old tokens to the new. Marks count only
   * for an edit that changes nothing else, since editors differ in their commas.
   */
  private static boolean leadsTowards(List<String> old, List<String> edited, List<String> goal) {
    boolean changesWords = !wordsOf(old).equals(wordsOf(edited));
    UnaryOperator<List<String>> compared = keys -> changesWords ? wordsOf(keys) : keys;
    int step = EditHistory.distance(compared.apply(old), compared.apply(edited));
    int before = EditHistory.distance(compared.apply(old), compared.apply(goal));
    return step > 0
        && EditHistory.distance(compared.apply(edited), compared.apply(goal)) == before - step;
  }

  private static List<String> wordsOf(List<String> keys) {
    return keys.stream().filter(DiffToken::isWord).toList();
  }

  private static boolean touches(SourceFinding finding, WordChange change, List<DiffToken> tokens) {
    int start =
        change.isInsertion() && change.from() > 0
            ? tokens.get(change.from() - 1).end()
            : tokens.get(change.from()).start();
    int end =
        change.isInsertion()
            ? tokens.get(change.from()).start()
            : tokens.get(change.to() - 1).end();
    return (start <= finding.end() && finding.start() <= end)
        || finding.edits().stream().anyMatch(edit -> start < edit.end() && edit.start() < end);
  }
}

package dev.reword.learning.rules;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.learning.edits.EditHistory;
import dev.reword.learning.edits.OldSentence;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the chosen rules down with their support and examples. */
final class LearntRules {
  private static final int MOST_EXAMPLES = 2;

  /** A shorter sentence shows too little of its context. */
  private static final int GOOD_LENGTH = 50;

  private LearntRules() {}

  static LearningResult describe(List<Trial> chosen, EditHistory history) {
    RuleFileText file = new RuleFileText();
    for (Trial trial : chosen) {
      long left = Math.round(trial.leftCount());
      String support =
          "made "
              + times(trial.made().size())
              + ", "
              + (left == 0 ? "never left" : "left " + times(left));
      file.add(support, trial.draft().keys(), examplesOf(trial));
      trial.draft().shieldRules().forEach(shield -> addShield(shield, history, file));
    }
    Engine all = DraftEngine.of(chosen.stream().map(Trial::draft).toList());
    List<OldSentence> changed = history.changedSentences();
    return new LearningResult(
        file.toString(),
        chosen.size(),
        changed.stream().mapToInt(sentence -> sentence.changes().size()).sum(),
        changed.parallelStream().mapToInt(sentence -> explainedIn(sentence, all)).sum(),
        history.rewrittenCount());
  }

  private static int explainedIn(OldSentence sentence, Engine engine) {
    return (int)
        engine.check(sentence.text(), DocumentReader.TEXT, 0).stream()
            .filter(finding -> !finding.held())
            .flatMap(finding -> Trial.changesRepeatedBy(finding, sentence).stream())
            .distinct()
            .count();
  }

  /** An example meets its rule alone, so its output is what that rule writes without shields. */
  private static List<RuleFileText.Sample> examplesOf(Trial trial) {
    Engine alone = DraftEngine.of(List.of(trial.draft().withShields(List.of())));
    Map<String, String> byForm = new LinkedHashMap<>();
    trial.made().stream()
        .sorted(
            Comparator.comparingDouble(Trial.Place::weight)
                .reversed()
                .thenComparingInt(LearntRules::costAsExample))
        .forEach(
            place ->
                byForm.putIfAbsent(
                    Text.lower(place.span().of(place.sentence().text())), place.sentence().text()));
    return byForm.values().stream()
        .distinct()
        .limit(MOST_EXAMPLES)
        .map(LearntRules::shown)
        .map(input -> new RuleFileText.Sample(input, alone.apply(input, DocumentReader.TEXT, 0)))
        .toList();
  }

  private static void addShield(RuleDraft shield, EditHistory history, RuleFileText file) {
    List<OldSentence> holders =
        Trial.sentencesFor(shield, history).stream()
            .filter(
                sentence ->
                    shield.spellings().stream().anyMatch(Text.lower(sentence.text())::contains))
            .toList();
    List<RuleFileText.Sample> example =
        holders.stream()
            .min(Comparator.comparingInt(LearntRules::costOfReading))
            .map(sentence -> new RuleFileText.Sample(shown(sentence.text()), null))
            .stream()
            .toList();
    file.add(
        "left " + times(holders.size()) + ", so the rule above keeps out of it",
        shield.keys(),
        example);
  }

  /** A sentence with other changes would show an output that the editor never wrote. */
  private static int costAsExample(Trial.Place place) {
    boolean hasOthers = place.sentence().changes().size() > place.changes().size();
    return costOfReading(place.sentence()) + (hasOthers ? GOOD_LENGTH : 0);
  }

  private static int costOfReading(OldSentence sentence) {
    int length = sentence.text().length();
    return Math.abs(length - GOOD_LENGTH)
        + (sentence.text().indexOf(Characters.OBJECT) < 0 ? 0 : 4 * GOOD_LENGTH);
  }

  private static String shown(String sentence) {
    return sentence.replace(String.valueOf(Characters.OBJECT), "`code`");
  }

  private static String times(long count) {
    return count == 1 ? "once" : count == 2 ? "twice" : count + " times";
  }
}

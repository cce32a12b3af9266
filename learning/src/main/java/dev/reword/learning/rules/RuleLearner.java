package dev.reword.learning.rules;

import dev.reword.core.text.Text;
import dev.reword.learning.edits.DiffToken;
import dev.reword.learning.edits.EditHistory;
import dev.reword.learning.edits.TextVersions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds the few rules that explain most edits, and make few that the editor has not made. */
public final class RuleLearner {
  /** What one place where the editor has left the words costs, in edits that are explained. */
  private static final double COST_OF_LEFT = 2;

  private static final double COST_OF_SHIELD = 1;
  private static final double COST_OF_CONTEXT = 0.5;
  private static final double COST_OF_ONE_FORM = 0.25;

  /** Several forms show that the editor means the word, also in forms that were not met. */
  private static final double WORTH_OF_FORMS = 1.15;

  /** So many of a rule's places may have been overlooked, for each that was edited. */
  private static final double OVERLOOKED = 0.125;

  private static final double MOST_LEFT = 0.5;

  private static final int LONGEST_TERM = 3;
  private static final int MOST_SENTENCES_PER_EDIT = 40;
  private static final double LEAST_SHARE = 0.15;

  private record Scored(Trial trial, double score) {}

  private final EditHistory history;
  private final int leastCount;

  private RuleLearner(EditHistory history, int leastCount) {
    this.history = history;
    this.leastCount = leastCount;
  }

  /** The result depends on nothing but the arguments. */
  public static LearningResult learn(List<TextVersions> documents, int leastCount) {
    EditHistory history = new EditHistory(documents);
    RuleLearner learner = new RuleLearner(history, leastCount);
    List<Scored> options =
        DraftProposals.from(history.changedSentences()).parallelStream()
            .filter(learner::isWorthTrying)
            .flatMap(proposal -> learner.optionsFor(proposal).stream())
            .sorted(Comparator.comparingDouble(Scored::score).reversed())
            .toList();
    return LearntRules.describe(learner.choose(options), history);
  }

  /** The cost of a trial thus stays in line with the edits that speak for it. */
  private boolean isWorthTrying(DraftProposals.Proposal proposal) {
    if (proposal.support < leastCount) {
      return false;
    }
    double sentences = 0;
    for (String spelling : proposal.draft.spellings()) {
      sentences +=
          Trial.sentencesWithRarest(DiffToken.keysOf(DiffToken.allIn(spelling)), history).size();
    }
    boolean isPhrase = proposal.draft.phrase().contains(" ");
    return sentences
        <= (double) proposal.support
            * MOST_SENTENCES_PER_EDIT
            * (isPhrase || proposal.support >= DraftNarrowing.SURE_SUPPORT ? 10 : 1);
  }

  private List<Scored> optionsFor(DraftProposals.Proposal proposal) {
    Trial plain = Trial.of(proposal.draft, history);
    if (plain.made().size() < leastCount) {
      return List.of();
    }
    List<Scored> options = new ArrayList<>();
    BiConsumer<Trial, Double> offer =
        (trial, cost) -> score(trial, cost, proposal).ifPresent(options::add);
    offer.accept(plain, 0.0);
    DraftNarrowing narrowing = new DraftNarrowing(plain, leastCount);
    narrowing
        .withConstantEnding()
        .ifPresent(draft -> offer.accept(Trial.of(draft, history), -COST_OF_CONTEXT));
    int made = plain.made().size();
    boolean isChance =
        made < DraftNarrowing.SURE_SUPPORT && made < LEAST_SHARE * (made + plain.leftCount());
    if (plain.leftCount() >= 2 && !isChance) {
      narrowing
          .shielded()
          .ifPresent(
              draft ->
                  offer.accept(Trial.of(draft, history), COST_OF_SHIELD * draft.shields().size()));
      if (plain.leftCount() > OVERLOOKED * made) {
        narrowing
            .inContexts()
            .forEach(draft -> offer.accept(Trial.of(draft, history), COST_OF_CONTEXT));
      }
    }
    return options;
  }

  private Optional<Scored> score(Trial trial, double cost, DraftProposals.Proposal proposal) {
    int made = trial.made().size();
    if (made < leastCount || trial.leftCount() > MOST_LEFT * made || isOneRewording(trial)) {
      return Optional.empty();
    }
    double worth = trial.worth();
    if (trial.draft().inflect() != null) {
      worth = proposal.forms.size() > 1 ? worth * WORTH_OF_FORMS : worth - COST_OF_ONE_FORM;
    }
    return Optional.of(new Scored(trial, worth - COST_OF_LEFT * trial.leftCount() - cost));
  }

  /** A manual may hold the same sentence on many pages, and it is still reworded only once. */
  private boolean isOneRewording(Trial trial) {
    Trial.Place first = trial.made().get(0);
    int words = Text.words(trial.draft().phrase()).size();
    boolean hasOtherChanges = first.sentence().changes().size() > first.changes().size();
    return leastCount > 1
        && (words > LONGEST_TERM
            || ((words > 1 || trial.draft().replacement().contains(" ")) && hasOtherChanges))
        && trial.made().stream()
            .allMatch(place -> place.sentence().text().equals(first.sentence().text()));
  }

  /** A rule is taken if most of what it explains is not explained by a better one. */
  private List<Trial> choose(List<Scored> bestFirst) {
    List<Trial> chosen = new ArrayList<>();
    Set<Long> explained = new HashSet<>();
    for (Scored option : bestFirst) {
      Trial trial = option.trial;
      long fresh =
          trial.made().stream().filter(place -> !explained.containsAll(place.changes())).count();
      if (fresh >= leastCount
          && fresh * 2 > trial.made().size()
          && trial.leftCount() <= MOST_LEFT * fresh) {
        chosen.add(trial);
        explained.addAll(trial.explained());
      }
    }
    chosen.sort(Comparator.comparingInt(trial -> -trial.made().size()));
    return chosen;
  }
}

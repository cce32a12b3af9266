package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.TextUnit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** What the accepted sentences of a text leave for the next. For one thread. */
public final class TextHistory {
  private final ParsedLexicon lexicon;
  private final IdentityHashMap<Constraint, OccurrenceCounter> counters = new IdentityHashMap<>();

  /** The printed sentences of the open unit, for each custom invariant over several. */
  private final IdentityHashMap<ParsedLexicon.Invariant, List<String>> printed =
      new IdentityHashMap<>();

  /** For each correlation, how many of its firings are live. */
  int[] firings;

  public TextHistory(ParsedLexicon lexicon) {
    this.lexicon = lexicon;
    firings = new int[lexicon.correlations().size()];
    lexicon.constraints().stream()
        .filter(Constraint::spansSentences)
        .forEach(constraint -> counters.put(constraint, new OccurrenceCounter(constraint)));
    lexicon.invariants().stream()
        .filter(
            invariant ->
                invariant.scope().spansSentences()
                    && invariant.type() == ParsedLexicon.Invariant.Type.CUSTOM)
        .forEach(invariant -> printed.put(invariant, new ArrayList<>()));
  }

  /** Whether a hard constraint or an invariant can turn a whole unit of this scope down. */
  public boolean canReject(TextUnit scope) {
    return counters.keySet().stream()
            .anyMatch(
                constraint ->
                    constraint.scope() == scope && constraint.hard() && !constraint.isUpperLimit())
        || printed.keySet().stream().anyMatch(invariant -> invariant.scope() == scope);
  }

  /** Returns what puts everything back as it is now, between two paragraphs. */
  public Runnable checkpoint() {
    int[] oldFirings = firings.clone();
    List<Runnable> undoings = new ArrayList<>();
    for (OccurrenceCounter counter : counters.values()) {
      OccurrenceCounter.Mark mark = counter.mark();
      undoings.add(() -> counter.reset(mark));
    }
    for (List<String> sentences : printed.values()) {
      int size = sentences.size();
      undoings.add(() -> sentences.subList(size, sentences.size()).clear());
    }
    return () -> {
      firings = oldFirings.clone();
      undoings.forEach(Runnable::run);
    };
  }

  public void accept(DrawnSentence sentence) {
    firings = sentence.firings;
    SentenceAttempt.expire(firings, lexicon, scope -> !scope.spansSentences());
    counters.forEach(
        (constraint, counter) ->
            counter.add(OccurrenceCounter.occurrences(constraint, sentence.root)));
    printed.values().forEach(sentences -> sentences.add(sentence.text));
  }

  /** Ends a paragraph or the text. What it lacks is noted on its last sentence. */
  public boolean close(TextUnit scope, DrawnSentence last) {
    SentenceAttempt.expire(firings, lexicon, scope::equals);
    boolean sound = true;
    for (Constraint constraint : lexicon.constraints()) {
      OccurrenceCounter counter = constraint.scope() == scope ? counters.get(constraint) : null;
      if (counter != null) {
        if (!counter.isEnough()) {
          last.breaches.add(constraint);
          sound &= !constraint.hard();
        }
        counter.reset(new OccurrenceCounter.Mark(0, 0));
      }
    }
    for (ParsedLexicon.Invariant invariant : lexicon.invariants()) {
      List<String> sentences = invariant.scope() == scope ? printed.get(invariant) : null;
      if (sentences != null) {
        if (!invariant.check().test(List.of(String.join(" ", sentences)))) {
          last.brokenInvariants.add(invariant);
          sound = false;
        }
        sentences.clear();
      }
    }
    return sound;
  }

  OccurrenceCounter counter(Constraint constraint) {
    return requireNonNull(counters.get(constraint));
  }
}

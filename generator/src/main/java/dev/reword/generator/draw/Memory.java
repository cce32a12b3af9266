package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Unit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** What the accepted sentences of a text leave for the next. For one thread. */
public final class Memory {
  private final Lexicon lexicon;
  private final IdentityHashMap<Constraint, Tally> tallies = new IdentityHashMap<>();

  /** The printed sentences of the open unit, for each custom invariant over several. */
  private final IdentityHashMap<Lexicon.Invariant, List<String>> printed = new IdentityHashMap<>();

  /** For each correlation, how many of its firings are live. */
  int[] firings;

  public Memory(Lexicon lexicon) {
    this.lexicon = lexicon;
    firings = new int[lexicon.correlations().size()];
    lexicon.constraints().stream()
        .filter(Constraint::spansSentences)
        .forEach(constraint -> tallies.put(constraint, new Tally(constraint)));
    lexicon.invariants().stream()
        .filter(
            invariant ->
                invariant.scope().spansSentences()
                    && invariant.type() == Lexicon.Invariant.Type.CUSTOM)
        .forEach(invariant -> printed.put(invariant, new ArrayList<>()));
  }

  /** Whether a hard constraint or an invariant can turn a whole unit of this scope down. */
  public boolean canReject(Unit scope) {
    return tallies.keySet().stream()
            .anyMatch(
                constraint ->
                    constraint.scope() == scope && constraint.hard() && !constraint.isCeiling())
        || printed.keySet().stream().anyMatch(invariant -> invariant.scope() == scope);
  }

  /** Returns what puts everything back as it is now, between two paragraphs. */
  public Runnable checkpoint() {
    int[] oldFirings = firings.clone();
    List<Runnable> undoings = new ArrayList<>();
    for (Tally tally : tallies.values()) {
      Tally.Mark mark = tally.mark();
      undoings.add(() -> tally.reset(mark));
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

  public void accept(Sentence sentence) {
    firings = sentence.firings;
    Draft.expire(firings, lexicon, scope -> !scope.spansSentences());
    tallies.forEach((constraint, tally) -> tally.add(Tally.occurrences(constraint, sentence.root)));
    printed.values().forEach(sentences -> sentences.add(sentence.text));
  }

  /** Ends a paragraph or the text. What it lacks is noted on its last sentence. */
  public boolean close(Unit scope, Sentence last) {
    Draft.expire(firings, lexicon, scope::equals);
    boolean sound = true;
    for (Constraint constraint : lexicon.constraints()) {
      Tally tally = constraint.scope() == scope ? tallies.get(constraint) : null;
      if (tally != null) {
        if (!tally.isEnough()) {
          last.breaches.add(constraint);
          sound &= !constraint.hard();
        }
        tally.reset(new Tally.Mark(0, 0));
      }
    }
    for (Lexicon.Invariant invariant : lexicon.invariants()) {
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

  Tally tally(Constraint constraint) {
    return requireNonNull(tallies.get(constraint));
  }
}

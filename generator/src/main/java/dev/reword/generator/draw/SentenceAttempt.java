package dev.reword.generator.draw;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PhraseKind;
import dev.reword.generator.lexicon.TextUnit;
import dev.reword.generator.settings.SentenceType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One attempt at a sentence: what has been drawn so far, and what that has set off. */
final class SentenceAttempt {
  /** A state to go back to. */
  @SuppressWarnings("ArrayRecordComponent") // Snapshots are never compared.
  record Snapshot(
      int logSize,
      int words,
      int[] firings,
      BitSet fired,
      List<ParsedLexicon.Relation> relations) {}

  final DrawingPlan plan;
  final TextHistory history;
  final RandomGenerator random;

  /** Settles the shape and the tense, which must not depend on how the length is reached. */
  final RandomGenerator shapeRandom;

  final SentenceType type;
  final boolean past;

  /** All parts in the order in which they were drawn. A phrase comes before what it holds. */
  final List<Constituent> log = new ArrayList<>(40);

  final List<PhraseNode> open = new ArrayList<>();
  int words;
  int[] firings;
  BitSet fired = new BitSet(0);
  List<ParsedLexicon.Relation> relations = List.of();

  /** Whether the sentence has no clause, and so counts as one. */
  boolean isOneClause;

  /** Whether a word has had to be drawn against the constraints. */
  boolean forced;

  SentenceAttempt(
      DrawingPlan plan,
      TextHistory history,
      SentenceType type,
      RandomGenerator random,
      long shapeSeed) {
    this.plan = plan;
    this.history = history;
    this.type = type;
    this.random = random;
    this.shapeRandom = new SplittableRandom(shapeSeed);
    this.past = shapeRandom.nextDouble() < plan.pastRate;
    this.firings = history.firings.clone();
  }

  static void expire(int[] firings, ParsedLexicon lexicon, Predicate<TextUnit> ended) {
    for (int i = 0; i < firings.length; i++) {
      if (firings[i] > 0 && ended.test(lexicon.correlations().get(i).scope())) {
        firings[i] = 0;
      }
    }
  }

  boolean chance(double rate) {
    return random.nextDouble() < rate;
  }

  PhraseNode open(PhraseKind kind, ParsedLexicon.@Nullable Pattern pattern) {
    PhraseNode phrase = new PhraseNode(kind, pattern, log.size());
    log.add(phrase);
    open.add(phrase);
    return phrase;
  }

  void close() {
    PhraseNode phrase = open.get(open.size() - 1);
    if (firings.length > 0) {
      expire(
          firings,
          plan.lexicon,
          scope ->
              (scope == TextUnit.PHRASE || scope == TextUnit.CLAUSE)
                  && startOf(scope) == phrase.logStart);
    }
    open.remove(open.size() - 1);
  }

  /** Where the open unit of a scope starts in the log; -1 if none is open. */
  int startOf(TextUnit scope) {
    if (scope == TextUnit.TOKEN) {
      return log.size();
    }
    if (scope != TextUnit.PHRASE && (scope != TextUnit.CLAUSE || isOneClause)) {
      return 0;
    }
    return startOfFirst(
        phrase ->
            scope == TextUnit.PHRASE ? phrase.kind.isPhrase() : phrase.kind == PhraseKind.CLAUSE);
  }

  int startOf(Constraint constraint) {
    return constraint.bound()
        ? startOfFirst(phrase -> phrase.lists(constraint))
        : startOf(constraint.scope());
  }

  private int startOfFirst(Predicate<PhraseNode> test) {
    for (PhraseNode phrase : open) {
      if (test.test(phrase)) {
        return phrase.logStart;
      }
    }
    return -1;
  }

  /** Adds a token that is not drawn. */
  WordNode write(LexiconTerm term) {
    return log(new WordNode(term, List.of()));
  }

  /** Adds a word that has been drawn, and sets off its correlations and relations. */
  WordNode take(LexiconTerm term) {
    WordNode piece = log(new WordNode(term, pointingTo(term)));
    if (firings.length > 0) {
      expire(firings, plan.lexicon, TextUnit.TOKEN::equals);
      fire(correlation -> correlation.firesOn(term));
    }
    for (ParsedLexicon.Relation relation : plan.lexicon.relations()) {
      if (term.set != null && relation.from().equals(term.key) && !relations.contains(relation)) {
        relations = Stream.concat(relations.stream(), Stream.of(relation)).toList();
      }
    }
    return piece;
  }

  private WordNode log(WordNode piece) {
    log.add(piece);
    words += piece.term.words;
    return piece;
  }

  void fire(Predicate<ParsedLexicon.Correlation> fires) {
    for (int i = 0; i < firings.length; i++) {
      ParsedLexicon.Correlation correlation = plan.lexicon.correlations().get(i);
      if (fires.test(correlation) && startOf(correlation.scope()) >= 0) {
        firings[i]++;
        fired.set(i);
      }
    }
  }

  /** The sum of the live changes to the weight of a set or pattern. */
  double delta(Function<ParsedLexicon.Correlation, Map<String, Double>> deltas, String id) {
    double sum = 0;
    for (int i = 0; i < firings.length; i++) {
      sum +=
          firings[i] == 0
              ? 0
              : firings[i] * deltas.apply(plan.lexicon.correlations().get(i)).getOrDefault(id, 0.0);
    }
    return sum;
  }

  List<ParsedLexicon.Relation> pointingTo(LexiconTerm term) {
    for (ParsedLexicon.Relation relation : relations) {
      if (relation.to().equals(term.key)) {
        return relations.stream().filter(live -> live.to().equals(term.key)).toList();
      }
    }
    return List.of();
  }

  Snapshot snapshot() {
    return new Snapshot(log.size(), words, firings.clone(), (BitSet) fired.clone(), relations);
  }

  void restore(Snapshot snapshot) {
    log.subList(snapshot.logSize, log.size()).clear();
    words = snapshot.words;
    firings = snapshot.firings.clone();
    fired = (BitSet) snapshot.fired.clone();
    relations = snapshot.relations;
  }
}

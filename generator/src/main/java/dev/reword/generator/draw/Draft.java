package dev.reword.generator.draw;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Kind;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Term;
import dev.reword.generator.lexicon.Unit;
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
final class Draft {
  /** A state to go back to. */
  @SuppressWarnings("ArrayRecordComponent") // Snapshots are never compared.
  record Snapshot(
      int logSize, int words, int[] firings, BitSet fired, List<Lexicon.Relation> relations) {}

  final Plan plan;
  final Memory memory;
  final RandomGenerator random;

  /** Settles the shape and the tense, which must not depend on how the length is reached. */
  final RandomGenerator shapeRandom;

  final SentenceType type;
  final boolean past;

  /** All parts in the order in which they were drawn. A phrase comes before what it holds. */
  final List<Part> log = new ArrayList<>(40);

  final List<Phrase> open = new ArrayList<>();
  int words;
  int[] firings;
  BitSet fired = new BitSet(0);
  List<Lexicon.Relation> relations = List.of();

  /** Whether the sentence has no clause, and so counts as one. */
  boolean isOneClause;

  /** Whether a word has had to be drawn against the constraints. */
  boolean forced;

  Draft(Plan plan, Memory memory, SentenceType type, RandomGenerator random, long shapeSeed) {
    this.plan = plan;
    this.memory = memory;
    this.type = type;
    this.random = random;
    this.shapeRandom = new SplittableRandom(shapeSeed);
    this.past = shapeRandom.nextDouble() < plan.pastRate;
    this.firings = memory.firings.clone();
  }

  static void expire(int[] firings, Lexicon lexicon, Predicate<Unit> ended) {
    for (int i = 0; i < firings.length; i++) {
      if (firings[i] > 0 && ended.test(lexicon.correlations().get(i).scope())) {
        firings[i] = 0;
      }
    }
  }

  boolean chance(double rate) {
    return random.nextDouble() < rate;
  }

  Phrase open(Kind kind, Lexicon.@Nullable Pattern pattern) {
    Phrase phrase = new Phrase(kind, pattern, log.size());
    log.add(phrase);
    open.add(phrase);
    return phrase;
  }

  void close() {
    Phrase phrase = open.get(open.size() - 1);
    if (firings.length > 0) {
      expire(
          firings,
          plan.lexicon,
          scope ->
              (scope == Unit.PHRASE || scope == Unit.CLAUSE) && startOf(scope) == phrase.logStart);
    }
    open.remove(open.size() - 1);
  }

  /** Where the open unit of a scope starts in the log; -1 if none is open. */
  int startOf(Unit scope) {
    if (scope == Unit.TOKEN) {
      return log.size();
    }
    if (scope != Unit.PHRASE && (scope != Unit.CLAUSE || isOneClause)) {
      return 0;
    }
    return startOfFirst(
        phrase -> scope == Unit.PHRASE ? phrase.kind.isPhrase() : phrase.kind == Kind.CLAUSE);
  }

  int startOf(Constraint constraint) {
    return constraint.bound()
        ? startOfFirst(phrase -> phrase.lists(constraint))
        : startOf(constraint.scope());
  }

  private int startOfFirst(Predicate<Phrase> test) {
    for (Phrase phrase : open) {
      if (test.test(phrase)) {
        return phrase.logStart;
      }
    }
    return -1;
  }

  /** Adds a token that is not drawn. */
  Piece write(Term term) {
    return log(new Piece(term, List.of()));
  }

  /** Adds a word that has been drawn, and sets off its correlations and relations. */
  Piece take(Term term) {
    Piece piece = log(new Piece(term, pointingTo(term)));
    if (firings.length > 0) {
      expire(firings, plan.lexicon, Unit.TOKEN::equals);
      fire(correlation -> correlation.firesOn(term));
    }
    for (Lexicon.Relation relation : plan.lexicon.relations()) {
      if (term.set != null && relation.from().equals(term.key) && !relations.contains(relation)) {
        relations = Stream.concat(relations.stream(), Stream.of(relation)).toList();
      }
    }
    return piece;
  }

  private Piece log(Piece piece) {
    log.add(piece);
    words += piece.term.words;
    return piece;
  }

  void fire(Predicate<Lexicon.Correlation> fires) {
    for (int i = 0; i < firings.length; i++) {
      Lexicon.Correlation correlation = plan.lexicon.correlations().get(i);
      if (fires.test(correlation) && startOf(correlation.scope()) >= 0) {
        firings[i]++;
        fired.set(i);
      }
    }
  }

  /** The sum of the live changes to the weight of a set or pattern. */
  double delta(Function<Lexicon.Correlation, Map<String, Double>> deltas, String id) {
    double sum = 0;
    for (int i = 0; i < firings.length; i++) {
      sum +=
          firings[i] == 0
              ? 0
              : firings[i] * deltas.apply(plan.lexicon.correlations().get(i)).getOrDefault(id, 0.0);
    }
    return sum;
  }

  List<Lexicon.Relation> pointingTo(Term term) {
    for (Lexicon.Relation relation : relations) {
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

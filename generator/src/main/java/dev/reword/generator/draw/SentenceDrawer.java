package dev.reword.generator.draw;

import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PhraseKind;
import dev.reword.generator.lexicon.TextUnit;
import dev.reword.generator.settings.GeneratorSettings;
import dev.reword.generator.settings.SentenceType;
import java.util.random.RandomGenerator;

/** Draws sentences until one is sound, or the attempts run out. For one thread. */
public final class SentenceDrawer {
  /** A built-in sentence is fitted to the word limits by tries that count as no attempt. */
  private static final int FIRST_FITTING_TRIES = 200;

  private static final int LATER_FITTING_TRIES = 4;

  /** After so many tries its shape is taken to be unable to fit, and is drawn afresh too. */
  private static final int TRIES_WITH_ONE_SHAPE = 80;

  private static final int LENGTH_SPREAD = 4;

  /** The largest unit that a sentence is the first of, and the largest that it is the last of. */
  public record Position(TextUnit opens, TextUnit closes) {}

  private final DrawingPlan plan;
  private final TextHistory history;
  private final RandomGenerator random;
  private final int mostWords;

  public SentenceDrawer(DrawingPlan plan, TextHistory history, RandomGenerator random) {
    this.plan = plan;
    this.history = history;
    this.random = random;
    this.mostWords = Math.min(plan.length.max(), ConstraintLimits.mostWords(plan));
  }

  /**
   * The next sentence, which leaves no trace until {@link TextHistory#accept}. It aims at no more
   * words than given.
   */
  public DrawnSentence next(Position position, int wordsWanted) {
    SentenceType type = plan.drawType(random);
    int fittingTries = FIRST_FITTING_TRIES;
    for (int attempt = 1; ; attempt++) {
      DrawnSentence sentence = fitted(type, Math.min(wordsWanted, drawLength()), fittingTries);
      ConstraintCheck.run(sentence, plan.lexicon, history, position);
      if (sentence.isSound() || attempt == plan.sentenceAttempts) {
        sentence.retries = attempt - 1;
        return sentence;
      }
      fittingTries =
          sentence.missedLimit != null && sentence.root.pattern == null
              ? LATER_FITTING_TRIES
              : fittingTries;
    }
  }

  private int drawLength() {
    double spread = Math.min(LENGTH_SPREAD, plan.usualLength / 3);
    long length = Math.round(plan.usualLength + spread * (2 * random.nextDouble() - 1));
    return (int) Math.min(mostWords, Math.max(plan.length.min(), length));
  }

  private DrawnSentence fitted(SentenceType type, int length, int mostTries) {
    long shapeSeed = random.nextLong();
    SentenceAttempt attempt = new SentenceAttempt(plan, history, type, random, shapeSeed);
    ParsedLexicon.Pattern pattern = new PhraseBuilder(attempt).choose(PhraseKind.SENTENCE);
    GeneratorSettings.Range limits = pattern == null ? plan.length : plan.givenLength;
    int aim = length;
    for (int tries = 1; ; tries++) {
      PhraseNode root =
          new PhraseBuilder(attempt).make(PhraseKind.SENTENCE, pattern, PhraseRequirement.of(aim));
      int miss = Math.max(limits.min(), Math.min(limits.max(), attempt.words)) - attempt.words;
      if (miss == 0 || pattern != null || tries == mostTries) {
        DrawnSentence sentence = new DrawnSentence(attempt, root);
        sentence.missedLimit = miss == 0 ? null : miss > 0 ? "c.minWords" : "c.maxWords";
        return sentence;
      }
      aim = Math.max(0, Math.min(2 * length + LENGTH_SPREAD, aim + Integer.signum(miss)));
      attempt =
          new SentenceAttempt(
              plan,
              history,
              type,
              random,
              tries < TRIES_WITH_ONE_SHAPE ? shapeSeed : random.nextLong());
    }
  }
}

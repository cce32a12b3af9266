package dev.reword.generator;

import dev.reword.core.rule.RewordFault;
import dev.reword.generator.draw.DrawnSentence;
import dev.reword.generator.draw.TextHistory;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.TextUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Puts sentences together into texts, and hands each paragraph over as soon as it stands. For one
 * thread.
 */
public final class TextComposer {
  private final GeneratorSetup setup;
  private final RandomGenerator random;
  private final long seed;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private long sentencesDone;

  /** The seed is that of the transforms. */
  public TextComposer(
      GeneratorSetup setup, RandomGenerator random, long seed, Consumer<String> warnings) {
    this.setup = setup;
    this.random = random;
    this.seed = seed;
    this.warnings = warnings;
  }

  /**
   * Generates one text.
   *
   * @throws RewordFault if an invariant cannot be met, or under {@code strictMode} a hard
   *     constraint
   */
  public void compose(TextLength extent, Consumer<List<OutputSentence>> paragraphs) {
    TextLength counted =
        extent.measure() == TextLength.Measure.SETTINGS
            ? new TextLength(TextLength.Measure.PARAGRAPHS, setup.paragraphs.draw(random))
            : extent;
    Consumer<List<OutputSentence>> deliver =
        paragraph -> {
          paragraph.forEach(line -> reportBreaches(line.sentence));
          sentencesDone += paragraph.size();
          paragraphs.accept(paragraph);
        };
    if (!new TextHistory(setup.lexicon).canReject(TextUnit.TEXT)) {
      new TextAttempt(setup, counted, random, seed, sentencesDone).run(deliver);
      return;
    }
    List<List<OutputSentence>> held = new ArrayList<>();
    boolean settled = false;
    for (int attempt = 0; attempt < setup.plan.sentenceAttempts && !settled; attempt++) {
      held.clear();
      settled = new TextAttempt(setup, counted, random, seed, sentencesDone).run(held::add);
    }
    held.forEach(deliver);
  }

  private void reportBreaches(DrawnSentence sentence) {
    if (!sentence.brokenInvariants.isEmpty()) {
      throw new RewordFault(
          "the invariant \""
              + sentence.brokenInvariants.get(0).id()
              + "\" cannot be met"
              + lastAttempt(sentence));
    }
    for (String id : sentence.hardBreaches()) {
      String problem = "the hard constraint \"" + id + "\" cannot be met";
      if (setup.strict) {
        throw new RewordFault(problem + lastAttempt(sentence));
      }
      warnOnce(id, problem + lastAttempt(sentence));
    }
    for (Constraint breach : sentence.breaches) {
      warnOnce(breach.id(), "the soft constraint \"" + breach.id() + "\" is breached");
    }
  }

  private String lastAttempt(DrawnSentence sentence) {
    return " in " + setup.plan.sentenceAttempts + " attempts; the last gave: " + sentence.text;
  }

  private void warnOnce(String id, String warning) {
    if (warned.add(id)) {
      warnings.accept("warning: " + warning);
    }
  }
}

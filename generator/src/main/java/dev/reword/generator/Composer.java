package dev.reword.generator;

import dev.reword.core.rule.RewordFault;
import dev.reword.generator.draw.Memory;
import dev.reword.generator.draw.Sentence;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Unit;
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
public final class Composer {
  private final Recipe recipe;
  private final RandomGenerator random;
  private final long seed;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private long sentencesDone;

  /** The seed is that of the transforms. */
  public Composer(Recipe recipe, RandomGenerator random, long seed, Consumer<String> warnings) {
    this.recipe = recipe;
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
  public void compose(Extent extent, Consumer<List<Line>> paragraphs) {
    Extent counted =
        extent.measure() == Extent.Measure.SETTINGS
            ? new Extent(Extent.Measure.PARAGRAPHS, recipe.paragraphs.draw(random))
            : extent;
    Consumer<List<Line>> deliver =
        paragraph -> {
          paragraph.forEach(line -> review(line.sentence));
          sentencesDone += paragraph.size();
          paragraphs.accept(paragraph);
        };
    if (!new Memory(recipe.lexicon).canReject(Unit.TEXT)) {
      new TextAttempt(recipe, counted, random, seed, sentencesDone).run(deliver);
      return;
    }
    List<List<Line>> held = new ArrayList<>();
    boolean settled = false;
    for (int attempt = 0; attempt < recipe.plan.sentenceAttempts && !settled; attempt++) {
      held.clear();
      settled = new TextAttempt(recipe, counted, random, seed, sentencesDone).run(held::add);
    }
    held.forEach(deliver);
  }

  private void review(Sentence sentence) {
    if (!sentence.brokenInvariants.isEmpty()) {
      throw new RewordFault(
          "the invariant \""
              + sentence.brokenInvariants.get(0).id()
              + "\" cannot be met"
              + lastAttempt(sentence));
    }
    for (String id : sentence.hardBreaches()) {
      String problem = "the hard constraint \"" + id + "\" cannot be met";
      if (recipe.strict) {
        throw new RewordFault(problem + lastAttempt(sentence));
      }
      warnOnce(id, problem + lastAttempt(sentence));
    }
    for (Constraint breach : sentence.breaches) {
      warnOnce(breach.id(), "the soft constraint \"" + breach.id() + "\" is breached");
    }
  }

  private String lastAttempt(Sentence sentence) {
    return " in " + recipe.plan.sentenceAttempts + " attempts; the last gave: " + sentence.text;
  }

  private void warnOnce(String id, String warning) {
    if (warned.add(id)) {
      warnings.accept("warning: " + warning);
    }
  }
}

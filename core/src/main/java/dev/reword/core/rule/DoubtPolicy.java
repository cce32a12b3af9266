package dev.reword.core.rule;

import dev.reword.core.pattern.TokenPattern;
import java.util.List;

/**
 * How far the edits of a rule are doubted. {@link Doubt#ANCHOR} is looked for under every policy.
 *
 * @param safeUses if there are any, a match outside all these patterns is doubted as a construction
 * @param unsafeUses a match that lies within one of these patterns is doubted as a construction
 * @param allOrNone whether it stands or falls with the other such rules of its sentence
 * @param holds whether a doubted edit is held back, and not only reported as doubtful
 * @param trust which of its edits escape the doubt {@link Doubt#WORDING}
 */
public record DoubtPolicy(
    Checks checks,
    List<TokenPattern> safeUses,
    List<TokenPattern> unsafeUses,
    boolean allOrNone,
    boolean holds,
    Trust trust) {
  /** For a rule that is its author's explicit wish, or stays faithful to another tool. */
  public static final DoubtPolicy NEVER =
      new DoubtPolicy(Checks.NONE, List.of(), List.of(), false, true);

  /** For a correction of spelling, which is wrong only where the word is a person's name. */
  public static final DoubtPolicy PERSONAL_NAMES =
      new DoubtPolicy(Checks.PERSONAL_NAMES, List.of(), List.of(), false, true);

  public static final DoubtPolicy EVERY_REASON =
      new DoubtPolicy(Checks.ALL, List.of(), List.of(), false, true);

  /** A policy that trusts the rule's wording. */
  public DoubtPolicy(
      Checks checks,
      List<TokenPattern> safeUses,
      List<TokenPattern> unsafeUses,
      boolean allOrNone,
      boolean holds) {
    this(checks, safeUses, unsafeUses, allOrNone, holds, Trust.ALL_EDITS);
  }

  /** Some rules were written as advice to a person, and not to be applied. */
  public enum Trust {
    ALL_EDITS,
    /** Those that change only capitals, hyphens, spaces or punctuation, or drop a doubled word. */
    MECHANICAL_EDITS,
    NO_EDITS
  }

  /** Which reasons are looked for. */
  public enum Checks {
    NONE,
    PERSONAL_NAMES,
    ALL
  }

  public DoubtPolicy holding(boolean newHolds) {
    return new DoubtPolicy(checks, safeUses, unsafeUses, allOrNone, newHolds, trust);
  }

  public DoubtPolicy trusting(Trust newTrust) {
    return new DoubtPolicy(checks, safeUses, unsafeUses, allOrNone, holds, newTrust);
  }
}

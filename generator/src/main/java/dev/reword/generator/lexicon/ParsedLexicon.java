package dev.reword.generator.lexicon;

import dev.reword.core.rule.RewordFault;
import dev.reword.generator.settings.SentenceType;
import dev.reword.generator.settings.StepSpec;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A lexicon that has been read, without the items that its warnings leave out. Immutable. */
public record ParsedLexicon(
    @Nullable String id,
    String language,
    @Nullable String version,
    Map<String, TermSet> termSets,
    Map<String, Pattern> patterns,
    List<Correlation> correlations,
    List<Relation> relations,
    List<Constraint> constraints,
    List<Invariant> invariants,
    Map<String, Archetype> archetypes,
    @Nullable List<StepSpec> transforms) {
  /** Leaves everything to the built-in rules and words. */
  public static final ParsedLexicon NONE =
      new ParsedLexicon(
          null, "en", null, Map.of(), Map.of(), List.of(), List.of(), List.of(), List.of(),
          Map.of(), null);

  /** Terms of one part of speech, each with a weight above 0. */
  public record TermSet(String id, PartOfSpeech pos, List<LexiconTerm> terms) {}

  /** A way to make a sentence, clause or phrase. Only for a sentence does the type count. */
  public record Pattern(
      String id,
      PhraseKind kind,
      List<PatternSlot> slots,
      double weight,
      Set<String> tags,
      Set<String> constraints,
      SentenceType type) {}

  /** Weights that change once a term or pattern is drawn. A null condition never fires. */
  public record Correlation(
      @Nullable String set,
      @Nullable String tag,
      @Nullable String value,
      @Nullable String pattern,
      Map<String, Double> setDeltas,
      Map<String, Double> patternDeltas,
      TextUnit scope) {
    public boolean firesOn(LexiconTerm term) {
      return term.set != null
          && (term.set.equals(set)
              || term.key.equals(value)
              || (tag != null && term.tags.contains(tag)));
    }
  }

  /** A pull from one value to another, both in lower case. */
  public record Relation(String from, String type, String to, double weight) {}

  /** What must be true of every unit as it is printed. */
  public record Invariant(String id, Type type, TextUnit scope, Predicate<List<String>> check) {
    /** The types of invariant. */
    public enum Type {
      CAPITALIZATION,
      PUNCTUATION,
      WHITESPACE,
      AGREEMENT,
      CUSTOM
    }
  }

  /** A preset of tags, weights, settings and transforms. */
  public record Archetype(
      String name,
      Set<String> tags,
      @Nullable Map<String, Double> sentenceTypes,
      Map<String, Double> termSetBias,
      Map<String, Object> overrides,
      @Nullable List<StepSpec> transforms) {
    public static final Archetype NONE =
        new Archetype("default", Set.of(), null, Map.of(), Map.of(), null);
  }

  /**
   * The archetype with a name; for null, the first.
   *
   * @throws RewordFault if there is none
   */
  public Archetype archetype(@Nullable String name) {
    Archetype found =
        name == null
            ? archetypes.values().stream().findFirst().orElse(Archetype.NONE)
            : archetypes.get(name);
    if (found == null && !Archetype.NONE.name.equals(name)) {
      throw new RewordFault(
          "unknown archetype \""
              + name
              + "\" (defined: "
              + (archetypes.isEmpty() ? "none" : String.join(", ", archetypes.keySet()))
              + ")");
    }
    return found == null ? Archetype.NONE : found;
  }
}

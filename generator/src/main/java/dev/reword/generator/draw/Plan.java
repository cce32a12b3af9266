package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Kind;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Pos;
import dev.reword.generator.lexicon.Term;
import dev.reword.generator.settings.GeneratorSettings;
import dev.reword.generator.settings.SentenceType;
import dev.reword.spi.WordSource;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A lexicon under an archetype and settings, laid out for drawing. Immutable and safe to share. */
public final class Plan {
  /** How much likelier an active tag makes a term or a pattern. */
  static final double TAG_FACTOR = 10;

  public final Lexicon lexicon;
  public final int sentenceAttempts;
  final int phraseAttempts;
  final GeneratorSettings.Range length;

  /** The limits for a sentence from a pattern, which are only those that are given. */
  final GeneratorSettings.Range givenLength;

  final double usualLength;
  final int maxPhrases;
  final int maxAdjectives;
  final int maxAdverbs;
  final double relativeRate;
  final double pastRate;
  final double builtInWeight;
  final Map<SentenceType, Double> typeChances;
  final Map<Pos, List<Pool>> sets = new EnumMap<>(Pos.class);
  final Map<Pos, Pool> builtIn = new EnumMap<>(Pos.class);
  final Map<Kind, List<Lexicon.Pattern>> patterns = new EnumMap<>(Kind.class);
  final List<Term> subordinators;
  final List<Term> transitions;
  final List<Term> relatives;
  final List<Term> modals;
  final List<Term> pronouns;
  final List<Term> questionWords;
  final @Nullable WordSource wordSource;

  /** The hard constraints that an occurrence can breach. */
  final List<Constraint> ceilings;

  private final List<String> activeTags;

  public Plan(
      Lexicon lexicon,
      Lexicon.Archetype archetype,
      GeneratorSettings settings,
      @Nullable WordSource wordSource) {
    this.lexicon = lexicon;
    this.wordSource = wordSource;
    activeTags =
        Stream.concat(archetype.tags().stream(), settings.texts("hints").stream()).toList();
    sentenceAttempts = settings.count("maxSentenceAttempts");
    phraseAttempts = settings.count("maxPhraseAttempts");
    length = settings.range("WordsPerSentence");
    givenLength =
        new GeneratorSettings.Range(
            settings.isGiven("minWordsPerSentence") ? length.min() : 0,
            settings.isGiven("maxWordsPerSentence") ? length.max() : Integer.MAX_VALUE);
    usualLength =
        Math.max(length.min(), Math.min(length.max(), settings.number("avgSentenceLength")));
    maxPhrases = settings.count("maxPPChain");
    maxAdjectives = settings.count("maxAdjectivesPerNoun");
    maxAdverbs = settings.count("maxAdverbsPerVerb");
    relativeRate = settings.number("relativeClauseRate");
    pastRate = Map.of("present", 0.0, "past", 1.0).getOrDefault(settings.text("tense"), 0.5);
    builtInWeight = settings.number("builtinPatternWeight");
    typeChances = new EnumMap<>(settings.typeChances());
    subordinators = Vocabulary.listed(settings.texts("subordinators"), Pos.OTHER);
    transitions = Vocabulary.listed(settings.texts("transitions"), Pos.OTHER);
    relatives = Vocabulary.listed(settings.texts("relatives"), Pos.OTHER);
    modals = Vocabulary.listed(settings.texts("modals"), Pos.AUX);
    pronouns = Vocabulary.listed(settings.texts("subjectPronouns"), Pos.PRON);
    ceilings =
        lexicon.constraints().stream()
            .filter(constraint -> constraint.hard() && constraint.isCeiling())
            .toList();
    for (Pos pos : Pos.IN_LEXICONS) {
      builtIn.put(pos, new Pool("", 1, Vocabulary.of(pos, settings), activeTags));
      sets.put(
          pos,
          lexicon.termSets().values().stream()
              .filter(set -> set.pos() == pos)
              .map(
                  set ->
                      new Pool(
                          set.id(),
                          archetype.termSetBias().getOrDefault(set.id(), 1.0),
                          set.terms(),
                          activeTags))
              .toList());
    }
    for (Kind kind : Kind.values()) {
      patterns.put(
          kind,
          lexicon.patterns().values().stream().filter(pattern -> pattern.kind() == kind).toList());
    }
    List<Pool> verbs = sets(Pos.VERB);
    boolean takesObjects =
        verbs.isEmpty() || verbs.stream().anyMatch(set -> !set.fitting(Fit.WITH_OBJECT).isEmpty());
    questionWords =
        Vocabulary.listed(
            Text.split("why how when where" + (takesObjects ? " what" : ""), ' '), Pos.OTHER);
  }

  List<Pool> sets(Pos pos) {
    return requireNonNull(sets.get(pos));
  }

  double tagFactor(Lexicon.Pattern pattern) {
    return Collections.disjoint(pattern.tags(), activeTags) ? 1 : TAG_FACTOR;
  }

  public SentenceType drawType(RandomGenerator random) {
    Lottery<SentenceType> lottery = new Lottery<>();
    typeChances.forEach(lottery::add);
    return Objects.requireNonNullElse(lottery.draw(random), SentenceType.SIMPLE);
  }
}

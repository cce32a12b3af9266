package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.PhraseKind;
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
public final class DrawingPlan {
  /** How much likelier an active tag makes a term or a pattern. */
  static final double TAG_FACTOR = 10;

  public final ParsedLexicon lexicon;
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
  final Map<PartOfSpeech, List<TermPool>> sets = new EnumMap<>(PartOfSpeech.class);
  final Map<PartOfSpeech, TermPool> builtIn = new EnumMap<>(PartOfSpeech.class);
  final Map<PhraseKind, List<ParsedLexicon.Pattern>> patterns = new EnumMap<>(PhraseKind.class);
  final List<LexiconTerm> subordinators;
  final List<LexiconTerm> transitions;
  final List<LexiconTerm> relatives;
  final List<LexiconTerm> modals;
  final List<LexiconTerm> pronouns;
  final List<LexiconTerm> questionWords;
  final @Nullable WordSource wordSource;

  /** The hard constraints that an occurrence can breach. */
  final List<Constraint> upperLimits;

  private final List<String> activeTags;

  public DrawingPlan(
      ParsedLexicon lexicon,
      ParsedLexicon.Archetype archetype,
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
    subordinators = BuiltInVocabulary.listed(settings.texts("subordinators"), PartOfSpeech.OTHER);
    transitions = BuiltInVocabulary.listed(settings.texts("transitions"), PartOfSpeech.OTHER);
    relatives = BuiltInVocabulary.listed(settings.texts("relatives"), PartOfSpeech.OTHER);
    modals = BuiltInVocabulary.listed(settings.texts("modals"), PartOfSpeech.AUX);
    pronouns = BuiltInVocabulary.listed(settings.texts("subjectPronouns"), PartOfSpeech.PRON);
    upperLimits =
        lexicon.constraints().stream()
            .filter(constraint -> constraint.hard() && constraint.isUpperLimit())
            .toList();
    for (PartOfSpeech pos : PartOfSpeech.IN_LEXICONS) {
      builtIn.put(pos, new TermPool("", 1, BuiltInVocabulary.of(pos, settings), activeTags));
      sets.put(
          pos,
          lexicon.termSets().values().stream()
              .filter(set -> set.pos() == pos)
              .map(
                  set ->
                      new TermPool(
                          set.id(),
                          archetype.termSetBias().getOrDefault(set.id(), 1.0),
                          set.terms(),
                          activeTags))
              .toList());
    }
    for (PhraseKind kind : PhraseKind.values()) {
      patterns.put(
          kind,
          lexicon.patterns().values().stream().filter(pattern -> pattern.kind() == kind).toList());
    }
    List<TermPool> verbs = sets(PartOfSpeech.VERB);
    boolean takesObjects =
        verbs.isEmpty()
            || verbs.stream().anyMatch(set -> !set.fitting(WordRequirement.WITH_OBJECT).isEmpty());
    questionWords =
        BuiltInVocabulary.listed(
            Text.split("why how when where" + (takesObjects ? " what" : ""), ' '),
            PartOfSpeech.OTHER);
  }

  List<TermPool> sets(PartOfSpeech pos) {
    return requireNonNull(sets.get(pos));
  }

  double tagFactor(ParsedLexicon.Pattern pattern) {
    return Collections.disjoint(pattern.tags(), activeTags) ? 1 : TAG_FACTOR;
  }

  public SentenceType drawType(RandomGenerator random) {
    WeightedChoice<SentenceType> choice = new WeightedChoice<>();
    typeChances.forEach(choice::add);
    return Objects.requireNonNullElse(choice.draw(random), SentenceType.SIMPLE);
  }
}

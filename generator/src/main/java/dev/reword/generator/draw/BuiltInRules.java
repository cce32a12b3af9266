package dev.reword.generator.draw;

import dev.reword.core.english.Form;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.PatternSlot;
import dev.reword.generator.lexicon.PhraseKind;
import dev.reword.generator.lexicon.TermFeatures;
import org.jspecify.annotations.Nullable;

/** The built-in grammar. Optional parts are added as far as the wanted length has room for them. */
final class BuiltInRules {
  static final LexiconTerm PERIOD = LexiconTerm.literal(".");
  static final LexiconTerm QUESTION_MARK = LexiconTerm.literal("?");

  private static final LexiconTerm COMMA = LexiconTerm.literal(",");
  private static final LexiconTerm BE = LexiconTerm.of("be", PartOfSpeech.AUX, TermFeatures.NONE);
  private static final LexiconTerm HAVE =
      LexiconTerm.of("have", PartOfSpeech.AUX, TermFeatures.NONE);
  private static final LexiconTerm DO = LexiconTerm.of("do", PartOfSpeech.AUX, TermFeatures.NONE);
  private static final double FIRST_SHAPE_RATE = 0.6;
  private static final double AUXILIARY_RATE = 0.1;
  private static final int USUAL_PP_LENGTH = 3;

  private final PhraseBuilder phrases;
  private final SentenceAttempt attempt;
  private final DrawingPlan plan;
  private final WordDrawer words;

  BuiltInRules(PhraseBuilder phrases) {
    this.phrases = phrases;
    this.attempt = phrases.attempt;
    this.plan = attempt.plan;
    this.words = phrases.words;
  }

  void fill(PhraseNode phrase, PhraseRequirement needed) {
    int end = attempt.words + needed.words();
    switch (phrase.kind) {
      case SENTENCE -> sentence(phrase, end);
      case CLAUSE -> clause(phrase, end);
      case NP -> nounPhrase(phrase, needed, end);
      case VP -> verbPhrase(phrase, needed, end);
      case PP -> {
        phrase.add(words.required(PartOfSpeech.PREP, WordRequirement.ANY, null));
        phrase.add(phrases.required(PhraseKind.NP, PhraseRequirement.of(wordsLeft(end))));
      }
      case ADJP -> phrase.add(words.required(PartOfSpeech.ADJ, WordRequirement.ANY, null));
      case ADVP -> phrase.add(words.required(PartOfSpeech.ADV, WordRequirement.ANY, null));
    }
  }

  private void sentence(PhraseNode sentence, int end) {
    double shape = attempt.shapeRandom.nextDouble();
    switch (attempt.type) {
      case QUESTION -> {
        question(sentence, shape >= FIRST_SHAPE_RATE, end);
        return;
      }
      case SIMPLE -> {}
      case COMPOUND -> {
        sentence.add(firstClause(end - 1));
        sentence.add(attempt.write(COMMA));
        sentence.add(words.required(PartOfSpeech.CONJ, WordRequirement.ANY, null));
      }
      case SUBORDINATE -> {
        sentence.add(shape < 0.5 ? words.required(plan.subordinators) : null);
        sentence.add(firstClause(shape < 0.5 ? end : end - 1));
        sentence.add(shape < 0.5 ? attempt.write(COMMA) : words.required(plan.subordinators));
      }
      case INTRO_ADVERBIAL -> {
        boolean transition = shape < FIRST_SHAPE_RATE || plan.maxPhrases == 0;
        sentence.add(
            transition
                ? words.required(plan.transitions)
                : phrases.required(PhraseKind.PP, PhraseRequirement.of(wordsLeft(end) / 3)));
        sentence.add(attempt.write(COMMA));
      }
      case INTERJECTION -> {
        sentence.add(words.required(PartOfSpeech.INTJ, WordRequirement.ANY, null));
        sentence.add(attempt.write(COMMA));
      }
    }
    sentence.add(phrases.required(PhraseKind.CLAUSE, PhraseRequirement.of(wordsLeft(end))));
    sentence.add(attempt.write(PERIOD));
  }

  private PhraseNode firstClause(int end) {
    return phrases.required(PhraseKind.CLAUSE, PhraseRequirement.of(wordsLeft(end) / 2));
  }

  private void question(PhraseNode sentence, boolean withWord, int end) {
    attempt.isOneClause = true;
    LexiconTerm asking =
        plan.questionWords.get(
            (int) (attempt.shapeRandom.nextDouble() * plan.questionWords.size()));
    PersonAndNumber subject = new PersonAndNumber();
    sentence.add(withWord ? attempt.write(asking) : null);
    sentence.add(attempt.write(DO).agreeing(subject, attempt.past));
    sentence.add(
        phrases.required(
            PhraseKind.NP,
            new PhraseRequirement(share(wordsLeft(end)), subject, PhraseRequirement.Role.SUBJECT)));
    PhraseRequirement.Role role =
        withWord && asking.key.equals("what")
            ? PhraseRequirement.Role.ASKED_WHAT
            : PhraseRequirement.Role.ASKED;
    sentence.add(
        phrases.required(PhraseKind.VP, new PhraseRequirement(wordsLeft(end), subject, role)));
    sentence.add(attempt.write(QUESTION_MARK));
  }

  private void clause(PhraseNode clause, int end) {
    boolean relative = attempt.shapeRandom.nextDouble() < plan.relativeRate;
    PersonAndNumber subject = new PersonAndNumber();
    PhraseRequirement.Role role =
        relative ? PhraseRequirement.Role.ANTECEDENT : PhraseRequirement.Role.SUBJECT;
    clause.add(
        phrases.required(
            PhraseKind.NP,
            new PhraseRequirement(
                share(relative ? wordsLeft(end) / 2 : wordsLeft(end)), subject, role)));
    if (relative && subject.person == 3) {
      clause.add(words.required(plan.relatives));
      clause.add(
          phrases.required(
              PhraseKind.VP,
              new PhraseRequirement(wordsLeft(end) / 2, subject, PhraseRequirement.Role.ANY)));
    }
    clause.add(
        phrases.required(
            PhraseKind.VP,
            new PhraseRequirement(wordsLeft(end), subject, PhraseRequirement.Role.PREDICATE)));
  }

  private void nounPhrase(PhraseNode phrase, PhraseRequirement needed, int end) {
    boolean pronoun =
        needed.role() == PhraseRequirement.Role.SUBJECT
            && attempt.chance(needed.words() <= 1 ? 0.6 : 0.1);
    WordNode noun = pronoun ? words.optional(plan.pronouns) : null;
    noun =
        noun != null
            ? noun
            : words.required(
                PartOfSpeech.NOUN,
                WordRequirement.ofNoun(PatternSlot.Inflection.NONE, needed.isSubject()),
                null);
    words.inflect(noun, PatternSlot.Inflection.NONE, needed.agreement());
    if (noun.term.pos == PartOfSpeech.PRON || needed.agreement().person != 3) {
      phrase.add(noun);
      return;
    }
    WordRequirement requirement =
        WordRequirement.ofDeterminer(noun.term, needed.agreement().plural);
    if (requirement == WordRequirement.BEFORE_SINGULAR) {
      phrase.add(words.required(PartOfSpeech.DET, requirement, null));
    } else if (wordsLeft(end) > 0 && attempt.chance(0.75)) {
      phrase.add(words.optional(PartOfSpeech.DET, requirement, null));
    }
    int phraseCount = needed.isSubject() ? phrasesFor(wordsLeft(end), plan.maxAdjectives) : 0;
    addWords(phrase, PhraseKind.ADJP, plan.maxAdjectives, end - phraseCount * USUAL_PP_LENGTH);
    phrase.add(noun);
    addPhrases(phrase, phraseCount, end);
  }

  private void verbPhrase(PhraseNode phrase, PhraseRequirement needed, int end) {
    boolean asked =
        needed.role() == PhraseRequirement.Role.ASKED
            || needed.role() == PhraseRequirement.Role.ASKED_WHAT;
    Form form = asked ? Form.VB : auxiliary(phrase, needed.agreement());
    int adverbs = plan.maxAdverbs;
    if (adverbs > 0 && wordsLeft(end) > 3 && attempt.chance(0.2)) {
      phrase.add(phrases.extra(PhraseKind.ADVP, PhraseRequirement.of(1)));
      adverbs--;
    }
    WordNode verb =
        words.required(
            PartOfSpeech.VERB,
            needed.role() == PhraseRequirement.Role.ASKED_WHAT
                ? WordRequirement.WITH_OBJECT
                : WordRequirement.ANY,
            null);
    if (form == null) {
      verb.agreeing(needed.agreement(), attempt.past);
    } else {
      verb.form = verb.term.form(form);
    }
    phrase.add(verb);
    Boolean transitive =
        needed.role() == PhraseRequirement.Role.ASKED_WHAT
            ? Boolean.FALSE
            : verb.term.features.transitive();
    PhraseRequirement object =
        PhraseRequirement.of(
            Math.min(
                wordsLeft(end),
                2 + (int) (attempt.random.nextDouble() * (wordsLeft(end) > 8 ? 3 : 2))));
    if (Boolean.TRUE.equals(transitive)) {
      phrase.add(phrases.required(PhraseKind.NP, object));
    } else if (transitive == null && wordsLeft(end) > 0 && attempt.chance(0.7)) {
      phrase.add(phrases.extra(PhraseKind.NP, object));
    }
    addPhrases(
        phrase,
        phrasesFor(wordsLeft(end), adverbs),
        end - (adverbs > 0 && attempt.chance(0.4) ? 1 : 0));
    addWords(phrase, PhraseKind.ADVP, adverbs, end);
  }

  /** Adds an auxiliary or none, and returns the form that the verb must take; null if it agrees. */
  private @Nullable Form auxiliary(PhraseNode phrase, PersonAndNumber subject) {
    double draw = attempt.random.nextDouble() / AUXILIARY_RATE;
    if (draw < 2) {
      phrase.add(attempt.write(draw < 1 ? BE : HAVE).agreeing(subject, attempt.past));
      return draw < 1 ? Form.VBG : Form.VBN;
    }
    WordNode modal = draw < 3 ? words.optional(plan.modals) : null;
    phrase.add(modal);
    return modal == null ? null : Form.VB;
  }

  /** How many PPs fill some room, beside so many single words. */
  private int phrasesFor(int room, int singleWords) {
    if (room < USUAL_PP_LENGTH) {
      return room > singleWords && room > 1 ? Math.min(1, plan.maxPhrases) : 0;
    }
    return Math.min(
        plan.maxPhrases,
        Math.max(1, (int) (room / (USUAL_PP_LENGTH + attempt.random.nextDouble()))));
  }

  private void addPhrases(PhraseNode phrase, int count, int end) {
    for (int left = count; left > 0; left--) {
      phrase.add(phrases.extra(PhraseKind.PP, PhraseRequirement.of(wordsLeft(end) / left)));
    }
  }

  private void addWords(PhraseNode phrase, PhraseKind kind, int most, int end) {
    for (int count = 0; count < most && wordsLeft(end) > 0; count++) {
      phrase.add(phrases.extra(kind, PhraseRequirement.of(1)));
    }
  }

  /** The part of a clause's words that goes to its subject. */
  private int share(int clauseWords) {
    return (int) Math.round(clauseWords * (0.2 + 0.3 * attempt.random.nextDouble()));
  }

  private int wordsLeft(int end) {
    return end - attempt.words;
  }
}

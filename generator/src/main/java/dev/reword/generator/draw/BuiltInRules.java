package dev.reword.generator.draw;

import dev.reword.core.english.Form;
import dev.reword.generator.lexicon.Features;
import dev.reword.generator.lexicon.Kind;
import dev.reword.generator.lexicon.Pos;
import dev.reword.generator.lexicon.Slot;
import dev.reword.generator.lexicon.Term;
import org.jspecify.annotations.Nullable;

/** The built-in grammar. Optional parts are added as far as the wanted length has room for them. */
final class BuiltInRules {
  static final Term PERIOD = Term.literal(".");
  static final Term QUESTION_MARK = Term.literal("?");

  private static final Term COMMA = Term.literal(",");
  private static final Term BE = Term.of("be", Pos.AUX, Features.NONE);
  private static final Term HAVE = Term.of("have", Pos.AUX, Features.NONE);
  private static final Term DO = Term.of("do", Pos.AUX, Features.NONE);
  private static final double FIRST_SHAPE_RATE = 0.6;
  private static final double AUXILIARY_RATE = 0.1;
  private static final int USUAL_PP_LENGTH = 3;

  private final Phrases phrases;
  private final Draft draft;
  private final Plan plan;
  private final Words words;

  BuiltInRules(Phrases phrases) {
    this.phrases = phrases;
    this.draft = phrases.draft;
    this.plan = draft.plan;
    this.words = phrases.words;
  }

  void fill(Phrase phrase, Need need) {
    int end = draft.words + need.words();
    switch (phrase.kind) {
      case SENTENCE -> sentence(phrase, end);
      case CLAUSE -> clause(phrase, end);
      case NP -> nounPhrase(phrase, need, end);
      case VP -> verbPhrase(phrase, need, end);
      case PP -> {
        phrase.add(words.required(Pos.PREP, Fit.ANY, null));
        phrase.add(phrases.required(Kind.NP, Need.of(room(end))));
      }
      case ADJP -> phrase.add(words.required(Pos.ADJ, Fit.ANY, null));
      case ADVP -> phrase.add(words.required(Pos.ADV, Fit.ANY, null));
    }
  }

  private void sentence(Phrase sentence, int end) {
    double shape = draft.shapeRandom.nextDouble();
    switch (draft.type) {
      case QUESTION -> {
        question(sentence, shape >= FIRST_SHAPE_RATE, end);
        return;
      }
      case SIMPLE -> {}
      case COMPOUND -> {
        sentence.add(firstClause(end - 1));
        sentence.add(draft.write(COMMA));
        sentence.add(words.required(Pos.CONJ, Fit.ANY, null));
      }
      case SUBORDINATE -> {
        sentence.add(shape < 0.5 ? words.required(plan.subordinators) : null);
        sentence.add(firstClause(shape < 0.5 ? end : end - 1));
        sentence.add(shape < 0.5 ? draft.write(COMMA) : words.required(plan.subordinators));
      }
      case INTRO_ADVERBIAL -> {
        boolean transition = shape < FIRST_SHAPE_RATE || plan.maxPhrases == 0;
        sentence.add(
            transition
                ? words.required(plan.transitions)
                : phrases.required(Kind.PP, Need.of(room(end) / 3)));
        sentence.add(draft.write(COMMA));
      }
      case INTERJECTION -> {
        sentence.add(words.required(Pos.INTJ, Fit.ANY, null));
        sentence.add(draft.write(COMMA));
      }
    }
    sentence.add(phrases.required(Kind.CLAUSE, Need.of(room(end))));
    sentence.add(draft.write(PERIOD));
  }

  private Phrase firstClause(int end) {
    return phrases.required(Kind.CLAUSE, Need.of(room(end) / 2));
  }

  private void question(Phrase sentence, boolean withWord, int end) {
    draft.isOneClause = true;
    Term asking =
        plan.questionWords.get((int) (draft.shapeRandom.nextDouble() * plan.questionWords.size()));
    Agreement subject = new Agreement();
    sentence.add(withWord ? draft.write(asking) : null);
    sentence.add(draft.write(DO).agreeing(subject, draft.past));
    sentence.add(phrases.required(Kind.NP, new Need(share(room(end)), subject, Need.Role.SUBJECT)));
    Need.Role role = withWord && asking.key.equals("what") ? Need.Role.ASKED_WHAT : Need.Role.ASKED;
    sentence.add(phrases.required(Kind.VP, new Need(room(end), subject, role)));
    sentence.add(draft.write(QUESTION_MARK));
  }

  private void clause(Phrase clause, int end) {
    boolean relative = draft.shapeRandom.nextDouble() < plan.relativeRate;
    Agreement subject = new Agreement();
    Need.Role role = relative ? Need.Role.ANTECEDENT : Need.Role.SUBJECT;
    clause.add(
        phrases.required(
            Kind.NP, new Need(share(relative ? room(end) / 2 : room(end)), subject, role)));
    if (relative && subject.person == 3) {
      clause.add(words.required(plan.relatives));
      clause.add(phrases.required(Kind.VP, new Need(room(end) / 2, subject, Need.Role.ANY)));
    }
    clause.add(phrases.required(Kind.VP, new Need(room(end), subject, Need.Role.PREDICATE)));
  }

  private void nounPhrase(Phrase phrase, Need need, int end) {
    boolean pronoun =
        need.role() == Need.Role.SUBJECT && draft.chance(need.words() <= 1 ? 0.6 : 0.1);
    Piece noun = pronoun ? words.optional(plan.pronouns) : null;
    noun =
        noun != null
            ? noun
            : words.required(Pos.NOUN, Fit.ofNoun(Slot.Inflection.NONE, need.isSubject()), null);
    words.inflect(noun, Slot.Inflection.NONE, need.agreement());
    if (noun.term.pos == Pos.PRON || need.agreement().person != 3) {
      phrase.add(noun);
      return;
    }
    Fit fit = Fit.ofDeterminer(noun.term, need.agreement().plural);
    if (fit == Fit.BEFORE_SINGULAR) {
      phrase.add(words.required(Pos.DET, fit, null));
    } else if (room(end) > 0 && draft.chance(0.75)) {
      phrase.add(words.optional(Pos.DET, fit, null));
    }
    int phraseCount = need.isSubject() ? phrasesFor(room(end), plan.maxAdjectives) : 0;
    addWords(phrase, Kind.ADJP, plan.maxAdjectives, end - phraseCount * USUAL_PP_LENGTH);
    phrase.add(noun);
    addPhrases(phrase, phraseCount, end);
  }

  private void verbPhrase(Phrase phrase, Need need, int end) {
    boolean asked = need.role() == Need.Role.ASKED || need.role() == Need.Role.ASKED_WHAT;
    Form form = asked ? Form.VB : auxiliary(phrase, need.agreement());
    int adverbs = plan.maxAdverbs;
    if (adverbs > 0 && room(end) > 3 && draft.chance(0.2)) {
      phrase.add(phrases.extra(Kind.ADVP, Need.of(1)));
      adverbs--;
    }
    Piece verb =
        words.required(
            Pos.VERB, need.role() == Need.Role.ASKED_WHAT ? Fit.WITH_OBJECT : Fit.ANY, null);
    if (form == null) {
      verb.agreeing(need.agreement(), draft.past);
    } else {
      verb.form = verb.term.form(form);
    }
    phrase.add(verb);
    Boolean transitive =
        need.role() == Need.Role.ASKED_WHAT ? Boolean.FALSE : verb.term.features.transitive();
    Need object =
        Need.of(
            Math.min(room(end), 2 + (int) (draft.random.nextDouble() * (room(end) > 8 ? 3 : 2))));
    if (Boolean.TRUE.equals(transitive)) {
      phrase.add(phrases.required(Kind.NP, object));
    } else if (transitive == null && room(end) > 0 && draft.chance(0.7)) {
      phrase.add(phrases.extra(Kind.NP, object));
    }
    addPhrases(
        phrase, phrasesFor(room(end), adverbs), end - (adverbs > 0 && draft.chance(0.4) ? 1 : 0));
    addWords(phrase, Kind.ADVP, adverbs, end);
  }

  /** Adds an auxiliary or none, and returns the form that the verb must take; null if it agrees. */
  private @Nullable Form auxiliary(Phrase phrase, Agreement subject) {
    double draw = draft.random.nextDouble() / AUXILIARY_RATE;
    if (draw < 2) {
      phrase.add(draft.write(draw < 1 ? BE : HAVE).agreeing(subject, draft.past));
      return draw < 1 ? Form.VBG : Form.VBN;
    }
    Piece modal = draw < 3 ? words.optional(plan.modals) : null;
    phrase.add(modal);
    return modal == null ? null : Form.VB;
  }

  /** How many PPs fill some room, beside so many single words. */
  private int phrasesFor(int room, int singleWords) {
    if (room < USUAL_PP_LENGTH) {
      return room > singleWords && room > 1 ? Math.min(1, plan.maxPhrases) : 0;
    }
    return Math.min(
        plan.maxPhrases, Math.max(1, (int) (room / (USUAL_PP_LENGTH + draft.random.nextDouble()))));
  }

  private void addPhrases(Phrase phrase, int count, int end) {
    for (int left = count; left > 0; left--) {
      phrase.add(phrases.extra(Kind.PP, Need.of(room(end) / left)));
    }
  }

  private void addWords(Phrase phrase, Kind kind, int most, int end) {
    for (int count = 0; count < most && room(end) > 0; count++) {
      phrase.add(phrases.extra(kind, Need.of(1)));
    }
  }

  /** The part of a clause's words that goes to its subject. */
  private int share(int clauseWords) {
    return (int) Math.round(clauseWords * (0.2 + 0.3 * draft.random.nextDouble()));
  }

  private int room(int end) {
    return end - draft.words;
  }
}

package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.Form;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.rule.Doubt;
import dev.reword.grammar.terms.EnglishTables;

/**
 * The old verb has one spelling for its past tense and its participle, the new one has two, and the
 * words around it speak against the tagger's choice: "has called and left".
 */
record PastFormDoubt(Auxiliaries auxiliaries) implements DoubtCheck {
  @Override
  public Doubt doubt() {
    return Doubt.WORD_CLASS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use == null) {
      return false;
    }
    return switch (use.form()) {
      case VBD ->
          use.isWrittenOtherwiseAs(Form.VBN, EnglishTables.inflector())
              && mayBeParticiple(match.tagged());
      case VBN ->
          use.isWrittenOtherwiseAs(Form.VBD, EnglishTables.inflector())
              && mayBePastTense(match.tagged());
      default -> false;
    };
  }

  private boolean mayBeParticiple(TaggedSpan verb) {
    int before = verb.beforeAdverbs(verb.first() - 1);
    if (verb.isWord(before, "that", "this")) {
      return false;
    }
    boolean lacksSubject = before < 0 || verb.hasTag(before, "DT", "IN", "TO", "JJ", "PRP$", "POS");
    return lacksSubject
        || verb.isWord(verb.end(), "by")
        || auxiliaries.takesParticiple(verb, before)
        || auxiliaries.opensQuestionBefore(verb, before)
        || isJoinedToParticiple(verb, before);
  }

  private boolean isJoinedToParticiple(TaggedSpan verb, int before) {
    int earlier = verb.lastVerbUpTo(before);
    return verb.hasTag(before, "CC", ",")
        && verb.hasTag(earlier, "VBN")
        && auxiliaries.takesParticiple(verb, verb.beforeAdverbs(earlier - 1));
  }

  private boolean mayBePastTense(TaggedSpan verb) {
    int before = verb.beforeAdverbs(verb.first() - 1);
    boolean afterSubject =
        auxiliaries.words().has("subject pronouns", verb.word(before))
            || verb.isWord(before, "who");
    return afterSubject && !auxiliaries.takesParticiple(verb, verb.beforeAdverbs(before - 1));
  }
}

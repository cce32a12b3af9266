package dev.reword.core.agreement;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides whose a joined verb is where other clauses could claim it. In "she says the server is
 * slow and needs a restart", the server needs it.
 *
 * @param own the finite verbs of the subject so far
 * @param rivals the verbs of other subjects since the last of those
 */
record RivalSubjects(VerbForms forms, int subject, List<Integer> own, List<Integer> rivals) {
  private static final Set<String> JOINED = Text.wordSet("conj dep");
  private static final Set<String> SIDE_BY_SIDE = Text.wordSet("conj parataxis dep ROOT");
  private static final Set<String> NOT_THIRD_SINGULAR = Text.wordSet("i we you they these those");
  private static final Set<String> HE_OR_SHE = Text.wordSet("he she");

  /** Whether they leave to the subject the verb that the token at {@code joint} joins on. */
  Verdict leave(int verb, int joint) {
    Verdict inner = byLaterClauses(verb, joint);
    return inner == Verdict.NO ? inner : inner.and(byEnclosingClause(verb, joint));
  }

  /** Whether the parser joins the verb to one of the subject's own. */
  boolean isParsedAsOwn(int verb) {
    int word = sentence().predicateOf(verb);
    while (JOINED.contains(sentence().label(word))) {
      word = sentence().head(word);
      if (isOwn(word)) {
        return true;
      }
      if (sentence().subjectOf(word) >= 0) {
        return false;
      }
    }
    return false;
  }

  private Verdict byLaterClauses(int verb, int joint) {
    boolean parsedAsOwn = isParsedAsOwn(verb);
    int last = own.get(own.size() - 1);
    if (!forms.plural() && !forms.isTagged(verb) && opensInfinitive(last)) {
      return Verdict.noIf(!forms.isAuxiliary(last));
    }
    Verdict verdict = Verdict.YES;
    for (int rival : rivals) {
      if (rival > joint || (isSetOff(rival, joint) && (parsedAsOwn || !canTake(rival, verb)))) {
        continue;
      }
      if (isInOpenQuotation(rival, verb)) {
        return Verdict.NO;
      }
      if (!isSubordinate(rival)) {
        if (!parsedAsOwn) {
          return Verdict.NO;
        }
        verdict = Verdict.UNSURE;
      } else if (canTake(rival, verb)) {
        verdict = verdict.and(bySubordinateClause(rival, verb, joint));
      }
    }
    return verdict;
  }

  private Verdict bySubordinateClause(int rival, int verb, int joint) {
    ParsedSentence sentence = sentence();
    int last = own.get(own.size() - 1);
    boolean fitsOwn = sentence.isPresent(last) == sentence.isPresent(verb);
    boolean fitsRival = sentence.isPresent(rival) == sentence.isPresent(verb);
    if (isParsedAsOwn(verb)) {
      return Verdict.yesIf(fitsOwn && (!fitsRival || sentence.isBreak(joint - 1)));
    }
    if (!fitsRival || sentence.isBreak(joint - 1)) {
      return Verdict.noIf(fitsRival && !fitsOwn);
    }
    String label = sentence.label(sentence.predicateOf(rival));
    boolean isReported =
        label.equals("ccomp")
            && isUsed("reporting", sentence.predicateOf(last))
            && !isUsed("reporting", verb)
            && !isUsed("of-people", verb)
            && !forms.isAuxiliary(verb);
    boolean describesComplement =
        label.equals("relcl")
            && sentence.label(sentence.head(sentence.predicateOf(rival))).equals("attr")
            && sentence.subjectOf(rival) == rival - 1;
    boolean isInfinitive = sentence.tag(rival).equals("VB") && sentence.tag(verb).equals("VB");
    return Verdict.noIf(!fitsOwn || isReported || describesComplement || isInfinitive);
  }

  /** In "the app checks that he is known and shows a page", the verb is that of the app. */
  private Verdict byEnclosingClause(int verb, int joint) {
    ParsedSentence sentence = sentence();
    boolean parsedAsOwn = isParsedAsOwn(verb);
    int clause = sentence.predicateOf(own.get(0));
    if (sentence.isBreak(joint) && !parsedAsOwn && !opensSentence()) {
      return Verdict.UNSURE;
    }
    Verdict verdict = Verdict.YES;
    while (sentence.head(clause) >= 0 && verdict == Verdict.YES) {
      boolean isSubordinate = !SIDE_BY_SIDE.contains(sentence.label(clause));
      if (!isSubordinate && sentence.subjectOf(clause) >= 0) {
        break;
      }
      clause = sentence.head(clause);
      int outer = sentence.finiteOf(clause);
      boolean mayBeCommand = !forms.plural() && sentence.tag(outer).equals("VB");
      if (outer < subject && (sentence.isFinite(outer) || mayBeCommand) && canTake(outer, verb)) {
        boolean isCleft =
            sentence.word(subject).equals("who") && sentence.word(outer - 1).equals("it");
        if (isCleft || changesAlike(subjectOfClause(outer))) {
          break;
        }
        verdict = byOuterVerb(outer, verb, joint);
      }
    }
    return verdict;
  }

  private Verdict byOuterVerb(int outer, int verb, int joint) {
    ParsedSentence sentence = sentence();
    boolean fitsOwn = sentence.isPresent(own.get(own.size() - 1)) == sentence.isPresent(verb);
    boolean fitsOuter = sentence.isPresent(outer) == sentence.isPresent(verb);
    boolean afterComma = sentence.isBreak(joint - 1);
    int last = own.get(own.size() - 1);
    if (joint == last + 1 && fitsOwn && !forms.isAuxiliary(verb) && !forms.hasObject(verb)) {
      // Two verbs that share an object, as in "what she wants and needs".
      return Verdict.yesIf(sentence.tag(subject - 1).startsWith("W") || !fitsOuter);
    }
    if (!isParsedAsOwn(verb)) {
      return fitsOuter ? Verdict.noIf(afterComma || !fitsOwn) : Verdict.yesIf(fitsOwn);
    }
    boolean isReported =
        isUsed("reporting", sentence.predicateOf(outer)) && !isUsed("reporting", verb);
    return Verdict.yesIf(!fitsOuter || (fitsOwn && !afterComma && isReported));
  }

  /** Whether a quotation opens after the subject's verbs, and holds both the rival and the verb. */
  private boolean isInOpenQuotation(int rival, int verb) {
    for (int i = verb - 1; i > own.get(own.size() - 1); i--) {
      if (List.of("``", "''").contains(sentence().tag(i))) {
        return i < rival && sentence().tag(i).equals("``");
      }
    }
    return false;
  }

  /** Whether no earlier noun can still be waiting for its verb. */
  private boolean opensSentence() {
    return IntStream.range(0, subject)
            .noneMatch(
                i ->
                    sentence().tag(i).startsWith("NN")
                        || sentence().tag(i).startsWith("W")
                        || sentence().tag(i).equals("PRP"))
        || sentence().label(sentence().predicateOf(own.get(0))).equals("ROOT");
  }

  /** Whether the verb could be joined to the rival, by the number of the rival's subject. */
  private boolean canTake(int rival, int verb) {
    ParsedSentence sentence = sentence();
    int other = subjectOfClause(rival);
    if (sentence.word(other).equals("i")) {
      return sentence.word(verb).equals("was") || !forms.plural();
    }
    if (forms.isTagged(rival) || sentence.tag(rival).equals("VB")) {
      return true;
    }
    if (List.of("VBZ", "VBP").contains(sentence.tag(rival))
        || List.of("was", "were").contains(sentence.word(rival))) {
      return false;
    }
    boolean isPlural =
        NOT_THIRD_SINGULAR.contains(sentence.word(other)) || sentence.tag(other).endsWith("S");
    return isPlural != forms.plural() || sentence.tag(other).startsWith("W");
  }

  private int subjectOfClause(int verb) {
    int word = sentence().predicateOf(verb);
    while (sentence().subjectOf(word) < 0 && sentence().label(word).equals("conj")) {
      word = sentence().head(word);
    }
    return sentence().subjectOf(word);
  }

  /** Whether another subject is the same word, or "he" beside "she". */
  private boolean changesAlike(int other) {
    String word = sentence().word(subject);
    String otherWord = sentence().word(other);
    return word.equals(otherWord) || (HE_OR_SHE.contains(word) && HE_OR_SHE.contains(otherWord));
  }

  /** Whether the parser hangs the rival's clause below a verb of the subject. */
  private boolean isSubordinate(int rival) {
    boolean isBelow = false;
    for (int word = sentence().predicateOf(rival); word >= 0; word = sentence().head(word)) {
      if (isOwn(word)) {
        return isBelow;
      }
      boolean standsBeside = SIDE_BY_SIDE.contains(sentence().label(word));
      isBelow = !standsBeside || (isBelow && sentence().subjectOf(word) < 0);
    }
    return false;
  }

  /** Whether the rival's clause has a mark on either side, as ", which is large," has. */
  private boolean isSetOff(int rival, int joint) {
    ParsedSentence sentence = sentence();
    int opening = rival;
    while (opening > own.get(own.size() - 1) && !sentence.isBreak(opening)) {
      opening--;
    }
    boolean isInserted =
        sentence.tag(opening + 1).startsWith("W")
            || sentence.tag(opening + 1).equals("IN")
            || sentence.word(opening).equals("(");
    boolean isClosed = sentence.isBreak(joint - 1) || sentence.word(joint).equals(")");
    return sentence.isBreak(opening) && isInserted && isClosed && isSubordinate(rival);
  }

  /** After "will" or "don't", a joined verb without an ending is an infinitive. */
  private boolean opensInfinitive(int verb) {
    return sentence().tag(sentence().predicateOf(verb)).equals("VB")
        && sentence().predicateOf(verb) != verb;
  }

  private boolean isOwn(int word) {
    return own.stream().anyMatch(verb -> verb == word || sentence().predicateOf(verb) == word);
  }

  private boolean isUsed(String group, int verb) {
    return forms.verbs().isUsed(group, sentence().word(verb));
  }

  private ParsedSentence sentence() {
    return forms.sentence();
  }
}

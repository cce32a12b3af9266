package dev.reword.core.agreement;

import dev.reword.core.english.VerbNumber;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/**
 * Tells which words of a sentence are verbs in the number that the subject is to lose.
 *
 * @param plural whether the subject becomes plural, so that the verbs sought are now singular
 */
record VerbForms(ParsedSentence sentence, VerbNumber verbs, boolean plural) {
  private static final Set<String> SINGULAR_AUXILIARIES = Text.wordSet("is was has does 's");
  private static final Set<String> PLURAL_AUXILIARIES =
      Text.wordSet("are were have do 're 've am 'm");
  private static final Set<String> OBJECT_PRONOUNS =
      Text.wordSet("it them him her me us you everything something nothing anything everyone");
  private static final Set<String> START_OBJECTS =
      Text.wordSet("a an the no any another its his their our my your");
  private static final Set<String> ONLY_BEFORE_VERBS =
      Text.wordSet("then now never always still currently");

  boolean isAuxiliary(int index) {
    return (plural ? SINGULAR_AUXILIARIES : PLURAL_AUXILIARIES).contains(sentence.word(index));
  }

  /** Whether the tagger takes it for such a verb. */
  boolean isTagged(int index) {
    String tag = sentence.tag(index);
    if (isAuxiliary(index)) {
      return !tag.equals("VB") && !tag.equals("POS");
    }
    return plural ? tag.equals("VBZ") && sentence.word(index).endsWith("s") : tag.equals("VBP");
  }

  /** Whether it is such a verb, or is spelt like one. */
  boolean isPossible(int index) {
    String tag = sentence.tag(index);
    String word = sentence.word(index);
    boolean mayBeMistaken =
        tag.startsWith("NN") || tag.equals("VB") || (plural && tag.equals("VBP"));
    return isTagged(index)
        || (mayBeMistaken
            && !word.equals("be")
            && !isName(index)
            && verbs.canBePresent(word, !plural));
  }

  /**
   * Whether a possible verb that follows "and" or a comma is a verb there, and not a noun.
   *
   * @param before the last word before the conjunction and its commas
   * @param earlier the finite verbs of the subject so far
   */
  Verdict isVerbWhenJoined(int index, int before, List<Integer> earlier) {
    String word = sentence.word(index);
    int last = earlier.get(earlier.size() - 1);
    boolean tagged = isTagged(index) || sentence.tag(index).equals("VB");
    if (isAuxiliary(index) || (tagged && !verbs.canBeNoun(word))) {
      return Verdict.YES;
    }
    boolean present = sentence.isPresent(last);
    if (hasObject(index)) {
      return Verdict.yesIf(present || tagged);
    }
    if (!tagged && sentence.word(index + 1).equals("of")) {
      return Verdict.NO;
    }
    if (!tagged && isSubject(index)) {
      // In "and models risk", the parser may see a subject and its verb.
      int next = sentence.pastAdverbs(index + 1);
      return Verdict.noIf(
          !present
              || !sentence.tag(next).equals("VBP")
              || !verbs.canBeNoun(sentence.word(next))
              || PLURAL_AUXILIARIES.contains(sentence.word(next)));
    }
    if (ONLY_BEFORE_VERBS.contains(sentence.word(index - 1))) {
      return Verdict.yesIf(present || tagged);
    }
    if (present && hasNoNounBetween(last, before)) {
      return Verdict.YES;
    }
    if (tagged) {
      boolean lacksObject =
          List.of("IN", "RB", "JJ").contains(sentence.tag(index + 1))
              && !sentence.word(index + 1).equals("that")
              && !(sentence.tag(index + 1).equals("JJ")
                  && sentence.tag(index + 2).startsWith("NN"));
      boolean mayEndList =
          (endsPhrase(index + 1) && sentence.tag(before).startsWith("NN"))
              || (plural && lacksObject && sentence.tag(before).equals("NNS"));
      return Verdict.yesIf(verbs.isUsed("without-object", word) || (present && !mayEndList));
    }
    if (!present) {
      boolean followsComma = sentence.isBreak(index - 2) && sentence.tag(index - 1).equals("CC");
      return Verdict.noIf(
          !followsComma
              || sentence.tag(before).equals("NNS")
              || !verbs.isUsed("without-object", word));
    }
    return isVerbAfterNoun(index, before, earlier.size() > 1);
  }

  /** Tells "manages servers and networks" from "opens the door and leaves". */
  private Verdict isVerbAfterNoun(int index, int before, boolean inListOfVerbs) {
    String next = sentence.tag(index + 1);
    String word = sentence.word(index);
    if (plural && (next.startsWith("NN") || next.startsWith("JJ") || next.equals("CD"))) {
      boolean hasBareObject = next.equals("NNS") || (inListOfVerbs && next.equals("NN"));
      return Verdict.yesIf(
          hasBareObject && !sentence.isFinite(index + 2) && !verbs.isUsed("before-noun", word));
    }
    boolean isLikeNounBefore = sentence.tag(before).startsWith(plural ? "NNS" : "NN");
    if (!isLikeNounBefore && verbs.isUsed("mostly-verb", word)) {
      return Verdict.YES;
    }
    boolean mayTakeObject =
        next.startsWith("W") || List.of("DT", "PRP", "VB", "VBP").contains(next);
    return Verdict.noIf(
        isLikeNounBefore && !mayTakeObject && !verbs.isUsed("without-object", word));
  }

  boolean hasObject(int index) {
    String next = sentence.word(index + 1);
    return START_OBJECTS.contains(next)
        || sentence.tag(index + 1).equals("RP")
        || (!next.isEmpty()
            && isCapitalised(index + 1)
            && verbs.isUsed("before-label", sentence.word(index)))
        || (OBJECT_PRONOUNS.contains(next) && !sentence.isFinite(sentence.pastAdverbs(index + 2)));
  }

  private boolean isSubject(int index) {
    int next = sentence.pastAdverbs(index + 1);
    return sentence.isFinite(next) && !isCapitalised(next) && sentence.subjectOf(next) == index;
  }

  private boolean hasNoNounBetween(int verb, int last) {
    for (int i = verb + 1; i <= last; i++) {
      if (!sentence.isAdverbial(i) && !List.of("RP", "IN").contains(sentence.tag(i))) {
        return false;
      }
    }
    return !isAuxiliary(verb);
  }

  private boolean endsPhrase(int index) {
    return sentence.isBreak(index)
        || List.of("", ".").contains(sentence.tag(index))
        || sentence.word(index).equals("of");
  }

  private boolean isName(int index) {
    return sentence.tag(index).startsWith("NNP") && isCapitalised(index);
  }

  private boolean isCapitalised(int index) {
    String written = sentence.token(index).word();
    return Capitals.startsWithCapital(written) && !Capitals.isAllCapitals(written);
  }
}

package dev.reword.core.agreement;

import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Goes through the words after a subject's first verb, and finds those that are further verbs of
 * that subject: "opens the door, looks around and leaves". For one use.
 */
final class JoinedVerbs {
  /** In tokens. It keeps the time for an endless sentence in bounds. */
  private static final int FARTHEST_VERB = 200;

  private static final int LONGEST_INSERTION = 25;
  private static final Set<String> SUBORDINATORS =
      Text.wordSet(
          "if that as since because though although while whether unless until till for so");
  private static final Set<String> IN_NOUN_PHRASE =
      Text.wordSet("DT PRP$ JJ JJR JJS CD NN NNS NNP RB");
  private static final Set<String> INVERTED_SUBJECTS = Text.wordSet("he she i we they there");

  private final VerbForms forms;
  private final ParsedSentence sentence;
  private final int subject;
  private final List<Integer> own = new ArrayList<>();

  /** The verbs of other subjects since the last of its own. */
  private final List<Integer> rivals = new ArrayList<>();

  JoinedVerbs(VerbForms forms, int subject, int firstVerb) {
    this.forms = forms;
    this.sentence = forms.sentence();
    this.subject = subject;
    own.add(firstVerb);
  }

  /** The words that have to change, or may have to. */
  Map<Integer, Verdict> find() {
    Map<Integer, Verdict> verdicts = new TreeMap<>();
    int start = Math.max(subject, own.get(0)) + 1;
    int end = Math.min(sentence.size(), start + FARTHEST_VERB);
    while (end > start && !forms.isPossible(end - 1)) {
      end--;
    }
    for (int i = start; i < end; i++) {
      boolean possible = forms.isPossible(i) && !sentence.isHyphen(i + 1);
      Verdict verdict = possible ? judge(i) : Verdict.NO;
      if (verdict != Verdict.NO) {
        verdicts.put(i, verdict);
      }
      boolean goesOn = !possible && sentence.isFinite(i) && rivals.isEmpty() && jointBefore(i) >= 0;
      if (verdict == Verdict.YES || (goesOn && !hasOwnSubject(i, jointBefore(i)))) {
        own.add(i);
        rivals.clear();
      } else if (verdict == Verdict.NO
          && (sentence.isFinite(i) || (!forms.plural() && sentence.tag(i).equals("VB")))) {
        rivals.add(i);
      }
    }
    return verdicts;
  }

  private Verdict judge(int word) {
    int joint = jointBefore(word);
    if (joint < 0) {
      return judgeAfterPhrase(word);
    }
    int before = joint - 1;
    while (sentence.isBreak(before) || sentence.isAdverbial(before)) {
      before--;
    }
    Verdict isVerb = forms.isVerbWhenJoined(word, before, own);
    if (isVerb == Verdict.NO || hasOwnSubject(word, joint)) {
      return Verdict.NO;
    }
    Verdict isOwn = new RivalSubjects(forms, subject, own, rivals).leave(word, joint);
    return isVerb.and(isOwn).and(Verdict.yesIf(!sentence.isBreak(joint) || continuesList(word)));
  }

  /** After a mere comma, a verb may as well be the late one of some earlier subject. */
  private boolean continuesList(int verb) {
    int last = own.get(own.size() - 1);
    boolean isPlain =
        IntStream.range(last + 1, verb)
            .noneMatch(
                i ->
                    sentence.tag(i).startsWith("W")
                        || (forms.isAuxiliary(verb) && sentence.tag(i).equals("CC")));
    boolean mayBeCommand =
        !forms.plural()
            && IntStream.range(0, subject)
                .anyMatch(
                    i -> SUBORDINATORS.contains(sentence.word(i)) || sentence.tag(i).equals("WRB"));
    return isPlain && !mayBeCommand && own.get(0) > subject;
  }

  /** Judges the verb of "and at night works", which does not follow its conjunction. */
  private Verdict judgeAfterPhrase(int word) {
    boolean looksLikeVerb =
        forms.hasObject(word)
            || (sentence.tag(word - 1).startsWith("NN")
                && forms.verbs().isUsed("without-object", sentence.word(word)));
    if (!forms.isTagged(word) && !(looksLikeVerb && sentence.isPresent(own.get(0)))) {
      return Verdict.NO;
    }
    int joint = word - 1;
    while (joint > own.get(own.size() - 1)
        && !(sentence.tag(joint).equals("CC") && !joinsNouns(joint))) {
      joint--;
    }
    String previous = sentence.tag(word - 1);
    if (!sentence.tag(joint).equals("CC")
        || previous.startsWith("W")
        || previous.equals("EX")
        || previous.equals("TO")
        || previous.equals("''")) {
      return Verdict.NO;
    }
    boolean lacksSubject = sentence.subjectOf(word) < 0 && forms.isTagged(word);
    boolean opensWithPhrase =
        List.of("IN", "WRB", "VBG", "VBN", "TO")
            .contains(sentence.tag(sentence.pastAdverbs(joint + 1)));
    RivalSubjects others = new RivalSubjects(forms, subject, own, rivals);
    if (!(lacksSubject && opensWithPhrase) && !isPrepositionalPhrase(joint + 1, word)) {
      return Verdict.noIf(!lacksSubject || !others.isParsedAsOwn(word));
    }
    return Verdict.yesIf(
            lacksSubject && isPrepositionalPhrase(joint + 1, word) && others.isParsedAsOwn(word))
        .and(others.leave(word, joint));
  }

  private boolean joinsNouns(int conjunction) {
    return sentence.tag(conjunction - 1).startsWith("NN")
        && sentence.tag(conjunction + 1).startsWith("NN");
  }

  /** Whether the words are a preposition and one noun phrase. */
  private boolean isPrepositionalPhrase(int start, int end) {
    if (!sentence.tag(start).equals("IN") || SUBORDINATORS.contains(sentence.word(start))) {
      return false;
    }
    for (int i = start + 1; i < end; i++) {
      boolean startsAnother = i > start + 1 && List.of("DT", "PRP$").contains(sentence.tag(i));
      if (startsAnother
          || !(IN_NOUN_PHRASE.contains(sentence.tag(i)) || sentence.tag(i).equals("CC"))) {
        return false;
      }
    }
    return true;
  }

  /** The conjunction or the mark that joins a word to what is before it; -1 if there is none. */
  private int jointBefore(int word) {
    int joint = word - 1;
    while (sentence.isHyphen(joint)) {
      joint -= 2;
    }
    while (sentence.isAdverbial(joint)
        && !sentence.tag(joint).equals("PRP")
        && !isConjunction(joint)) {
      joint--;
    }
    if (joint <= Math.max(subject, own.get(0))) {
      return joint == own.get(0) && sentence.word(word - 1).equals("then") ? word - 1 : -1;
    }
    if (isConjunction(joint)) {
      return joint;
    }
    if (!sentence.isBreak(joint)) {
      return sentence.word(joint + 1).equals("then")
              && forms.isTagged(word)
              && sentence.subjectOf(word) < 0
          ? joint + 1
          : -1;
    }
    return conjunctionBeforeInsertion(joint);
  }

  /** The "and" of "and, when asked, paints"; or else the mark itself. */
  private int conjunctionBeforeInsertion(int mark) {
    int first = Math.max(own.get(own.size() - 1), mark - LONGEST_INSERTION);
    for (int i = mark - 1; i > first; i--) {
      if (sentence.tag(i).equals("CC")
          && (sentence.isBreak(i + 1) || isPrepositionalPhrase(i + 1, mark))) {
        return i;
      }
      if (sentence.isBreak(i)) {
        return sentence.tag(i - 1).equals("CC") ? i - 1 : mark;
      }
    }
    return mark;
  }

  private boolean isConjunction(int index) {
    String word = sentence.word(index);
    return sentence.tag(index).equals("CC")
        || List.of("/", "yet", "but").contains(word)
        || (word.equals("as") && sentence.word(index - 1).equals("well"))
        || (word.equals("than") && List.of("rather", "more").contains(sentence.word(index - 1)));
  }

  /** Whether a subject follows the verb, or stands before an insertion that ends at the joint. */
  private boolean hasOwnSubject(int verb, int joint) {
    int next = sentence.word(verb + 1).equals("n't") ? verb + 2 : verb + 1;
    boolean isInverted =
        List.of("so", "nor", "neither", "there", "here").contains(sentence.word(verb - 1))
            && !sentence.tag(sentence.pastAdverbs(next)).startsWith("VB");
    boolean asks =
        sentence.word(next).equals("it")
            && sentence.isBreak(joint)
            && sentence.word(sentence.size() - 1).equals("?");
    if (forms.isAuxiliary(verb)
        && (isInverted
            || asks
            || (INVERTED_SUBJECTS.contains(sentence.word(next))
                && !sentence.word(next).equals("there")))) {
      return true;
    }
    int parsed = sentence.subjectOf(verb);
    if (parsed < 0 || parsed == subject) {
      return false;
    }
    return parsed > joint
        ? sentence.isFinite(verb)
        : sentence.isBreak(joint) && sentence.isFinite(verb) && !isInOwnClause(parsed);
  }

  /** Whether a noun stands so close after a verb of the subject that it can start no clause. */
  private boolean isInOwnClause(int noun) {
    int last = own.get(own.size() - 1);
    return noun > last
        && !forms.verbs().isUsed("reporting", sentence.word(sentence.predicateOf(last)))
        && IntStream.range(last + 1, noun).allMatch(i -> IN_NOUN_PHRASE.contains(sentence.tag(i)));
  }
}

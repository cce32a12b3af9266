package dev.reword.core.agreement;

import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds the finite verbs that follow one noun or pronoun of a sentence. The order of words and the
 * parser check each other, and what they leave open is reported. For one use.
 */
public final class FiniteVerbFinder {
  private static final Set<String> SUBJECT_PRONOUNS = Text.wordSet("he she we they i");
  private static final Set<String> RELATIVES = Text.wordSet("who which that");
  private static final Set<String> BEFORE_INVERSION = Text.wordSet("so nor neither");
  private static final Set<String> SINGULAR_DETERMINERS =
      Text.wordSet("a an one this each every another much");
  private static final Set<String> PLURAL_DETERMINERS =
      Text.wordSet("these those many several few both various");

  private final ParsedSentence sentence;
  private final VerbNumber verbs;
  private final boolean plural;
  private final VerbForms forms;
  private final Set<Integer> found = new TreeSet<>();
  private final Set<Integer> unsure = new TreeSet<>();
  private boolean isGuessed;

  /** With {@code plural}, the verbs that are sought are now singular. */
  public FiniteVerbFinder(ParsedSentence sentence, VerbNumber verbs, boolean plural) {
    this.sentence = sentence;
    this.verbs = verbs;
    this.plural = plural;
    this.forms = new VerbForms(sentence, verbs, plural);
  }

  /** The edits for the phrase that has the tokens from {@code first} up to {@code end}. */
  public VerbEdits edits(int first, int end, boolean staysPronoun) {
    if (end - first == 1 && SUBJECT_PRONOUNS.contains(sentence.word(first))) {
      followPronoun(first);
    } else {
      followNoun(first, end);
    }
    List<TextEdit> edits = new ArrayList<>();
    for (int verb : found) {
      if (verb < first || verb >= end) {
        edits.add(edit(verb, end, staysPronoun));
      }
    }
    unsure.removeIf(verb -> found.contains(verb) || (verb >= first && verb < end));
    return new VerbEdits(
        edits, unsure.stream().map(verb -> sentence.token(verb).start()).toList(), isGuessed);
  }

  /** A pronoun such as "she" is a subject whatever the parser says, and its verb is near. */
  private void followPronoun(int pronoun) {
    int next = sentence.lastPart(sentence.pastAdverbs(pronoun + 1));
    int before =
        pronoun - (List.of("n't", "nt", "not").contains(sentence.word(pronoun - 1)) ? 2 : 1);
    if (!plural && governing(pronoun, pronoun + 1) < 0) {
      return;
    }
    if (isInverted(pronoun, before, next)) {
      addClause(pronoun, before);
    } else if (isVerbOfPronoun(next)) {
      found.addAll(endsLikeSought(next) ? List.of(next) : List.of());
      addClause(pronoun, next);
    } else if (sentence.tag(next).equals("CC")) {
      // In "he and his team are" and "he or his deputy is", the verb stays as it is.
      return;
    } else if (!followRelative(pronoun, pronoun + 1) || !followsBe(pronoun)) {
      followDistantVerb(pronoun, next);
    }
  }

  private boolean isVerbOfPronoun(int index) {
    return sentence.tag(index).startsWith("VB")
        ? !sentence.tag(index).equals("VBG")
        : sentence.tag(index).equals("MD") || endsLikeSought(index);
  }

  /** Straight after a pronoun, a word that the tagger and the dictionary miss is a verb too. */
  private boolean endsLikeSought(int index) {
    String word = sentence.word(index);
    return forms.isPossible(index)
        || (plural && forms.isAuxiliary(index))
        || (plural
            && sentence.tag(index).startsWith("NN")
            && word.endsWith("s")
            && !word.endsWith("ss"));
  }

  private boolean isInverted(int pronoun, int verb, int next) {
    if (!sentence.isFinite(verb) && !forms.isAuxiliary(verb)) {
      return false;
    }
    String tag = sentence.tag(next);
    if ((forms.isTagged(next) && (plural || !forms.isAuxiliary(verb))) || tag.equals("MD")) {
      return false;
    }
    boolean opensClause =
        verb == 0
            || sentence.isBreak(verb - 1)
            || List.of("``", "''", "CC").contains(sentence.tag(verb - 1))
            || BEFORE_INVERSION.contains(sentence.word(verb - 1));
    boolean asks = sentence.tag(verb - 1).startsWith("W");
    if (forms.isAuxiliary(verb) && (opensClause || asks)) {
      return true;
    }
    if (!forms.isAuxiliary(verb) && (tag.equals("VBD") || endsLikeSought(next))) {
      return false;
    }
    if (opensClause || sentence.subjectOf(verb) == pronoun) {
      return true;
    }
    if (!forms.isAuxiliary(verb)) {
      return false;
    }
    // "It was he" and "the truth is he left" have a subject before the verb.
    int earlier = verb - 1;
    while (sentence.isAdverbial(earlier)) {
      earlier--;
    }
    String kind = sentence.tag(earlier);
    boolean mayHaveSubject =
        kind.startsWith("NN")
            || kind.startsWith("VB")
            || List.of("PRP", "DT", "CD", "EX").contains(kind);
    if (mayHaveSubject && !isPlaceholder(verb - 1) && !tag.equals("VB")) {
      unsure.add(verb);
    }
    return !mayHaveSubject || tag.equals("VB");
  }

  private boolean isPlaceholder(int index) {
    return List.of("it", "this", "that").contains(sentence.word(index));
  }

  private boolean followsBe(int pronoun) {
    int verb = pronoun - 1;
    while (sentence.isAdverbial(verb)) {
      verb--;
    }
    return List.of("is", "was", "'s", "be", "been", "it").contains(sentence.word(verb));
  }

  /** Finds the verb of "she, however, disagrees" and of "he who hesitates is lost". */
  private void followDistantVerb(int pronoun, int next) {
    int parsed =
        sentence.label(pronoun).startsWith("nsubj")
            ? sentence.finiteOf(sentence.head(pronoun))
            : -1;
    int afterInsertion = sentence.pastAdverbs(pastInsertion(next));
    if (parsed < 0 && afterInsertion > next && forms.isTagged(afterInsertion)) {
      parsed = afterInsertion;
    }
    if (parsed > pronoun
        && !found.contains(parsed)
        && (sentence.isFinite(parsed) || forms.isPossible(parsed))) {
      if (forms.isPossible(parsed)) {
        found.add(parsed);
      }
      addClause(pronoun, parsed);
      return;
    }
    isGuessed |= RELATIVES.contains(sentence.word(next));
    for (int i = next; i < sentence.size(); i++) {
      boolean mayFollow = sentence.isBreak(i - 1) || sentence.isAdverbial(i - 1) || i - next < 4;
      if (forms.isPossible(i) && mayFollow && !SUBJECT_PRONOUNS.contains(sentence.word(i - 1))) {
        unsure.add(i);
      }
    }
  }

  /** The index after words between dashes or in brackets; {@code start} if none start there. */
  private int pastInsertion(int start) {
    String opening = sentence.word(start);
    if (!List.of("(", "—", "–", "--").contains(opening)) {
      return start;
    }
    String closing = opening.equals("(") ? ")" : opening;
    return IntStream.range(start + 1, sentence.size())
        .filter(i -> sentence.word(i).equals(closing))
        .map(i -> i + 1)
        .findFirst()
        .orElse(start);
  }

  private void followNoun(int first, int end) {
    int head = end - 1;
    while (head > first && sentence.head(head) >= first && sentence.head(head) < end) {
      head--;
    }
    followRelative(head, end);
    int subject = governing(head, end);
    int verb = subject < 0 ? -1 : sentence.finiteOf(sentence.head(subject));
    boolean followsThere =
        sentence.label(subject).equals("attr")
            && sentence.word(sentence.subjectOf(verb)).equals("there");
    int next = sentence.pastAdverbs(end);
    if (verb >= 0 && (sentence.label(subject).startsWith("nsubj") || followsThere)) {
      if (forms.isPossible(verb) && !sentence.tag(verb).startsWith("VB")) {
        unsure.add(verb);
      } else if (!plural && forms.isPossible(verb) && isMainClause(verb)) {
        found.add(verb);
      }
      addClause(head, verb);
      if (next < verb && forms.isTagged(next)) {
        unsure.add(next);
      }
    } else if (subject >= 0 && mayBeVerbOfNoun(first, next)) {
      unsure.add(next);
    }
    isGuessed |= hasDeterminerOfOldNumber(first, end);
  }

  private boolean isMainClause(int verb) {
    return List.of("ROOT", "conj").contains(sentence.label(sentence.predicateOf(verb)));
  }

  /** Whether the word after a noun that the parser takes for no subject has no other subject. */
  private boolean mayBeVerbOfNoun(int first, int next) {
    if (forms.isTagged(next)) {
      return sentence.subjectOf(next) < 0 || sentence.subjectOf(next) >= first;
    }
    return forms.isPossible(next)
        && IntStream.range(0, sentence.size()).noneMatch(sentence::isFinite);
  }

  private boolean hasDeterminerOfOldNumber(int first, int end) {
    int before = first - 1;
    while (sentence.tag(before).equals("JJ")
        && !PLURAL_DETERMINERS.contains(sentence.word(before))
        && !SINGULAR_DETERMINERS.contains(sentence.word(before))) {
      before--;
    }
    String word = sentence.word(before);
    boolean counts =
        sentence.tag(before).equals("CD")
            && sentence.label(before).equals("nummod")
            && !List.of("one", "1").contains(word);
    boolean isOld =
        plural
            ? SINGULAR_DETERMINERS.contains(word)
                || (word.equals("that") && sentence.tag(before).equals("DT"))
            : PLURAL_DETERMINERS.contains(word) || counts;
    return isOld && !sentence.tag(end).startsWith("NN");
  }

  /** Adds the verbs of a relative clause that starts at {@code end}, and says if there is one. */
  private boolean followRelative(int head, int end) {
    int relative = sentence.word(end).equals(",") ? end + 1 : end;
    int verb = sentence.pastAdverbs(relative + 1);
    boolean adjoins =
        RELATIVES.contains(sentence.word(relative))
            && (sentence.isFinite(verb) || forms.isPossible(verb));
    if (adjoins && SUBJECT_PRONOUNS.contains(sentence.word(head))) {
      found.addAll(forms.isPossible(verb) ? List.of(verb) : List.of());
      addClause(relative, verb);
      return true;
    }
    for (int clause : sentence.children(head, Set.of("relcl"))) {
      if (RELATIVES.contains(sentence.word(sentence.subjectOf(clause)))) {
        addClause(sentence.subjectOf(clause), sentence.finiteOf(clause));
      }
    }
    if (adjoins && forms.isTagged(verb)) {
      unsure.add(verb);
    }
    return adjoins;
  }

  /** The token that bears the role of a phrase; -1 if others, joined to it, decide the number. */
  private int governing(int head, int end) {
    if (sentence.children(head, Set.of("conj")).stream()
        .anyMatch(other -> other >= end && !sentence.tag(other).startsWith("VB"))) {
      return -1;
    }
    int earlier = sentence.head(head);
    if (!sentence.label(head).equals("conj") || sentence.tag(earlier).startsWith("VB")) {
      return head;
    }
    if (!sentence.label(earlier).startsWith("nsubj") && !sentence.label(earlier).equals("conj")) {
      return head;
    }
    return sentence.children(earlier, Set.of("cc")).stream()
            .anyMatch(joiner -> sentence.word(joiner).endsWith("or"))
        ? earlier
        : -1;
  }

  /** Adds the first finite verb of a subject, and those that are joined to it. */
  private void addClause(int subject, int verb) {
    if (forms.isTagged(verb)) {
      found.add(verb);
    }
    new JoinedVerbs(forms, subject, verb)
        .find()
        .forEach((joined, verdict) -> (verdict == Verdict.YES ? found : unsure).add(joined));
  }

  private TextEdit edit(int verb, int subjectEnd, boolean staysPronoun) {
    TaggedToken token = sentence.token(verb);
    String word = sentence.word(verb);
    if (!word.startsWith("'")) {
      isGuessed |= word.equals("s");
      return new TextEdit(token.start(), token.end(), verbs.inNumber(token.word(), plural));
    }
    String apostrophe = token.word().substring(0, 1);
    String text = apostrophe + "s";
    if (plural) {
      Contractions contractions = new Contractions(sentence, verbs);
      int from = Math.max(verb + 1, subjectEnd);
      boolean does = contractions.standsForDoes(verb, from);
      Verdict has = contractions.standsForHas(from);
      isGuessed |= !does && has == Verdict.UNSURE;
      if (staysPronoun && verb == subjectEnd) {
        text = apostrophe + (has == Verdict.YES ? "ve" : "re");
      } else {
        text = does ? " do" : has == Verdict.YES ? " have" : " are";
      }
    }
    return new TextEdit(
        token.start(),
        token.end(),
        Text.any(token.word(), Characters::isCapital) ? Text.upper(text) : text);
  }
}

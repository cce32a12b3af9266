package dev.reword.core.agreement;

import dev.reword.core.english.VerbNumber;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/** Works out the verb that an 's stands for. */
record Contractions(ParsedSentence sentence, VerbNumber verbs) {
  private static final Set<String> OBJECT_TAGS = Text.wordSet("DT PRP PRP$ NN NNS NNP CD $ WP");

  /** Whether it is "has", by the participle that follows from {@code from} on. */
  Verdict standsForHas(int from) {
    int next = sentence.pastAdverbs(from);
    String word = sentence.word(next);
    String tag = sentence.tag(next);
    String after = sentence.word(next + 1);
    if (sentence.isHyphen(next + 1) || after.equals("by")) {
      return Verdict.NO;
    }
    if (word.equals("left") && List.of("alone", "out", "behind", "to", "with").contains(after)) {
      return Verdict.UNSURE;
    }
    if (isListed("perfect", word) || (after.equals("to") && isListed("perfect-before-to", word))) {
      return Verdict.YES;
    }
    // The tagger takes "read" and "put" for other forms.
    if (!tag.startsWith("VB") || tag.equals("VBG")) {
      return Verdict.NO;
    }
    if (hasObject(next)) {
      if (word.equals("called") || word.equals("named") || word.equals("considered")) {
        return sentence.tag(next + 1).equals("PRP")
            ? Verdict.YES
            : Verdict.noIf(isDescription(next));
      }
      return Verdict.yesIf(
          !isListed("passive-before-noun", word) || sentence.tag(next + 1).startsWith("PRP"));
    }
    if (word.equals("done") && sentence.tag(0).equals("WP")) {
      return Verdict.YES;
    }
    if (isListed("state", word) || (after.equals("to") && isListed("passive-before-to", word))) {
      return Verdict.NO;
    }
    return Verdict.yesIf(
        verbs.isUsed("reporting", word) && !word.equals("told") && !after.equals("as"));
  }

  /** Whether it is "does", as in "What's he want?". */
  boolean standsForDoes(int clitic, int from) {
    int next = sentence.pastAdverbs(from);
    return clitic < from - 1
        && sentence.tag(next).equals("VB")
        && !isListed("perfect", sentence.word(next));
  }

  private boolean hasObject(int participle) {
    int next = participle + 1;
    while (sentence.tag(next).startsWith("JJ") || sentence.tag(next).equals("RP")) {
      next++;
    }
    boolean isClause = sentence.isFinite(next + 1) && isListed("state", sentence.word(participle));
    return OBJECT_TAGS.contains(sentence.tag(next))
        && !isClause
        && !List.of("today", "tonight", "every", "that").contains(sentence.word(next));
  }

  private boolean isDescription(int participle) {
    return !sentence.word(participle + 1).equals("the");
  }

  private boolean isListed(String group, String word) {
    return verbs.isUsed(group, word);
  }
}

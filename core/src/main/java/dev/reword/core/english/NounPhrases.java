package dev.reword.core.english;

import dev.reword.core.text.Text;
import java.util.Set;

/** Finds where a simple noun phrase starts and ends, by its tags. */
public final class NounPhrases {
  private static final Set<String> OPENERS = Text.wordSet("DT PDT PRP$");
  private static final Set<String> DESCRIBERS = Text.wordSet("JJ JJR JJS VBN VBG AFX");
  private static final Set<String> MARKS = Text.wordSet("`` '' $ #");
  private static final Set<String> QUANTIFIERS =
      Text.wordSet(
          "many several few fewer much little less least various numerous multiple single");
  private static final Set<String> INDEFINITE_PRONOUNS =
      Text.wordSet("everyone everybody someone somebody anyone anybody nobody");
  private static final int MOST_TOKENS = 14;

  private NounPhrases() {}

  /**
   * The index after the phrase that starts at {@code start}, without what follows its last noun;
   * {@code start} if none starts there.
   */
  public static int end(TaggedSpan sentence, int start) {
    if (sentence.hasTag(start, "PRP") || INDEFINITE_PRONOUNS.contains(sentence.word(start))) {
      return start + 1;
    }
    int at = start;
    while (OPENERS.contains(sentence.tag(at))
        && (at == start || sentence.hasTag(at - 1, "PDT") || sentence.isWord(at - 1, "all"))) {
      at++;
    }
    // "This" and "all" can stand alone.
    int end = at > start && sentence.hasTag(at - 1, "DT") ? at : start;
    for (boolean afterNoun = false; at < start + MOST_TOKENS; at++) {
      String tag = sentence.tag(at);
      if (isNoun(tag) || (tag.equals("CD") && !sentence.hasTag(at - 1, "NNS"))) {
        end = at + 1;
        afterNoun = isNoun(tag);
      } else if (tag.equals("POS") || tag.equals("HYPH")) {
        afterNoun = false;
      } else if (tag.equals("''") && end == at) {
        end++;
      } else if (!MARKS.contains(tag)
          && !isInCompound(sentence, at)
          && (afterNoun || !describes(sentence, at))) {
        break;
      }
    }
    return end;
  }

  /** The index of the first of the words that describe the noun at an index, or that index. */
  public static int startOfModifiers(TaggedSpan sentence, int noun) {
    int start = noun;
    while (start > noun - MOST_TOKENS && isModifier(sentence, start - 1)) {
      start--;
    }
    return start;
  }

  public static boolean isNoun(String tag) {
    return tag.startsWith("NN");
  }

  private static boolean isModifier(TaggedSpan sentence, int index) {
    String tag = sentence.tag(index);
    if (QUANTIFIERS.contains(sentence.word(index))) {
      return false;
    }

    return tag.equals("NN")
        || tag.equals("NNP")
        || tag.equals("``")
        || isInCompound(sentence, index)
        || describes(sentence, index);
  }

  private static boolean describes(TaggedSpan sentence, int index) {
    String tag = sentence.tag(index);
    boolean joins =
        (tag.equals(",") || tag.equals("CC")) && sentence.tag(index - 1).startsWith("JJ");
    boolean beforeAdverb =
        joins && sentence.hasTag(index + 1, "RB") && DESCRIBERS.contains(sentence.tag(index + 2));
    return DESCRIBERS.contains(tag)
        || beforeAdverb
        || ((joins || tag.startsWith("RB")) && DESCRIBERS.contains(sentence.tag(index + 1)));
  }

  private static boolean isInCompound(TaggedSpan sentence, int index) {
    return sentence.hasTag(index, "HYPH")
        || sentence.hasTag(index + 1, "HYPH")
        || sentence.hasTag(index - 1, "HYPH");
  }
}

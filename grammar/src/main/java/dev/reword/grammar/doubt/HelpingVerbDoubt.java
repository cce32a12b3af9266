package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.Form;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Set;

/** The verb only helps another: "have seen", "is going to win", "used to swim". */
record HelpingVerbDoubt(EnglishUsage usage) implements DoubtCheck {
  /** How many tokens after a helping verb its participle is looked for. */
  private static final int LONGEST_SUBJECT = 6;

  @Override
  public Doubt doubt() {
    return Doubt.WORD_CLASS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use == null || use.form().wordClass() != WordClass.VERB) {
      return false;
    }
    TaggedSpan verb = match.tagged();
    int next = verb.pastAdverbs(verb.end());
    boolean beforeTo = verb.isWord(next, "to");
    return switch (Text.lower(use.oldBase())) {
      case "have" ->
          beforeTo
              || verb.isWord(verb.end(), "better")
              || standsForVerb(verb)
              || precedes(verb, Set.of("VBN", "VBD"));
      case "be" ->
          beforeTo
              || standsForVerb(verb)
              || precedes(verb, Set.of("VBN", "VBG", "VBD"))
              || verb.hasTag(verb.first() - 1, "EX");
      case "do" ->
          standsForVerb(verb)
              || precedes(verb, Set.of("VB", "VBP"))
              || verb.isWord(next - 1, "so", "too")
              || usage.words.has("subject pronouns", verb.word(next));
      case "get" ->
          verb.hasTag(next, "VBN")
              || verb.hasTag(next, "VBD")
              || (use.form() != Form.VBG && followsHave(verb) && verb.isWord(verb.first(), "got"));
      case "go" -> use.form() == Form.VBG && beforeTo && !startsObject(verb, next + 1);
      case "use" -> verb.isWord(verb.first(), "used") && beforeTo && isHabit(verb, next);
      case "let" -> verb.isWord(verb.end(), "'s") || (verb.first() == 0 && verb.isWord(1, "us"));
      case "suppose", "bind" -> use.form() == Form.VBN && beforeTo && !startsObject(verb, next + 1);
      case "need", "dare" -> verb.hasTag(verb.end(), "VB") || isNegation(verb.word(verb.end()));
      case "start", "marry", "finish" ->
          use.form() != Form.VBG && usage.words.has("get", verb.word(verb.first() - 1));
      default -> false;
    };
  }

  /** As in "Yes, we have", "she doesn't" and "did you". */
  private static boolean standsForVerb(TaggedSpan verb) {
    String next = verb.word(verb.end());
    boolean startsObject =
        verb.hasTag(verb.end(), "``", "$")
            || Text.any(next, c -> Characters.isLetterOrDigit(c) || c == Characters.OBJECT);
    return isNegation(next) || !startsObject;
  }

  /**
   * Whether the next verb has one of the tags, with at most adverbs or a question's subject before
   * it.
   */
  private boolean precedes(TaggedSpan verb, Set<String> tags) {
    int next = verb.pastAdverbs(verb.end());
    if (tags.contains(verb.tag(next))
        || verb.token(next).closeTags().stream().anyMatch(tags::contains)) {
      return true;
    }
    int afterSubject = verb.pastAdverbs(NounPhrases.end(verb, next));
    return afterSubject - next <= LONGEST_SUBJECT && tags.contains(verb.tag(afterSubject));
  }

  private boolean followsHave(TaggedSpan verb) {
    return usage.words.has("have", verb.word(verb.beforeAdverbs(verb.first() - 1)));
  }

  /** "She used to swim" and "is used to swimming" tell of a habit; "It is used to cut" does not. */
  private boolean isHabit(TaggedSpan verb, int to) {
    int before = verb.beforeAdverbs(verb.first() - 1);
    boolean afterBe =
        usage.words.has("be", verb.word(before)) || usage.words.has("get", verb.word(before));
    return afterBe
        ? !verb.hasTag(verb.pastAdverbs(to + 1), "VB")
        : !verb.hasTag(verb.first(), "VBN")
            || verb.hasTag(before, "PRP")
            || verb.isWord(to + 1, "be");
  }

  private static boolean startsObject(TaggedSpan sentence, int index) {
    return NounPhrases.end(sentence, index) > index
        && !sentence.token(index).closeTags().contains("VB");
  }

  private static boolean isNegation(String word) {
    return word.equals("not") || word.equals("n't");
  }
}

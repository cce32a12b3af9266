package dev.reword.core.english;

import dev.reword.core.text.Text;

/** Knows the nouns that are not counted, and how a sentence counts a noun. Safe to share. */
public record Countability(WordSets massNouns, WordSets words) {
  /** Whether a noun or phrase, in its base form, is never counted. */
  public boolean isMass(String noun) {
    return massNouns.has(headOf(noun)) && !isEither(noun);
  }

  /** Whether it is counted in some uses, and not in others. */
  public boolean isEither(String noun) {
    return words.has("count and mass nouns", headOf(noun));
  }

  /** Whether it has no singular that is counted, as "people" and "scissors" have none. */
  public boolean isPluralOnly(String noun) {
    return words.has("plural nouns", headOf(noun));
  }

  /** The index of the token before a noun and the words that describe it. */
  public static int determinerOf(TaggedSpan noun) {
    return NounPhrases.startOfModifiers(noun, noun.first()) - 1;
  }

  /** Whether a noun only describes the next one, so that the determiner is not its own. */
  public static boolean isModifier(TaggedSpan noun) {
    String next = noun.tag(noun.end());
    return next.equals("NN") || next.equals("NNS") || next.equals("HYPH");
  }

  public static boolean isIndefiniteArticle(String word) {
    return word.equals("a") || word.equals("an");
  }

  public static String headOf(String noun) {
    return Text.lower(Inflector.head(noun, WordClass.NOUN).of(noun));
  }
}
